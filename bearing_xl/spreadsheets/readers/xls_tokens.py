"""The formulas of Excel 97 to 2003, which are stored as tokens in reverse Polish order ([MS-XLS] 2.5.198).

xlrd's own decoder leaves out arrays, add-in functions and parts of shared formulas, so only its tables are used.
"""

from __future__ import annotations

import struct
from typing import Any

from xlrd.formula import func_defs, get_externsheet_local_range

from bearing_xl.spreadsheets.formulas.tree import ARRAY, ARRAY_ROW, UNREADABLE, UNREADABLE_TEXT, Call, Name, Tree, spell
from bearing_xl.spreadsheets.model import CellError, Position, column_letters
from bearing_xl.spreadsheets.numbers import binary_error

_BINARY = dict(enumerate(["+", "-", "*", "/", "^", "&", "<", "<=", "=", ">=", ">", "<>", " ", ",", ":"], 0x03))
_UNARY = {0x13: "-", 0x14: "%"}
_OMITTED, _TEXT, _ATTRIBUTE, _ERROR, _BOOLEAN, _INTEGER, _NUMBER = 0x16, 0x17, 0x19, 0x1C, 0x1D, 0x1E, 0x1F
_ARRAY, _FUNCTION, _VARIADIC, _NAME, _CELL, _AREA, _CACHED_AREAS = range(0x20, 0x27)
_SHARED_CELL, _SHARED_AREA, _FAR_NAME, _FAR_CELL, _FAR_AREA = 0x2C, 0x2D, 0x39, 0x3A, 0x3B
# With the bytes that follow each. A plus sign, brackets and hints for the calculation say nothing new.
_IGNORED = {0x12: 0, 0x15: 0, 0x27: 6, 0x28: 6, 0x29: 2, 0x2E: 2, 0x2F: 2}
_DELETED = {0x2A: 4, 0x2B: 8, 0x3C: 6, 0x3D: 10}
_CHOOSE, _SUM = 0x04, 0x10
_NAMED_FUNCTION = 255
_ROWS, _COLUMNS = 65_536, 256
_RELATIVE_ROW, _RELATIVE_COLUMN = 0x8000, 0x4000
_THIS_FILE, _DELETED_SHEET, _ADD_IN = -1, -2, -5  # What xlrd gives in place of a sheet's index.


def decode(book: Any, data: bytes, size: int, sheet: int, origin: Position | None = None) -> str:
    """The formula whose tokens are the first `size` bytes. A shared formula or a name is relative to `origin`."""
    try:
        return spell(_Decoder(book, data, size, sheet, origin).tree())
    except (struct.error, LookupError, ValueError, RecursionError):
        return UNREADABLE_TEXT


def defined_name(entry: Any) -> str:
    return f"_xlnm.{entry.name}" if entry.builtin else str(entry.name)


class _Bytes:
    def __init__(self, data: bytes) -> None:
        self._data, self._at = data, 0

    def __bool__(self) -> bool:
        return self._at < len(self._data)

    def take(self, layout: str) -> tuple[Any, ...]:
        fields = struct.unpack_from(f"<{layout}", self._data, self._at)
        self._at += struct.calcsize(f"<{layout}")
        return fields

    def number(self, layout: str) -> int:
        return int(self.take(layout)[0])

    def text(self, length_layout: str) -> str:
        length, wide = self.number(length_layout), self.number("B") & 1
        return str(self.take(f"{length * 2 if wide else length}s")[0], "utf-16-le" if wide else "latin-1")


