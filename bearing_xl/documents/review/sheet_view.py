"""Some rows of a submitted sheet, laid out for a browser, with a bearing's inputs and faults marked on them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from bearing_xl.calculation.language import Language
from bearing_xl.calculation.result import Result
from bearing_xl.documents.review.wording import at_its_cell
from bearing_xl.methods import get_method
from bearing_xl.reading.entry import cells_of
from bearing_xl.spreadsheets.display import as_shown
from bearing_xl.spreadsheets.model import Cell, Position, Sheet, address, column_letters, position_of
from bearing_xl.spreadsheets.readers.appearance import Appearance, Colour, Style

ROWS_AT_ONCE, _MOST_COLUMNS = 250, 80
_USUAL_WIDTH, _NARROWEST, _WIDEST, _WIDEST_GUESS, _LETTER, _PADDING = 64, 12, 520, 300, 7.2, 10  # In pixels.
_LONGEST_TEXT = 500
_LEAST_CONTRAST = 4.6
_PLAIN, _WHITE, _BLACK = Style(), (255, 255, 255), (0, 0, 0)


class Mark(NamedTuple):
    kind: str  # "input", or the severity of a finding.
    text: str
    symbol: str = ""


class ShownCell(NamedTuple):
    address: str
    text: str
    content: str  # Its formula, or its value in full.
    style: str
    room: int  # Text runs on over the empty cells to its right, as it does in Excel.
    rows: int
    columns: int
    marks: list[Mark]
    is_struck: bool


class ShownRow(NamedTuple):
    number: int
    is_hidden: bool
    cells: list[ShownCell]


class ShownColumn(NamedTuple):
    letters: str
    width: int
    is_hidden: bool


def marks_on(sheet: str, result: Result, language: Language) -> dict[Position, list[Mark]]:
    marks: dict[Position, list[Mark]] = defaultdict(list)
    for finding in result.findings:
        for name, position in cells_of(finding):
            if (name or result.sheet or "") == sheet:
                marks[position].append(Mark(finding.severity, at_its_cell(finding, language)))
    inputs = get_method(result.method).inputs
    for id, source in result.sources.items():
        if source.sheet == sheet and id in inputs:
            marks[position_of(source.cell)].append(Mark("input", inputs[id].label(language), inputs[id].symbol))
    return dict(marks)


class SheetView:
    def __init__(
        self, sheet: Sheet, looks: Appearance, marks: Mapping[Position, list[Mark]], row: int, language: Language
    ) -> None:
        """It holds the rows around `row`."""
        self._sheet, self._looks, self._marks = sheet, looks, marks
        self.last_of_all = max((r for r, _ in (*sheet.cells, *marks)), default=1)
        self.first = max(1, min(row - ROWS_AT_ONCE // 2, self.last_of_all - ROWS_AT_ONCE + 1))
        self.last = min(self.first + ROWS_AT_ONCE - 1, self.last_of_all)
        mark = "," if language == "id" else "."
        self._cells = {at: cell for at, cell in sheet.cells.items() if self.first <= at[0] <= self.last}
        self._texts = {at: as_shown(cell, mark)[:_LONGEST_TEXT] for at, cell in self._cells.items()}
        self._in_full = {at: _content(cell, mark) for at, cell in self._cells.items()}
        used = sorted({column for _, column in self._cells})
        widest = min(max([*used, *(area.right for area in sheet.merged), 1]) + 1, _MOST_COLUMNS)
        self._numbers = sorted({*range(1, widest + 1), *(column for _, column in marks)})
        self.columns_left_out = len(set(used) - set(self._numbers))
        self._spans, self._covered = self._merged(widest)
        self._widths = self._fitted_widths()

    @property
    def columns(self) -> list[ShownColumn]:
        hidden = self._sheet.hidden_columns
        return [ShownColumn(column_letters(n), self._widths[n], n in hidden) for n in self._numbers]

    @property
    def rows(self) -> Iterator[ShownRow]:
        for row in range(self.first, self.last + 1):
            cells = [self._cell((row, column)) for column in self._numbers if (row, column) not in self._covered]
            yield ShownRow(row, row in self._sheet.hidden_rows, cells)

    def _merged(self, widest: int) -> tuple[dict[Position, tuple[int, int]], set[Position]]:
        """An area that would cover a value or a mark is shown unmerged."""
        spans, covered = {}, set[Position]()
        for top, left, bottom, right in self._sheet.merged:
            rows, columns = range(max(top, self.first), min(bottom, self.last) + 1), range(left, min(right, widest) + 1)
            first, *others = [(row, column) for row in rows for column in columns] or [(0, 0)]
            is_free = not any(at in self._cells or at in self._marks or at in covered or at in spans for at in others)
            if others and is_free and first not in covered:
                spans[first] = len(rows), len(columns)
                covered.update(others)
        return spans, covered

    def _fitted_widths(self) -> dict[int, int]:
        """A number is never cut short. Where the file gives no widths, text gets room too."""
        widths = {n: min(max(self._looks.widths.get(n, _USUAL_WIDTH), _NARROWEST), _WIDEST) for n in self._numbers}
        for (row, column), text in self._texts.items():
            if column in widths and (row, column) not in self._spans:
                tags = sum(len(mark.symbol) + 1 for mark in self._marks.get((row, column), ()) if mark.symbol)
                needed = (len(text) + tags) * _LETTER + _PADDING
                is_hemmed_in = not self._looks.widths and (row, column + 1) in self._cells
                if isinstance(self._cells[row, column].value, float) or is_hemmed_in or tags:
                    widths[column] = max(widths[column], min(needed, _WIDEST_GUESS))
        return {column: round(width) for column, width in widths.items()}

    def _cell(self, at: Position) -> ShownCell:
        cell, style = self._cells.get(at), self._looks.styles.get(at, _PLAIN)
        rows, columns = self._spans.get(at, (1, 1))
        is_a_number = cell is not None and isinstance(cell.value, float)
        runs_on = cell and not (is_a_number or style.wraps or at in self._spans or at in self._marks)
        return ShownCell(
            address(at),
            self._texts.get(at, ""),
            self._in_full.get(at, ""),
            _css(style, is_a_number),
            self._room(at) if runs_on and style.alignment != "right" else 0,
            rows,
            columns,
            self._marks.get(at, []),
            at in self._sheet.struck,
        )

    def _room(self, at: Position) -> int:
        row, column = at
        room = self._widths[column]
        while (column := column + 1) in self._widths and not self._texts.get((row, column)):
            room += self._widths[column]
        return room - _PADDING // 2


def _content(cell: Cell, decimal_mark: str) -> str:
    return (f"={cell.formula}" if cell.formula else as_shown(Cell(cell.value), decimal_mark))[:_LONGEST_TEXT]


@lru_cache(maxsize=2000)
def _css(style: Style, is_a_number: bool) -> str:
    """Made of numbers and of our own words only. Text that could not be read on its fill is shown so that it can."""
    paper, ink = style.paper or _WHITE, style.ink or _BLACK
    if _contrast(ink, paper) < _LEAST_CONTRAST:
        ink = max(_BLACK, _WHITE, key=lambda each: _contrast(each, paper))
    alignment = style.alignment or ("right" if is_a_number else None)
    rules = {
        "font-weight:700": style.bold,
        "font-style:italic": style.italic,
        f"font-size:{min(max(style.points, 9), 18) * 1.2:.0f}px": style.points != _PLAIN.points,
        "color:#{:02x}{:02x}{:02x}".format(*ink): ink != _BLACK,
        "background:#{:02x}{:02x}{:02x}".format(*paper): paper != _WHITE,
        f"text-align:{alignment}": alignment,
        "white-space:normal": style.wraps,
    }
    sides = zip(("top", "right", "bottom", "left"), style.borders, strict=True)
    rules |= {f"border-{side}:1px double #555": is_drawn for side, is_drawn in sides}
    return ";".join(rule for rule, applies in rules.items() if applies)


def _contrast(a: Colour, b: Colour) -> float:
    """As WCAG defines it."""

    def luminance(colour: Colour) -> float:
        red, green, blue = (
            x / 12.92 if (x := part / 255) <= 0.04045 else ((x + 0.055) / 1.055) ** 2.4 for part in colour
        )
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue

    darker, lighter = sorted((luminance(a), luminance(b)))
    return (lighter + 0.05) / (darker + 0.05)
