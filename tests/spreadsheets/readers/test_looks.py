"""What fonts, sizes and number formats make of a cell, in each kind of file."""

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from bearing_xl.spreadsheets.display import shown_instead
from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.model import Cell
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.libreoffice import convert, needs_libreoffice
from tests.spreadsheets.files import read, xlsx

HONEST = ["General", "0", "#,##0.00", "0.0%", "0.00E+00", "# ?/?", '0.0" kN"', '0" kg/cm2"', '"P = "0;[Red]-0', "@"]
HONEST += ["[$Rp-421] #,##0.00", '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', '[>9000]"big";0', '"1234.5"']
MISLEADING = {
    '"751.2"': "751.2",
    ";;;": "",
    "#,##0,": "1",
    '0"0"': "12350",
    '"2"0.0': "21234.5",
    '[>100]"50";0': "50",
    '"-"0.0': "-1234.5",
    'General" x 10"': "1234.5 x 10",
}


def run(text, **font):
    return TextBlock(InlineFont(**font), text)


@pytest.fixture(scope="module", params=["xlsx", *(pytest.param(k, marks=needs_libreoffice) for k in ("xls", "ods"))])
def workbook(request, tmp_path_factory):
    sheet = (book := openpyxl.Workbook()).active
    rows = [
        [400, "old", "=A1*2", CellRichText(run("a", strike=True), run("b", strike=True, b=True))],
        [CellRichText(run("400", strike=True), " 500 kN"), "=LEN(A2)"],
        ["s £ Dq", CellRichText(run("s", rFont="Symbol"), run("s", vertAlign="subscript")), '=A3="s £ Dq"'],
        [CellRichText("10", run("3", vertAlign="superscript")), CellRichText("10", run("-5", vertAlign="superscript"))],
        [1],
        ["merged"],
    ]
    for row in rows:
        sheet.append(row)
    sheet["A1"].font = sheet["B1"].font = sheet["C1"].font = Font(strike=True)
    sheet["A3"].font = Font(name="Symbol")
    sheet["F1"], sheet["G1"] = 5, "runs on into the next column"
    sheet.merge_cells("A6:A7")
    sheet.row_dimensions[5].height = sheet.row_dimensions[6].height = 3
    sheet.column_dimensions["F"].width, sheet.column_dimensions["G"].width = 0.4, 0.5
    for row, number_format in enumerate([*HONEST, *MISLEADING], 10):
        sheet.cell(row, 1, 1234.5).number_format = number_format
    book.save(path := tmp_path_factory.mktemp("looks") / "book.xlsx")
    return read_workbook(path if request.param == "xlsx" else convert([path], request.param, path.parent)[0])


@pytest.mark.slow
def test_struck_out_cells_keep_their_value_and_struck_out_runs_go(workbook):
    (sheet,) = workbook.sheets
    assert sheet.struck == {(1, 1), (1, 2), (1, 3), (1, 4)}
    assert [sheet.value(at) for at in ((1, 1), (1, 2), (1, 4), (2, 1))] == [400, "old", "ab", " 500 kN"]
    assert sheet.partly_struck == {(2, 1): "400"}


def test_greek_and_powers_read_as_they_show(workbook):
    assert [workbook.sheets[0].value(at) for at in ((3, 1), (3, 2), (4, 1), (4, 2))] == ["σ ≤ Δθ", "σs", "10³", "10⁻⁵"]


def test_formulas_still_get_the_stored_text(workbook):
    fresh = recalculate(workbook)
    assert (fresh["Sheet", (2, 2)], fresh["Sheet", (3, 3)]) == (10, True)


def test_shrunk_lines_are_hidden_unless_their_content_shows_beyond_them(workbook):
    assert (workbook.sheets[0].hidden_rows, workbook.sheets[0].hidden_columns) == ({5}, {6})


def test_formats_that_show_another_number(workbook):
    cells = [cell for (row, _), cell in workbook.sheets[0].cells.items() if row >= 10]
    assert [shown_instead(cell) for cell in cells] == [None] * len(HONEST) + list(MISLEADING.values())


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (0.0, '0;-0;"-"', None),
        (0.0, '0;-0;"12"', "12"),
        (-5.0, "0;0", "5"),
        (-5.0, "0;(0)", None),
        (-5.0, "0.0", None),
        (250.0, '0"."0', "25.0"),
        (25.0, '"9"@', "925"),
        (25.0, "0*0", "25000"),
        ("NG", ';;;"OK"', "OK"),
        ("NG", '"OK"', None),  # A single section is for numbers only.
        ("OK", '"NOT "@', "NOT OK"),
        ("Load", '@" :"', None),
        ("", ";;;", None),
        (None, '"1"', None),
    ],
)
def test_each_section_of_a_format(value, number_format, shown):
    assert shown_instead(Cell(value, None, number_format)) == shown


def test_rounding_counts_only_beyond_a_tolerance():
    cells = [Cell(0.0149, None, code) for code in ("0.00", "0.0000", "0.00%", "0.00E+00", "General")]
    assert [shown_instead(cell, rounding=0.01) for cell in cells] == ["0.01", None, None, None, None]
    assert shown_instead(cells[0]) is None


def test_a_sheet_whose_usual_row_is_shrunk(tmp_path):
    before = '<sheetFormatPr defaultRowHeight="1" customHeight="1"/>'
    rows = '<row><c><v>1</v></c></row><row ht="15"><c><v>2</v></c></row>'
    assert read(tmp_path, xlsx(rows, before=before)).sheets[0].hidden_rows == {1}
