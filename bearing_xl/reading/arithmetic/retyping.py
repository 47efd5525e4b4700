"""Numbers that are typed into formulas in place of the cells that state them, as in =320*360."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence

from bearing_xl.reading.layout.fields import Field
from bearing_xl.spreadsheets.formulas.tree import parse, walk
from bearing_xl.spreadsheets.model import Sheet

# Formulas have these anyway: the method's limits and coefficients, and those of a beam.
_CONSTANTS = frozenset({1.1, 1.25, 1.3, 1.4, 1.5, 7.7, 5.5, 10, 12, 24, 25, 48, 50, 60, 100, 1000})
_ROWS_APART = 20
_A_HABIT = 2  # So many such numbers on one sheet are no coincidence.


def retyped_on(sheet: Sheet, fields: Iterable[Field]) -> dict[float, list[Field]]:
    """By their number and from the top down, the fields that the formulas further down have a copy of."""
    stating: dict[float, list[Field]] = defaultdict(list)
    for each in fields:
        is_stated = each.typed and each.sense.named and not each.retired and (each.unit or not each.in_sentence)
        if is_stated and each.number and _is_distinctive(each.number):
            stating[each.number].append(each)
    stating = {number: [each for each in found if not each.in_sentence] or found for number, found in stating.items()}
    copied = {
        number: stating[number]
        for (row, _), cell in (sheet.cells.items() if stating else ())
        if cell.formula
        for number in walk(parse(cell.formula))
        if isinstance(number, float) and number in stating and nearest_above(stating[number], row)
    }
    return copied if len(copied) >= _A_HABIT else {n: each for n, each in copied.items() if _digits(n) > 2}


def nearest_above(stating: Sequence[Field], row: int) -> Field | None:
    """Unless another has the same number, and is not so far above as to belong to an earlier calculation."""
    count = bisect_left(stating, row, key=lambda each: each.row)
    is_alone = count == 1 or (count > 1 and stating[count - 1].row - stating[count - 2].row > _ROWS_APART)
    return stating[count - 1] if is_alone else None


def _is_distinctive(number: float) -> bool:
    return number not in _CONSTANTS and (number > 10 or _digits(number) > 1)


def _digits(number: float) -> int:
    return len(f"{abs(number):.9e}".partition("e")[0].replace(".", "").rstrip("0"))
