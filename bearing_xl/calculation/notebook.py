"""A result as a table in a notebook."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from bearing_xl.calculation.check_result import CheckResult
from bearing_xl.calculation.language import number_text

if TYPE_CHECKING:
    from bearing_xl.calculation.result import Result

_COLOURS = {"pass": "green", "revise": "darkgoldenrod", "fail": "crimson", "error": "darkviolet"}
_HEADERS = ("Check", "Clause", "Demand", "Limit", "Unit", "Utilisation", "Status")


def result_html(result: Result) -> str:
    """Its checks or, if its method has none, its values; and then its findings."""
    verdict = "calculated" if result.verdict == "pass" and not result.checks else result.verdict
    title = f"{_text(result.name)} ({_text(result.method)}): {_coloured(verdict, result.verdict)}"
    if result.checks:
        applying = (check for check in result.checks if check.status != "not_applicable")
        rows = [_row("th", *_HEADERS), *(_check(result, check) for check in applying)]
    else:
        rows = [_row("td", _text(id), _number(value)) for id, value in result.values.items()]
    findings = "".join(f"<li>{each.severity}: {_text(each.message)}</li>" for each in result.findings)
    return f"<div><p><b>{title}</b></p><table>{''.join(rows)}</table><ul>{findings}</ul></div>"


def _check(result: Result, check: CheckResult) -> str:
    figures = _number(check.demand), _number(check.limit), _text(result.check_units.get(check.id, ""))
    used = "" if check.utilisation is None else f"{check.utilisation:.3f}"
    return _row("td", _text(check.label.en), _text(check.clause), *figures, used, _coloured(check.status, check.status))


def _row(tag: str, *cells: str) -> str:
    return "<tr>" + "".join(f"<{tag}>{cell}</{tag}>" for cell in cells) + "</tr>"


def _number(value: float | None) -> str:
    return "" if value is None else number_text(value, "en")


def _coloured(word: str, verdict: str) -> str:
    return f'<b style="color: {_COLOURS[verdict]}">{word}</b>'


def _text(text: str) -> str:
    """A notebook reads what stands between two dollar signs, as in $D$4, as mathematics."""
    return escape(text).replace("$", "<span>$</span>")
