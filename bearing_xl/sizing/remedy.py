"""For a bearing that fails: the smallest change of one dimension that makes every check pass."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import LANGUAGES, Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.result import Result
from bearing_xl.calculation.working import amount
from bearing_xl.methods import get_method
from bearing_xl.sizing.bounds import Bounds, Span
from bearing_xl.sizing.problem import steps
from bearing_xl.sizing.search import is_costly

MOST_REMEDIES = 1000  # In one schedule: past it, looking would take longer than the checks themselves.
_BEYOND = 1.5  # A dimension that is already off the end of its grid may grow by half.
_REMEDY = Text(
    "Semua syarat terpenuhi bila {label} (`{id}`) diubah dari {old} menjadi {new}.",
    "Every check would pass with {label} (`{id}`) at {new} instead of {old}.",
)
_NO_MORE = Text(
    "Perbaikan hanya dicari untuk {count} bantalan pertama yang tidak memenuhi.",
    "A remedy is sought only for the first {count} bearings that fail.",
)
_steps = cache(steps)


@cache
def _inputs_of(method: Method, check: str) -> frozenset[str]:
    return frozenset(quantity.key for quantity in method.needed_for(method.checks[check].expressions))


def smallest_change(method: Method, result: Result) -> tuple[str, float] | None:
    """The dimension's id and its new value, on its grid. Smallest is as a share of what it is now."""
    failing = [method.checks[check.id] for check in result.checks if check.status == "fail"]
    can_cure = frozenset.intersection(*(_inputs_of(method, check.id) for check in failing))
    dimensions = [
        d
        for d in (method.pad.dimensions if method.pad else ())
        if d.input.key in can_cure and d.input.id in result.inputs
    ]
    if not dimensions:
        return None
    now = np.array([result.inputs[d.input.id] for d in dimensions], dtype=float)
    grids = [
        _steps(d.start, min(max(d.stop, _BEYOND * x), 5 * d.stop) // d.step * d.step, d.step)
        for d, x in zip(dimensions, now, strict=True)
    ]
    # One trial for each step of each dimension, with the others as they are.
    varied, values = np.repeat(np.arange(len(grids)), [len(grid) for grid in grids]), np.concatenate(grids)
    columns = np.where(varied == np.arange(len(grids))[:, None], values, now[:, None])
    spans = {d.input.key: Span(column, column, True) for d, column in zip(dimensions, columns, strict=True)}
    bounds = Bounds(method, {input.key: result.inputs.get(id) for id, input in method.inputs.items()} | spans)
    kept = np.ones(len(values), dtype=bool)
    with np.errstate(all="ignore"):
        for check in dict.fromkeys([*failing, *(c for c in method.checks.values() if not is_costly(method, c))]):
            kept &= bounds.may_hold(check.when, check.rule)
            if not kept.any():
                return None
    varied, values = varied[kept], values[kept]
    for n in np.argsort(abs(values - now[varied]) / np.maximum(now[varied], 1e-9), kind="stable"):
        id, value = dimensions[varied[n]].input.id, float(values[n])
        if calculator(method).calculate(result.stated | {id: value}).verdict == "pass":
            return id, value
    return None


def with_remedy(result: Result) -> Result:
    method = get_method(result.method)
    change = smallest_change(method, result) if result.verdict == "fail" else None
    if change is None:
        return result
    input = method.inputs[change[0]]
    old, new = (Text(*(amount(input, x, lang) for lang in LANGUAGES)) for x in (result.inputs[input.id], change[1]))
    finding = Finding(
        "remedy", "note", _REMEDY.format(label=input.label, id=input.id, old=old, new=new), input=input.id
    )
    return replace(result, findings=(*result.findings, finding), remedy=change)


def with_remedies(results: Iterable[Result]) -> Iterator[Result]:
    failures = 0
    for result in results:
        failures += (fails := result.verdict == "fail")
        if fails and failures == MOST_REMEDIES + 1:
            note = Finding("no_more_remedies", "note", _NO_MORE.format(count=MOST_REMEDIES))
            yield replace(result, findings=(*result.findings, note))
        else:
            yield with_remedy(result) if fails and failures <= MOST_REMEDIES else result
