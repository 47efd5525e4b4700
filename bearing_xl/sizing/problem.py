"""What is to be sized: the rows that share a size, the dimensions that are free, and the conditions to meet."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.evaluation import Known, evaluate
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.pad import Dimension, Pad
from bearing_xl.calculation.quantities import NO_CLAUSE, Check, Given, Input

Size = dict[str, Given]
_MOST_STEPS = 5000

_NO_SIZING = Text(
    "Metode {method} tidak dapat dipakai untuk merancang. Pakai `check` untuk menghitungnya.",
    "The method {method} has nothing to size. Use `check` to calculate it.",
)
_BAD_GRID = Text(
    "Kisi untuk `{id}` tidak sah. Tulislah seperti layers=1:30:1 (dari:sampai:langkah), untuk salah satu dari: {ids}.",
    "The grid for `{id}` is not valid. Write it as layers=1:30:1 (from:to:step), for one of: {ids}.",
)
_BAD_LIMIT = Text(
    "Rasio tertinggi harus di atas 0 sampai 1, dan tinggi terbesar di atas 0 mm.",
    "The highest utilisation must be above 0 and at most 1, and the greatest height above 0 mm.",
)
_BAD_RUNNERS_UP = Text(
    "`runners_up` harus bilangan bulat, 0 atau lebih, bukan {given}.",
    "`runners_up` must be a whole number, 0 or more, not {given}.",
)
_TWO_SHAPES = Text("Pilih --square atau --circular, bukan keduanya.", "Choose --square or --circular, not both.")
_MAX_HEIGHT = Text("Tinggi terbesar yang diminta", "The greatest height asked for")


@dataclass(frozen=True)
class Options:
    """A row's own type, shape and dimensions come before these."""

    step: float | None = None  # Of the sides and the diameter.
    grid: Mapping[str, tuple[float, float, float]] = field(default_factory=dict)  # From, to and step, by id.
    square: bool = False
    circular: bool = False
    plain: bool = False
    max_utilisation: float = 1
    max_height: float | None = None
    runners_up: int = 3

    def __post_init__(self) -> None:
        if self.square and self.circular:
            raise UserError(_TWO_SHAPES)
        if not (0 < self.max_utilisation <= 1 and (self.max_height is None or self.max_height > 0)):
            raise UserError(_BAD_LIMIT)
        if not isinstance(self.runners_up, int | np.integer) or self.runners_up < 0:
            raise UserError(_BAD_RUNNERS_UP.format(given=repr(self.runners_up)))


class Axis(NamedTuple):
    inputs: tuple[Input, ...]  # Two for the sides of a square.
    values: NDArray[np.float64]
    dimension: Dimension


def pad_of(method: Method) -> Pad:
    if method.pad is None:
        raise UserError(_NO_SIZING.format(method=method.id))
    return method.pad


def steps(start: float, stop: float, step: float) -> NDArray[np.float64]:
    return np.round(start + step * np.arange(math.floor((stop - start) / step + 1e-9) + 1, dtype=float), 9)


def grid_of(pad: Pad, options: Options) -> dict[str, NDArray[np.float64]]:
    ranges = {d.input.id: (d.usual, d.usual, d.step) if d.usual else (d.start, d.stop, d.step) for d in pad.dimensions}
    inputs = {d.input.id: d.input for d in pad.dimensions}
    for side in (pad.length, pad.width, pad.diameter) if options.step is not None else ():
        step = options.step or math.nan
        ranges[side.input.id] = (float(np.ceil(side.start / step)) * step, side.stop, step)
    grid = {}
    for id, (start, stop, step) in {**ranges, **options.grid}.items():
        sound = id in inputs and 0 < step < math.inf and 0 <= (stop - start) / step < _MOST_STEPS
        if not (sound and inputs[id].domain.holds(start) and inputs[id].domain.holds(start + step)):
            raise UserError(_BAD_GRID.format(id=id, ids=", ".join(inputs)))
        grid[id] = steps(start, stop, step)
    return grid


def conditions(method: Method, options: Options) -> list[Check]:
    """The method's checks, tightened by the options. A rule of proportion has no reserve to keep."""
    share, checks = options.max_utilisation, []
    for check in method.checks.values():
        checks.append(
            check if share == 1 or check.detailing else replace(check, rule=check.demand <= share * check.limit)
        )
    if options.max_height:
        checks.append(Check("max_height", _MAX_HEIGHT, pad_of(method).height <= options.max_height, NO_CLAUSE))
    return checks


def preferred(pad: Pad, given: Mapping[str, Given], options: Options) -> Size:
    """The type and shape that the options ask for, where the row leaves them open."""
    has_sides = any(given.get(side.input.id) for side in (pad.length, pad.width))
    has_plates = any(given.get(each.input.id) for each in (pad.layers, pad.plate_thickness))
    wishes: Size = {pad.type.id: "plain"} if options.plain and not has_plates else {}
    wishes |= {pad.shape.id: "circular"} if options.circular and not has_sides else {}
    return {id: value for id, value in wishes.items() if id not in given}


class Problem:
    def __init__(self, method: Method, rows: Sequence[Mapping[str, Given]], options: Options) -> None:
        """Each row already has all the dimensions that any of them gives."""
        self.method, self.pad, self.rows = method, pad_of(method), rows
        self.conditions = conditions(method, options)
        self._trials: dict[tuple[object, ...], list[Known]] = {}  # The last one only.
        self.share = options.max_utilisation
        grid, pad = grid_of(self.pad, options), self.pad
        known, _, _ = calculator(method).resolve(rows[0])
        free = [d for d in pad.dimensions if known[d.input.key] is None and evaluate(d.input.when, known)]
        self.axes = [Axis((d.input,), grid[d.input.id], d) for d in free]
        if options.square and (sides := [axis for axis in self.axes if axis.dimension in (pad.length, pad.width)]):
            other = known[pad.length.input.key] or known[pad.width.input.key]
            square = Axis(
                tuple(axis.inputs[0] for axis in sides), np.array([other]) if other else sides[0].values, pad.length
            )
            self.axes = [square, *(axis for axis in self.axes if axis.dimension not in (pad.length, pad.width))]
        self.largest: Size = {input.id: float(axis.values[-1]) for axis in self.axes for input in axis.inputs}

    def inputs(self) -> list[dict[str, Any]]:
        """Each row's inputs by key, with the largest size standing in for those to be chosen."""
        return [calculator(self.method).resolve({**row, **self.largest})[0] for row in self.rows]

    def trial(self, size: Size) -> list[Known]:
        """Each row with that size, by the same calculation that `check` makes; nothing if one cannot be calculated."""
        if (key := tuple(size.items())) not in self._trials:
            engine = calculator(self.method)
            resolved = [engine.resolve({**row, **size}) for row in self.rows]
            refused = any(f.severity == "error" for _, _, faults in resolved for f in faults)
            knowns = [known for known, _, _ in resolved]
            self._trials = {key: [] if refused or any(map(engine.derive, knowns)) else list(knowns)}
        return self._trials[key]

    def unmet(self, size: Size, checks: Sequence[Check]) -> list[Check]:
        knowns = self.trial(size)
        return [c for c in checks if any(evaluate(c.when, known) and not evaluate(c.rule, known) for known in knowns)]
