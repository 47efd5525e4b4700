"""A header that is one of a quantity's own names. Whatever else it says must then be understood too."""

import re
from collections.abc import Sequence

from bearing_xl.calculation.details import Detail
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Quantity
from bearing_xl.calculation.units import Unit, find_unit, measures
from bearing_xl.reading.cells import as_text, is_blank, suits, wrong_unit
from bearing_xl.reading.derivation import STATED_INSTEAD
from bearing_xl.reading.layout.figures_in_text import is_a_size
from bearing_xl.reading.layout.labelling import units_of
from bearing_xl.reading.parts import IN_PARTS, kind_of
from bearing_xl.reading.schedule.column import TWO_UNITS, Column, Sample, is_ignored
from bearing_xl.reading.words.lexicon import is_word
from bearing_xl.reading.words.senses import NO_SENSE, group, senses
from bearing_xl.reading.words.vocabulary import Match, vocabulary
from bearing_xl.reading.words.wording import wording_of

_NO_UNIT = re.compile(r"[(\[]?(text|unitless|none|yes/no|ya/tidak)[)\]]?", re.IGNORECASE)
_UNCLEAR = Text("Judul ini bisa berarti {ids}. Pakai salah satunya.", "This header could mean {ids}. Use one of them.")
_LONGEST_SYMBOL = 6


def exactly(method: Method, texts: tuple[str, ...], sample: Sample) -> Column | None:
    if not texts or is_ignored(texts[0]) or is_ignored(texts[-1]):
        is_under_remarks = len(texts) > 1 and _match(method, texts[-1:])
        return exactly(method, texts[-1:], sample) if is_under_remarks else Column(texts)
    found = _match(method, texts)
    if found is None:
        return None
    unit = next(iter(units_of(texts, senses(method))), None)
    if found[0].by_symbol and unit and _is_another_quantity(method, texts, found[0], unit):
        return None
    has_sizes = any(is_a_size(as_text(value)) for value in sample)
    return (
        None if has_sizes and not isinstance(found[0].candidates[0], Detail) else known(method, texts, *found, sample)
    )


def _is_another_quantity(method: Method, texts: tuple[str, ...], match: Match, unit: Unit) -> bool:
    """TP in kN is the footway's load, and not the plate's t_p."""
    fits = any(measures(unit, each.unit) for each in match.candidates)
    return not fits and any(id in IN_PARTS for id in senses(method).of(texts, unit).named)


def _match(method: Method, texts: tuple[str, ...]) -> tuple[Match, int] | None:
    """By all its lines, or else by the lowest that names something; with the index of that line."""
    match_of = vocabulary(method).match
    if len(texts) > 1 and group("FACTORED") & wording_of(*texts).meanings and not match_of(texts[0]):
        return None
    if len(texts) > 1 and is_word(texts[-1]) and (match := match_of(" ".join(texts[::-1]))):
        return match, len(texts) - 1  # "Lapisan" under "Tebal" is no unit.
    lines = [n for n, text in enumerate(texts) if not find_unit(text) and not _NO_UNIT.fullmatch(text)] or [0]
    if len(lines) > 1 and (match := match_of(" ".join(texts[n] for n in lines))) and not match.unknown:
        return match, lines[-1]
    for line in reversed(lines):
        if match := match_of(texts[line]):
            heads_a_group = line < lines[-1] and not _is_a_symbol(texts[lines[-1]])
            return None if heads_a_group else (match, line)
    return None


def _is_a_symbol(text: str) -> bool:
    kinds = group("DEAD") | group("LIVE") | group("CAUSES") | group("BOUNDS")
    return len(text) <= _LONGEST_SYMBOL and kinds.isdisjoint(wording_of(text).words)


def known(method: Method, texts: tuple[str, ...], match: Match, line: int, sample: Sample) -> Column:
    """`match` is that of the header's `line`."""
    below = [text for text in texts[line + 1 :] if not is_blank(text.strip("()[]")) and not _NO_UNIT.fullmatch(text)]
    named = [each for each in match.candidates if isinstance(each, Input | Detail) or each.id in STATED_INSTEAD]
    units = [*_units_in_line(method, texts[line], named), *filter(None, map(find_unit, below))]
    named = _suited(named, units, sample) if len(named) > 1 else named
    if not named:
        return Column(texts)  # A result, which is calculated again.
    quantity = named[0]
    if isinstance(quantity, Detail):
        return Column(texts, None if match.unknown else quantity)
    if isinstance(quantity, Input) and quantity.options and len(named) == 1:
        return Column(texts, quantity)
    sense = senses(method).of(texts)
    is_a_part = quantity.id in IN_PARTS and bool(kind_of(quantity.id, sense.words))
    unknown = [text for text in below if not find_unit(text) and not vocabulary(method).match(text)]
    problem = _problem(named, units, [*(() if is_a_part else match.unknown), *unknown])
    if problem and not isinstance(quantity, Input):
        return Column(texts)
    units += [unit for unit in units_of(texts[:line], senses(method)) if measures(unit, quantity.unit)]
    return Column(texts, quantity, next(iter(units), None), problem, sense if is_a_part else NO_SENSE)


def _units_in_line(method: Method, text: str, named: Sequence[Quantity]) -> tuple[Unit, ...]:
    words = vocabulary(method)
    match = words.match(text)
    return match.units if match else words.units_among(words.split(text)[1], named)


def _suited(named: list[Quantity], units: Sequence[Unit], sample: Sample) -> list[Quantity]:
    """Of quantities with one name, those that the column's values and unit suit."""
    by_values = [each for each in named if all(suits(each, value) for value in sample if not is_blank(value))]
    return [each for each in by_values if any(measures(unit, each.unit) for unit in units)] or by_values or named


def _problem(named: Sequence[Quantity], units: Sequence[Unit], unknown: Sequence[str]) -> Finding | None:
    quantity = named[0]
    strange = [*unknown, *(unit.symbol for unit in units if not measures(unit, quantity.unit))]
    if len(named) > 1:
        code, text = "ambiguous_input", _UNCLEAR.format(ids=" / ".join(each.id for each in named))
    elif strange:
        code, text = "invalid_input", wrong_unit(quantity, strange[0]).text
    elif len({unit.size for unit in units}) > 1:
        code, text = "conflicting_input", TWO_UNITS.format(a=units[0].symbol, b=units[-1].symbol)
    else:
        return None
    return Finding(code, "error", text, input=quantity.id)
