"""Makes a formula fit for the engine, which has no way to define names and cannot survive every formula."""

from __future__ import annotations

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.formulas.engine import is_known_function
from bearing_xl.spreadsheets.formulas.names import Names
from bearing_xl.spreadsheets.formulas.shared import SharedFormula
from bearing_xl.spreadsheets.formulas.tree import (
    ARRAY,
    ARRAY_ROW,
    OPERATORS,
    UNREADABLE,
    Call,
    Name,
    Reference,
    Tree,
    parse,
    spell,
)
from bearing_xl.spreadsheets.model import CellError, Position, Sheet, Workbook

_JOINS_TEXT = {"&", "CONCAT", "CONCATENATE", "TEXTJOIN", "REPLACE", "REPLACEB"}
# One call of these can ask for unbounded memory or time, inside the engine where nothing can stop it.
_UNBOUNDED = {"SEQUENCE", "RANDARRAY", "MAKEARRAY", "MUNIT", "EXPAND", "LAMBDA", "REDUCE", "SCAN"}
_NOT_FUNCTIONS = OPERATORS | {ARRAY, ARRAY_ROW}


class Unfit(Exception):
    def __init__(self, error: str) -> None:
        super().__init__(error)
        self.error = CellError(error)


class Vetter:
    def __init__(self, workbook: Workbook) -> None:
        self._names = Names(workbook)
        self._sheets = {sheet.name.casefold(): sheet for sheet in workbook.sheets}
        self._last_cells: dict[str, Position] = {}
        # Of the formula that is being vetted.
        self._functions: set[str] = set()
        self._parts = 0
        self._home: str | None = None

    def vet(self, tree: Tree, sheet: str, *, in_its_cell: bool = True) -> str:
        """The formula with its names written out. Raises Unfit for the whole of it, so no IFERROR hides the gap."""
        self._functions, self._parts = set(), 0
        self._home = sheet if in_its_cell else None
        try:
            expanded = self._expand(tree, sheet, ())
            if _is_a_range(expanded):  # Excel may take the cell in the formula's own row; the engine takes the first.
                raise Unfit("#CALC!")
            formula = spell(expanded)
        except RecursionError:
            raise Unfit("#CALC!") from None
        if not self._functions & _JOINS_TEXT:
            return formula
        # Unlike Excel, the engine lets text grow without end, so forty doublings would fill the memory.
        if "LET" in self._functions:
            raise Unfit("#CALC!")
        return f"LET(result,{formula},IF(LEN(result)>{limits.LONGEST_TEXT},#VALUE!,result))"

    def _expand(self, tree: Tree, sheet: str, open_names: tuple[str, ...]) -> Tree:
        self._parts += 1
        if self._parts > limits.MAX_FORMULA_PARTS:
            raise Unfit("#CALC!")
        if isinstance(tree, Reference):
            return self._reference(tree, self._sheet(tree.sheet or sheet))
        if isinstance(tree, Name):
            return self._written_out(tree, self._sheet(tree.sheet or sheet).name, open_names)
        if isinstance(tree, Call):
            self._admit(tree)
            return Call(tree.function, tuple([self._expand(part, sheet, open_names) for part in tree.arguments]))
        return tree

    def _sheet(self, name: str) -> Sheet:
        if name.casefold() not in self._sheets:
            raise Unfit("#REF!")
        return self._sheets[name.casefold()]

    def _admit(self, call: Call) -> None:
        function = call.function
        self._functions.add(function)
        if function in _NOT_FUNCTIONS:
            return
        if function == UNREADABLE.function:
            raise Unfit("#REF!")
        depends_on_its_cell = function == "INDIRECT" or (function in ("ROW", "COLUMN") and not call.arguments)
        if function in _UNBOUNDED or (depends_on_its_cell and self._home is None):
            raise Unfit("#CALC!")
        if not is_known_function(function):
            raise Unfit("#NAME?")

    def _reference(self, reference: Reference, sheet: Sheet) -> Reference:
        top, left, bottom, right = reference.area
        # The engine trims whole rows and columns, but only to the last cell in use, which may be far away.
        if (top, bottom) == (1, limits.LAST_ROW):
            bottom = self._last_cell(sheet)[0]
        if (left, right) == (1, limits.LAST_COLUMN):
            right = self._last_cell(sheet)[1]
        if (bottom - top + 1) * (right - left + 1) > limits.MAX_RANGE_CELLS:
            raise Unfit("#CALC!")
        return Reference(None if sheet.name == self._home else sheet.name, reference.area)

    def _last_cell(self, sheet: Sheet) -> Position:
        if sheet.name not in self._last_cells:
            rows, columns = zip((1, 1), *sheet.cells, strict=True)
            self._last_cells[sheet.name] = max(rows), max(columns)
        return self._last_cells[sheet.name]

    def _written_out(self, name: Name, sheet: str, open_names: tuple[str, ...]) -> Tree:
        key = name.name.casefold()
        if key.startswith("_xlpm."):  # A variable of LET.
            return name
        definition = self._names.definition(name, sheet)
        if definition is None:
            raise Unfit("#NAME?")
        if key in open_names:
            raise Unfit("#CIRC!")
        # Such a name moves with the cell that uses it, so writing it out would read the wrong cell.
        if SharedFormula(definition, (1, 1)).moves:
            raise Unfit("#REF!")
        return self._expand(parse(definition), sheet, (*open_names, key))


def _is_a_range(tree: Tree) -> bool:
    """Or arithmetic on one, outside any function."""
    if isinstance(tree, Call):
        return tree.function in OPERATORS and tree.function != " " and any(map(_is_a_range, tree.arguments))
    return isinstance(tree, Reference) and tree.area[:2] != tree.area[2:]
