"""A number's unit and sense, from all the texts that bear on it."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from bearing_xl.calculation.units import Unit, find_unit, measures
from bearing_xl.reading.cells import unit_in_format
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.layout.page import Page
from bearing_xl.reading.layout.unit_notes import units_in
from bearing_xl.reading.numbers import parse_amount
from bearing_xl.reading.words.lexicon import all_meanings
from bearing_xl.reading.words.senses import OURS, Sense, Senses, group
from bearing_xl.reading.words.wording import wording_of

_LOWER_END = re.compile(r"\bmin\w*", re.IGNORECASE)
_LIKE_A_UNIT = re.compile(r"[a-z]{1,3}(/\w+)?")
_SHORT_REMARK = 25
_FEWEST_NEWTONS = 10_000
# Across a label, as the header of its column or the name of its row, only these change what it names.
_QUALIFIERS = frozenset({"factor", "ratio", "minimum", "maximum", "horizontal", "vertical", "service", "total"})
_OTHER_LOADS = frozenset({"additional", "footway", "brake", "wind", "seismic"})


class Around(NamedTuple):
    """What stands with a number, besides its label."""

    part: str = ""  # Which of its cell's or its row's numbers it is: a side of a size, or the top of a range.
    units: Sequence[str] = ()
    after: str = ""  # The text in the very next cell.
    remarks: Sequence[str] = ()


def label_field(field: Field, page: Page, around: Around) -> None:
    _read_number_and_unit(field, page.senses, around)
    field.units_around = (*units_in(field.heading, page.senses), *page.unit_notes)
    if around.part == "number" and field.unit and field.unit.dimension != "count":
        field.unit = None  # It is that of the thickness which follows.
    field.sense = _sense(field, page.senses, around.part)
    if around.remarks:
        field.sense = _with_remarks(field, page.senses, around.remarks)
    short = (remark for remark in around.remarks if len(remark) < _SHORT_REMARK)
    is_called_old = "superseded" in wording_of(*field.beside, *field.above, *short).meanings
    field.struck = field.position in page.sheet.struck
    field.retired = field.struck or (is_called_old and not field.sense.exact)


def _read_number_and_unit(field: Field, senses: Senses, around: Around) -> None:
    value = field.cell.value
    if isinstance(value, str) and (amount := parse_amount(value)):
        field.number, in_cell = amount.number(None), find_unit(amount.unit)
    else:
        field.number = value if type(value) is float and math.isfinite(value) else None
        in_cell = unit_in_format(field.cell.number_format)
    stated = [*filter(None, map(find_unit, around.units)), *(() if field.by_row else units_of(field.beside, senses))]
    field.unit = in_cell or next(iter((*stated, *units_of(field.above, senses))), None)
    if not field.unit and field.beside[1:][-1:] == ("N",) and abs(field.number or 0) >= _FEWEST_NEWTONS:
        field.unit = find_unit("N")  # Before a smaller number it is the symbol of a load.
    if isinstance(value, str) and amount and amount.unit and not in_cell:
        field.strange_unit = amount.unit
    elif not in_cell and len({unit.size for unit in stated if unit.dimension == stated[0].dimension}) > 1:
        field.strange_unit = " / ".join(unit.symbol for unit in stated) if field.abreast == 1 else ""
    elif not field.unit and _LIKE_A_UNIT.fullmatch(around.after) and not senses.of((around.after,)).grades:
        field.strange_unit = around.after


@lru_cache(maxsize=20_000)
def units_of(texts: tuple[str, ...], senses: Senses) -> tuple[Unit, ...]:
    """Nearest first. A lone letter is a unit only of its own kind: the t of "Tebal (t)" is not tonnes."""
    units = wording_of(*texts).units
    if found := tuple(unit for unit in units[::-1] if len(unit.symbol) > 1 or not unit.symbol.isalpha()):
        return found
    if not units or texts == (units[0].symbol,):
        return ()
    kinds = [senses.quantities[id].unit for id in senses.of(texts).grades]
    return tuple(unit for unit in units if unit.symbol == "m" or _is_a_force(unit, kinds, texts))


def _is_a_force(unit: Unit, kinds: Sequence[Unit], texts: Sequence[str]) -> bool:
    """In "Beban (N)" it is the unit; in "Beban, N" or "Beban truk (T)", a symbol."""
    bracketed = any(re.search(rf"[(\[]{unit.symbol}[)\]]", text) for text in texts) or texts[-1] == unit.symbol == "t"
    return bracketed and unit.symbol in "Nt" and any(measures(unit, kind) for kind in kinds)


def _sense(field: Field, senses: Senses, part: str) -> Sense:
    """From the label beside it or the header above it, as the other one qualifies it; or from both together."""

    def of(*texts: str) -> Sense:
        return senses.of(_as_part(texts, part) if part else texts, field.unit, field.heading)

    if not field.above or not field.beside:
        field.by_row = field.by_row or (not field.beside and field.grid is not None)
        return of(*field.beside, *field.above)
    if _names_a_part_of_the_section(field):
        return of(*field.above, *field.beside)
    beside, is_one_of_several = of(*field.beside), field.abreast > 1
    if field.by_row or (is_one_of_several and not beside.grades and senses.of(field.above, field.unit).grades):
        field.by_row = True
        return of(*field.above, *_qualifying(field.beside, loads_too=True))
    if not is_one_of_several:
        return beside
    if beside.grades and not wording_of(*field.above).dimension:
        return of(*field.beside, *_qualifying(field.above))
    return of(*field.above, *field.beside)


def _names_a_part_of_the_section(field: Field) -> bool:
    """As "Bottom flange" does in a girder's table, where the header says only which of its sizes this is."""
    is_a_size = wording_of(*field.above).dimension == "length" or {"b", "h"} & wording_of(*field.above).symbols
    return bool(is_a_size) and "flange" in wording_of(*field.beside).words


