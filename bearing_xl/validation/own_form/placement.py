"""Where each row and column of a layout stands on a sheet, into which people insert their own."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cache, cached_property, lru_cache
from itertools import pairwise

from bearing_xl.documents.form import cells as c
from bearing_xl.documents.form.cells import Row
from bearing_xl.documents.form.plan import Plan
from bearing_xl.spreadsheets.formulas.operands import area_named, split_sheet
from bearing_xl.spreadsheets.formulas.tree import Call, Reference, Tree, parse, spell
from bearing_xl.spreadsheets.model import Area, Cell, Position, Sheet, Spot

_COLUMNS = range(c.LABEL, c.USED + 1)
_MOST_ROWS_TRIED = 200


@dataclass(frozen=True)
class Form:
    """A layout on a sheet. Positions are the layout's; a Spot is the sheet's."""

    sheet: Sheet
    layout: Plan
    rows: dict[int, int]
    columns: dict[int, int]
    stamped: bool = True

    @cached_property
    def moved(self) -> bool:
        return any(ours != theirs for lines in (self.rows, self.columns) for ours, theirs in lines.items())

    def on_sheet(self, position: Position) -> Position:
        return self.rows[position[0]], self.columns[position[1]]

    def cell(self, position: Position) -> Cell | None:
        return self.sheet.cells.get((self.rows[position[0]], self.columns[position[1]]))

    def spot(self, position: Position) -> Spot:
        label = self.layout.rows[position[0]].cells.get(c.LABEL)
        return Spot(self.sheet.name, self.on_sheet(position), label if isinstance(label, str) else "")

    def has_its_formula(self, position: Position) -> bool:
        cell, original = self.cell(position), self.layout.live[position].formula
        if cell is None or cell.formula is None:
            return False
        if self.moved:
            return _spelled(cell.formula, self.sheet.name) == spell(self._follow(parse(original)))
        return cell.formula == original or _spelled(cell.formula, self.sheet.name) == _spelled(original, "")

    def _follow(self, tree: Tree) -> Tree:
        """As a spreadsheet program changes it when rows and columns are inserted."""
        if isinstance(tree, Reference):
            top, left, bottom, right = tree.area
            return Reference(None, Area(*self.on_sheet((top, left)), *self.on_sheet((bottom, right))))
        if isinstance(tree, Call):
            return Call(tree.function, tuple(map(self._follow, tree.arguments)))
        return tree


@lru_cache(maxsize=2**13)
def _spelled(formula: str, sheet: str) -> str:
    """The same for every program's spelling of a formula on that sheet."""
    return spell(_at_home(parse(formula), sheet))


def _at_home(tree: Tree, sheet: str) -> Tree:
    if isinstance(tree, Reference) and tree.sheet == sheet:
        return Reference(None, tree.area)
    if isinstance(tree, Call):
        return Call(tree.function, tuple([_at_home(part, sheet) for part in tree.arguments]))
    return tree


@cache
def texts_in(layout: Plan, column: int) -> dict[int, str]:
    """By row."""
    return {n: text for n, row in layout.rows.items() if isinstance(text := row.cells.get(column), str) and text}


def place(layout: Plan, sheet: Sheet) -> Form | None:
    """None if the row of an input is gone, or most labels are.

    A wrong guess cannot pass: the formulas then differ from the original's, and are reported.
    """
    if _is_in_place(layout, sheet):
        return Form(sheet, layout, {row: row for row in layout.rows}, {column: column for column in _COLUMNS})
    columns = _columns(layout, sheet)
    rows = _rows(layout, sheet, columns)
    return Form(sheet, layout, rows, columns) if rows else None


def _is_in_place(layout: Plan, sheet: Sheet) -> bool:
    headers, last = layout.rows[layout.header_row].cells, len(layout.rows)
    return (
        all(sheet.value((row, c.LABEL)) == label for row, label in texts_in(layout, c.LABEL).items())
        and all(sheet.value((layout.header_row, column)) == header for column, header in headers.items())
        # The last rows of the workings have no labels.
        and not any((last + 1, column) in sheet.cells for column in layout.rows[last].cells)
        and all((last, column) in sheet.cells for column in layout.rows[last].cells)
    )


