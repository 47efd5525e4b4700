"""The VBA with which the xlwings add-in reaches Python: the .bas files beside this one, with their blanks filled."""

import re
from importlib.resources import files
from itertools import groupby

from bearing_udfs.addin import launch
from bearing_udfs.addin.vba_text import module, string
from bearing_udfs.buttons import REFUSED
from bearing_xl.app.copies import JOB_VARIABLE, PATH_VARIABLE
from bearing_xl.calculation.language import Language, Text, as_language

PYTHON_MODULE, WINDOWS_MODULE, RIBBON_MODULE = "BearingPython", "BearingWindows", "BearingRibbon"

_NO_START = Text(
    "Python tidak dapat dijalankan, jadi fungsi bearing-xl memberi #VALUE!. Tutup Excel, lalu jalankan install.bat "
    "lagi. Perintah `bearing-xl addin status` menunjukkan sebabnya.",
    "Python could not be started, so bearing-xl's functions give #VALUE!. Close Excel, then run install.bat again. "
    "The command `bearing-xl addin status` shows the cause.",
)
_NO_LIBRARY = Text("DLL xlwings tidak ada di dekat Python itu.", "xlwings' DLL is not beside that Python.")
_NO_WORKBOOK = Text(
    "Bukalah sebuah buku kerja dahulu. Jika tampil Protected View, klik Enable Editing.",
    "Open a workbook first. If it is in Protected View, click Enable Editing.",
)


def python_modules(interpreter: str, language: Language) -> dict[str, str]:
    blanks = {
        "dll_32": launch.library_name(32),
        "dll_64": launch.library_name(64),
        "interpreter": _exact_string(interpreter),
        "language": string(language),
        "shell": string(launch.SHELL),
        "server": string(launch.shell_arguments(launch.SERVER)),
        "page": string(launch.shell_arguments(launch.page_arguments(language))),
        "python_variable": string(launch.PYTHON_VARIABLE),
        "job_variable": string(JOB_VARIABLE),
        "path_variable": string(PATH_VARIABLE),
        "refused": string(REFUSED),
        "no_start": string(_NO_START(language)),
        "no_library": string(_NO_LIBRARY(language)),
        "no_workbook": string(_NO_WORKBOOK(language)),
    }
    sources = {PYTHON_MODULE: "python.bas", WINDOWS_MODULE: "windows.bas", RIBBON_MODULE: "ribbon.bas"}
    return {
        name: module(name, [files(__package__).joinpath(file).read_text("ascii").format(**blanks).splitlines()])
        for name, file in sources.items()
    }


def settings_in(python_module: str) -> tuple[str, Language]:
    """The interpreter and the language that an add-in was built with."""
    interpreter = re.search(r"^ +BearingInterpreter = (.*)", python_module, re.MULTILINE)
    pieces = re.findall(r'"([^"]*)"|ChrW\((\d+)\)', interpreter[1] if interpreter else "")
    units = "".join(text or chr(int(code or 0)) for text, code in pieces)
    language = "en" if 'BearingLanguage = "en"' in python_module else "id"
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace"), as_language(language)


def _exact_string(text: str) -> str:
    """VBA's source is in the machine's code page, so other letters are given by their numbers."""
    pieces = []
    for is_ascii, letters in groupby(text, str.isascii):
        run = "".join(letters)
        units = memoryview(run.encode("utf-16-le")).cast("H")
        pieces += [string(run)] if is_ascii else [f"ChrW({unit})" for unit in units]
    return " & ".join(pieces)
