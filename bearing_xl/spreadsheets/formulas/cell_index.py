"""Finds the cells in an area in a time that depends on those cells, not on the size of the area."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property

from bearing_xl.spreadsheets.model import Area, Position


class _Lines:
    """The filled places along each row, or along each column."""

    def __init__(self, pairs: Iterable[tuple[int, int]]) -> None:
        self.places: dict[int, list[int]] = {}
        for line, place in sorted(pairs):
            self.places.setdefault(line, []).append(place)
        self._numbers = list(self.places)

    def between(self, first: int, last: int) -> list[int]:
        return self._numbers[bisect_left(self._numbers, first) : bisect_right(self._numbers, last)]


Untaken = dict[tuple[bool, int], list[int]]


class CellIndex:
    def __init__(self, positions: Collection[Position]) -> None:
        self._positions = positions

    @cached_property
    def _rows(self) -> _Lines:
        return _Lines(self._positions)

    @cached_property
    def _columns(self) -> _Lines:
        return _Lines((column, row) for row, column in self._positions)

    def inside(self, area: Area, untaken: Untaken | None = None) -> Iterator[Position]:
        """Calls that share one `untaken`, empty at first, pass over most cells that an earlier one gave.

        So the ranges of a running total, each of which holds the one before, cost no more than the last alone.
        """
        top, left, bottom, right = area
        if (top, left) == (bottom, right):
            if (top, left) in self._positions:
                yield top, left
            return
        wide = right - left > bottom - top
        lines, across, along = (
            (self._rows, (top, bottom), (left, right)) if wide else (self._columns, (left, right), (top, bottom))
        )
        for line in lines.between(*across):
            places = lines.places[line]
            if untaken is not None:
                if (wide, line) not in untaken:
                    untaken[wide, line] = places.copy()
                places = untaken[wide, line]
            start, end = bisect_left(places, along[0]), bisect_right(places, along[1])
            for index in range(start, end):
                yield (line, places[index]) if wide else (places[index], line)
            if untaken is not None:
                del places[start:end]
