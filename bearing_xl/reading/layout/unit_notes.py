"""Units that a heading, a title or a footnote states for the numbers around it."""

import re
from collections.abc import Iterator
from functools import lru_cache

from bearing_xl.calculation.units import Unit, find_unit
from bearing_xl.reading.words.lexicon import fold
from bearing_xl.reading.words.senses import Senses

UnitNote = tuple[Unit, frozenset[str]]  # With the ids that it is for; none if it is for all of its kind.

_ANNOUNCES = re.compile(r"\b(satuan|units?|dalam|dlm|in|en|em)\b")
_BRACKETED = re.compile(r"[(\[]([^)\]]*)[)\]]")
_CLAUSES = re.compile(r"[;,.]\s|\s(?:dan|and)\s")


def speaks_for_the_sheet(text: str) -> bool:
    return bool(_ANNOUNCES.search(fold(text)))


@lru_cache(maxsize=5_000)
def units_in(text: str, senses: Senses) -> tuple[UnitNote, ...]:
    if speaks_for_the_sheet(text):
        return tuple(note for clause in _CLAUSES.split(text) for note in _in_clause(clause, senses))
    pieces = (piece for inside in _BRACKETED.findall(text) for piece in re.split(r"[,;]|\s-\s", inside))
    return tuple((unit, frozenset()) for piece in pieces if (unit := _measure(piece)))


def _in_clause(clause: str, senses: Senses) -> Iterator[UnitNote]:
    words = re.split(r"[\s:=()\[\]]+|(?<=[a-zN])-(?=[a-z]{1,2}\b)", clause.strip(" ."))
    for index, word in enumerate(words):
        is_the_word_in = word.lower() == "in" and any(words[index + 1 :])
        follows_a_number = index > 0 and words[index - 1][-1:].isdigit()
        if not is_the_word_in and not follows_a_number and (unit := _measure(word)):
            before = _ANNOUNCES.sub("", clause[: clause.rfind(word)].lower())
            # In a title, what stands before the bracket or the dash is not what the unit is for.
            subject = next((part for part in re.split(r"[(\[]|\s[-–]\s", before)[::-1] if re.search(r"\w", part)), "")
            yield unit, frozenset(senses.of((subject.strip(" :="),), unit).named) - {"total_load"}


def _measure(text: str) -> Unit | None:
    """A lone capital is a symbol, as the T of a truck is, unless it is the newton."""
    unit = find_unit(text) if text.strip() else None
    is_symbol = len(text.strip()) == 1 and text.strip().isupper() and text.strip() != "N"
    return unit if unit and not is_symbol and unit.dimension not in ("count", "ratio") else None
