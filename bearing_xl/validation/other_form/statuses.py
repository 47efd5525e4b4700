"""What a sheet says of its own checks: each OK and NG, in whatever words, and which check it is about."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from bearing_xl.calculation.method import Method
from bearing_xl.reading.arithmetic.nodes import COMPARISONS, Node
from bearing_xl.reading.cells import as_text
from bearing_xl.reading.layout.fields import Phrase
from bearing_xl.reading.words.statuses import checks_named, says_ok
from bearing_xl.reading.words.wording import wording_of
from bearing_xl.spreadsheets.model import Spot
from bearing_xl.validation.other_form.ours import Ours


class Status(NamedTuple):
    spot: Spot
    says_ok: bool
    checks: frozenset[str]  # Those that it may be about.
    node: Node | None = None  # None if it is typed.
    is_overall: bool = False
    is_true: bool = False  # It is one of several for its check, and holds: as strength may, where fatigue fails.


def typed_statuses(phrases: Sequence[Phrase], method: Method) -> Iterator[Status]:
    ids = set(method.checks)
    for each in phrases:
        said = says_ok(each.text) if each.cell.formula is None and (each.beside or each.by_row) else None
        if said is not None and not each.foreign and not each.is_a_label:
            labels = each.above if each.by_row else each.beside
            is_overall = "conclusion" in wording_of(*labels).meanings
            named = checks_named(*labels) or (set() if each.by_row else checks_named(each.heading))
            yield Status(each.spot, said, frozenset(ids if is_overall else named & ids), is_overall=is_overall)


def formula_statuses(ours: Ours, checks_of: Mapping[Node, set[str]]) -> Iterator[Status]:
    """`checks_of` has the checks that each comparison is meant as."""
    labels = {(each.sheet, each.position): each for each in ours.scope.phrases}
    shown = dict(_shown_by_comparisons(ours, {node.home[0] for node in checks_of if node.home}, labels))
    checks = {node: {id for test in _tests_in(node) for id in checks_of.get(test, ())} for node in shown}
    failing = {check.id for check in ours.result.checks if check.status == "fail"}
    rightly = {test.node for test in ours.tests}
    # Words that no dictionary has are learnt from the checks that are sound: what those show means OK.
    sound = (node for node in shown if checks[node] and not checks[node] & failing and rightly >= set(_tests_in(node)))
    for_ok = {shown[node] for node in sound if says_ok(shown[node], among_other_words=True) is None}
    for node, text in shown.items():
        said = _polarity(node, text, for_ok)
        if said is not None and (said or checks[node] or not _asks_for_anchors(ours, node)):
            place = node.places[0]
            spot = Spot(*place, labels[place].label if place in labels else "")
            is_overall = not node.cone.isdisjoint(shown)
            others = (each for each in shown if each is not node and each.cone.isdisjoint(shown))
            is_one_part = not is_overall and any(checks[each] & checks[node] for each in others)
            is_true = is_one_part and ours.holding.issuperset(_tests_in(node))
            yield Status(spot, said, frozenset(checks[node]), node, is_overall, is_true)


def _tests_in(node: Node) -> list[Node]:
    return [each for each in (node, *node.cone) if each.op in COMPARISONS]


def _shown_by_comparisons(
    ours: Ours, worked_on: set[str], labels: Mapping[tuple[str, tuple[int, int]], Phrase]
) -> Iterator[tuple[Node, str]]:
    """The cells that show a word, or TRUE or FALSE, for some comparison of this bearing's."""
    scope, own = ours.scope, set(ours.scope.comparisons)
    sheets = {each.name: each for each in scope.graph.workbook.sheets}
    worked_on = worked_on | {scope.anchor.home.sheet}
    for node in scope.nodes:
        if node.args and node.places and (place := node.places[0])[0] in worked_on:
            value = sheets[place[0]].value(place[1])
            if isinstance(value, str | bool) and (tests := _tests_in(node)) and own.issuperset(tests):
                is_near = place in labels and not labels[place].foreign
                if node in scope.linked or (is_near and not ours.calculation.read.accounted.isdisjoint(node.cone)):
                    yield node, as_text(value)


def _polarity(node: Node, text: str, for_ok: set[str]) -> bool | None:
    """By its own words; or else by the words that it would show otherwise."""
    if (said := says_ok(text, among_other_words=True)) is not None or text in for_ok:
        return text in for_ok if said is None else said
    if text == "False":
        return False if "True" in for_ok else None
    others = {word for each in (node, *node.args) for arg in each.args if not arg.places for word in arg.words} - {text}
    meanings = {word in for_ok or says_ok(word, among_other_words=True) for word in others}
    return False if True in meanings else True if False in meanings else None


def _asks_for_anchors(ours: Ours, status: Node) -> bool:
    """Friction that does not suffice is no failure where there are bolts."""
    terms = (term for node in status.cone for term in ours.figures.get(node, ()))
    return bool(ours.result.inputs.get("bolts")) and any(term.subject.id == "friction_force" for term in terms)
