"""New tables, as .xlsx or .csv."""

from __future__ import annotations

import csv
import datetime
import io
import math
import textwrap
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text, unmistakable
from bearing_xl.spreadsheets.model import CellValue, column_letters
from bearing_xl.spreadsheets.output import palette
from bearing_xl.spreadsheets.output.guarded_text import guarded

if TYPE_CHECKING:
    import openpyxl

# A sheet with this defined name lists our results, and is not a submission.
RESULTS_MARK = "bearing_xl_results"
_WIDEST = 70
_WRONG_KIND = Text("{path}: akhiri nama berkas dengan {kinds}.", "{path}: end the file's name with {kinds}.")


@dataclass
class Listing:
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[CellValue]]
    are_results: bool = False
    for_reading: bool = False  # Long texts wrap. A table for programs keeps a line per row.
    colours: Mapping[str, str] = field(default_factory=dict)  # Words to colour, each with the verdict it stands for.
    number_formats: Mapping[int, str] = field(default_factory=dict)
    choices: Mapping[int, Sequence[str]] = field(default_factory=dict)  # Drop-downs, by index of the column.
    help: Mapping[int, str] = field(default_factory=dict)


def require_suffix(path: Path, *suffixes: str) -> None:
    if path.suffix.lower() not in suffixes:
        raise UserError(_WRONG_KIND.format(path=path, kinds=" / ".join(suffixes)), "output_error")


def table_bytes(path: Path, listings: Sequence[Listing], *, decimal_comma: bool = False) -> bytes:
    """A file of the kind that the name asks for. A CSV file holds only the first listing."""
    require_suffix(path, ".xlsx", ".csv")
    if path.suffix.lower() == ".csv":
        return _csv_bytes(listings[0], decimal_comma)
    import openpyxl

    workbook = openpyxl.Workbook()
    workbook.remove(workbook.worksheets[0])
    for listing in listings:
        add_listing(workbook, listing)
    return workbook_bytes(workbook)


def workbook_bytes(workbook: openpyxl.Workbook) -> bytes:
    """With no time of saving inside, so that the same content gives the same parts."""
    from bearing_xl.spreadsheets.output.memory_writer import MemoryWriter

    workbook.properties.creator = "bearing-xl"
    workbook.properties.created = workbook.properties.modified = datetime.datetime(2000, 1, 1)
    buffer = io.BytesIO()
    MemoryWriter(workbook, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED)).save()
    return buffer.getvalue()


def add_listing(workbook: openpyxl.Workbook, listing: Listing) -> None:
    from openpyxl.styles import Alignment
    from openpyxl.workbook.defined_name import DefinedName
    from openpyxl.worksheet.datavalidation import DataValidation

    from bearing_xl.spreadsheets.ooxml import escape
    from bearing_xl.spreadsheets.output.styles import fill, font

    sheet = workbook.create_sheet(listing.title)
    colours = {
        word: (font(color=ink), fill(paper))
        for word, verdict in listing.colours.items()
        for ink, paper in [palette.VERDICTS[verdict]]
    }
    wrapped = Alignment("left", "top", wrap_text=True, indent=1)
    top = Alignment(vertical="top")
    widths = [max(map(len, header.split()), default=0) + 4 for header in listing.headers]
    for number, row in enumerate([listing.headers, *listing.rows], 1):
        # Not every program fits a row to its wrapped text when it opens the file.
        lines = max((math.ceil(len(value) / (_WIDEST - 4)) for value in row if isinstance(value, str)), default=1)
        if lines > 1 and listing.for_reading:
            sheet.row_dimensions[number].height = 15 * min(lines, 27)
        for index, value in enumerate(row):
            if value is None:
                continue
            cell = sheet.cell(number, index + 1, escape(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"  # Or "=1+1" would be a formula, and "#N/A" an error.
                widths[index] = max(widths[index], min(len(value) + 4, _WIDEST if number > 1 else 18))
                if value in colours:
                    cell.font, cell.fill = colours[value]
            elif index in listing.number_formats:
                cell.number_format = listing.number_formats[index]
            if listing.for_reading:
                cell.alignment = wrapped if isinstance(value, str) else top
    for index, width in enumerate(widths):
        letter, header = column_letters(index + 1), sheet.cell(1, index + 1)
        sheet.column_dimensions[letter].width = max(width, 11)
        header.font, header.fill = font(bold=True, color="FFFFFF"), fill(palette.NAVY)
        header.alignment = wrapped
        if index in listing.choices or index in listing.help:
            words = listing.choices.get(index)
            rule = DataValidation("list", formula1=f'"{",".join(words)}"') if words else DataValidation()
            rule.prompt, rule.showInputMessage = listing.help.get(index, "")[:255], True
            rule.add(f"{letter}2:{letter}5000")
            sheet.add_data_validation(rule)
    header_lines = (
        textwrap.wrap(header, max(width, 11) - 3) for header, width in zip(listing.headers, widths, strict=True)
    )
    sheet.row_dimensions[1].height = 15 * min(max(map(len, header_lines), default=1) or 1, 6) + 2
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
    sheet.page_setup.paperSize, sheet.page_setup.orientation = 9, "landscape"
    sheet.page_setup.fitToPage, sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = listing.for_reading, 1, 0
    sheet.print_title_rows = "1:1"
    if listing.are_results:
        sheet.defined_names[RESULTS_MARK] = DefinedName(RESULTS_MARK, attr_text="1")


def _csv_bytes(listing: Listing, decimal_comma: bool) -> bytes:
    def field(value: CellValue) -> str:
        if not isinstance(value, float):
            return "" if value is None else guarded(str(value))
        text = unmistakable(repr(value).removesuffix(".0"))
        return text.replace(".", ",") if decimal_comma else text

    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if decimal_comma else ",")
    writer.writerows([field(value) for value in row] for row in [listing.headers, *listing.rows])
    text = buffer.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig", errors="replace")  # Excel needs the BOM.
