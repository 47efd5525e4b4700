import datetime
import io
import struct

import openpyxl
import pytest

from bearing_xl.spreadsheets.model import Area, CellError
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.libreoffice import convert, needs_libreoffice
from tests.spreadsheets.files import read, relationships, typed, values, zipped


@needs_libreoffice
@pytest.mark.parametrize("kind", ["xls", "ods", "xlsx"])
def test_a_workbook_saved_by_libreoffice_reads_the_same_in_each_format(tmp_path, kind):
    book = openpyxl.Workbook()
    day = datetime.datetime(2024, 2, 29)
    book.active.append([1.5, 1.5, "a  b\nc", True, day, "=1/0", "=NA()", "=A1*2"])
    book.active["A1"].number_format = "0.00%"
    book.active["A900"] = "end"
    book.active.row_dimensions[3].hidden = True
    book.active.column_dimensions.group("B", "C", hidden=True)
    book.active.merge_cells("A5:C6")
    book.create_sheet("Rahasia").sheet_state = "hidden"
    book.save(tmp_path / "book.xlsx")

    workbook = read_workbook(convert([tmp_path / "book.xlsx"], kind, tmp_path / "out")[0])

    row = [1.5, 1.5, "a  b\nc", True, day, CellError("#DIV/0!"), CellError("#N/A"), 3.0]
    assert values(workbook) == typed({(1, at): value for at, value in enumerate(row, 1)} | {(900, 1): "end"})
    assert (workbook.kind, workbook.formulas_readable) == (kind, True)
    sheet, secret = workbook.sheets
    assert (sheet.hidden_rows, sheet.hidden_columns, sheet.merged) == ({3}, {2, 3}, [Area(5, 1, 6, 3)])
    assert sheet.cells[1, 1].number_format == "0.00%"
    assert (sheet.hidden, secret.hidden, secret.name) == (False, True, "Rahasia")


def test_an_error_typed_into_an_xls_is_not_its_code(tmp_path):
    book = pytest.importorskip("xlwt").Workbook()
    book.add_sheet("S").row(0).set_cell_error(0, "#REF!")
    book.save(buffer := io.BytesIO())
    assert values(read(tmp_path, buffer.getvalue())) == typed({(1, 1): CellError("#REF!")})


def test_ods_repeats_and_an_error_stored_as_zero(tmp_path):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    content = f"""<office:spreadsheet {spaces}><table:table table:name="S">
        <table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="3"/>
          <table:table-cell table:formula="of:=1/0" office:value-type="float" office:value="0">
            <text:p>#DIV/0!</text:p><office:annotation><text:p>note</text:p></office:annotation></table:table-cell>
        </table:table-row><table:table-row table:number-rows-repeated="1048574">
          <table:table-cell table:number-columns-repeated="16384"/></table:table-row>
        </table:table></office:spreadsheet>"""
    mimetype = "application/vnd.oasis.opendocument.spreadsheet"
    data = zipped({"mimetype": mimetype, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})
    assert values(read(tmp_path, data)) == typed(dict.fromkeys([(1, 4), (2, 4)], CellError("#DIV/0!")))


def record(kind: int, layout: str = "", *fields: object, tail: bytes = b"") -> bytes:
    body = struct.pack(f"<{layout}", *fields) + tail
    return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(body)]) + body


def wide(text: str) -> bytes:
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb() -> bytes:
    book = [record(131), record(143), record(156, "II", 0, 1, tail=wide("worksheet") + wide("S")), record(144)]
    sheet = [
        record(129),
        record(148, "4I", 1, 1, 1, 4),
        record(60, "4IH", 1, 2, 2000, 0, 1),
        record(145),
        record(0, "IIHHBI", 1, 0, 300, 0x1000, 0, 0),
        record(5, "IId", 1, 0, 2.5),
        record(3, "IIB", 2, 0, 7),
        record(11, "IIBHII", 3, 0, 42, 0, 0, 0),
        record(6, "II", 4, 0, tail=wide("kN")),
        record(146),
        record(176, "4I", 3, 4, 0, 1),
        record(130),
    ]
    return zipped(
        {
            "_rels/.rels": relationships(officeDocument="xl/workbook.bin"),
            "xl/_rels/workbook.bin.rels": relationships(worksheet="worksheets/sheet1.bin"),
            "xl/workbook.bin": b"".join([*book, record(132)]),
            "xl/worksheets/sheet1.bin": b"".join(sheet),
        }
    )


def test_xlsb_keeps_the_errors_that_calamine_drops(tmp_path):
    workbook = read(tmp_path, xlsb())
    expected = {(2, 2): 2.5, (2, 3): CellError("#DIV/0!"), (2, 4): CellError("#N/A"), (2, 5): "kN"}
    assert (workbook.kind, values(workbook)) == ("xlsb", typed(expected))
    (sheet,) = workbook.sheets
    assert (sheet.hidden_rows, sheet.hidden_columns, sheet.merged) == ({2}, {2, 3}, [Area(4, 1, 5, 2)])
