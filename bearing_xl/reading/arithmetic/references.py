"""The cells that a formula's references and names stand for."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from bearing_xl.spreadsheets.formulas.names import Names
from bearing_xl.spreadsheets.formulas.tree import UNREADABLE, Name, Reference, Tree, parse, walk
from bearing_xl.spreadsheets.model import Cell, Place, Sheet, Workbook

_LARGEST_RANGE = 120  # Cells. What works on more is taken by its result alone.


class References:
    def __init__(self, workbook: Workbook) -> None:
        self.workbook = workbook
        self._sheets = {key: sheet for sheet in workbook.sheets for key in (sheet.name.casefold(), sheet.name)}
        self._names = Names(workbook)

    def cell(self, place: Place) -> Cell | None:
        return self._sheets[place[0]].cells.get(place[1])

    def sheet_of(self, reference: Reference, home: str) -> Sheet | None:
        return self._sheets.get(reference.sheet.casefold() if reference.sheet else home)

    def places(self, reference: Reference, home: str) -> list[Place] | None:
        """None if they are too many, or on a sheet that is not there."""
        sheet, (top, left, bottom, right) = self.sheet_of(reference, home), reference.area
        if sheet is None or (bottom - top + 1) * (right - left + 1) > _LARGEST_RANGE:
            return None
        return [(sheet.name, at) for at in product(range(top, bottom + 1), range(left, right + 1))]

    def resolved(self, tree: Tree, home: str) -> Tree:
        """A name as the cells or the number that it is defined as."""
        if not isinstance(tree, Name):
            return tree
        defined = parse(self._names.definition(tree, home) or "?")
        return defined if isinstance(defined, Reference | float) else UNREADABLE

    def leaves(self, tree: Tree, home: str) -> Iterator[Tree]:
        return (self.resolved(each, home) for each in walk(tree))

    def used_by(self, tree: Tree, home: str) -> Iterator[Place]:
        for leaf in self.leaves(tree, home):
            if isinstance(leaf, Reference):
                yield from self.places(leaf, home) or ()
