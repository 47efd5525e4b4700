import datetime

import openpyxl
import pytest
from openpyxl.styles import Font, PatternFill

from bearing_xl.documents.review.sheet_view import ROWS_AT_ONCE, Mark, SheetView
from bearing_xl.spreadsheets.display import as_shown
from bearing_xl.spreadsheets.model import Area, Cell, Sheet
from bearing_xl.spreadsheets.readers.appearance import Appearance, read_appearance
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import ROOT


def cells_in(view):
    return {cell.address: cell for row in view.rows for cell in row.cells}


@pytest.mark.parametrize(
    ("value", "format", "shown"),
    [
        (5.8333, "0.00", "5,83"),
        (-1234.5, "#,##0.0", "-1234,5"),
        (-3.0, "0;(0)", "(3)"),
        (0.125, "0.0%", "12,5%"),
        (245.0, '0 "ton"', "245 ton"),
        (0.005, "General", "0,005"),
        (7.0, '"751.2"', "7"),  # A format that disguises the value is not followed.
        (7.0, ";;;", "7"),
        ("2.400", "@", "2.400"),
        (datetime.datetime(2026, 1, 2), "d-mmm", "2026-01-02"),
    ],
)
def test_a_cell_is_shown_as_its_format_has_it(value, format, shown):
    assert as_shown(Cell(value, None, format), ",") == shown


def test_fills_fonts_and_widths_are_kept_and_unreadable_ink_is_not(tmp_path):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.append(["Title", "Hidden"])
    sheet["A1"].font, sheet["A1"].fill = Font(bold=True), PatternFill("solid", fgColor="FFFF00")
    sheet["B1"].font, sheet.column_dimensions["A"].width = Font(color="FFFFFF"), 30
    workbook.save(tmp_path / "a.xlsx")
    read = read_workbook(tmp_path / "a.xlsx")
    view = SheetView(read.sheets[0], read_appearance(read)["Sheet"], {}, 1, "en")
    styles = [cells_in(view)[address].style for address in ("A1", "B1")]
    assert (styles, view.columns[0].width) == (["font-weight:700;background:#ffff00", ""], 210)


def test_an_xls_has_its_looks_too():
    workbook = read_workbook(ROOT / "workbooks/submissions/with-holes.xls")
    assert read_appearance(workbook)["Perletakan"].styles[2, 2].bold


def test_a_mark_is_shown_wherever_it_is_and_a_merge_hides_nothing():
    cells = {(1, 1): Cell("a"), (900, 1): Cell("b"), (900, 2): Cell(5.0), (2000, 1): Cell("z")}
    sheet = Sheet("S", cells, merged=[Area(900, 1, 900, 2), Area(1, 3, 1_000_000, 4)])
    view = SheetView(sheet, Appearance(), {(901, 300): [Mark("error", "!")]}, 900, "en")
    shown = cells_in(view)
    assert (view.last - view.first + 1, shown["B900"].text, shown["KN901"].marks[0].text) == (ROWS_AT_ONCE, "5", "!")
