"""The remembered answers: a map file for each office's layout, in a folder of the user's own."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import NamedTuple

import tomli_w

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.methods import DEFAULT_METHOD
from bearing_xl.reading.answers.answer import Answer
from bearing_xl.reading.mapping import read_mapping
from bearing_xl.spreadsheets.output.saving import save, unique_file_names

_HEADER = """\
# Jawaban pemeriksa untuk satu tata letak. Pakai dengan: bearing-xl validate BERKAS --map BERKAS_INI
# A checker's answers for one layout. Use them with: bearing-xl validate FILES --map THIS_FILE

"""
_NOT_ONLY_ANSWERS = Text(
    "{file}: halaman hanya memakai jawaban yang dibuat di halaman. Peta yang ditulis sendiri dipakai dengan --map.",
    "{file}: the page uses only answers that were given on a page. Give a map that was written by hand to --map.",
)


class Layout(NamedTuple):
    path: Path
    answers: Sequence[Answer]
    fault: Text | None = None  # Why it cannot be used.


class Layouts:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def all(self) -> list[Layout]:
        """The oldest first, as a later answer comes before an earlier one."""
        paths = sorted(self.folder.glob("*.toml"), key=lambda path: (path.stat().st_mtime_ns, path.name))
        return [_read(path) for path in paths]

    def answers(self) -> list[Answer]:
        return [answer for layout in self.all() for answer in layout.answers]

    def named(self, name: str) -> Layout | None:
        return next((layout for layout in self.all() if layout.path.name == name), None)

    def remember(self, answers: Sequence[Answer], holding: Collection[Answer], workbook: str) -> None:
        """They join the layout whose answers hold in this workbook, or start one that is named after it."""
        replaced = {(each.bearing, each.input) for each in answers if each.input}
        same = next((each for each in reversed(self.all()) if not set(each.answers).isdisjoint(holding)), None)
        kept = [a for a in (same.answers if same else ()) if a not in holding or (a.bearing, a.input) not in replaced]
        _write(same.path if same else self._free_path(workbook), [*kept, *answers])

    def forget(self, answers: Collection[Answer]) -> None:
        for layout in self.all():
            if not set(layout.answers).isdisjoint(answers):
                _write(layout.path, [each for each in layout.answers if each not in answers])

    def add(self, shared: Path) -> None:
        """A colleague's file."""
        layout = _read(shared)
        if layout.fault:
            raise UserError(layout.fault)
        _write(self._free_path(shared.name), layout.answers)

    def _free_path(self, name: str) -> Path:
        (stem,) = unique_file_names([Path(name).stem], reserved=[path.stem for path in self.folder.glob("*.toml")])
        return self.folder / f"{stem}.toml"


def _read(path: Path) -> Layout:
    try:
        mapping = read_mapping(path, DEFAULT_METHOD)
    except UserError as error:
        return Layout(path, (), error.text)
    if mapping.names_cells or not mapping.answers:
        return Layout(path, (), _NOT_ONLY_ANSWERS.format(file=path.name))
    return Layout(path, mapping.answers)


def _write(path: Path, answers: Sequence[Answer]) -> None:
    if answers:
        tables = (f"[[answers]]\n{tomli_w.dumps(each.as_data())}" for each in answers)
        save(path, (_HEADER + "\n".join(tables)).encode(errors="replace"), force=True)
    else:
        path.unlink(missing_ok=True)
