"""The add-in files."""

import re
import sys
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path

import xlwings
from pyopenvba import ExcelFile

from bearing_udfs.addin.sheets import functions_workbook
from bearing_udfs.addin.vba_functions import functions_module
from bearing_udfs.addin.vba_text import help_module, wrappers_module
from bearing_udfs.catalogue import Help, help_for, scalar_plans
from bearing_udfs.ranges import RANGE_FUNCTIONS
from bearing_xl.spreadsheets.editing.patch import Package

FUNCTIONS_MODULE, HELP_MODULE, XLWINGS_MODULE = "BearingFunctions", "BearingHelp", "xlwings"
SETTINGS_SHEET = "bearingxl.conf"
INTERPRETER_CELL = (1, 2)
# Each setting that xlwings asks for is answered here, so that it never reads one from a file beside a workbook.
_SETTINGS = {
    "ADD_WORKBOOK_TO_PYTHONPATH": "false",
    **dict.fromkeys(("DEBUG UDFS", "SHOW CONSOLE"), "False"),
    **dict.fromkeys(("PYTHONPATH", "CONDA PATH", "CONDA ENV", "LICENSE_KEY", "SHAREPOINT_WIN")),
    **dict.fromkeys(("ONEDRIVE_CONSUMER_WIN", "ONEDRIVE_COMMERCIAL_WIN")),
}
_XLWINGS_EDITS = {
    'PROJECT_NAME As String = "myaddin"': f'PROJECT_NAME As String = "{SETTINGS_SHEET.removesuffix(".conf")}"',
    # Or a workbook that a checker opens could name the program to run.
    'If SheetExists(ActiveWorkbook, PROJECT_NAME & ".conf") = True Then': "If False Then",
    # Keeps its helpers out of Excel's list of functions.
    "#Const App =": "Option Private Module\r\n#Const App =",
}


def scalar_helps() -> list[Help]:
    return [help_for(plan.function) for _, plan in scalar_plans().values()]


def standalone_modules() -> dict[str, str]:
    plans = (plan for _, plan in scalar_plans().values())
    return {
        FUNCTIONS_MODULE: functions_module(FUNCTIONS_MODULE, plans),
        HELP_MODULE: help_module(HELP_MODULE, scalar_helps()),
    }


def xlwings_modules() -> dict[str, str]:
    helps = [*scalar_helps(), *(each.help for each in RANGE_FUNCTIONS)]
    return {FUNCTIONS_MODULE: wrappers_module(FUNCTIONS_MODULE, helps), HELP_MODULE: help_module(HELP_MODULE, helps)}


def standalone_addin() -> bytes:
    return _with_modules("a.xlam", ExcelFile.create_new, standalone_modules())


def standalone_workbook(sheets: bytes | None = None) -> bytes:
    """An .xlsm with the functions inside."""
    package = Package(sheets or functions_workbook(with_ranges=False))
    types = package.part("[Content_Types].xml")
    plain = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
    package.set_part(
        "[Content_Types].xml", types.replace(plain, b"application/vnd.ms-excel.sheet.macroEnabled.main+xml")
    )

    def start(path: Path) -> ExcelFile:
        path.write_bytes(package.to_bytes())
        file = ExcelFile(path)
        file.add_vba_project()
        return file

    return _with_modules("a.xlsm", start, standalone_modules())


def xlwings_addin(interpreter: str) -> bytes:
    """xlwings' own open-source template, with its BSD notice, our wrappers and our settings."""
    package = Package(Path(xlwings.__file__).with_name("quickstart_addin.xlam").read_bytes())
    (sheet,) = package.sheet_names
    for row, setting in enumerate({"INTERPRETER_WIN": interpreter, **_SETTINGS}.items(), INTERPRETER_CELL[0]):
        for column, text in enumerate(setting, 1):
            package.write(sheet, (row, column), text)
    book = package.part("xl/workbook.xml").decode().replace(f'name="{sheet}"', f'name="{SETTINGS_SHEET}"')
    package.set_part("xl/workbook.xml", re.sub(r"<mc:AlternateContent.*</mc:AlternateContent>", "", book).encode())

    def start(path: Path) -> ExcelFile:
        path.write_bytes(package.to_bytes())
        file = ExcelFile(path)
        source = file.get_module(XLWINGS_MODULE)
        for old, new in _XLWINGS_EDITS.items():
            if source.count(old) != 1:
                raise RuntimeError(f"xlwings {xlwings.__version__} is not the version that bearing-xl requires.")
            source = source.replace(old, new)
        file.set_module(XLWINGS_MODULE, source)
        return file

    return _with_modules("a.xlam", start, xlwings_modules())


def _with_modules(name: str, start: Callable[[Path], ExcelFile], modules: Mapping[str, str]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        built = Path(folder, f"built-{name}")
        with start(Path(folder, name)) as file:
            project = file.vba_project()
            if "Module1" in file.module_names():
                project.delete_module("Module1")
            for module, source in modules.items():
                project.add_module(module, source)
            file.save(built)
        package = Package(built.read_bytes())
    # The templates name their own authors, who did not write this.
    authors = re.compile(rb"(<(?:dc:creator|cp:lastModifiedBy)>)[^<]*")
    package.set_part("docProps/core.xml", authors.sub(rb"\1bearing-xl", package.part("docProps/core.xml")))
    return package.to_bytes()


def standalone_files() -> dict[str, bytes]:
    """Those that do not depend on where Python is, and so can be downloaded."""
    return {
        "bearing-xl-standalone.xlam": standalone_addin(),
        "functions.xlsm": standalone_workbook(),
        "functions-xlwings.xlsx": functions_workbook(with_ranges=True),
    }


def all_files() -> dict[str, bytes]:
    """Built on another system, the xlwings add-in uses the Python that Windows finds on its PATH."""
    return {
        "bearing-xl.xlam": xlwings_addin(sys.executable if sys.platform == "win32" else "python"),
        **standalone_files(),
    }
