"""Reads OpenDocument spreadsheets directly, because calamine turns their errors into blanks."""

from __future__ import annotations

import datetime
import re
from pathlib import Path

from bearing_xl.spreadsheets import limits, refusals
from bearing_xl.spreadsheets.archive import Archive, Element
from bearing_xl.spreadsheets.model import Area, Cell, CellError, CellValue, Sheet, Workbook
from bearing_xl.spreadsheets.numbers import number_value
from bearing_xl.spreadsheets.refusals import Refusal

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_LONGEST_EMPTY_RUN = 1000  # One element can hide a million empty rows, which are not worth listing.


def read_ods(path: Path, archive: Archive) -> Workbook:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise Refusal(refusals.ENCRYPTED)
    budget = limits.CellBudget()
    hidden_styles = set()
    sheets: list[Sheet] = []
    table = None
    row = column = 1
    for element in archive.elements("content.xml", f"{_STYLE}style", f"{_TABLE}table-column", f"{_TABLE}table-row"):
        if element.tag == f"{_STYLE}style":
            if any(properties.get(f"{_TABLE}display") == "false" for properties in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
            continue
        owner = next(element.iterancestors(f"{_TABLE}table"))
        if not _is_sheet(owner):
            continue
        if owner is not table:
            table, row, column = owner, 1, 1
            sheets.append(
                Sheet(owner.get(f"{_TABLE}name", ""), hidden=owner.get(f"{_TABLE}style-name") in hidden_styles)
            )
        if element.tag == f"{_TABLE}table-row":
            row += _read_rows(element, row, sheets[-1], budget)
            continue
        end = column + _count(element, "columns-repeated")
        if _is_hidden(element):
            sheets[-1].hidden_columns.update(range(column, min(end, limits.LAST_COLUMN + 1)))
        column = end
    return Workbook(path, "ods", sheets)


def _is_sheet(table: Element) -> bool:
    """Not a table in a drawing, nor the cached copy of a linked file, which is named 'address'#Sheet."""
    parent = table.getparent()
    return parent is not None and parent.tag == f"{_OFFICE}spreadsheet" and "'#" not in table.get(f"{_TABLE}name", "")


def _read_rows(element: Element, top: int, sheet: Sheet, budget: limits.CellBudget) -> int:
    """Reads one row element and tells how many rows it stands for."""
    repeats = _count(element, "rows-repeated")
    filled: list[tuple[int, Cell]] = []
    column = 1
    for source in element:
        width = _count(source, "columns-repeated")
        if (cell := _cell(source)).value not in (None, ""):
            budget.spend(width * repeats)
            filled += ((column + step, cell) for step in range(width))
        down, across = _count(source, "rows-spanned") - 1, _count(source, "columns-spanned") - 1
        if down or across:
            budget.spend(repeats)
            sheet.merged += (Area(row, column, row + down, column + across) for row in range(top, top + repeats))
        column += width
    rows = range(top, top + (repeats if filled else min(repeats, _LONGEST_EMPTY_RUN)))
    if filled:
        sheet.cells.update(((row, at), cell) for row in rows for at, cell in filled)
    if _is_hidden(element) and top <= limits.LAST_ROW:
        sheet.hidden_rows.update(rows)
    return repeats


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _cell(source: Element) -> Cell:
    kind = source.get(f"{_OFFICE}value-type")
    shown = "\n".join(_text(paragraph) for paragraph in source.iterchildren(f"{_TEXT}p"))
    # Only LibreOffice marks errors. Other programs store a zero and show the error's name.
    if source.get(f"{_CALC}value-type") == "error" or (source.get(f"{_TABLE}formula") and _ERROR.fullmatch(shown)):
        return Cell(CellError(shown or "#VALUE!"))
    try:
        return Cell(_value(source, kind, shown), None, "0.00%" if kind == "percentage" else "General")
    except ValueError:
        return Cell(CellError("#VALUE!"))


def _value(source: Element, kind: str | None, shown: str) -> CellValue:
    if (formula := source.get(f"{_TABLE}formula")) in ("of:=TRUE()", "of:=FALSE()"):
        return formula == "of:=TRUE()"  # How LibreOffice keeps Excel's TRUE and FALSE, which it stores as 1 and 0.
    if kind in ("float", "percentage", "currency"):
        return number_value(float(source.get(f"{_OFFICE}value", "")), "General")
    if kind == "boolean":
        return source.get(f"{_OFFICE}boolean-value") == "true"
    if kind == "date":
        return datetime.datetime.fromisoformat(source.get(f"{_OFFICE}date-value", "")).replace(tzinfo=None)
    if kind == "time":
        if not (found := _DURATION.fullmatch(source.get(f"{_OFFICE}time-value", ""))):
            raise ValueError("not a duration")
        days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
        days += hours / 24 + minutes / 1440 + seconds / 86_400
        return number_value(-days if found[1] else days, "[h]:mm")
    return CellError(shown or "#VALUE!") if kind == "error" else source.get(f"{_OFFICE}string-value") or shown


def _text(element: Element) -> str:
    text = element.text or ""
    for child in element:
        if child.tag == f"{_TEXT}s":
            text += " " * min(int(child.get(f"{_TEXT}c", 1)), limits.LONGEST_TEXT - len(text))
        else:
            text += {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(str(child.tag)) or _text(child)
        text += child.tail or ""
    return text