def _as_part(texts: tuple[str, ...], part: str) -> tuple[str, ...]:
    if part == "maximum":
        return (*(_LOWER_END.sub("", text) for text in texts), part)
    if part in ("number", "thickness"):
        return (part, *(re.sub(r"\(.*\)", "", text) for text in texts))
    # Of a side of a size, the label only says whose it is.
    words = wording_of(*texts).words
    whose = sorted((group("PARTS") | group("PIECES")).intersection(words)) if OURS.isdisjoint(words) else []
    if "girder" in whose:  # A section is given by its width and then its depth.
        part = "width" if part == "length" else "height"
    pieces = re.sub(r"\(.*\)|[()]", " ", " ".join(texts)).split(",")
    label = ",".join(each for each in pieces if len(wording_of(each).meanings & {"longitudinal", "transverse"}) != 1)
    return (part, f"({label})", *whose)


@lru_cache(maxsize=20_000)
def _qualifying(texts: tuple[str, ...], *, loads_too: bool = False) -> tuple[str, ...]:
    said = wording_of(*texts).meanings
    kept = _QUALIFIERS | group("FACTORED") | group("LIMITS")
    if loads_too:
        kept |= group("DEAD") | group("LIVE") | group("CAUSES") | _OTHER_LOADS
    if loads_too and "bearing" in said:  # "Tumpuan tetap" is a name.
        kept -= {"permanent", "maximum", "minimum"}
    return (" ".join(sorted(kept & said)),) if kept & said else ()


def _with_remarks(field: Field, senses: Senses, remarks: Sequence[str]) -> Sense:
    """The words after the number count where the label is not understood, or is only a symbol."""
    own, remarks = field.sense, [each for each in remarks if not re.search("[<>≤≥]", each)]
    is_a_symbol = all_meanings().isdisjoint(wording_of(field.label).meanings)
    if not remarks or (not is_a_symbol and own.is_understood):
        return own
    alone, together = (senses.of((*texts, *remarks), field.unit, field.heading) for texts in ((), field.beside))
    is_confirmed = not set(alone.named).isdisjoint(own.named)
    is_an_input = bool(own.named) and not own.names_a_result and (not alone.named or alone.names_a_result)
    if is_confirmed or is_an_input:
        return own
    return together if together.named or not alone.named else alone
