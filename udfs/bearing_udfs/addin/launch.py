"""The commands with which the add-in starts Python. They are the same for every workbook, and hold no path."""

import xlwings

from bearing_xl.calculation.language import Language

PYTHON_VARIABLE = "BEARING_XL_PYTHON"
SHELL = r"\System32\cmd.exe"  # Under the system's root.
CLASS_ID = "$(CLSID)"  # xlwings' library puts a new one in its place.
# -I keeps Python from importing whatever lies in Excel's current folder.
SERVER = ("-I", "-m", "bearing_udfs.server", CLASS_ID)


def library_name(bits: int) -> str:
    return f"xlwings{bits}-{xlwings.__version__}.dll"


def page_arguments(language: Language) -> tuple[str, ...]:
    return "-I", "-m", "bearing_xl", "from-excel", "--lang", language


def shell_arguments(python_arguments: tuple[str, ...]) -> str:
    """The shell is there to read the variable: the library takes only the letters of Windows' code page.

    /C ends it with Python, so that the library sees a failure at once and not after two minutes. /D skips the user's
    AutoRun commands, and /V:OFF leaves a "!" in the path alone.
    """
    return f'/D /V:OFF /C ""%{PYTHON_VARIABLE}%" {" ".join(python_arguments)}"'
