"""What the ribbon asks of Python while Excel waits. Each takes about a second at most."""

from collections.abc import Callable
from pathlib import Path

import xlwings

from bearing_udfs.addin.sheets import functions_workbook
from bearing_xl.app import copies
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text, as_language
from bearing_xl.jobs.tasks import failure_of
from bearing_xl.jobs.template import write_blank_form, write_blank_schedule
from bearing_xl.methods import DEFAULT_METHOD, get_method
from bearing_xl.spreadsheets.output.saving import save

REFUSED = "?"  # It starts a message. No path does.
_NAMES = {
    "form": Text("Formulir", "Form"),
    "schedule": Text("Daftar", "Schedule"),
    "examples": Text("Contoh", "Examples"),
}


def _answer(work: Callable[[], Path]) -> str:
    """An exception would reach the user as a traceback."""
    try:
        return str(work())
    except (UserError, OSError) as error:
        return REFUSED + "\n".join(failure_of(error))


def _write_new(kind: str, language_code: str) -> Path:
    language = as_language(language_code)
    path = copies.place_for(_NAMES[kind](language))
    if kind == "examples":
        save(path, functions_workbook(with_ranges=True), force=False)
    else:
        write = write_blank_form if kind == "form" else write_blank_schedule
        write(path, get_method(DEFAULT_METHOD), language, False)
    return path


@xlwings.func  # type: ignore[untyped-decorator]
def write_new(kind: str, language: str) -> str:
    return _answer(lambda: _write_new(kind, language))


@xlwings.func  # type: ignore[untyped-decorator]
def place_for_copy(name: str) -> str:
    return _answer(lambda: copies.place_for(name))


@xlwings.func  # type: ignore[untyped-decorator]
def discard(path: str) -> str:
    copies.discard(Path(path))
    return path
