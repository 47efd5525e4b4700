"""Stored numbers, and the dates that their formats make of them."""

from __future__ import annotations

import datetime
import math
import re
from functools import lru_cache

from bearing_xl.spreadsheets.model import CellError, CellValue

BUILT_IN_FORMATS = {
    # 27 to 36 and 50 to 58 are dates whose spelling depends on an East Asian locale.
    **dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy-mm-dd"),
    **dict(enumerate(["General", "0", "0.00", "#,##0", "#,##0.00"])),
    **dict(enumerate(["0%", "0.00%", "0.00E+00", "# ?/?", "# ??/??", "mm-dd-yy", "d-mmm-yy", "d-mmm"], 9)),
    **dict(enumerate(["mmm-yy", "h:mm AM/PM", "h:mm:ss AM/PM", "h:mm", "h:mm:ss", "m/d/yy h:mm"], 17)),
    **dict(enumerate(["#,##0_);(#,##0)", "#,##0_);[Red](#,##0)"], 37)),
    **dict(enumerate(["#,##0.00_);(#,##0.00)", "#,##0.00_);[Red](#,##0.00)"], 39)),
    **dict(enumerate(["mm:ss", "[h]:mm:ss", "mmss.0", "##0.0E+0", "@"], 45)),
}
BINARY_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}

_EPOCH = datetime.datetime(1899, 12, 30)
_DAY = datetime.timedelta(days=1)
_DAYS_TO_1904 = 1462
_FALSE_LEAP_DAY = 60  # Excel counts a 29 February 1900.
_AFTER_YEAR_9999 = 2_958_466
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|(?<=s)\.0+', re.IGNORECASE)


@lru_cache(maxsize=1024)
def is_date_format(number_format: str) -> bool:
    codes = _LITERALS.sub("", number_format).partition(";")[0].lower()
    # A digit placeholder means that the letters are a unit left unquoted, as in 0.0 mm.
    return bool(re.search("[dmyhs]", codes)) and not re.search("[0#?]", codes)


def number_value(number: float, number_format: str, from_1904: bool = False) -> CellValue:
    """The number, or its date if it is formatted as one and the calendar has such a day."""
    if not math.isfinite(number):
        return CellError("#NUM!")
    if not is_date_format(number_format):
        return number
    days = number + _DAYS_TO_1904 if from_1904 else number
    if not 0 <= days < _AFTER_YEAR_9999 or int(days) == _FALSE_LEAP_DAY:
        return number
    return _EPOCH + datetime.timedelta(days=days < _FALSE_LEAP_DAY, milliseconds=round(days * 86_400_000))


def serial_number(moment: datetime.datetime) -> float:
    days = (moment.replace(tzinfo=None) - _EPOCH) / _DAY
    return days - 1 if days < _FALSE_LEAP_DAY + 1 else days


def binary_error(code: int) -> CellError:
    return CellError(BINARY_ERRORS.get(code, "#VALUE!"))
