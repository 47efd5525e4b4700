"""The headings of a sheet, and which part of the bridge each stretch of it is about."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

from bearing_xl.reading.layout.items import Item, Rows
from bearing_xl.reading.words.senses import OURS, group
from bearing_xl.reading.words.wording import wording_of

_APART = 3  # Columns between the headings of two blocks side by side.
_LOOK_BACK = 6
_ABOUT_ANY_PART = frozenset({"bridge", "span", "road"})  # The title of every sheet has them.


class Heading(NamedTuple):
    row: int
    column: int
    text: str
    foreign: bool  # What stands under it is about another part of the bridge.


def mentions_a_bearing(text: str) -> bool:
    return bool(OURS & wording_of(text).meanings)


def names_another_part(text: str) -> bool:
    words = wording_of(text)
    is_what_we_carry = {"reaction", "rotation", "movement"} & words.meanings and not {"pier", "pile"} & words.meanings
    return bool(group("PARTS").intersection(words.words)) and not OURS & words.meanings and not is_what_we_carry


class Headings:
    def __init__(self, sheet_name: str, rows: Rows, in_tables: Collection[int]) -> None:
        lone = [
            (number, item.column, item.text)
            for number, row in rows.items()
            if number not in in_tables
            for item in _lone_texts(row)
        ]
        self.title = lone[0][2] if lone and lone[0][0] <= min(rows) + 3 else ""
        titles = (sheet_name, self.title)
        self.about_bearings = any(map(mentions_a_bearing, titles))
        parts = {word for text in titles for word in wording_of(text).words} & group("PARTS") - _ABOUT_ANY_PART
        self._foreign_sheet = elsewhere = bool(parts) and not self.about_bearings
        self.all: list[Heading] = []
        for number, column, text in lone:
            elsewhere = elsewhere and not mentions_a_bearing(text)
            is_title = text == self.title
            self.all.append(Heading(number, column, text, elsewhere or (names_another_part(text) and not is_title)))
        self._rows = [heading.row for heading in self.all]

    def over(self, row: int, column: int) -> tuple[str, bool]:
        """The heading that governs a label, and whether it is foreign."""
        end = bisect_right(self._rows, row - 1)
        recent = self.all[max(0, end - _LOOK_BACK) : end][::-1]
        in_line = [each for each in recent if abs(each.column - column) < _APART]
        found = next((each for each in in_line or recent if each.column <= column + _APART), None)
        return (found.text, found.foreign) if found else ("", self._foreign_sheet)

    def between(self, first: int, last: int) -> list[Heading]:
        return self.all[bisect_right(self._rows, first - 1) : bisect_right(self._rows, last)]


def _lone_texts(row: list[Item]) -> list[Item]:
    """The text of a row that has no more, bar its number; or those of two or three blocks side by side."""
    items = [item for item in row if item.kind not in ("none", "separator")]
    if len(items) == 2 and items[1].kind == "text" and (items[0].kind == "number" or len(items[0].text) < 3):
        items = items[1:]
    awaits_a_value = len(items) < len(row) and row[-1].kind == "separator" and row[0].kind == "text"
    if not items or awaits_a_value or any(item.kind != "text" for item in items):
        return []
    apart = all(after.column - before.column > _APART for before, after in pairwise(items))
    return items if apart else items[:1] if len(items) == 2 and items[1].text.startswith("(") else []
