"""The rows of the table of checks. They are made with every keystroke, which a template is too slow for."""

from functools import cache, lru_cache

from markupsafe import Markup, escape

from bearing_xl.calculation.check_result import CheckResult
from bearing_xl.calculation.language import Language, Text, number_text
from bearing_xl.calculation.result import Result
from bearing_xl.calculation.working import STATUS_WORDS
from bearing_xl.documents.review.page import ratio_text

_OFF_THE_BAR = 2


def check_rows(result: Result, language: Language) -> Markup:
    applying = (check for check in result.checks if check.status != "not_applicable")
    return Markup("".join(_row(check, result.check_units[check.id], language) for check in applying))


@lru_cache(maxsize=500)  # A keystroke leaves many of them as they were.
def _row(check: CheckResult, unit: str, language: Language) -> str:
    name, unit = _escaped(check.label, check.reference, unit, language)
    demand, limit = ("–" if each is None else number_text(each, language) for each in (check.demand, check.limit))
    return (
        f'<tr>{name}<td class="figure">{demand} / {limit} {unit}</td><td>{_bar(check, language)}</td>'
        f'<td><span class="badge {check.status}">{STATUS_WORDS[check.status]}</span></td></tr>'
    )


def bar(check: CheckResult, language: Language) -> Markup:
    return Markup(_bar(check, language))


def _bar(check: CheckResult, language: Language) -> str:
    kind = "over" if check.status == "fail" else "detailing" if check.detailing else ""
    used = check.utilisation
    figure, length = ("–", _OFF_THE_BAR) if used is None else (ratio_text(used, language), used)
    return f'<span class="used {kind}"><b>{figure}</b><i style="--used:{length:.3f}"></i></span>'


@cache
def _escaped(label: Text, clause: Text, unit: str, language: Language) -> tuple[str, str]:
    return f'<th scope="row" title="{escape(clause(language))}">{escape(label(language))}</th>', str(escape(unit))
