"""The generated VBA, in an interpreter and in LibreOffice's cells."""

import re
import subprocess
from pathlib import Path

import openpyxl
import pytest
from bearing_udfs.addin.build import standalone_modules, standalone_workbook, xlwings_modules
from bearing_udfs.catalogue import scalar_plans
from bearing_udfs.ranges import RANGE_FUNCTIONS
from pyopenvba.apps.excel import ExcelApplication

from bearing_xl.calculation.notation import excel_literal
from bearing_xl.spreadsheets.model import CellError
from bearing_xl.spreadsheets.output.writing import workbook_bytes
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import ROOT
from tests.libreoffice import UNO_PYTHON, needs_uno
from tests.udfs.cases import bad_calls, good_calls, in_python, wild_calls
from tests.udfs.excel import Excel

NO_SUCH_OBJECT = "Public Function CreateObject(name)\nErr.Raise 429\nEnd Function"  # As Excel answers.


def interpreter(modules):
    app = ExcelApplication()
    app.add_workbook()
    for name, source in modules.items():
        app.add_module(source, name=name)
    return app


def in_vba(app, name, arguments):
    call = f"{name}({', '.join(each if isinstance(each, Code) else excel_literal(each) for each in arguments)})"
    return None if app.evaluate(f"IsError({call})") else app.evaluate(call)


class Code(str):
    """An argument that is VBA rather than text."""


def calculated(source, target):
    script = Path(__file__).with_name("calculate_with_macros.py")
    subprocess.run([UNO_PYTHON, script, source, target], check=True, timeout=300)
    return read_workbook(target)


def test_both_add_ins_have_the_same_signatures():
    alone, wrapped = (
        set(re.findall(r"Public Function (\w+\(.*\))", m["BearingFunctions"]))
        for m in (standalone_modules(), xlwings_modules())
    )
    assert alone < wrapped and len(wrapped - alone) == len(RANGE_FUNCTIONS)


def test_the_source_stays_within_what_vba_accepts():
    keywords = {
        "type",
        "name",
        "date",
        "step",
        "end",
        "error",
        "input",
        "option",
        "len",
        "sub",
        "to",
        "spc",
        "tab",
        "scale",
    }
    for source in (*standalone_modules().values(), *xlwings_modules().values()):
        assert source.isascii() and max(map(len, source.splitlines())) <= 1023
        assert not re.search(r"( _\r\n.*){24}", source)
        for name, arguments in re.findall(r"Public Function (\w+)\((.*)\)", source):
            names = re.findall(r"(\w+) As", arguments)
            assert len(set(names)) == len(names) and not {*keywords, name.lower()} & set(names), name
            assert len(", ".join(names)) < 240, name


def test_every_function_and_argument_has_help_in_the_wizard():
    described = dict(
        re.findall(r'Describe "[^"]+", "(\w+)", (.*?)"\)\r\n', xlwings_modules()["BearingHelp"], re.DOTALL)
    )
    for name, (_, plan) in scalar_plans().items():
        summary, *texts = re.findall(r'"((?:[^"]|"")*)"', described[name] + '"')
        assert all(0 < len(text) <= 255 and "?" not in re.sub(r"[a-z]\?,", "", text) for text in (summary, *texts)), (
            name
        )
        assert len(texts) == len(plan.function.arguments)
    assert '"Panjang Bantalan, mm | Bearing length, mm"' in described["SHAPE_FACTOR"]


def test_no_procedure_comes_near_vbas_limit():
    for name, source in (*standalone_modules().items(), *xlwings_modules().items()):
        longest = max(re.split(r"\r\nEnd (?:Function|Sub)", source), key=len)
        assert len(longest) < (8_000 if name == "BearingFunctions" else 20_000), longest[:100]


def test_each_method_has_a_category_and_the_guidelines_is_first():
    described = re.findall(r'Describe "(.*?)", "(\w+)"', xlwings_modules()["BearingHelp"])
    categories = {name: category for category, name in described}
    assert list(categories.values()) == sorted(categories.values()) and max(map(len, categories.values())) <= 32
    assert categories["SHAPE_FACTOR"] == categories["BEARING_CHECK"] == "bearing-xl 01 se-10-2015"
    assert all(categories[name].endswith(method.id) for name, (method, _) in scalar_plans().items())


@pytest.mark.slow
def test_the_wrappers_pass_their_arguments_on_and_turn_a_failure_into_an_error():
    source = xlwings_modules()["BearingFunctions"]
    app = Excel().app
    for name, arguments in re.findall(r"Public Function (\w+)\((.*)\)", source):
        count = arguments.count(" As ")
        required = max(1, count - arguments.count("Optional "))
        assert in_vba(app, name, ["x"] * required) == f"bearing_udfs.{name}:x:{count}"
        assert in_vba(app, name, ["fail"] * required) is None


@pytest.mark.slow
def test_the_stand_alone_functions_agree_with_python_about_answers_and_errors():
    app = interpreter(standalone_modules() | {"Windows": NO_SUCH_OBJECT})
    for name, arguments in wild_calls(per_function=8):
        assert in_vba(app, name, arguments) == pytest.approx(in_python(name, arguments)), (name, arguments)
    for name, arguments in bad_calls(
        [Code('Range("A1")'), "12,5", True, Code("CVErr(2042)"), Code('Range("A1:A2")'), 1e13]
    ):
        assert in_vba(app, name, arguments) is None, (name, arguments)


@pytest.mark.slow
@needs_uno
def test_typed_into_cells_in_libreoffice_they_agree_with_python(tmp_path):
    calls = good_calls(per_function=20)
    bad = bad_calls([None, "12,5"])
    assert len(calls) >= 1000
    workbook = openpyxl.Workbook()
    for row, (name, arguments, *_) in enumerate([*calls, *bad], 1):
        cells = ",".join(f"{chr(66 + n)}{row}" for n in range(len(arguments)))
        workbook.active.append([f"={name}({cells})", *arguments])
    (tmp_path / "cases.xlsm").write_bytes(standalone_workbook(workbook_bytes(workbook)))
    sheet = calculated(tmp_path / "cases.xlsm", tmp_path / "cases.xlsx").sheets[0]
    for row, (name, arguments, expected) in enumerate(calls, 1):
        assert sheet.value((row, 1)) == (
            expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-9)
        ), (name, arguments)
    for row, call in enumerate(bad, len(calls) + 1):
        assert isinstance(sheet.value((row, 1)), CellError), call


@pytest.mark.slow
@needs_uno
def test_the_shipped_workbook_works_lampiran_e_and_its_self_test_shows_ok(tmp_path):
    shipped = ROOT / "workbooks" / "functions.xlsm"
    (stored, untested), (example, self_test) = (
        read_workbook(shipped).sheets,
        calculated(shipped, tmp_path / "f.xlsx").sheets,
    )
    assert (untested.value((1, 4)), self_test.value((1, 4))) == (None, "OK")
    formulas = [position for position, cell in stored.cells.items() if cell.formula]
    assert [example.value(at) for at in formulas] == pytest.approx([stored.value(at) for at in formulas])
