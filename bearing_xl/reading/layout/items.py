"""What kind of thing each cell is, before asking what it means."""

import re
from collections import defaultdict
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from bearing_xl.calculation.units import find_unit
from bearing_xl.reading.cells import is_blank
from bearing_xl.reading.layout.figures_in_text import bare_figure
from bearing_xl.reading.words.statuses import says_ok
from bearing_xl.spreadsheets.model import Cell, CellError, Position, Sheet

Kind = Literal["number", "text", "unit", "separator", "comparison", "operator", "status", "none"]

_SIGNS: dict[Kind, re.Pattern[str]] = {
    "separator": re.compile(r"[:=;→⇒≈：\s]+|=+>|-+>"),
    "comparison": re.compile(r"[<>≤≥]=?"),
    "operator": re.compile(r"[xX×*/+()@±~]|sd\.?|(?i:s[./]d\.?|to|sampai)"),
}
# Whatever word such a formula shows is a status, be it "M" for "memenuhi".
_COMPARES = re.compile(r'^[^"]*(<(?!>)|(?<!<)>)')
_PLAIN_NUMBER = re.compile(r"[0-9]+([.,][0-9]+)?")
_BULLET = re.compile(r"[•·o>*]|([IVX]{1,4}|[A-Za-z])[.)]|[IVX]{2,4}|\d{1,2}[.)]|\d{1,2}(\.\d{1,2}){2,}\.?")


class Item(NamedTuple):
    kind: Kind
    position: Position
    cell: Cell
    text: str = ""

    @property
    def column(self) -> int:
        return self.position[1]


Rows = dict[int, list[Item]]


@lru_cache(maxsize=50_000)
def _kind_of(text: str) -> tuple[Kind, str]:
    if _PLAIN_NUMBER.fullmatch(text):  # As nearly every cell of a CSV file is.
        return "number", text
    text = " ".join(text.split())
    if text[:1].isdigit() and not _BULLET.fullmatch(text) and (figure := bare_figure(text)):
        return "number", figure
    for kind, pattern in _SIGNS.items():
        if pattern.fullmatch(text):
            return kind, text
    if text.endswith("@") and (unit := find_unit(text[:-1].strip())) and unit.dimension == "count":
        return "operator", "@"  # As in "2 | lapis @ | 6 | mm".
    if is_blank(text.strip("()[]")) or _BULLET.fullmatch(text):
        return "none", text
    if says_ok(text) is not None:
        return "status", text
    bare = text.lstrip(":=; ")
    if figure := bare_figure(bare):
        return "number", figure
    return "unit" if find_unit(bare) else "text", bare


def rows_of(sheet: Sheet) -> Rows:
    rows: Rows = defaultdict(list)
    for position in sorted(sheet.cells):
        cell = sheet.cells[position]
        if isinstance(cell.value, bool):
            item = Item("text", position, cell, str(cell.value))
        elif not isinstance(cell.value, str) or isinstance(cell.value, CellError):
            item = Item("number", position, cell)
        elif cell.value.strip():
            kind, text = _kind_of(cell.value)
            is_a_verdict = kind in ("text", "unit") and _COMPARES.search(cell.formula or "")
            item = Item("status" if is_a_verdict else kind, position, cell, text)
        else:
            continue
        rows[position[0]].append(item)
    return {number: _with_revisions_as_labels(row) for number, row in rows.items()}


def _with_revisions_as_labels(row: list[Item]) -> list[Item]:
    """In a title block's "Revisi | 0", the word is no verdict."""
    for index, (item, following) in enumerate(pairwise(row)):
        is_the_word = item.kind == "status" and not item.cell.formula and item.text.lower().startswith("revis")
        if is_the_word and (following.kind in ("number", "separator") or len(following.text) <= 2):
            row[index] = item._replace(kind="text")
    return row
