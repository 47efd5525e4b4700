"""Branch and bound over the grid: the same answers as trying every size, in the same order, from far fewer trials.

A box is a range of steps in each dimension. The most promising boxes are cut up, and those that certainly fail are
dropped, until single sizes are left that no other box can beat.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bearing_xl.calculation.expression import Expr, parts
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.operators import SLACK
from bearing_xl.calculation.quantities import Check
from bearing_xl.sizing.bounds import Bounds, Span, as_span
from bearing_xl.sizing.problem import Axis, Problem, Size

Boxes = NDArray[np.int64]  # By end (first step, last step), axis and box.
Scores = NDArray[np.float64]
_BOXES_AT_ONCE = 200
_PIECES_AT_ONCE = 3000
_COSTLY = 400  # Operations. A check with more, such as a chart, is bounded only once it has turned a size down.
_TIE = 1e-11


def is_costly(method: Method, check: Check) -> bool:
    return _cost(method, check.id) > _COSTLY


@cache
def _cost(method: Method, id: str) -> int:
    def count(expr: Expr) -> int:
        return 1 + sum(map(count, parts(expr)))

    quantities = method.needed_for(method.checks[id].expressions) if id in method.checks else []
    return sum(count(expr) for quantity in quantities for expr in quantity.expressions)


@lru_cache(maxsize=64)
def _pieces(counts: tuple[int, ...]) -> NDArray[np.int64]:
    return np.indices(counts).reshape(len(counts), -1)


class Search:
    """Sizes must pass `checks`. Given `nearly`, the best is the one that fails those by least, not the smallest."""

    def __init__(self, problem: Problem, checks: Sequence[Check], nearly: Sequence[Check] = ()) -> None:
        self._problem, self._checks = problem, checks
        self._nearly = [check for check in nearly if not is_costly(problem.method, check)]
        self._bounded = [check for check in checks if not is_costly(problem.method, check)]
        self._axes = [axis for axis in problem.axes if not axis.dimension.at_least]
        self._followers = [axis for axis in problem.axes if axis.dimension.at_least]
        self._inputs = [(inputs, dict[Expr, Any]()) for inputs in problem.inputs()]

    def sizes(self) -> Iterator[Size]:
        """Those that pass, from the least volume up."""
        boxes = np.array([[[0] for _ in self._axes], [[len(axis.values) - 1] for axis in self._axes]], dtype=np.int64)
        boxes, scores = self._sift(boxes.reshape(2, len(self._axes), 1))
        while scores.size:
            is_size = (boxes[0] == boxes[1]).all(axis=0)
            rivals = np.flatnonzero(~is_size)
            settled = is_size & (scores < scores[rivals].min(initial=np.inf) * (1 - _TIE))
            if settled.any():
                bounded = len(self._bounded)
                yield from self._confirmed(boxes[:, :, settled], scores[settled])
                boxes, scores = boxes[:, :, ~settled], scores[~settled]
                if len(self._bounded) > bounded:
                    boxes, scores = self._sift(boxes)
                continue
            if rivals.size > _BOXES_AT_ONCE:
                rivals = rivals[np.argpartition(scores[rivals], _BOXES_AT_ONCE)[:_BOXES_AT_ONCE]]
            pieces, piece_scores = self._sift(self._cut(boxes[:, :, rivals]))
            boxes = np.concatenate([np.delete(boxes, rivals, axis=2), pieces], axis=2)
            scores = np.concatenate([np.delete(scores, rivals), piece_scores])

    def _cut(self, boxes: Boxes) -> Boxes:
        widths = boxes[1] - boxes[0] + 1
        widest = widths.max(axis=1)
        each = max(2, int((_PIECES_AT_ONCE / boxes.shape[2]) ** (1 / max(1, int((widest > 1).sum())))))
        counts = np.minimum(widest, each)
        # Where each piece starts and ends along each axis, and then every combination of them.
        edges = boxes[0][:, :, None] + widths[:, :, None] * np.arange(each + 1) // counts[:, None, None]
        choices = _pieces(tuple(counts.tolist()))
        pieces = np.empty((2, len(counts), boxes.shape[2] * choices.shape[1]), dtype=np.int64)
        for axis, choice in enumerate(choices):
            pieces[0, axis], pieces[1, axis] = edges[axis][:, choice].ravel(), edges[axis][:, choice + 1].ravel() - 1
        return pieces.compress((pieces[1] >= pieces[0]).all(axis=0), axis=2)

    def _bounds(self, boxes: Boxes) -> list[Bounds]:
        spans = {
            input.key: Span(axis.values[boxes[0, n]], axis.values[boxes[1, n]], True)
            for n, axis in enumerate(self._axes)
            for input in axis.inputs
        }
        rows = [Bounds(self._problem.method, inputs | spans, plain) for inputs, plain in self._inputs]
        for axis in self._followers:
            followed = self._follow(axis, rows)
            for row in rows:
                row[axis.inputs[0].key] = followed
        return rows

    def _follow(self, axis: Axis, rows: Sequence[Bounds]) -> Span:
        """The first step that is enough for every row, or else the last."""
        assert axis.dimension.at_least
        needs = [as_span(row.of(axis.dimension.at_least)) for row in rows]
        enough = axis.values[:-1] * self._problem.share * SLACK
        low = reduce(np.fmax, (need.low for need in needs), np.float64(0))
        high = reduce(np.maximum, (need.high for need in needs))
        return Span(axis.values[np.searchsorted(enough, low)], axis.values[np.searchsorted(enough, high)], True)

    def _sift(self, boxes: Boxes) -> tuple[Boxes, Scores]:
        """The boxes that may hold a passing size, each with the least that it can score."""
        with np.errstate(all="ignore"):
            rows = self._bounds(boxes)
            litres = np.broadcast_to(as_span(rows[0].of(self._problem.pad.litres)).low, boxes.shape[2])
            scores = np.ceil(1000 * self._worst(rows)) + litres / (1 + litres) if self._nearly else litres
            kept = np.ones(boxes.shape[2], dtype=bool)
            for row in rows:
                for check in self._bounded:
                    kept &= row.may_hold(check.when, check.rule)
        return boxes.compress(kept, axis=2), scores[kept]

    def _worst(self, rows: Sequence[Bounds]) -> Any:
        """The least that the worst utilisation can be, of the checks that the sizes have a say in."""
        worst: Any = 1.0
        for row in rows:
            for check in self._nearly:
                applies = as_span(row.of(check.when)).low
                for comparison in check.comparisons if np.any(applies) else ():
                    demand, limit = row.of(comparison.demand), row.of(comparison.limit)
                    if Span in (type(demand), type(limit)):
                        used = np.minimum(as_span(demand).low / np.maximum(as_span(limit).high, 0), 1e6)
                        worst = np.fmax(worst, np.where(applies, used, 0))
        return worst

    def _confirmed(self, boxes: Boxes, scores: Scores) -> Iterator[Size]:
        """Of sizes that tie, the lower comes first, then the shorter along the bridge, which rotates more easily."""
        with np.errstate(all="ignore"):
            bounds = self._bounds(boxes)[0]
            heights = np.broadcast_to(as_span(bounds.of(self._problem.pad.height)).low, boxes.shape[2])
        columns = {
            i.id: np.broadcast_to(bounds[i.key].low, heights.shape) for a in self._problem.axes for i in a.inputs
        }
        for n in np.lexsort([*boxes[0][::-1], heights.round(9), scores.round(9)]):
            size: Size = {id: float(column[n]) for id, column in columns.items()}
            unmet = self._problem.unmet(size, self._checks)
            self._bounded += [check for check in unmet if check not in self._bounded]
            if not unmet and self._problem.trial(size):
                yield size
