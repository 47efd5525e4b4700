"""Writes results without losing what was there, under names that Windows and Excel accept."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text

_EXISTS = Text(
    "{path} sudah ada. Pilih nama lain, atau tambahkan --force untuk menimpanya.",
    "{path} already exists. Choose another name, or add --force to replace it.",
)
_IS_FOLDER = Text("{path} adalah folder. Sebutkan nama berkas.", "{path} is a folder. Give the name of a file.")
_OPEN = Text(
    "{path} sedang terbuka. Tutup di Excel lalu coba lagi. Jika sudah tertutup, hapus {owner} di sebelahnya.",
    "{path} is open: close it in Excel and try again. If it is closed already, delete {owner} beside it.",
)
_NO_PERMISSION = Text(
    "{path} tidak dapat ditulis. Jika sedang terbuka, tutup di Excel; jika tidak, pilih folder yang boleh ditulisi.",
    "{path} cannot be written. If it is open, close it in Excel; otherwise choose a folder that you may write to.",
)
_FAILED = Text(
    "{path} tidak dapat ditulis ({cause}). Periksa nama, folder dan sisa ruang disk.",
    "{path} cannot be written ({cause}). Check the name, the folder and the free disk space.",
)

_LONGEST_STEM = 100  # In UTF-8 bytes. Excel cannot open a path longer than 218 characters.
_LONGEST_SHEET_NAME = 31  # In UTF-16 units.
_UNPRINTABLE = "\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff"
_NOT_IN_FILE_NAMES = re.compile(rf'[<>:"/\\|?*{_UNPRINTABLE}]|^~(?=\$)|^\.')  # Nor may it pass for a hidden file.
_NOT_IN_SHEET_NAMES = re.compile(rf"[\[\]:/\\?*{_UNPRINTABLE}]")
_READ_AS_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # In an .xlsx, _x000D_ stands for a carriage return.
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)", re.IGNORECASE)


def save(path: Path, data: bytes, *, force: bool) -> None:
    """Either the whole file arrives, or whatever was there stays."""
    refuse_existing([path], force)
    temporary = path.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as file:  # Not tempfile, whose files only their owner may read.
            file.write(data)
        temporary.replace(path)
    except OSError as error:
        raise _failure(path, error) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def save_all(files: Mapping[Path, bytes], *, force: bool) -> None:
    refuse_existing(files, force)
    for path, data in files.items():
        save(path, data, force=force)


def refuse_existing(paths: Iterable[Path], force: bool) -> None:
    """The check that `save` makes, for use before a long job starts."""
    for path in paths:
        try:
            if not path.exists():
                continue
            if path.is_dir():
                raise _refusal(_IS_FOLDER, path)
            if not force:
                raise _refusal(_EXISTS, path)
            if not path.is_file():
                raise _refusal(_NO_PERMISSION, path)  # Replacing a device or a pipe would destroy it.
        except OSError as error:
            raise _failure(path, error) from error
        for owner in (f"~${path.name}", f".~lock.{path.name}#"):
            with suppress(OSError):  # The owner's name may be too long to exist.
                if path.with_name(owner).exists():
                    raise _refusal(_OPEN, path, owner=owner)


def _failure(path: Path, error: OSError) -> UserError:
    return _refusal(_NO_PERMISSION if isinstance(error, PermissionError) else _FAILED, path, cause=error.strerror)


def _refusal(message: Text, path: Path, **fields: object) -> UserError:
    return UserError(message.format(path=path, **fields), "output_error")


def unique_file_names(names: Iterable[str], reserved: Iterable[str] = ()) -> list[str]:
    """A stem for each name, safe on Windows and distinct from the others and from the reserved ones."""
    return _unique(list(names), reserved, _file_stem)


def unique_sheet_names(names: Iterable[str], reserved: Iterable[str] = ()) -> list[str]:
    """A sheet name for each name, valid in Excel and distinct from the others and from the reserved ones."""
    return _unique(list(names), [*reserved, "History"], _sheet_name)


def _file_stem(name: str, suffix: str) -> str:
    stem = _NOT_IN_FILE_NAMES.sub("_", name.strip()).encode()[: _LONGEST_STEM - len(suffix)].decode(errors="ignore")
    stem = stem.rstrip(". ") or "_"
    return _file_stem(f"_{stem}", suffix) if _DEVICE.match(stem) else stem + suffix


def _sheet_name(name: str, suffix: str) -> str:
    units = _READ_AS_AN_ESCAPE.sub("-", _NOT_IN_SHEET_NAMES.sub("_", name)).strip("' ").encode("utf-16-le")
    return (units[: 2 * (_LONGEST_SHEET_NAME - len(suffix))].decode("utf-16-le", "ignore").rstrip("' ") or "_") + suffix


def _unique(names: list[str], reserved: Iterable[str], make_safe: Callable[[str, str], str]) -> list[str]:
    taken = {_folded(name) for name in reserved}
    chosen: dict[int, str] = {}
    # Safe names choose first, so that a mended "A1/kiri" never takes the place of a real "A1_kiri".
    for index, name in enumerate(names):
        if make_safe(name, "") == name and _folded(name) not in taken:
            chosen[index] = name
            taken.add(_folded(name))
    copies: dict[str, int] = {}
    for index, name in enumerate(names):
        if index not in chosen:
            candidate = make_safe(name, "")
            family = _folded(candidate)
            while _folded(candidate) in taken:
                copies[family] = copies.get(family, 1) + 1
                candidate = make_safe(name, f" ({copies[family]})")
            chosen[index] = candidate
            taken.add(_folded(candidate))
    return [chosen[index] for index in range(len(names))]


def _folded(name: str) -> str:
    """Windows compares names in upper case, and macOS without regard to how accents are encoded."""
    return unicodedata.normalize("NFD", unicodedata.normalize("NFD", name).upper().casefold())
