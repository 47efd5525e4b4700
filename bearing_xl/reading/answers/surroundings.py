"""What makes two workbooks the same layout around some cells: their labels and formulas, but not their figures."""

import re
from collections.abc import Collection

from bearing_xl.calculation.method import Method
from bearing_xl.calculation.units import find_unit
from bearing_xl.reading.answers.answer import spelt
from bearing_xl.reading.cells import unit_in_format
from bearing_xl.reading.layout.unit_notes import speaks_for_the_sheet, units_in
from bearing_xl.reading.numbers import parse_amount
from bearing_xl.reading.words.senses import senses
from bearing_xl.reading.words.statuses import says_ok
from bearing_xl.spreadsheets.formulas.tree import Reference, parse, walk
from bearing_xl.spreadsheets.model import Cell, Place, Position, Sheet, Workbook

_ROWS = 2  # Above and below.
_LONGEST = 300
_A_NOTE = re.compile(r"\*|(catatan|keterangan|ket|notes?|remarks?|n\.?b)\b", re.IGNORECASE)
_BETWEEN_NAMES = re.compile(r"[][(),:=]")
_NUMBER = re.compile(r"(?<![^\W\d])\d+([.,]\d+)*")  # Not the 2 of mm2.


def around(workbook: Workbook, method: Method, places: Collection[Place], are_headers: bool = False) -> list[str]:
    """A line for each label and formula near the cells or about them, and for each note on units."""
    names = _names_of(workbook, places, are_headers)
    found: dict[Place, str] = {}
    rows = 0 if are_headers else _ROWS  # Under a header stand the table's own rows.
    for sheet in workbook.sheets:
        own = {position for name, position in places if name == sheet.name}
        near = {row + step for row, _ in own for step in range(-rows, rows + 1)}
        headers = {_header_over(sheet, position) for position in own if not are_headers}
        columns = {column for _, column in own if not are_headers}
        for position, cell in sheet.cells.items():
            if cell.formula:
                if position[0] in near or (not are_headers and _uses(sheet.name, cell.formula, places)):
                    found[sheet.name, position] = f"={cell.formula}"
            elif (label := _label(cell)) is not None:
                # In the cells' own column, words are values: a name, or a choice.
                is_near = position[0] in near and position[1] not in columns
                is_about_them = any(name.search(label) for name in names) or bool(own and _A_NOTE.match(label))
                if is_near or is_about_them or position in headers or (own and _is_a_note_on_units(label, method)):
                    found[sheet.name, position] = label
        for position in own:
            if marks := _marks(sheet, position):
                found[sheet.name, position] = " ".join([found.get((sheet.name, position), ""), *marks]).strip()
    return [f"{spelt(place)}: {text[:_LONGEST]}" for place, text in sorted(found.items())]


def _names_of(workbook: Workbook, places: Collection[Place], are_headers: bool) -> list[re.Pattern[str]]:
    """What a note elsewhere would call the cells: their labels, symbols and headers, without units."""
    texts = []
    for sheet in workbook.sheets:
        for row, column in (position for name, position in places if name == sheet.name):
            beside = [(row, each) for each in range(1, column)]
            naming = [(row, column)] if are_headers else [*beside, _header_over(sheet, (row, column))]
            texts += [_label(sheet.cells[each]) or "" for each in naming if each and each in sheet.cells]
    names = {piece.strip(" .") for text in texts for piece in _BETWEEN_NAMES.split(text)}
    wanted = (name for name in names if any(map(str.isalpha, name)) and not find_unit(name))
    return [re.compile(rf"(?<!\w){re.escape(name)}(?!\w)", re.IGNORECASE) for name in wanted]


def _label(cell: Cell) -> str | None:
    text = cell.value
    if not isinstance(text, str) or not text.strip() or says_ok(text) is not None:
        return None
    amount = parse_amount(text)
    return None if amount and not amount.unit else " ".join(_NUMBER.sub("#", text).split())


def _marks(sheet: Sheet, position: Position) -> list[str]:
    """What else decides how the cell itself is read."""
    cell = sheet.cells.get(position, Cell(None))
    typed = parse_amount(cell.value) if isinstance(cell.value, str) else None
    shown = unit_in_format(cell.number_format)
    marks = [typed and typed.unit, shown and shown.symbol, position in sheet.struck and "(struck out)"]
    return [mark for mark in marks if mark]


def _header_over(sheet: Sheet, position: Position) -> Position | None:
    """The nearest text above it, if that stands in a row of texts."""
    row, column = position
    above = (r for r, c in sheet.cells if c == column and r < row and _label(sheet.cells[r, c]))
    nearest = max(above, default=None)
    in_its_row = [cell.value for (r, _), cell in sheet.cells.items() if r == nearest]
    is_a_header = len(in_its_row) > 1 and all(isinstance(value, str) for value in in_its_row)
    return (nearest, column) if nearest and is_a_header else None


def _is_a_note_on_units(text: str, method: Method) -> bool:
    return speaks_for_the_sheet(text) and bool(units_in(text, senses(method)))


def _uses(sheet: str, formula: str, places: Collection[Place]) -> bool:
    references = (each for each in walk(parse(formula)) if isinstance(each, Reference))
    return any(
        (other or sheet).casefold() == name.casefold() and top <= row <= bottom and left <= column <= right
        for other, (top, left, bottom, right) in references
        for name, (row, column) in places
    )
