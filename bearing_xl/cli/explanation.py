"""What stands under the table of verdicts: the reasons, the remarks, the defaults and the totals."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from bearing_xl.calculation.language import Language, Text, join, same
from bearing_xl.calculation.result import WORST_FIRST, Result
from bearing_xl.calculation.working import default_used
from bearing_xl.documents import tables
from bearing_xl.methods import get_method

Line = Sequence[tuple[str, str]]  # Pieces of text, each with its style.

COLOURS = {"pass": "green", "revise": "yellow", "fail": "red", "error": "magenta", "OK": "green", "NG": "red"}
_ADVICE = ("remedy", "other_types")  # Shown right under the failure.
_CAVEAT = "other_standard"  # Shown first, whatever the verdict.
_NAMES_SHOWN = 5
_DEFAULTS = Text("Nilai bawaan yang dipakai", "Defaults used")
_REMARKS = Text("Peringatan dan catatan", "Warnings and notes")
_NOT_SIZED = Text(
    "{first} Juga {ids}; atau biarkan `design` memilihnya.", "{first} Also {ids}; or let `design` choose them."
)
_ALL, _MORE = Text("semua", "all"), Text("{names} dan {more} lainnya", "{names} and {more} more")


def explanation(results: Sequence[Result], language: Language, from_schedule: bool) -> Iterator[Line]:
    """Why each bearing does not pass, then the remarks and defaults, each once with the bearings it concerns."""
    calculated = Counter(result.method for result in results if result.verdict != "error")
    reasons: list[Line] = []
    remarks: dict[Text, list[Result]] = defaultdict(list)
    defaults: dict[Text, list[Result]] = defaultdict(list)
    for result in results:
        title = f"{result.name} ({result.method})" if len(calculated) > 1 else result.name
        caveats = [finding.text for finding in result.findings if finding.code == _CAVEAT]
        advice = [finding.text for finding in result.findings if finding.code in _ADVICE]
        for text in (*caveats, *(_briefly(result) if from_schedule else tables.problems(result)), *advice):
            reasons.append([(f"{title}: ", COLOURS[result.verdict]), (text(language), "")])
        for finding in result.findings:
            if finding.code not in (*_ADVICE, _CAVEAT) and finding.severity != "error":
                remarks[finding.text].append(result)
        if result.verdict != "error":
            inputs = get_method(result.method).inputs
            for id in result.defaults:
                defaults[default_used(inputs[id])].append(result)

    if reasons:
        yield from ([], *reasons)
    for heading, groups in ((_REMARKS, remarks), (_DEFAULTS, defaults)):
        if groups:
            yield from ([], [(heading(language), "bold")])
        for text, concerned in groups.items():
            yield [(f"  {text(language)} ", ""), (f"[{_whom(concerned, calculated)(language)}]", "dim")]
    best_first = sorted(results, key=lambda result: -WORST_FIRST.index(result.verdict))
    totals = Counter(map(tables.verdict_words, best_first))
    yield from ([], [(", ".join(f"{count} {words(language)}" for words, count in totals.items()), "bold")])


def _briefly(result: Result) -> list[Text]:
    """A row that has not been sized yet gets one line for its dimensions, not one each."""
    pad = get_method(result.method).pad
    dimensions = {each.input.id for each in pad.dimensions} if pad else set()
    missing = [each for each in result.findings if each.code == "missing_input" and each.input in dimensions]
    if len(missing) < 3:
        return tables.problems(result)
    ids = ", ".join(f"`{each.input}`" for each in missing[1:])
    replaced = {each.text for each in missing}
    rest = [text for text in tables.problems(result) if text not in replaced]
    return [*rest, _NOT_SIZED.format(first=missing[0].text, ids=ids)]


def _whom(concerned: Sequence[Result], calculated: Counter[str]) -> Text:
    """Their names, or "all"; method by method where there are several."""
    by_method = Counter(each.method for each in concerned if each.verdict != "error")
    if by_method == calculated and calculated.total() > 1:
        return _ALL
    parts = []
    for method in dict.fromkeys(each.method for each in concerned):
        is_all = by_method[method] == calculated[method] > 1
        names = _ALL if is_all else some_names([each.name for each in concerned if each.method == method])
        parts.append(join([method, names], ": ") if len(calculated) > 1 else names)
    return join(parts, "; ")


def some_names(names: Sequence[str]) -> Text:
    shown, more = ", ".join(names[:_NAMES_SHOWN]), len(names) - _NAMES_SHOWN
    return _MORE.format(names=shown, more=more) if more > 0 else same(shown)
