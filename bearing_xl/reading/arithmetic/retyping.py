"""Numbers that are typed into formulas in place of the cells that state them, as in =320*360."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from bearing_xl.reading.layout.fields import Field
from bearing_xl.spreadsheets.formulas.tree import parse, walk
from bearing_xl.spreadsheets.model import Sheet

# Formulas have these anyway: the method's limits and coefficients, and those of a beam.
_CONSTANTS = frozenset({1.1, 1.25, 1.3, 1.4, 1.5, 7.7, 5.5, 10, 12, 24, 25, 48, 50, 60, 100, 1000})
_A_HABIT = 2  # So many such numbers on one sheet are no coincidence.


def retyped_on(sheet: Sheet, fields: Iterable[Field]) -> dict[float, Field]:
    """By its number, each field that the formulas further down have a copy of."""
    stating: dict[float, list[Field]] = defaultdict(list)
    for each in fields:
        is_stated = each.typed and each.sense.named and not each.retired and not each.in_sentence
        if is_stated and each.number and _is_distinctive(each.number):
            stating[each.number].append(each)
    alone = {number: found[0] for number, found in stating.items() if len(found) == 1}
    copied = {
        number: alone[number]
        for (row, _), cell in (sheet.cells.items() if alone else ())
        if cell.formula
        for number in walk(parse(cell.formula))
        if isinstance(number, float) and number in alone and alone[number].row < row
    }
    return copied if len(copied) >= _A_HABIT else {n: each for n, each in copied.items() if _digits(n) > 2}


def _is_distinctive(number: float) -> bool:
    return number not in _CONSTANTS and (number > 10 or _digits(number) > 1)


def _digits(number: float) -> int:
    return len(f"{abs(number):.9e}".partition("e")[0].replace(".", "").rstrip("0"))
