"""Installs, upgrades or removes bearing-xl for one Windows user. `install.bat` runs it.

It runs before anything is installed, so it uses only Python's own library, and says everything in both languages.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from contextlib import suppress
from pathlib import Path

NAME = "bearing-xl"
OLDEST_PYTHON = (3, 11)
SUITABLE = 42  # The status that install.bat looks for. A program that did nothing may also give 0.
PROJECT = Path(__file__).resolve().parents[1]

_SHORTCUT = """
import sys, pythoncom
from win32com.shell import shell
link = pythoncom.CoCreateInstance(shell.CLSID_ShellLink, None, pythoncom.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
link.SetPath(sys.argv[2])
link.SetArguments(sys.argv[3])
link.SetWorkingDirectory(sys.argv[4])
link.QueryInterface(pythoncom.IID_IPersistFile).Save(sys.argv[1], 0)
"""


class StoppedError(Exception):
    """Its arguments say why, in each language."""


def is_suitable(version: tuple[int, ...], platform: str, home: str) -> bool:
    """Windows hides what the Store's Python writes from Excel, and some libraries exist only for 64-bit x86."""
    return version >= OLDEST_PYTHON and platform == "win-amd64" and "windowsapps" not in home.lower()


def program_folder() -> Path:
    return Path(os.environ["LOCALAPPDATA"], "Programs", NAME)


def menu_folder() -> Path:
    return Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs", NAME)


def own_python() -> Path:
    return program_folder() / "python" / "Scripts" / "python.exe"


def say(*lines: str) -> None:
    print(*lines, "", sep="\n", flush=True)


def succeeds(python: Path | str, *arguments: Path | str, silently: bool = False) -> bool:
    output = subprocess.DEVNULL if silently else None
    try:
        return subprocess.run([python, "-I", *arguments], stdout=output, stderr=output).returncode == 0
    except OSError:
        return False


def refuse_while_in_use() -> None:
    """Windows cannot replace the files of a running program, so an upgrade would stop half way."""
    try:
        with suppress(FileNotFoundError):
            own_python().open("r+b").close()
    except PermissionError:
        raise StoppedError(
            "bearing-xl sedang dipakai. Tutup Excel, klik Keluar di halaman bearing-xl, lalu coba lagi.",
            "bearing-xl is in use. Close Excel, click Quit on the bearing-xl page, and try again.",
        ) from None


def install(language: str | None) -> None:
    refuse_while_in_use()
    say(f"Memasang di {program_folder()}. Ini perlu beberapa menit.", "Installing there. This takes a few minutes.")
    # pip would not bring back a file that antivirus has taken, so an installation that does not work is made anew.
    is_sound = succeeds(own_python(), "-m", "bearing_udfs.addin.trial", silently=True)
    is_ready = is_sound or succeeds(sys.executable, "-m", "venv", "--clear", own_python().parents[1])
    pip = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-warn-script-location")
    if not (is_ready and succeeds(own_python(), *pip, "--prefer-binary", PROJECT)):
        raise StoppedError(
            "Pemasangan gagal; sebabnya tertulis di atas. Periksa sambungan internet, lalu jalankan install.bat lagi.",
            "The installation failed, for the reason above. Check the internet connection, and run install.bat again.",
        )
    add_shortcuts(language)
    say("Halamannya ada di menu Start, dengan nama bearing-xl.", "The page is in the Start menu, as bearing-xl.")
    if change_addin("install", *(["--lang", language] if language else [])):
        say("Buka Excel: di sana ada tab bearing-xl.", "Open Excel: it now has a bearing-xl tab.")
    else:
        say("Excel tidak ditemukan, jadi add-in tidak dipasang.", "Excel was not found, so no add-in was installed.")


def add_shortcuts(language: str | None) -> None:
    """The remover is a copy of this file, so that the download may be deleted."""
    remover = shutil.copyfile(__file__, program_folder() / "remove.py")
    shortcuts = {
        NAME: (own_python(), "-I -m bearing_xl app" + (f" --lang {language}" if language else "")),
        f"Hapus - Remove {NAME}": (Path(sys.executable), f'-I "{remover}" --remove --wait'),
    }
    menu_folder().mkdir(parents=True, exist_ok=True)
    for name, (program, arguments) in shortcuts.items():
        if not succeeds(own_python(), "-c", _SHORTCUT, menu_folder() / f"{name}.lnk", program, arguments, Path.home()):
            raise StoppedError(
                f"Pintasan di {menu_folder()} tidak dapat dibuat; sebabnya tertulis di atas.",
                f"The shortcut in {menu_folder()} could not be made, for the reason above.",
            )


def change_addin(*arguments: str) -> bool:
    """False if there is no Excel."""
    command = [str(own_python()), "-I", "-m", "bearing_xl", "addin", *arguments, "--json"]
    with tempfile.TemporaryFile() as output:  # A pipe would stay open as long as anything that the command started.
        finished = subprocess.run(command, stdout=output)
        output.seek(0)
        printed = output.read()
    try:
        outcome = json.loads(printed)
    except ValueError:
        outcome = {}
    error = outcome.get("error") or {}
    if finished.returncode == 0 or error.get("code") == "no_excel":
        return finished.returncode == 0
    raise StoppedError(
        "Add-in Excel bermasalah:",
        "The Excel add-in has a fault:",
        *outcome.get("messages", [error.get("message", "")]),
    )


def remove() -> None:
    refuse_while_in_use()
    if succeeds(own_python(), "-c", "import bearing_xl.cli.application, bearing_udfs.addin.install", silently=True):
        change_addin("remove")
    else:  # A broken installation cannot remove its own add-in.
        Path(os.environ["APPDATA"], "Microsoft", "Excel", "XLSTART", f"{NAME}.xlam").unlink(missing_ok=True)
    data = Path(os.environ["LOCALAPPDATA"], NAME)
    for folder in (data / "running", data / "copies", program_folder(), menu_folder()):
        if folder.exists():
            shutil.rmtree(folder)
    say("bearing-xl sudah dihapus.", "bearing-xl has been removed.")
    if any(path.is_file() for path in data.rglob("*")):
        say(f"Jawaban yang Anda simpan tetap ada di {data}.", f"The answers that you saved are still in {data}.")
    else:
        shutil.rmtree(data, ignore_errors=True)


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser("install.bat", description="Pasang / Install bearing-xl.")
    parser.add_argument("--lang", choices=("id", "en"), help="Bahasa tab dan halaman / The tab's and page's language")
    parser.add_argument("--remove", action="store_true", help="Hapus semuanya / Remove it all")
    parser.add_argument("--suitable", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--wait", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args(arguments)
    if options.suitable:
        return SUITABLE if is_suitable(sys.version_info[:2], sysconfig.get_platform(), sys.base_prefix) else 1
    try:
        if options.remove:
            remove()
        else:
            install(options.lang)
    except StoppedError as error:
        say(*error.args)
        return 1
    except OSError as error:
        say(str(error), "Tutup Excel, lalu coba lagi.", "Close Excel, and try again.")
        return 1
    finally:
        if options.wait:
            input("Tekan Enter. / Press Enter.")
    return 0


if __name__ == "__main__":
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]
    sys.exit(main(sys.argv[1:]))
