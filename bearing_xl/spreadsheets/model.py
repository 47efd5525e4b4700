"""A workbook as plain data, whatever kind of file it came from. Rows and columns count from 1."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple


class CellError(str):
    """An error value such as #DIV/0!, kept apart from text and from blanks."""


CellValue = float | str | bool | datetime.datetime | None
Position = tuple[int, int]
Place = tuple[str, Position]  # With the name of its sheet.
Kind = Literal["xlsx", "xlsm", "xls", "xlsb", "ods", "csv"]


class Cell(NamedTuple):
    value: CellValue  # Of a formula, the stored result: None if there is none, "" if it is empty text.
    formula: str | None = None  # In US A1 syntax, without the leading "=".
    number_format: str = "General"


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


class Spot(NamedTuple):
    """A cell, with the label that it was found by."""

    sheet: str
    position: Position
    label: str = ""

    @property
    def address(self) -> str:
        return address(self.position)

    def seen_from(self, other: Spot) -> str:
        return self.address if self.sheet == other.sheet else f"{self.sheet}!{self.address}"


@dataclass
class Sheet:
    name: str
    cells: dict[Position, Cell] = field(default_factory=dict)  # Only those with a value or a formula.
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    names: dict[str, str] = field(default_factory=dict)  # Sheet-scoped defined names and their references.
    struck: set[Position] = field(default_factory=set)  # Wholly struck out. They keep their value, as formulas use it.
    partly_struck: dict[Position, str] = field(default_factory=dict)  # What was struck out, and is not in the value.
    restyled: dict[Position, tuple[str, str]] = field(default_factory=dict)  # Text as its fonts show it, and as stored.

    def value(self, position: Position) -> CellValue:
        cell = self.cells.get(position)
        return cell.value if cell else None

    def stored(self, position: Position) -> CellValue:
        """The value as a formula gets it, whatever the fonts make of it."""
        value = self.value(position)
        shown, text = self.restyled.get(position, (value, value))
        return text if value == shown else value  # Unless the cell has been given another value since.


@dataclass
class Workbook:
    path: Path
    kind: Kind
    sheets: list[Sheet]
    names: dict[str, str] = field(default_factory=dict)
    formulas_readable: bool = False
    manual_calculation: bool = False
    precision_as_displayed: bool = False


def column_letters(column: int) -> str:
    return (column_letters((column - 1) // 26) if column > 26 else "") + chr(65 + (column - 1) % 26)


def address(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0]}"


def position_of(cell: str) -> Position:
    """The row and column of "D12" or "$D$12"."""
    found = re.fullmatch(r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,6})", cell)
    if not found:
        raise ValueError(f"{cell!r} is not a cell address")
    column = 0
    for letter in found[1].upper():
        column = column * 26 + ord(letter) - 64
    return int(found[2]), column
