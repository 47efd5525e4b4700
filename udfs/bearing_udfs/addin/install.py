"""Putting an add-in in Excel's start-up folder, examining it, and taking it away."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile

import xlwings
from pyopenvba import ExcelFile, PyOpenVBAError

from bearing_udfs.addin import build
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.spreadsheets.output.saving import save
from bearing_xl.spreadsheets.readers.read import read_workbook

# Both add-ins take this name, so that a workbook keeps its link when one replaces the other.
FILE_NAME = "bearing-xl.xlam"

_NO_EXCEL = Text(
    "Excel tidak ditemukan di komputer ini. `bearing-xl addin build -o FOLDER` membuat add-in untuk komputer lain.",
    "Excel was not found on this system. `bearing-xl addin build -o FOLDER` makes the add-ins for another one.",
)
_WINDOWS_ONLY = Text(
    "Add-in xlwings hanya berjalan di Excel untuk Windows. Pakai `bearing-xl addin install --standalone`.",
    "The xlwings add-in runs only in Excel for Windows. Use `bearing-xl addin install --standalone`.",
)
_INSTALLED = Text(
    "Terpasang di {path}. Tutup lalu buka lagi Excel.", "Installed at {path}. Close Excel and open it again."
)
_IN_ORDER = Text("Add-in {kind} terpasang dengan baik di {path}.", "The {kind} add-in is in order, at {path}.")
_ABSENT = Text("Belum terpasang di {path}. Jalankan `{command}`.", "Nothing is installed at {path}. Run `{command}`.")
_FOREIGN = Text(
    "{path} rusak atau bukan buatan bearing-xl. Tambahkan --force untuk menimpa atau menghapusnya.",
    "{path} is damaged, or is not bearing-xl's. Add --force to replace or remove it.",
)
_OUTDATED = Text(
    "Add-in berasal dari versi lain. Jalankan `{command}`.", "The add-in is from another version. Run `{command}`."
)
_OTHER_PYTHON = Text(
    "Add-in memakai {python}, bukan Python ini. Jalankan `{command}`.",
    "The add-in uses {python}, not this Python. Run `{command}`.",
)
_NO_DLL = Text(
    "{dll} tidak ada di dekat {python}. Pasang bearing-xl dalam lingkungan virtual (venv), lalu jalankan `{command}`.",
    "{dll} is not beside {python}. Install bearing-xl in a virtual environment, then run `{command}`.",
)
_UNSPELLABLE = Text(
    "xlwings tidak dapat membuka {python}: hurufnya di luar halaman kode Windows. Pasang di folder seperti C:\\bxl.",
    "xlwings cannot start {python}: Windows' code page lacks some of its letters. Install in a folder such as C:\\bxl.",
)
_BLOCKED = Text(
    "Windows memblokir {path}. Klik kanan, pilih Properties, lalu centang Unblock.",
    "Windows blocks {path}. Right-click it, choose Properties, and tick Unblock.",
)
_DOUBLE = Text(
    "{path} memuat fungsi yang sama. Hapus salah satunya.", "{path} has the same functions. Remove one of the two."
)
_REMOVED = Text("{path} sudah dihapus.", "Removed {path}.")
_NOTHING_TO_REMOVE = Text("Tidak ada yang terpasang di {path}.", "Nothing is installed at {path}.")
_IN_USE = Text(
    "{path} tidak dapat dihapus. Tutup Excel lalu coba lagi.", "{path} cannot be removed. Close Excel and try again."
)


class Report(NamedTuple):
    ok: bool
    lines: list[Text]


def startup_folder() -> Path:
    if sys.platform == "win32":
        import winreg

        with suppress(OSError), winreg.OpenKey(winreg.HKEY_CLASSES_ROOT, "Excel.Application"):
            return Path(
                os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming", "Microsoft", "Excel", "XLSTART"
            )
    elif sys.platform == "darwin" and Path("/Applications/Microsoft Excel.app").exists():
        office = Path.home() / "Library" / "Group Containers" / "UBF8T346G9.Office"
        return office / "User Content.localized" / "Startup.localized" / "Excel"
    raise UserError(_NO_EXCEL, "no_excel")


def install(folder: Path | None = None, *, standalone: bool = False, force: bool = False) -> Report:
    """An add-in of ours is replaced without `force`: installing again is the cure for most faults."""
    path = (folder or startup_folder()) / FILE_NAME
    if sys.platform == "darwin" and not standalone:
        raise UserError(_WINDOWS_ONLY, "no_excel")
    _refuse_foreign(path, force)
    save(path, build.standalone_addin() if standalone else build.xlwings_addin(sys.executable), force=True)
    checked = status(path.parent)
    return Report(checked.ok, [_INSTALLED.format(path=path), *([] if checked.ok else checked.lines)])


def status(folder: Path | None = None) -> Report:
    path, command = (folder or startup_folder()) / FILE_NAME, "bearing-xl addin install"
    modules = _our_modules(path)
    if not modules:
        return Report(False, [(_FOREIGN if path.exists() else _ABSENT).format(path=path, command=command)])
    uses_python = build.XLWINGS_MODULE in modules
    current = build.xlwings_modules() if uses_python else build.standalone_modules()
    faults = []
    if any(modules.get(name) != source for name, source in current.items()) or (
        uses_python and xlwings.__version__ not in modules[build.XLWINGS_MODULE]
    ):
        faults.append(_OUTDATED.format(command=command if uses_python else f"{command} --standalone"))
    if uses_python:
        python = str(read_workbook(path).sheets[0].value(build.INTERPRETER_CELL))
        dll = f"xlwings64-{xlwings.__version__}.dll"
        faults += [text.format(python=python, dll=dll, command=command) for text in _python_faults(python, dll)]
    if Path(f"{path}:Zone.Identifier").exists():  # The stream that marks a download.
        faults.append(_BLOCKED.format(path=path))
    faults += [
        _DOUBLE.format(path=other) for other in path.parent.glob("*.xlam") if other != path and _our_modules(other)
    ]
    return Report(not faults, faults or [_IN_ORDER.format(kind="xlwings" if uses_python else "stand-alone", path=path)])


def remove(folder: Path | None = None, *, force: bool = False) -> Report:
    path = (folder or startup_folder()) / FILE_NAME
    if not path.exists():
        return Report(True, [_NOTHING_TO_REMOVE.format(path=path)])
    _refuse_foreign(path, force)
    try:
        path.unlink()
    except OSError as error:
        raise UserError(_IN_USE.format(path=path), "output_error") from error
    return Report(True, [_REMOVED.format(path=path)])


def _python_faults(python: str, dll: str) -> list[Text]:
    if python != sys.executable:
        return [_OTHER_PYTHON]
    if sys.platform == "win32" and python.encode("mbcs", "replace").decode("mbcs") != python:
        return [_UNSPELLABLE]
    # The two places where xlwings' VBA looks.
    return [] if any((folder / dll).exists() for folder in Path(python).parents[:2]) else [_NO_DLL]


def _our_modules(path: Path) -> dict[str, str]:
    """Empty unless the file is one of our add-ins."""
    try:
        with ExcelFile(path) as file:
            modules = {name: file.get_module(name) for name in file.module_names()}
    except (OSError, PyOpenVBAError, BadZipFile):
        return {}
    return modules if build.FUNCTIONS_MODULE in modules else {}


def _refuse_foreign(path: Path, force: bool) -> None:
    if path.exists() and not force and not _our_modules(path):
        raise UserError(_FOREIGN.format(path=path), "output_error")
