"""A copy of an .xlsx or .xlsm with cells coloured and commented. Every other part stays byte for byte as it was.

Saving through openpyxl would drop the stored results, which are what the comments speak of.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count, dropwhile, islice
from pathlib import Path
from typing import Literal, NamedTuple

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.archive import Archive, Element, serialise
from bearing_xl.spreadsheets.editing.highlights import Highlighter
from bearing_xl.spreadsheets.editing.note_boxes import free_id_blocks
from bearing_xl.spreadsheets.editing.notes import AUTHOR, Notes
from bearing_xl.spreadsheets.editing.parts import CONTENT_TYPES, Parts
from bearing_xl.spreadsheets.editing.sheet_editor import SheetEditor
from bearing_xl.spreadsheets.model import Position
from bearing_xl.spreadsheets.ooxml import TRUE, area_of, unescape, worksheets

# By severity, worst first. The cell keeps its font, so they are mid tones: both black and white can be read on them.
FILLS = {"error": "FF8A80", "warning": "FFC247", "note": "8FBCEB"}

_ROW = re.compile(rb'<(?:\w+:)?row\s[^>]*?\br="(\d+)"[^>]*')
_END_OF_ROWS = re.compile(rb"</(?:\w+:)?sheetData\s*>")
_HIDDEN = re.compile(rb"hidden=.(1|true)")


class Mark(NamedTuple):
    sheet: str | None
    position: Position | None  # Without one, the text goes in the sheet's corner, and nothing is coloured.
    text: str
    severity: str | None = None  # A key of FILLS.


def markable_suffix(path: Path) -> Literal[".xlsx", ".xlsm"] | None:
    """What a marked copy must be called, going by the file's content; None if it is of another kind."""
    try:
        if not path.is_file() or path.stat().st_size > limits.MAX_FILE_BYTES:
            return None
        archive = Archive(path.read_bytes())
        main, types = archive.main_part() or "", archive.read(CONTENT_TYPES)
    except Exception:  # Damage surfaces as almost anything.
        return None
    if main.endswith(".bin") or not re.search(rb"(spreadsheetml|ms-excel)\.(sheet|template)", types):
        return None
    return ".xlsm" if b"macroEnabled.main" in types else ".xlsx"


def marked_copy(data: bytes, marks: Iterable[Mark]) -> bytes:
    """The marks of one cell share a note, and the worst sets its colour. Marks of an earlier run are removed."""
    return _Marker(data).mark(marks)


class _Marker:
    def __init__(self, data: bytes) -> None:
        self._parts = Parts(data)
        self._id_blocks = free_id_blocks(self._parts)

    def mark(self, marks: Iterable[Mark]) -> bytes:
        entries = list(worksheets(self._parts.workbook, self._parts.archive.relationships(self._parts.main)))
        sheets = {unescape(entry.get("name", "")): part for _, entry, part in entries}
        visible = [part for _, entry, part in entries if entry.get("state", "visible") == "visible"]
        front = (visible or list(sheets.values()))[0]
        by_part: dict[str, list[Mark]] = defaultdict(list)
        for mark in marks:
            part = sheets.get(mark.sheet or "")
            if part and (mark.position or part in visible):
                by_part[part].append(mark)
            else:
                by_part[front].append(mark._replace(position=None))
        for part in sheets.values():
            earlier_rows = list(self._rows_marked_earlier(part))
            if by_part[part] or earlier_rows:
                rows = [mark.position[0] for mark in by_part[part] if mark.position]
                self._mark_sheet(part, by_part[part], max([0, *rows, *earlier_rows]))
        for entry in self._parts.edit(CONTENT_TYPES):  # Excel refuses a template under a workbook's name.
            if ".template." in (kind := entry.get("ContentType", "")) and kind.endswith(".main+xml"):
                entry.set("ContentType", kind.replace(".template.", ".sheet."))
        return self._parts.to_bytes()

    @cached_property
    def _highlighter(self) -> Highlighter:
        return Highlighter(self._parts)

    def _rows_marked_earlier(self, part: str) -> Iterator[int]:
        if comments := self._parts.linked(part, "comments"):
            for comment in self._parts.archive.elements(comments, "{*}comment"):
                if AUTHOR in "".join(comment.itertext()):
                    yield area_of(comment.attrib["ref"]).top

    def _mark_sheet(self, part: str, marks: Sequence[Mark], last_row: int) -> None:
        xml, lower_rows = _without_rows_below(self._parts.package.part(part), last_row)
        limits.refuse_larger(len(xml), limits.MAX_TREE_BYTES)
        editor = SheetEditor(xml)
        notes = Notes(self._parts, part, editor.root, self._id_blocks)
        cleared = notes.remove_ours()
        for position in cleared:
            self._highlighter.unpaint(editor.cell(position), FILLS.values())
        colours = {}
        for position, shared in _by_cell(editor.root, marks).items():
            notes.add(position, "\n\n".join(dict.fromkeys(mark.text for mark in shared)))
            cell, severities = editor.cell(position), {mark.severity for mark in shared if mark.position}
            if colour := next((colour for severity, colour in FILLS.items() if severity in severities), None):
                self._highlighter.paint(cell, colour)
                colours[position] = colour
        if colours or cleared:
            self._highlighter.overrule(editor.root, colours)
        xml = serialise(editor.root)
        if lower_rows and (end := _END_OF_ROWS.search(xml)):
            xml = b"".join((xml[: end.start()], lower_rows, xml[end.start() :]))
        self._parts.package.set_part(part, xml)


def _without_rows_below(xml: bytes, row: int) -> tuple[bytes, memoryview | None]:
    """The sheet, and the rows cut from it: one that is formatted down to its last row is too large to parse."""
    # A visible row stays too, so that the corner is never among those that are cut.
    rows = dropwhile(lambda found: int(found[1]) < row or _HIDDEN.search(found[0]), _ROW.finditer(xml))
    first = next(islice(rows, 1, None), None)
    end = first and _END_OF_ROWS.search(xml, first.start())
    if not (first and end):
        return xml, None
    return xml[: first.start()] + xml[end.start() :], memoryview(xml)[first.start() : end.start()]


def _by_cell(sheet: Element, marks: Iterable[Mark]) -> dict[Position, list[Mark]]:
    """Of merged cells only the first shows its fill and its note."""
    merged = [area_of(each.attrib["ref"]) for each in sheet.iterfind("{*}mergeCells/{*}mergeCell")]
    corner = _visible_corner(sheet)
    cells = defaultdict(list)
    for mark in marks:
        row, column = mark.position or corner
        areas = (area for area in merged if area.top <= row <= area.bottom and area.left <= column <= area.right)
        cells[next(((area.top, area.left) for area in areas), (row, column))].append(mark)
    return dict(sorted(cells.items()))


def _visible_corner(sheet: Element) -> Position:
    """A1, unless its row or column is hidden."""
    rows = {int(row.attrib["r"]) for row in sheet.iterfind("{*}sheetData/{*}row[@hidden]") if row.get("hidden") in TRUE}
    columns = {
        column
        for group in sheet.iterfind("{*}cols/{*}col")
        if group.get("hidden") in TRUE
        for column in range(int(group.get("min", 1)), min(int(group.get("max", 0)) + 1, limits.LAST_COLUMN))
    }
    row = next((n for n in range(1, limits.LAST_ROW) if n not in rows), 1)
    return row, next(n for n in count(1) if n not in columns)
