"""What a sheet says in words: its choices, and its title block."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from bearing_xl.calculation.details import NAME, Detail
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Quantity
from bearing_xl.reading.bearings.scope import Scope
from bearing_xl.reading.cells import as_text, find_option
from bearing_xl.reading.layout.fields import Field, Phrase, Placed
from bearing_xl.reading.words.lexicon import meanings
from bearing_xl.reading.words.senses import OURS
from bearing_xl.reading.words.vocabulary import vocabulary
from bearing_xl.reading.words.wording import wording_of


def named_by(each: Placed, method: Method) -> tuple[Quantity, ...]:
    """The choices and details that its label names."""
    if each.by_row or not (each.beside or each.abreast > 1 or isinstance(each, Phrase)):
        return _named(each.above, method)
    return _named(each.beside, method)


@lru_cache(maxsize=20_000)
def _named(texts: tuple[str, ...], method: Method) -> tuple[Quantity, ...]:
    match = (vocabulary(method).match(" = ".join(texts)) or vocabulary(method).match(texts[-1])) if texts else None
    found = match.candidates if match else ()
    return tuple(each for each in found if isinstance(each, Detail) or (isinstance(each, Input) and each.options))


def worded(scope: Scope, method: Method) -> Iterator[tuple[Quantity, Placed, str]]:
    """Each choice or detail that is stated, with its cell and its text. The bearing's own come first."""
    named = [each for each in (*scope.phrases, *scope.fields) if scope.is_at_hand(each) and named_by(each, method)]
    for each in sorted(named, key=lambda each: each not in scope.own):
        text = each.text if isinstance(each, Phrase) else as_text(each.cell.value)
        for quantity in named_by(each, method) if text else ():
            if isinstance(quantity, Detail) or isinstance(each, Phrase) or text in ("0", "1"):
                yield quantity, each, text


def is_plain(scope: Scope, method: Method) -> bool:
    """By its stated type; or, where it has no layers and no plates, by any word that says so."""
    if not method.pad:
        return False
    stated = (find_option(method.pad.type, text) for each, _, text in worded(scope, method) if each.id == "type")
    if option := next(filter(None, stated), None):
        return option.value == "plain"
    plates = (each for id in ("plate_thickness", "plates") for each in scope.named(id) if id in each.sense.named)
    has_plates = any(scope.near(each) and each.number and not each.foreign for each in plates)
    return not has_plates and any({"plain", "without_plate"} & wording_of(text).meanings for text in _all_words(scope))


def _all_words(scope: Scope) -> Iterator[str]:
    yield scope.anchor.home.sheet
    yield from (each.text for each in scope.phrases)
    yield from (text for each in scope.fields if scope.near(each) for text in each.above)


def _is_a_name(each: Placed, text: str) -> bool:
    """And not the next header in a row of them, nor a figure of the bearing's."""
    if isinstance(each, Field):
        return not each.sense.named and not meanings(each.label) <= OURS
    return bool(each.abreast) and not (text.isalpha() and wording_of(text).dimension)


def details_of(scope: Scope, method: Method) -> dict[str, tuple[Placed, str]]:
    found: dict[str, tuple[Placed, str]] = {}
    for quantity, each, text in worded(scope, method):
        is_a_detail = isinstance(quantity, Detail) and not _named((text,), method)
        if is_a_detail and (quantity is not NAME or _is_a_name(each, text)):
            found.setdefault(quantity.id, (each, text))
    return found
