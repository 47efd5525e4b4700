"""Takes in dropped files, folders and zips as copies. A name that comes with a file is only ever shown."""

from __future__ import annotations

import io
import re
import shutil
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text, join
from bearing_xl.jobs.validate import WORKBOOKS
from bearing_xl.spreadsheets import limits, refusals
from bearing_xl.spreadsheets.output.saving import unique_file_names
from bearing_xl.spreadsheets.readers.read import is_owner_file

MOST_FILES = 2000  # In one drop, with those in its zips.
MOST_BYTES = 500 * limits.MEGABYTE  # In one drop, unpacked.
_LONGEST_FOLDER = 30  # Windows refuses a path of more than 260 characters.
_SUFFIX = re.compile(r"\.[A-Za-z0-9]{1,5}")
_LEFT_BY_SYSTEMS = re.compile(r"(.*/)?(__MACOSX/.*|\.DS_Store|Thumbs\.db|desktop\.ini)")

TOO_MUCH = Text(
    "Sekali unggah paling banyak {files} berkas dan {size} MB, termasuk isi zip. Tidak ada yang diambil; bagilah.",
    "One drop may hold {files} files and {size} MB, with what is in its zips. Nothing was taken; split it up.",
).format(files=MOST_FILES, size=MOST_BYTES // limits.MEGABYTE)
_NOT_A_WORKBOOK = Text("bukan buku kerja.", "it is not a workbook.")
_INNER_ZIP = Text(
    "zip di dalam zip tidak dibuka. Ekstrak dahulu.", "a zip within a zip is not opened. Unpack it first."
)
_BAD_ZIP = Text(
    "tidak dapat diekstrak; zipnya rusak atau bersandi. Ekstrak sendiri, lalu unggah isinya.",
    "it cannot be unpacked; the zip is damaged or has a password. Unpack it yourself, and drop what it holds.",
)


class Dropped(NamedTuple):
    name: str  # With the folders that it was in, if a folder was dropped.
    open: Callable[[], IO[bytes]]


class Copy(NamedTuple):
    shown: str  # Its name, after that of its folder or zip.
    path: Path


class LeftOut(NamedTuple):
    name: str
    why: Text

    @property
    def text(self) -> Text:
        return join([self.name, self.why], ": ")


@dataclass
class Taken:
    copies: list[Copy] = field(default_factory=list)
    passed_over: list[LeftOut] = field(default_factory=list)  # As it is no workbook.
    lost: list[LeftOut] = field(default_factory=list)  # It may be a workbook, but could not be taken.
    size: int = 0


def on_disk(paths: Iterable[Path]) -> Iterator[Dropped]:
    """Files and folders, as if they had been dropped."""
    for path in paths:
        if not path.exists():
            raise UserError(join([str(path), refusals.MISSING], ": "), "unreadable_file")
        files = sorted(each for each in path.rglob("*") if each.is_file()) if path.is_dir() else [path]
        for file in files:
            name = f"{path.resolve().name}/{file.relative_to(path).as_posix()}" if path.is_dir() else file.name
            yield Dropped(name, partial(io.FileIO, file))


class Intake:
    def __init__(self, folder: Path) -> None:
        self._folder, self._numbers = folder, count(1)

    def take(self, dropped: Iterable[Dropped]) -> Taken:
        """All of it or, past a limit, none."""
        taken = Taken()
        try:
            for each in dropped:
                if each.name.lower().endswith(".zip"):
                    self._unpack(each, taken)
                else:
                    self._take(each, taken)
        except BaseException:
            for copy in taken.copies:
                self.discard(copy.path)
            raise
        return taken

    def keep(self, dropped: Dropped) -> Path:
        """One file, whatever it is."""
        taken = Taken()
        self._copy(dropped, taken)
        if taken.lost:
            raise UserError(taken.lost[0].text, "unreadable_file")
        return taken.copies[0].path

    def keep_text(self, name: str, text: str) -> Path:
        return self.keep(Dropped(name, lambda: io.BytesIO(text.encode("utf-8-sig", errors="replace"))))

    def discard(self, copy: Path) -> None:
        shutil.rmtree(self._folder / copy.relative_to(self._folder).parts[0], ignore_errors=True)

    def _unpack(self, dropped: Dropped, taken: Taken) -> None:
        try:
            with dropped.open() as source, zipfile.ZipFile(source) as archive:
                entries = [entry for entry in archive.infolist() if not entry.is_dir()]
                if len(entries) > MOST_FILES or taken.size + sum(entry.file_size for entry in entries) > MOST_BYTES:
                    raise UserError(TOO_MUCH)
                for entry in entries:
                    self._take(Dropped(f"{dropped.name}/{entry.filename}", partial(archive.open, entry)), taken)
        except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
            taken.lost.append(_about(dropped, _BAD_ZIP))

    def _take(self, dropped: Dropped, taken: Taken) -> None:
        """A file that is dropped by itself is judged whatever it is. Among others, only a workbook is."""
        name = PurePosixPath(dropped.name.replace("\\", "/"))
        if _LEFT_BY_SYSTEMS.fullmatch(str(name)) or is_owner_file(Path(name.name)):
            return
        if name.suffix.lower() == ".zip":
            taken.lost.append(_about(dropped, _INNER_ZIP))
        elif len(name.parts) > 1 and name.suffix.lower() not in WORKBOOKS:
            taken.passed_over.append(_about(dropped, _NOT_A_WORKBOOK))
        else:
            self._copy(dropped, taken)

    def _copy(self, dropped: Dropped, taken: Taken) -> None:
        try:
            with dropped.open() as source:
                data = source.read(limits.MAX_FILE_BYTES + 1)
        except OSError as error:
            taken.lost.append(_about(dropped, refusals.SYSTEM_ERROR.format(cause=error.strerror or error)))
            return
        except Exception:  # A damaged or encrypted entry of a zip surfaces as almost anything.
            taken.lost.append(_about(dropped, _BAD_ZIP))
            return
        if len(data) > limits.MAX_FILE_BYTES:
            taken.lost.append(
                _about(dropped, refusals.TOO_LARGE.format(limit=limits.MAX_FILE_BYTES // limits.MEGABYTE))
            )
            return
        taken.size += len(data)
        if taken.size > MOST_BYTES or len(taken.copies) >= MOST_FILES:
            raise UserError(TOO_MUCH)
        parts = _safe_parts(dropped.name)
        folder = [part[:_LONGEST_FOLDER].rstrip(". ") or "_" for part in parts[-2:-1]]
        path = self._folder.joinpath(str(next(self._numbers)), *folder, parts[-1])
        taken.copies.append(Copy("/".join(parts), path))
        path.parent.mkdir(parents=True)
        path.write_bytes(data)


def _about(dropped: Dropped, why: Text) -> LeftOut:
    return LeftOut(dropped.name[:200], why)


def _safe_parts(name: str) -> list[str]:
    *folders, file = [part for part in re.split(r"[\\/]", name) if part.strip(". ")] or ["_"]
    stem, dot, ending = file.rpartition(".")
    stem, suffix = (stem, dot + ending) if stem and _SUFFIX.fullmatch(dot + ending) else (file, "")
    *safe_folders, safe_stem = (unique_file_names([part])[0] for part in (*folders, stem))
    return [*safe_folders, safe_stem + suffix]
