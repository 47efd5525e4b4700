"""Reads OpenDocument spreadsheets directly, because calamine turns their errors into blanks."""

from __future__ import annotations

import datetime
import re
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path

from bearing_xl.spreadsheets import limits, refusals
from bearing_xl.spreadsheets.archive import Archive, Element
from bearing_xl.spreadsheets.formulas.arrays import spread
from bearing_xl.spreadsheets.model import Area, Cell, CellError, CellValue, Sheet, Workbook
from bearing_xl.spreadsheets.numbers import number_value
from bearing_xl.spreadsheets.readers.ods_formulas import excel_address, excel_formula
from bearing_xl.spreadsheets.readers.ods_styles import OFFICE, STYLE_TAGS, TABLE, TEXT, Styles
from bearing_xl.spreadsheets.readers.runs import PLAIN, Look, apply_look
from bearing_xl.spreadsheets.readers.shrunk import LOWEST_ROW, NARROWEST_COLUMN, hide_shrunk
from bearing_xl.spreadsheets.refusals import UnreadableFile

_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_LONGEST_EMPTY_RUN = 1000  # One element can hide a million empty rows, which are not worth listing.
_POINTS_PER_DIGIT = 5.25
_ROW, _COLUMN, _SETTINGS = f"{TABLE}table-row", f"{TABLE}table-column", f"{TABLE}calculation-settings"
_NAMES = (f"{TABLE}named-range", f"{TABLE}named-expression")
_BOOLEANS = {"of:=TRUE()": True, "of:=FALSE()": False}  # How LibreOffice keeps a typed TRUE and FALSE.


def read_ods(path: Path, archive: Archive) -> Workbook:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise UnreadableFile(refusals.ENCRYPTED)
    workbook = Workbook(path, "ods", [], formulas_readable=True)
    if "settings.xml" in archive:
        workbook.manual_calculation = bool(re.search(rb'"AutoCalculate"[^<>]*>false<', archive.read("settings.xml")))
    styles, budget = Styles(), limits.CellBudget()
    for element in archive.elements("styles.xml", *STYLE_TAGS) if "styles.xml" in archive else ():
        styles.add(element)
    readers: dict[Element, _SheetReader] = {}
    for element in archive.elements("content.xml", *STYLE_TAGS, *_NAMES, _SETTINGS, _COLUMN, _ROW):
        table = next(element.iterancestors(f"{TABLE}table"), None)
        if element.tag in STYLE_TAGS:
            styles.add(element)
        elif element.tag == _SETTINGS:
            workbook.precision_as_displayed = element.get(f"{TABLE}precision-as-shown") == "true"
        elif table is None:
            _read_name(element, workbook.names)
        elif _is_sheet(table):
            if table not in readers:
                readers[table] = _SheetReader(table, styles, budget)
            readers[table].read(element)
    workbook.sheets = [reader.finish() for reader in readers.values()]
    return workbook


def _is_sheet(table: Element) -> bool:
    """Not a table in a drawing, nor the cached copy of a linked file, which is named 'address'#Sheet."""
    parent = table.getparent()
    return parent is not None and parent.tag == f"{OFFICE}spreadsheet" and "'#" not in table.get(f"{TABLE}name", "")


def _read_name(element: Element, names: dict[str, str]) -> None:
    if name := element.get(f"{TABLE}name"):
        cells, formula = element.get(f"{TABLE}cell-range-address"), element.get(f"{TABLE}expression", "")
        has_syntax = re.match(r"(\w+:)?=", formula)
        names[name] = excel_address(cells) if cells else excel_formula(formula if has_syntax else f"={formula}")


