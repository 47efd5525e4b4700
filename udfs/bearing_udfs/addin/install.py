"""Putting an add-in in Excel's start-up folder, examining it, and taking it away."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile

from pyopenvba import ExcelFile, PyOpenVBAError

from bearing_udfs.addin import build, launch, trial
from bearing_udfs.addin.vba_python import PYTHON_MODULE, settings_in
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Language, Text
from bearing_xl.spreadsheets.output.saving import save

# Both add-ins take this name, so that a workbook keeps its link when one replaces the other.
FILE_NAME = "bearing-xl.xlam"
_SECONDS_TO_START = 90
_XLWINGS_OWN_MODULE = "xlwings"  # Earlier releases of the xlwings add-in have it.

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
_NO_START = Text(
    "Excel tidak akan dapat menjalankan {python}: {cause}. Jalankan install.bat lagi, atau pasang bearing-xl dalam "
    "lingkungan virtual (venv) baru.",
    "Excel would not be able to start {python}: {cause}. Run install.bat again, or install bearing-xl in a new virtual "
    "environment.",
)
_NO_ANSWER = Text("tidak ada jawaban", "it gave no answer")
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


def install(
    folder: Path | None = None, *, standalone: bool = False, force: bool = False, language: Language | None = None
) -> Report:
    """An add-in of ours is replaced without `force`, and keeps its language: installing again cures most faults."""
    path = (folder or startup_folder()) / FILE_NAME
    if sys.platform == "darwin" and not standalone:
        raise UserError(_WINDOWS_ONLY, "no_excel")
    _refuse_foreign(path, force)
    language = language or settings_in(_our_modules(path).get(PYTHON_MODULE, ""))[1]
    save(path, build.standalone_addin() if standalone else build.xlwings_addin(sys.executable, language), force=True)
    checked = status(path.parent)
    return Report(checked.ok, [_INSTALLED.format(path=path), *([] if checked.ok else checked.lines)])


def status(folder: Path | None = None) -> Report:
    path, command = (folder or startup_folder()) / FILE_NAME, "bearing-xl addin install"
    modules = _our_modules(path)
    if not modules:
        return Report(False, [(_FOREIGN if path.exists() else _ABSENT).format(path=path, command=command)])
    uses_python = PYTHON_MODULE in modules or _XLWINGS_OWN_MODULE in modules
    python, language = settings_in(modules.get(PYTHON_MODULE, ""))
    current = build.xlwings_modules(python, language) if uses_python else build.standalone_modules()
    faults = []
    if any(modules.get(name) != source for name, source in current.items()):
        faults.append(_OUTDATED.format(command=command if uses_python else f"{command} --standalone"))
    if python and (fault := _python_fault(python, command)):
        faults.append(fault)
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


def _python_fault(python: str, command: str) -> Text | None:
    if python != sys.executable:
        return _OTHER_PYTHON.format(python=python, command=command)
    if not trial.library_beside(python):
        return _NO_DLL.format(dll=launch.library_name(64), python=python, command=command)
    cause = _why_no_answer(python)
    return _NO_START.format(python=python, cause=cause) if cause else None


def _why_no_answer(python: str) -> Text | str | None:
    with tempfile.TemporaryFile() as output:  # A pipe would stay open, past any timeout, while the server hangs.
        command = [python, "-I", "-m", trial.__name__]
        try:
            finished = subprocess.run(
                command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, timeout=_SECONDS_TO_START
            )
        except subprocess.TimeoutExpired:
            return _NO_ANSWER
        except OSError as error:
            return error.strerror or _NO_ANSWER
        output.seek(0)
        lines = output.read().decode(errors="replace").splitlines()
    if finished.returncode == 0 and str(trial.in_this_process()) in lines:
        return None
    complaints = [line for line in lines if "Error" in line] or lines
    return complaints[-1].rstrip(". ") if complaints else _NO_ANSWER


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
