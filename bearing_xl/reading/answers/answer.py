"""One answer, as it stands in a map file."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.units import find_unit
from bearing_xl.reading.numbers import Mark
from bearing_xl.spreadsheets.model import Place, address, position_of

_NOT_AN_ANSWER = Text(
    "Jawaban ke-{number} dalam [[answers]] rusak pada `{key}`. Hapus jawaban itu, lalu jawab lagi di halaman.",
    "Answer {number} of [[answers]] is damaged at `{key}`. Delete that answer, and give it again on the page.",
)


class Answer(NamedTuple):
    """For a table it names cells of the header, and holds for every row."""

    bearing: Place  # The cell by which the reader knows the bearing.
    input: str | None = None  # None if it only says that the cells in `settles` are no input.
    cells: tuple[Place, ...] = ()  # They are added up. With none, the workbook does not state the input.
    unit: str = ""
    decimal_mark: Mark | None = None
    settles: tuple[Place, ...] = ()  # The cells that were asked about.
    around: tuple[str, ...] = ()  # The labels and formulas that must be the same for it to hold.
    seen_marks: str = ""  # In the numbers for which `decimal_mark` was chosen: "1.200" says nothing about "1,900".
    # Numbers that were set aside, and the cells in use that they were below. It may have been for that reason.
    smaller: tuple[Place, ...] = ()
    than: tuple[Place, ...] = ()

    def mark_for(self, typed: object) -> Mark | None:
        return self.decimal_mark if marks_in(typed) <= set(self.seen_marks) else None

    @property
    def labels(self) -> list[str]:
        """The texts in the cells that were asked about, if they are headers, and otherwise those beside them."""
        texts = dict(line.split(": ", 1) for line in self.around if ": " in line)
        rows = tuple(re.compile(rf"{re.escape(sheet)}![A-Z]+{row}") for sheet, (row, _) in self.settles)
        beside = [text for cell, text in texts.items() if any(row.fullmatch(cell) for row in rows)]
        return [texts[spelt(place)] for place in self.settles if spelt(place) in texts] or beside

    def as_data(self) -> dict[str, Any]:
        lists = {key: list(map(spelt, getattr(self, key))) for key in ("cells", "settles", "smaller", "than")}
        data = self._asdict() | lists | {"bearing": spelt(self.bearing), "around": list(self.around)}
        return {key: value for key, value in data.items() if value}


def marks_in(typed: object) -> set[str]:
    return set(typed) & {".", ","} if isinstance(typed, str) else set()


def spelt(place: Place) -> str:
    return f"{place[0]}!{address(place[1])}"


def place_of(text: str) -> Place:
    """Raises ValueError."""
    sheet, _, cell = text.rpartition("!")
    return sheet, position_of(cell.strip())


def read_answer(number: int, data: object) -> Answer:
    fields = data if isinstance(data, Mapping) else {}
    read = {}
    for key in dict.fromkeys(["bearing", "around", *fields]):
        try:
            read[key] = _READERS[key](fields[key])
        except (KeyError, ValueError):
            raise UserError(_NOT_AN_ANSWER.format(number=number, key=key)) from None
    return Answer(**read)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError(value)
    return value


def _texts(value: object) -> tuple[str, ...]:
    if not isinstance(value, list):
        raise ValueError(value)
    return tuple(map(_text, value))


def _unit(value: object) -> str:
    if not find_unit(_text(value)):
        raise ValueError(value)
    return _text(value)


def _places(value: object) -> tuple[Place, ...]:
    return tuple(map(place_of, _texts(value)))


_READERS: dict[str, Any] = {
    "bearing": lambda value: place_of(_text(value)),
    "input": _text,
    "cells": _places,
    "unit": _unit,
    "decimal_mark": lambda value: {".": ".", ",": ","}[_text(value)],
    "settles": _places,
    "smaller": _places,
    "than": _places,
    "around": _texts,
    "seen_marks": _text,
}
