"""One reference token, such as 'Pier 1'!$A$1:B2, taken apart and put together."""

import re

from bearing_xl.spreadsheets.limits import LAST_COLUMN, LAST_ROW
from bearing_xl.spreadsheets.model import Area, address, column_letters, position_of

_AREA = re.compile(
    r"\$?(?P<left>[A-Za-z]{1,3})?\$?(?P<top>[1-9][0-9]{0,6})?"
    r"(?P<range>:\$?(?P<right>[A-Za-z]{1,3})?\$?(?P<bottom>[1-9][0-9]{0,6})?)?"
)
COORDINATE = re.compile(r"(?P<fixed>\$?)(?:(?P<column>[A-Za-z]+)|(?P<row>[0-9]+))")


def split_sheet(token: str) -> tuple[str | None, str]:
    """The sheet's name without its quotes, and what follows it."""
    sheet, mark, rest = token.rpartition("!")
    if sheet.startswith("'"):
        sheet = sheet[1:-1].replace("''", "'")
    return sheet if mark else None, rest


def area_named(text: str) -> Area | None:
    """Of A1, A1:B2, A:B or 1:2. None for anything else, such as the name YEN1, which is beyond the last column."""
    found = _AREA.fullmatch(text)
    if not found:
        return None
    left, top = found["left"], found["top"]
    right, bottom = (found["right"], found["bottom"]) if found["range"] else (left, top)
    if left and top and right and bottom:
        rows, columns = (int(top), int(bottom)), (column_number(left), column_number(right))
    elif found["range"] and left and right and not top and not bottom:
        rows, columns = (1, LAST_ROW), (column_number(left), column_number(right))
    elif found["range"] and top and bottom and not left and not right:
        rows, columns = (int(top), int(bottom)), (1, LAST_COLUMN)
    else:
        return None
    area = Area(min(rows), min(columns), max(rows), max(columns))
    return area if area.bottom <= LAST_ROW and area.right <= LAST_COLUMN else None


def column_number(letters: str) -> int:
    return position_of(f"{letters}1")[1]


def spell_area(area: Area) -> str:
    top, left, bottom, right = area
    if (top, bottom) == (1, LAST_ROW):
        return f"{column_letters(left)}:{column_letters(right)}"
    if (left, right) == (1, LAST_COLUMN):
        return f"{top}:{bottom}"
    if (top, left) == (bottom, right):
        return address((top, left))
    return f"{address((top, left))}:{address((bottom, right))}"


def spell_sheet(sheet: str | None) -> str:
    """What goes in front of a reference to that sheet."""
    return "" if sheet is None else "'" + sheet.replace("'", "''") + "'!"
