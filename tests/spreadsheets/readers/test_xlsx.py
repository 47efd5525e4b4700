import datetime
import re

import pytest

from bearing_xl.spreadsheets.formulas.shared import SharedFormula
from bearing_xl.spreadsheets.model import Area, Cell, CellError
from bearing_xl.spreadsheets.numbers import is_date_format, number_value, serial_number
from tests.spreadsheets.files import LINKS, MAIN, read, typed, values, xlsx, xlsx_parts, zipped

STRINGS = "<si><r><t>σ</t></r><r><t>s_x000A__x005F_x0041__xD83D__xDE00_</t></r><rPh><t>sigma</t></rPh></si>"


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("<c><v>12</v></c>", 12.0),
        ('<c s="3"><v>12</v></c>', 12.0),
        ('<c s="1"><v>45000.5</v></c>', datetime.datetime(2023, 3, 15, 12)),
        ('<c t="d"><v>2023-03-15T12:00:00Z</v></c>', datetime.datetime(2023, 3, 15, 12)),
        ('<c t="b"><v>0</v></c>', False),
        ('<c t="s"><v>0</v></c>', "σs\n_x0041_😀"),
        ('<c t="inlineStr"><is><t>#N/A</t></is></c>', "#N/A"),
        ('<c t="e"><v>#DIV/0!</v></c>', CellError("#DIV/0!")),
        ("<c><v>NaN</v></c>", CellError("#NUM!")),
        ("<c><v>1_0</v></c>", CellError("#VALUE!")),
        ("<c><v>1,5</v></c>", CellError("#VALUE!")),
        ("<c><f>B1</f><v/></c>", None),
        ('<c t="str"><f>B1</f><v/></c>', ""),
    ],
)
def test_values(tmp_path, cell, expected):
    assert values(read(tmp_path, xlsx(f"<row>{cell}</row>", strings=STRINGS))) == typed({(1, 1): expected})


def test_strict_ooxml_with_a_prefix_under_a_wrong_name(tmp_path):
    parts = xlsx_parts('<row r="2"><c r="B2" s="2"><f>1/2</f><v>0.5</v></c></row>')
    for name, xml in parts.items():
        if MAIN in xml:
            xml = re.sub(r"<(/?)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")
        xml = xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
        parts[name] = xml.replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
    workbook = read(tmp_path, zipped(parts), "book.csv")
    assert (workbook.kind, workbook.formulas_readable) == ("xlsx", True)
    assert workbook.sheets[0].cells == {(2, 2): Cell(0.5, "1/2", "0%")}


def test_rows_and_cells_without_addresses_follow_their_neighbours(tmp_path):
    rows = '<row r="4"><c r="C4"/><c/><c><v>1</v></c></row><row><c/><c><v>2</v></c></row>'
    assert values(read(tmp_path, xlsx(rows))) == typed({(4, 5): 1.0, (5, 2): 2.0})


def test_what_is_hidden_and_merged(tmp_path):
    columns = (
        '<cols><col min="2" max="4" hidden="1"/><col min="5" max="5" width="9"/><col min="6" max="6" width="0"/></cols>'
    )
    after = '<mergeCells><mergeCell ref="A1:B3"/></mergeCells><controls><row xmlns="drawing">7</row></controls>'
    rows = '<row hidden="true"/><row ht="15"/><row ht="0"/>'
    (sheet,) = read(tmp_path, xlsx(rows, before=columns, after=after, state="veryHidden")).sheets
    assert (sheet.hidden, sheet.hidden_rows, sheet.hidden_columns) == (True, {1, 3}, {2, 3, 4, 6})
    assert sheet.merged == [Area(1, 1, 3, 2)]


def test_names_by_scope_and_settings(tmp_path):
    book = (
        '<workbookPr date1904="1"/><definedNames><definedName name="a">S!$A$1</definedName>'
        '<definedName name="a" localSheetId="1">S!$B$1</definedName>'
        '<definedName name="b" localSheetId="0">1</definedName></definedNames>'
        '<calcPr calcMode="manual" fullPrecision="0"/>'
    )
    workbook = read(tmp_path, xlsx('<row><c s="1"><v>1</v></c></row>', book=book))
    assert (workbook.names, workbook.sheets[0].names) == ({"a": "S!$A$1"}, {"a": "S!$B$1"})
    assert workbook.manual_calculation and workbook.precision_as_displayed
    assert workbook.sheets[0].value((1, 1)) == datetime.datetime(1904, 1, 2)


def test_shared_and_array_formulas_reach_every_cell(tmp_path):
    rows = (
        '<row><c><f t="shared" si="0" ref="A1:A2">D1*2</f></c><c><f t="array" ref="B1:B2">D1:D2</f></c>'
        '<c><f t="array" ref="C1">SUM(D1:D2*2)</f></c></row><row><c><f t="shared" si="0"/></c><c><v>5</v></c></row>'
    )
    cells = read(tmp_path, xlsx(rows)).sheets[0].cells
    assert cells[2, 1].formula == "D2*2"
    assert cells[1, 3].formula == "SUM(D1:D2*2)"
    assert cells[2, 2] == Cell(5.0, "INDEX(D1:D2,2,1)")


@pytest.mark.parametrize(
    ("formula", "moved"),
    [
        ("A1+$A1+A$1+$A$1", "B3+$A3+B$1+$A$1"),
        ("SUM(Z1:Z9,A:$B,1:2)", "SUM(AA3:AA11,B:$B,3:4)"),
        ('LOG10(A1)&"A1 ""B2"""', 'LOG10(B3)&"A1 ""B2"""'),
        ("'P1 A1'!A1+P1!A1+T[A1]+1E5+1.E5+h_r1+YEN1", "'P1 A1'!B3+P1!B3+T[A1]+1E5+1.E5+h_r1+YEN1"),
    ],
)
def test_only_relative_references_move(formula, moved):
    assert SharedFormula(formula, (5, 5)).at((7, 6)) == moved


def test_a_long_formatted_sheet_is_streamed_to_its_end(tmp_path):
    rows = '<row s="2" customFormat="1"><c s="2"/></row>' * 50_000 + '<row r="1048576"><c><v>7</v></c></row>'
    workbook = read(tmp_path, xlsx(rows, after='<mergeCells><mergeCell ref="A1:B1"/></mergeCells>'))
    assert values(workbook) == typed({(1_048_576, 1): 7.0})
    assert workbook.sheets[0].merged == [Area(1, 1, 1, 2)]


def test_date_formats_are_told_from_units():
    assert all(map(is_date_format, ["d-mmm", "[$-421]dd mmmm yyyy;@", "[h]:mm", "mm:ss.0"]))
    assert not any(map(is_date_format, ["General", 'General "mm"', r"0\ \m\m", "[Red]0.00", "0.0E+00", "@"]))


@pytest.mark.parametrize("serial", [0.25, 1.0, 59.0, 61.0, 45000.75])
def test_dates_turn_back_into_their_numbers(serial):
    assert serial_number(number_value(serial, "d-mmm")) == serial
