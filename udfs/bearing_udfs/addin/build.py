"""The add-in files."""

import re
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from itertools import chain
from pathlib import Path

from pyopenvba import ExcelFile

from bearing_udfs.addin.ribbon import add_ribbon
from bearing_udfs.addin.sheets import functions_workbook
from bearing_udfs.addin.vba_functions import functions_module
from bearing_udfs.addin.vba_python import python_modules
from bearing_udfs.addin.vba_text import help_module, wrappers_module
from bearing_udfs.catalogue import Help, help_for, scalar_plans
from bearing_udfs.ranges import RANGE_FUNCTIONS
from bearing_xl.calculation.language import Language
from bearing_xl.methods import DEFAULT_METHOD, METHOD_IDS
from bearing_xl.spreadsheets.editing.patch import Package

FUNCTIONS_MODULE, HELP_MODULE = "BearingFunctions", "BearingHelp"


def _by_category(for_the_guideline: Sequence[Help] = ()) -> dict[str, list[Help]]:
    """A category of the function wizard for each method. They are numbered, to keep the guideline's first."""
    helps: dict[str, list[Help]] = {id: [] for id in (DEFAULT_METHOD, *METHOD_IDS)}
    for method, plan in scalar_plans().values():
        helps[method.id].append(help_for(plan.function))
    helps[DEFAULT_METHOD] += for_the_guideline
    ids = [id for id in helps if helps[id]]
    return {f"bearing-xl {number:02} {id}": helps[id] for number, id in enumerate(ids, 1)}


def standalone_modules() -> dict[str, str]:
    plans = (plan for _, plan in scalar_plans().values())
    return {
        FUNCTIONS_MODULE: functions_module(FUNCTIONS_MODULE, plans),
        HELP_MODULE: help_module(HELP_MODULE, _by_category()),
    }


def xlwings_modules(interpreter: str = "python", language: Language = "id") -> dict[str, str]:
    categories = _by_category([each.help for each in RANGE_FUNCTIONS])
    return {
        FUNCTIONS_MODULE: wrappers_module(FUNCTIONS_MODULE, chain(*categories.values())),
        HELP_MODULE: help_module(HELP_MODULE, categories),
        **python_modules(interpreter, language),
    }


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


def xlwings_addin(interpreter: str, language: Language) -> bytes:
    """Of xlwings it uses the library and the server. Its VBA is not used: that ties a Python to each workbook."""
    package = Package(_with_modules("a.xlam", ExcelFile.create_new, xlwings_modules(interpreter, language)))
    add_ribbon(package, language)
    return package.to_bytes()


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


def all_files(language: Language = "id") -> dict[str, bytes]:
    """Built on another system, the xlwings add-in uses the Python that Windows finds on its PATH."""
    return {
        "bearing-xl.xlam": xlwings_addin(sys.executable if sys.platform == "win32" else "python", language),
        **standalone_files(),
    }
