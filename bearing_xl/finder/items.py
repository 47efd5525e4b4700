"""What kind of thing each cell is, before asking what it means."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from bearing_xl.calculation.units import find_unit
from bearing_xl.reading.cells import is_blank
from bearing_xl.reading.numbers import parse_amount
from bearing_xl.reading.words import fold
from bearing_xl.spreadsheets.model import Cell, CellError, Position, Sheet

Kind = Literal["value", "text", "separator", "comparison", "status", "none"]

_PASSES = r"ok|oke|okay|memenuhi|terpenuhi|aman|lulus|lolos|pass(es|ed)?|safe|satisfied|sesuai|cukup|adequate|good"
_STATUS = re.compile(
    rf"(?P<no>(tidak|tdk|not|no|belum) ?)?({_PASSES})( syarat| persyaratan)?|(?P<ng>ng|n g|gagal|fail(s|ed)?|unsafe)"
)
_SEPARATOR = re.compile(r"[:=;→⇒\s]+|=>|->")
_COMPARISON = re.compile(r"[<>≤≥]=?")
_REMARK = re.compile(r"\s+\((?=[^)]*[a-zA-Z]{4}).*\)$|(?<=\d)\s*(±|\+/?-)\s*\d+")
_INLINE = re.compile(r"(?P<label>[^<>≤≥]*[^\W\d][^<>≤≥]*?)\s*[:=;]\s*(?P<value>[^:=;]+)")
RANGE = re.compile(r"(?P<low>[\d.,]+)\s*(s\.?/?d\.?|-|–|~|to|sampai|hingga)\s*(?P<high>[\d.,]+)\s*(?P<unit>\D*\d?)")
PRODUCT = re.compile(r"\s*[x×X]\s*")
_SIZE = re.compile(r"[\d.,]+ ?[a-z]{0,2}(\s*[x×X]\s*[\d.,]+ ?[a-z]{0,2}){1,2}")


class Item(NamedTuple):
    kind: Kind
    position: Position
    cell: Cell  # Of a cell that holds both a label and its value, only the part.
    text: str = ""
    whole: bool = True

    @property
    def column(self) -> int:
        return self.position[1]


def says_ok(text: str) -> bool | None:
    """None if the text is no status."""
    found = (
        _STATUS.fullmatch(" ".join(re.findall(r"[a-z]+", fold(text).replace("o.k", "ok")))) if len(text) < 40 else None
    )
    return None if found is None or re.search(r"\d", text) else not (found["no"] or found["ng"])


def _is_amount(text: str) -> bool:
    amount = None if re.match(r"\d+\.\s", text) else parse_amount(text)  # "6. n" is a numbered label.
    if amount is None or RANGE.fullmatch(text) or _SIZE.fullmatch(text):
        return amount is not None
    # A short unknown word after a number is a misspelt unit; more than that is a numbered heading.
    return not amount.unit or bool(find_unit(amount.unit)) or bool(re.fullmatch(r"[\d.,]*\d ?[a-zA-Z/²]{1,4}", text))


@lru_cache(maxsize=20_000)
def _parts(text: str) -> tuple[tuple[Kind, str], ...]:
    text = " ".join(text.split())
    if _SEPARATOR.fullmatch(text):
        return (("separator", text),)
    if _COMPARISON.fullmatch(text):
        return (("comparison", text),)
    if is_blank(text):
        return (("none", text),)
    if says_ok(text) is not None:
        return (("status", text),)
    bare = text.lstrip(":=; ")
    if _is_amount(number := _REMARK.sub("", bare)):
        return (("value", number),)
    if len(text) < 200 and (inline := _INLINE.fullmatch(text)):
        if _is_amount(number := _REMARK.sub("", inline["value"])):
            return ("text", inline["label"]), ("value", number)
        if says_ok(inline["value"]) is not None:
            return ("text", inline["label"]), ("status", inline["value"])
    return (("text", bare),)


def _items(position: Position, cell: Cell) -> Iterator[Item]:
    if not isinstance(cell.value, str) or isinstance(cell.value, CellError):
        yield Item("value", position, cell)
    elif cell.value.strip():
        parts = _parts(cell.value)
        for kind, text in parts:
            yield Item(kind, position, cell._replace(value=text), text, whole=len(parts) == 1)
    elif cell.formula:
        yield Item("none", position, cell)


def rows_of(sheet: Sheet) -> dict[int, list[Item]]:
    rows: dict[int, list[Item]] = defaultdict(list)
    for position in sorted(sheet.cells):
        for item in _items(position, sheet.cells[position]):
            rows[position[0]].append(item)
    return dict(rows)