class _SheetReader:
    def __init__(self, table: Element, styles: Styles, budget: limits.CellBudget) -> None:
        self._sheet = Sheet(table.get(f"{TABLE}name", ""), hidden=styles.hides_sheet(table.get(f"{TABLE}style-name")))
        self._styles, self._budget = styles, budget
        self._next_row = 1
        # Where each run of columns starts, and the style of its cells that name none.
        self._column_starts = [1]
        self._column_styles: list[str | None] = [None]
        self._low_rows: set[int] = set()
        self._narrow_columns: set[int] = set()
        self._arrays: list[tuple[Area, str]] = []

    def read(self, element: Element) -> None:
        if element.tag == _ROW:
            self._read_rows(element)
        elif element.tag == _COLUMN:
            self._read_columns(element)
        else:
            _read_name(element, self._sheet.names)

    def finish(self) -> Sheet:
        for area, formula in self._arrays:
            spread(formula, area, self._sheet.cells, self._budget)
        self._sheet.cells = dict(sorted(self._sheet.cells.items()))  # Repeated rows were filled column by column.
        hide_shrunk(self._sheet, self._low_rows, self._narrow_columns)
        return self._sheet

    def _read_columns(self, element: Element) -> None:
        first = self._column_starts[-1]
        self._column_starts.append(first + _count(element, "columns-repeated"))
        self._column_styles[-1:] = element.get(f"{TABLE}default-cell-style-name"), None
        columns = range(first, min(self._column_starts[-1], limits.LAST_COLUMN + 1))
        width = self._styles.points("table-column", element.get(f"{TABLE}style-name"))
        if _is_hidden(element) or width == 0:
            self._sheet.hidden_columns.update(columns)
        elif width and width < NARROWEST_COLUMN * _POINTS_PER_DIGIT:
            self._narrow_columns.update(columns)

    def _read_rows(self, element: Element) -> None:
        rows = range(self._next_row, self._next_row + _count(element, "rows-repeated"))
        self._next_row = rows.stop
        before, column = len(self._sheet.cells), 1
        for source in element:
            columns = range(column, column + _count(source, "columns-repeated"))
            if len(source) or source.get(f"{OFFICE}value-type") or source.get(f"{TABLE}formula"):
                self._read_cells(source, rows, columns, element.get(f"{TABLE}default-cell-style-name"))
            down, across = _count(source, "rows-spanned") - 1, _count(source, "columns-spanned") - 1
            if down or across:
                self._budget.spend(len(rows))
                self._sheet.merged += (Area(row, column, row + down, column + across) for row in rows)
            column = columns.stop
        if rows.start <= limits.LAST_ROW:
            listed = rows if len(self._sheet.cells) > before else rows[:_LONGEST_EMPTY_RUN]
            height = self._styles.points("table-row", element.get(f"{TABLE}style-name"))
            if _is_hidden(element) or height == 0:
                self._sheet.hidden_rows.update(listed)
            elif height and height < LOWEST_ROW:
                self._low_rows.update(listed)

    def _read_cells(self, source: Element, rows: range, columns: range, row_style: str | None) -> None:
        """One element, which may stand for many cells."""
        shown = "".join(text for text, _ in self._runs(source, PLAIN))
        value, formula = _content(source, shown)
        if formula is None and value in (None, ""):
            return
        self._budget.spend(len(rows) * len(columns))
        if formula and source.get(f"{TABLE}number-matrix-rows-spanned"):
            down, across = _count(source, "matrix-rows-spanned") - 1, _count(source, "matrix-columns-spanned") - 1
            self._arrays.append((Area(rows[0], columns[0], rows[0] + down, columns[0] + across), formula))
        for column in columns:
            column_style = self._column_styles[bisect_right(self._column_starts, column) - 1]
            number_format, look = self._styles.of_cell(source.get(f"{TABLE}style-name") or row_style or column_style)
            if number_format == "General" and source.get(f"{OFFICE}value-type") == "percentage":
                number_format = "0.00%"
            runs = list(self._runs(source, look)) if value == shown else []
            for row in rows:
                self._sheet.cells[row, column] = Cell(value, formula, number_format)
                if look != PLAIN or any(own != PLAIN for _, own in runs):
                    apply_look(self._sheet, (row, column), look, runs)

    def _runs(self, cell: Element, look: Look) -> Iterator[tuple[str, Look]]:
        for index, paragraph in enumerate(cell.iterchildren(f"{TEXT}p")):
            yield "\n" if index else "", look
            yield from self._runs_within(paragraph, look)

    def _runs_within(self, element: Element, look: Look) -> Iterator[tuple[str, Look]]:
        yield element.text or "", look
        spaces_left = limits.LONGEST_TEXT
        for child in element:
            if child.tag == f"{TEXT}s":
                spaces = " " * min(int(child.get(f"{TEXT}c", 1)), spaces_left)
                spaces_left -= len(spaces)
                yield spaces, look
            elif child.tag in (f"{TEXT}tab", f"{TEXT}line-break"):
                yield "\t" if child.tag == f"{TEXT}tab" else "\n", look
            else:
                yield from self._runs_within(child, self._styles.of_run(child.get(f"{TEXT}style-name"), look))
            yield child.tail or "", look


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{TABLE}number-{what}", 1)))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{TABLE}visibility", "visible") != "visible"


def _content(source: Element, shown: str) -> tuple[CellValue, str | None]:
    """The value and the formula."""
    stored, kind = source.get(f"{TABLE}formula"), source.get(f"{OFFICE}value-type")
    if stored in _BOOLEANS:
        return _BOOLEANS[stored], None
    formula = excel_formula(stored) if stored else None
    # Only LibreOffice marks errors. Other programs store a zero and show the error's name.
    if source.get(f"{_CALC}value-type") == "error" or (formula and _ERROR.fullmatch(shown)):
        return CellError(shown or "#VALUE!"), formula
    if kind is None and source.find(f"{TEXT}p") is None:
        return None, formula
    try:
        return _value(source, kind, shown), formula
    except ValueError:
        return CellError("#VALUE!"), formula


def _value(source: Element, kind: str | None, shown: str) -> CellValue:
    if kind in ("float", "percentage", "currency"):
        return number_value(float(source.get(f"{OFFICE}value", "")), "General")
    if kind == "boolean":
        return source.get(f"{OFFICE}boolean-value") == "true"
    if kind == "date":
        return datetime.datetime.fromisoformat(source.get(f"{OFFICE}date-value", "")).replace(tzinfo=None)
    if kind == "time":
        if not (found := _DURATION.fullmatch(source.get(f"{OFFICE}time-value", ""))):
            raise ValueError("not a duration")
        days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
        days += hours / 24 + minutes / 1440 + seconds / 86_400
        return number_value(-days if found[1] else days, "[h]:mm")
    return CellError(shown or "#VALUE!") if kind == "error" else source.get(f"{OFFICE}string-value") or shown