def _columns(layout: Plan, sheet: Sheet) -> dict[int, int]:
    headers, labels = layout.rows[layout.header_row].cells, set(texts_in(layout, c.LABEL).values())
    header_texts = set(headers.values())
    header_row = _commonest([row for (row, _), cell in sheet.cells.items() if cell.value in header_texts], 0)
    found = sorted((column, str(cell.value)) for (row, column), cell in sheet.cells.items() if row == header_row)
    columns = {c.LABEL: _commonest([at[1] for at, cell in sheet.cells.items() if cell.value in labels], c.LABEL)}
    for ours in _COLUMNS[1:]:
        last = columns[ours - 1]
        columns[ours] = next(
            (column for column, text in found if column > last and text == headers.get(ours)), last + 1
        )
    # The signs have no header.
    between = range(columns[c.VALUE] + 1, columns[c.LIMIT])
    signs = [column for (_, column), cell in sheet.cells.items() if column in between and _may_be_a_sign(cell)]
    return columns | {c.SIGN: _commonest(signs, columns[c.SIGN])}


def _may_be_a_sign(cell: Cell) -> bool:
    return any(sign in f"{cell.value}{cell.formula}" for sign in "<>≤≥")


def _commonest(numbers: list[int], default: int) -> int:
    return Counter(numbers).most_common(1)[0][0] if numbers else default


def _rows(layout: Plan, sheet: Sheet, columns: dict[int, int]) -> dict[int, int] | None:
    rows = _rows_by_label(layout, sheet, columns[c.LABEL])
    if 2 * len(rows) < len(texts_in(layout, c.LABEL)):
        return None
    filled = sorted({row for row, _ in sheet.cells})
    anchors = [(0, 0), *sorted(rows.items()), (len(layout.rows) + 1, len(layout.rows) + 1 + max(filled, default=0))]
    # Between the rows whose labels were found lie those that have none, and those whose label was changed.
    for (above, theirs), (below, end) in pairwise(anchors):
        for ours in range(above + 1, below):
            row, first, last = layout.rows[ours], theirs + 1, end - (below - ours)
            if last < first and row.kind == "input":
                return None
            start = bisect_right(filled, first)
            choices = [first, *(n for n in filled[start : start + _MOST_ROWS_TRIED] if n <= last)]
            rows[ours] = theirs = _likest(row, choices, sheet, columns)
    return rows


def _likest(row: Row, choices: list[int], sheet: Sheet, columns: dict[int, int]) -> int:
    def likeness(number: int) -> int:
        pairs = ((ours, sheet.cells.get((number, columns[column]))) for column, ours in row.cells.items())
        return sum(cell.value == ours if isinstance(ours, str) else bool(cell.formula) for ours, cell in pairs if cell)

    return max(choices, key=likeness)


def _rows_by_label(layout: Plan, sheet: Sheet, column: int) -> dict[int, int]:
    ours: dict[int, object] = dict(texts_in(layout, c.LABEL))
    known = set(ours.values())
    theirs: dict[int, object] = {
        row: cell.value for (row, at), cell in sorted(sheet.cells.items()) if at == column and cell.value in known
    }
    # Of two rows with one label, the form's own is the one that its defined name points to.
    for name, (row, _) in layout.names.items():
        area = area_named(split_sheet(sheet.names.get(name, ""))[1])
        if area and row in ours and theirs.get(area.top) == ours[row]:
            ours[row] = theirs[area.top] = row
    our_rows, their_rows = list(ours), list(theirs)
    matcher = SequenceMatcher(None, list(ours.values()), list(theirs.values()), autojunk=False)
    return {our_rows[a + n]: their_rows[b + n] for a, b, size in matcher.get_matching_blocks() for n in range(size)}