class _Decoder:
    def __init__(self, book: Any, data: bytes, size: int, sheet: int, origin: Position | None) -> None:
        self._book, self._sheet, self._origin = book, sheet, origin
        self._tokens, self._extra = _Bytes(data[:size]), _Bytes(data[size:])
        self._stack: list[Tree] = []

    def tree(self) -> Tree:
        while self._tokens:
            code = self._tokens.number("B")
            # From 0x20 each token comes in three classes, which all read the same.
            self._step(code if code < 0x20 else code & 0x1F | 0x20)
        (tree,) = self._stack
        return tree

    def _step(self, code: int) -> None:
        tokens = self._tokens
        if code in _BINARY:
            self._call(_BINARY[code], 2)
        elif code in _UNARY:
            self._call(_UNARY[code], 1)
        elif code in _IGNORED:
            tokens.take(f"{_IGNORED[code]}x")
        elif code == _CACHED_AREAS:
            tokens.take("6x")
            self._extra.take(f"{8 * self._extra.number('H')}x")
        elif code == _ATTRIBUTE:
            kind, count = tokens.take("BH")
            if kind & _CHOOSE:
                tokens.take(f"{2 * (count + 1)}x")
            elif kind & _SUM:
                self._call("SUM", 1)
        elif code == _FUNCTION:
            name, fewest, most = func_defs[tokens.number("H")][:3]
            if fewest != most:
                raise ValueError(f"{name} has no fixed number of arguments")
            self._call(name, fewest)
        elif code == _VARIADIC:
            count, index = tokens.take("BH")
            if index == _NAMED_FUNCTION:
                self._call_named(count & 0x7F)
            else:
                self._call(func_defs[index][0], count & 0x7F)
        else:
            self._stack.append(self._operand(code))

    def _pop(self, count: int) -> tuple[Tree, ...]:
        return tuple(reversed([self._stack.pop() for _ in range(count)]))

    def _call(self, function: str, count: int) -> None:
        self._stack.append(Call(function, self._pop(count)))

    def _call_named(self, count: int) -> None:
        """A function of an add-in or of a later Excel, whose name comes as its first argument."""
        name, *arguments = self._pop(count)
        self._stack.append(Call(name.name, tuple(arguments)) if isinstance(name, Name) else UNREADABLE)

    def _operand(self, code: int) -> Tree:
        tokens = self._tokens
        if code == _OMITTED:
            return None
        if code == _TEXT:
            return tokens.text("B")
        if code == _ERROR:
            return binary_error(tokens.number("B"))
        if code == _BOOLEAN:
            return bool(tokens.number("B"))
        if code in (_INTEGER, _NUMBER):
            return float(tokens.take("H" if code == _INTEGER else "d")[0])
        if code in _DELETED:
            tokens.take(f"{_DELETED[code]}x")
            return CellError("#REF!")
        if code == _ARRAY:
            tokens.take("7x")
            return self._array()
        if code == _NAME:
            return self._name(tokens.number("I"))
        if code == _FAR_NAME:
            link, index = tokens.take("HI")
            owner, _ = get_externsheet_local_range(self._book, link)
            if owner == _ADD_IN:
                return Name(None, self._book.addin_func_names[index - 1])
            return self._name(index) if owner >= _THIS_FILE else UNREADABLE
        # References go as names, because a name is spelled as it is, with its $.
        if code in (_CELL, _AREA, _SHARED_CELL, _SHARED_AREA):
            origin = self._origin if code in (_SHARED_CELL, _SHARED_AREA) or self._sheet < 0 else None
            return Name(None, self._cells(code in (_AREA, _SHARED_AREA), origin))
        if code in (_FAR_CELL, _FAR_AREA):
            first, last = get_externsheet_local_range(self._book, tokens.number("H"))
            cells = self._cells(code == _FAR_AREA, self._origin)
            if first == _DELETED_SHEET:
                return CellError("#REF!")
            return Name(self._book.sheet_names()[first], cells) if first == last >= 0 else UNREADABLE
        raise ValueError(f"token {code}")

    def _name(self, index: int) -> Name:
        if index < 1:
            raise ValueError("names count from 1")
        entry = self._book.name_obj_list[index - 1]
        elsewhere = entry.scope >= 0 and entry.scope != self._sheet
        return Name(self._book.sheet_names()[entry.scope] if elsewhere else None, defined_name(entry))

    def _cells(self, is_area: bool, origin: Position | None) -> str:
        if not is_area:
            row, column = self._tokens.take("HH")
            return "".join(_corner(row, column, origin))
        top, bottom, left, right = self._tokens.take("4H")
        (first_column, first_row), (last_column, last_row) = _corner(top, left, origin), _corner(bottom, right, origin)
        if (first_row.lstrip("$"), last_row.lstrip("$")) == ("1", str(_ROWS)):
            return f"{first_column}:{last_column}"
        if (first_column.lstrip("$"), last_column.lstrip("$")) == ("A", column_letters(_COLUMNS)):
            return f"{first_row}:{last_row}"
        return f"{first_column}{first_row}:{last_column}{last_row}"

    def _array(self) -> Tree:
        last_column, last_row = self._extra.take("BH")
        rows = [Call(ARRAY_ROW, tuple(self._item() for _ in range(last_column + 1))) for _ in range(last_row + 1)]
        return Call(ARRAY, tuple(rows))

    def _item(self) -> Tree:
        match self._extra.number("B"):
            case 1:
                return float(self._extra.take("d")[0])
            case 2:
                return self._extra.text("H")
            case 4:
                return bool(self._extra.number("B7x"))
            case 16:
                return binary_error(self._extra.number("B7x"))
        raise ValueError("an empty item")


def _corner(row: int, flagged_column: int, origin: Position | None) -> tuple[str, str]:
    """The column and the row as they are written. With an origin, a relative one is stored as a step from there."""
    down, across = (origin[0] - 1, origin[1] - 1) if origin else (0, 0)
    column = flagged_column % _COLUMNS
    return (
        column_letters((column + across) % _COLUMNS + 1)
        if flagged_column & _RELATIVE_COLUMN
        else f"${column_letters(column + 1)}",
        str((row + down) % _ROWS + 1) if flagged_column & _RELATIVE_ROW else f"${row + 1}",
    )
