"""Excel stores a filled-down formula once. This spells it out for the other cells."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from bearing_xl.spreadsheets.formulas.operands import COORDINATE, area_named, column_number, split_sheet
from bearing_xl.spreadsheets.formulas.tree import UNREADABLE_TEXT
from bearing_xl.spreadsheets.limits import LAST_COLUMN, LAST_ROW
from bearing_xl.spreadsheets.model import Position, column_letters
from bearing_xl.spreadsheets.panics import NOT_THE_FILES_FAULT


class _Row(NamedTuple):
    number: int


class _Column(NamedTuple):
    number: int


class SharedFormula:
    def __init__(self, formula: str, origin: Position) -> None:
        self._origin = origin
        try:
            self._pieces = list(_pieces(formula))
        except NOT_THE_FILES_FAULT:
            raise
        except BaseException:  # A panic in the tokenizer is no Exception.
            self._pieces = [UNREADABLE_TEXT]

    @property
    def moves(self) -> bool:
        """Whether any reference lacks a $."""
        return not all(isinstance(piece, str) for piece in self._pieces)

    def at(self, position: Position) -> str:
        down, across = position[0] - self._origin[0], position[1] - self._origin[1]
        text = ""
        for piece in self._pieces:
            # As in Excel, a reference that leaves the sheet comes back on the other side.
            if isinstance(piece, _Row):
                text += str((piece.number + down - 1) % LAST_ROW + 1)
            elif isinstance(piece, _Column):
                text += column_letters((piece.number + across - 1) % LAST_COLUMN + 1)
            else:
                text += piece
        return text


def _pieces(formula: str) -> Iterator[str | _Row | _Column]:
    """The formula, cut at each row and column that has no $."""
    import formualizer

    source = f"={formula}".encode()  # The tokenizer counts bytes.
    done = 1
    for token in formualizer.tokenize(f"={formula}").tokens():
        if token.subtype != formualizer.TokenSubType.Range:
            continue
        _, cells = split_sheet(token.value)
        yield source[done : token.end - len(cells.encode())].decode()
        done = token.end
        if area_named(cells):
            yield from _coordinates(cells)
            continue
        for index, end in enumerate(cells.split(":")):  # A name, or a span such as A1:last.
            yield ":" if index else ""
            yield from _coordinates(end) if "[" not in cells and area_named(end) else [end]
    yield source[done:].decode()


def _coordinates(cells: str) -> Iterator[str | _Row | _Column]:
    for index, end in enumerate(cells.split(":")):
        yield ":" if index else ""
        for found in COORDINATE.finditer(end):
            if found["fixed"]:
                yield found[0]
            elif found["row"]:
                yield _Row(int(found["row"]))
            else:
                yield _Column(column_number(found["column"]))
