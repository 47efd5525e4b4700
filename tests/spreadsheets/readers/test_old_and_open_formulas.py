"""The formulas of .xls and .ods files read as those of the .xlsx that they were made from."""

import contextlib
import io
import random
import struct

import openpyxl
import pytest
import xlrd
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula

from bearing_xl.calculation.errors import UserError
from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.formulas.tree import UNREADABLE, parse, spell
from bearing_xl.spreadsheets.readers.ods_formulas import excel_formula
from bearing_xl.spreadsheets.readers.read import read_workbook
from bearing_xl.spreadsheets.readers.xls_tokens import decode
from tests.libreoffice import convert, needs_libreoffice
from tests.spreadsheets.files import read

FORMULAS = [
    "SUM(A:A,'P''1 a'!A1:B2)",
    'SUM({1,-2.5;3,4})&INDEX({"a","b";"c|d","e"},2,1)',
    'IFERROR(load*k,"σ ""x""; [.A1]")',
    "SUM((A1,A2))+SUM(A1:A3 A2:A4)",
    "-A1^2%-(A2-A3)/(1+70000)",
    "CHOOSE(2,A1,,PI())+CEILING(A1,2)+MROUND(A1,2)",
    '_xlfn.IFS(A1>=1,TRUE,A1<>2,"b")',
    "VLOOKUP(A1,'P''1 a'!$A:$B,2,FALSE)",
]


def random_formula(rng, depth=3):
    if not depth:
        return rng.choice(["A1", "$A$2", "A$3", "'P''1 a'!B2", "load", "2", "0.25", "1E+20"])
    a, b = (random_formula(rng, rng.randrange(depth)) for _ in "ab")
    return rng.choice(
        [f"({a}){rng.choice('+-*/^&<=')}({b})", f"-({a})", f"IF({a},{b})", f"SUM({a})", f"ROUND({a},{b})"]
    )


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    book, rng = openpyxl.Workbook(), random.Random(1)
    sheet, _ = book.active, book.create_sheet("P'1 a")
    book.defined_names["load"] = DefinedName("load", attr_text="'P''1 a'!$A$1")
    sheet.defined_names["k"] = DefinedName("k", attr_text="1+1")
    for row, formula in enumerate([*FORMULAS, *(random_formula(rng) for _ in range(150))], 1):
        sheet.cell(row, 1, row)
        sheet.cell(row, 2, f"={formula}")
        sheet.cell(row, 3, f"=A{row}*$A$1+SUM(A$1:A{row})+'P''1 a'!D{row + 1}")  # Stored once, as a shared formula.
        sheet.cell(row, 5, f"=A{row}+SUM(A$1:A{row})")
    sheet["D1"], sheet["F1"], sheet["F2"] = ArrayFormula("D1:D2", "=A1:A2*2"), '=IF(A1>0,"OK",1)', '=IF(A1>0,0,"NG")'
    book.save(path := tmp_path_factory.mktemp("formulas") / "book.xlsx")
    package = Package(path.read_bytes())
    package.store("Sheet", (1, 6), "OK")
    path.write_bytes(package.to_bytes())
    return path


def spelled(workbook):
    return {at: spell(parse(cell.formula)) for at, cell in workbook.sheets[0].cells.items() if cell.formula}


@needs_libreoffice
@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_formulas_and_names(original, tmp_path, kind):
    ours, theirs = read_workbook(original), read_workbook(convert([original], kind, tmp_path)[0])
    assert spelled(theirs) == spelled(ours)
    assert (theirs.names, theirs.sheets[0].names) == (ours.names, ours.sheets[0].names)
    assert recalculate(theirs) == recalculate(ours)
    assert theirs.sheets[0].value((1, 6)) in ("OK", None)  # Never the 0 that LibreOffice may store for it.
    assert theirs.sheets[0].value((2, 6)) == 0


@pytest.mark.parametrize(
    ("stored", "formula"),
    [
        ("of:=SUM([$B.2:.3];[$B.A1:$B.B2])", "SUM('B'!2:3,'B'!A1:B2)"),
        ("of:=[$B.#REF!]+[.#REF!1]", "#REF!+#REF!"),
        ("of:=['file:///a.ods'#$S.A1]*2", "[?]*2"),
        ("of:=SUM([$A.A1:$C.A1])", "SUM([?])"),
        ("msoxl:=SUM(A1,2)", "SUM(A1,2)"),
        ('of:="', "[?]"),
        ("other:=1", "[?]"),
    ],
)
def test_openformula(stored, formula):
    assert excel_formula(stored) == formula


def small_xls():
    xlwt = pytest.importorskip("xlwt")
    sheet = (book := xlwt.Workbook()).add_sheet("S")
    sheet.write(0, 0, xlwt.Formula("12345+B1"))
    sheet.write(0, 1, "text")
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def test_a_formula_that_cannot_be_decoded_is_still_a_formula(tmp_path):
    data = small_xls().replace(struct.pack("<BH", 0x1E, 12345), b"\x18\x00\x00")
    assert parse(read(tmp_path, data).sheets[0].cells[1, 1].formula) == UNREADABLE


def test_too_high_a_count_of_strings_does_no_harm(tmp_path):
    data, counts = small_xls(), struct.pack("<IIH", 1, 1, 4)
    assert counts in data
    assert read(tmp_path, data.replace(counts, struct.pack("<IIH", 9, 9, 4))).sheets[0].value((1, 2)) == "text"


def test_no_tokens_and_no_openformula_raise():
    rng, book = random.Random(2), xlrd.open_workbook(file_contents=small_xls(), logfile=io.StringIO())
    for _ in range(5000):
        data = bytes(rng.choice([0, 0, 1, rng.randrange(0x60)]) for _ in range(rng.randrange(12)))
        assert isinstance(decode(book, data, rng.randrange(12), 0, (2, 2)), str)
        parse(excel_formula("of:=" + "".join(rng.choices([*"[].:$';|~!\"(){}#", "A1", "[.A1]", "F("], k=5))))


def test_a_damaged_xls_is_read_or_refused(tmp_path):
    rng, data = random.Random(3), small_xls()
    for _ in range(100):
        at = rng.randrange(512, 2000)
        with contextlib.suppress(UserError):
            read(tmp_path, data[:at] + rng.randbytes(2) + data[at + 2 :])
