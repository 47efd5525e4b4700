"""How a sheet looks: its widths, fonts, fills and borders. It is only for showing, so whatever fails gives no looks."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.model import Position, Workbook

_LARGEST = 20 * limits.MEGABYTE  # Unpacked. openpyxl would take too long over more.
_MOST_MERGED = 100_000  # Cells. openpyxl makes an object of each.
_PIXELS_PER_DIGIT, _LAST_COLUMN = 7, 256
_THEME_ORDER = ("lt1", "dk1", "lt2", "dk2", *(f"accent{n}" for n in range(1, 7)), "hlink", "folHlink")
_XLS_ALIGNMENTS = {1: "left", 2: "center", 3: "right", 6: "center"}
_XLSX_ALIGNMENTS = {"left": "left", "center": "center", "centerContinuous": "center", "right": "right"}

Colour = tuple[int, int, int]


class Style(NamedTuple):
    bold: bool = False
    italic: bool = False
    points: float = 11
    ink: Colour | None = None
    paper: Colour | None = None
    alignment: str | None = None
    wraps: bool = False
    borders: tuple[bool, ...] = (False,) * 4  # Top, right, bottom and left.


@dataclass
class Appearance:
    widths: dict[int, float] = field(default_factory=dict)  # In pixels.
    styles: dict[Position, Style] = field(default_factory=dict)


def read_appearance(workbook: Workbook) -> dict[str, Appearance]:
    """By sheet. An .ods, an .xlsb and a .csv have none here."""
    readers = {"xlsx": _of_xlsx, "xlsm": _of_xlsx, "xls": _of_xls}
    merged = (area for sheet in workbook.sheets for area in sheet.merged)
    if sum((bottom - top + 1) * (right - left + 1) for top, left, bottom, right in merged) > _MOST_MERGED:
        return defaultdict(Appearance)
    try:
        with warnings.catch_warnings(action="ignore"):
            found = readers[workbook.kind](workbook.path) if workbook.kind in readers else {}
    except Exception:
        found = {}
    return defaultdict(Appearance, found)


def _of_xlsx(path: Path) -> dict[str, Appearance]:
    import openpyxl

    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > _LARGEST:
            return {}
    book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), keep_links=False)
    theme, styles = _theme(book.loaded_theme or b""), dict[int, Style]()
    found = {}
    for sheet in book.worksheets:
        found[sheet.title] = appearance = Appearance()
        for each in sheet.column_dimensions.values():
            columns = range(each.min or 0, min(each.max or 0, _LAST_COLUMN) + 1)
            appearance.widths |= dict.fromkeys(columns, each.width * _PIXELS_PER_DIGIT)
        for position, cell in sheet._cells.items():  # Its rows would make every blank.
            if cell.style_id not in styles:
                styles[cell.style_id] = _xlsx_style(cell, theme)
            appearance.styles[position] = styles[cell.style_id]
    return found


def _theme(xml: bytes) -> list[str]:
    found = (
        re.search(rf'<\w*:?{name}>.*?(?:lastClr|srgbClr val)="(\w{{6}})"'.encode(), xml, re.S) for name in _THEME_ORDER
    )
    return [each[1].decode() for each in found if each]


def _xlsx_style(cell: Any, theme: list[str]) -> Style:
    font, sides = cell.font, (cell.border.top, cell.border.right, cell.border.bottom, cell.border.left)
    is_filled = getattr(cell.fill, "patternType", None) == "solid"
    return Style(
        bool(font.b),
        bool(font.i),
        float(font.sz or 11),
        _xlsx_colour(font.color, theme),
        _xlsx_colour(cell.fill.fgColor, theme) if is_filled else None,
        _XLSX_ALIGNMENTS.get(cell.alignment.horizontal),
        bool(cell.alignment.wrap_text),
        tuple(bool(side and side.style) for side in sides),
    )


def _xlsx_colour(colour: Any, theme: list[str]) -> Colour | None:
    from openpyxl.styles.colors import COLOR_INDEX

    if colour is None:
        return None
    listed = {"theme": theme, "indexed": COLOR_INDEX}.get(colour.type, ())
    code = colour.rgb if colour.type == "rgb" else listed[colour.value] if colour.value < len(listed) else None
    if code is None:
        return None
    towards, share = 255 if colour.tint > 0 else 0, abs(colour.tint)
    red, green, blue = (round(part + (towards - part) * share) for part in bytes.fromhex(code[-6:]))
    return red, green, blue


def _of_xls(path: Path) -> dict[str, Appearance]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=path.read_bytes(), formatting_info=True, logfile=io.StringIO(), ragged_rows=True
    )
    styles = [_xls_style(book, each) for each in book.xf_list]
    return {
        sheet.name: Appearance(
            {column + 1: info.width / 256 * _PIXELS_PER_DIGIT for column, info in sheet.colinfo_map.items()},
            {
                (row + 1, column + 1): styles[sheet.cell_xf_index(row, column)]
                for row in range(sheet.nrows)
                for column in range(sheet.row_len(row))
            },
        )
        for sheet in book.sheets()
    }


def _xls_style(book: Any, xf: Any) -> Style:
    font, border = book.font_list[xf.font_index], xf.border
    sides = (border.top_line_style, border.right_line_style, border.bottom_line_style, border.left_line_style)
    return Style(
        font.weight > 400,
        bool(font.italic),
        font.height / 20,
        book.colour_map.get(font.colour_index),
        book.colour_map.get(xf.background.pattern_colour_index) if xf.background.fill_pattern == 1 else None,
        _XLS_ALIGNMENTS.get(xf.alignment.hor_align),
        bool(xf.alignment.text_wrapped),
        tuple(map(bool, sides)),
    )
