"""Excel stores a filled-down formula once. This spells it out for the other cells."""

from __future__ import annotations

import re
from typing import NamedTuple

from bearing_xl.spreadsheets.limits import LAST_COLUMN, LAST_ROW
from bearing_xl.spreadsheets.model import Position, column_letters, position_of

_COLUMN = r"\$?[A-Za-z]{1,3}"
_ROW = r"\$?[1-9][0-9]{0,6}"
REFERENCE = rf"(?:{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(!\[])"

# Text, quoted sheet names and table columns are matched only so that nothing inside them is taken for a reference.
_TOKEN = re.compile(rf""""[^"]*"|'[^']*'|\[[^\[\]]*\]|(?<![\w.$\\])({REFERENCE})""")
_COORDINATE = re.compile(r"(\$?)([A-Za-z]+|[0-9]+)")


class _Relative(NamedTuple):
    is_row: bool
    offset: int


class SharedFormula:
    def __init__(self, formula: str, origin: Position) -> None:
        self._pieces: list[str | _Relative] = []
        done = 0
        for token in _TOKEN.finditer(formula):
            if not token[1]:
                continue
            for found in _COORDINATE.finditer(formula, *token.span()):
                is_row = found[2].isdigit()
                index = int(found[2]) if is_row else position_of(f"{found[2]}1")[1]
                if index > (LAST_ROW if is_row else LAST_COLUMN):
                    break  # A name such as YEN1, which only looks like a cell.
                if not found[1]:
                    self._pieces += formula[done : found.start()], _Relative(is_row, index - origin[not is_row])
                    done = found.end()
        self._pieces.append(formula[done:])

    def at(self, position: Position) -> str:
        row, column = position
        # As in Excel, a reference that leaves the sheet comes back on the other side.
        return "".join(
            [
                piece
                if isinstance(piece, str)
                else str((row + piece.offset - 1) % LAST_ROW + 1)
                if piece.is_row
                else column_letters((column + piece.offset - 1) % LAST_COLUMN + 1)
                for piece in self._pieces
            ]
        )
