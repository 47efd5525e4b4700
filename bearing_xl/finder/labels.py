"""How sure we are of what a label names, given the words around it. This is where look-alikes are turned away."""

from __future__ import annotations

import re
from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Quantity
from bearing_xl.calculation.units import Unit
from bearing_xl.reading.vocabulary import vocabulary
from bearing_xl.reading.words import SOFT, fold, meanings, respelt, squash

# Added to an input's label, each of these makes it another quantity.
_ALTERING = meanings(
    "required minimum maximum allowable limit total tolerance factored ultimate seismic wind check number ratio factor "
    "stress strain thickness length width height diameter area load force shear modulus rotation movement dead live "
    "exterior cover layer plate bolt hole vertical transverse longitudinal additional capacity moment weight spacing "
    "creep shrinkage temperature side equivalent brake lane truck half stiffness with"
)
_HARMLESS_IN_A_DEMAND = meanings("maximum total vertical reaction load force")
# Parts of a bridge that also have a length, a width, a plate or a grade of steel.
_OTHER_PARTS = meanings("girder slab pier concrete pedestal pile rebar footway diaphragm railing asphalt web")
_WHOLE_BRIDGE = meanings("bridge span road")
# With one of these a label gives a result or a limit, however much it resembles an input.
_NOT_GIVEN = meanings("required allowable capacity ratio factor check spacing stiffness with")
_DIRECTIONS = meanings("parallel sejajar searah along across perpendicular tegak longitudinal transverse")
_OURS = meanings("bearing rubber")
_ASKS_FOR_A_CHECK = meanings("check status")
_OVERALL = meanings("conclusion")
_MOST_UNKNOWN_WORDS = 4


class Certainty(IntEnum):
    DOUBTFUL = 0  # Never used, only named when nothing better is found.
    LIKELY = 1  # Used if nothing is surer, with a warning.
    SURE = 2


class Reading(NamedTuple):
    candidates: tuple[Quantity, ...]
    certainty: Certainty
    units: tuple[Unit, ...] = ()
    specific: bool = True  # Not a word such as "length" or a letter, which any part of a bridge may have.
    guessed: bool = False  # The label only resembles the input's.

    def at_most(self, certainty: Certainty) -> Reading:
        return self._replace(certainty=min(self.certainty, certainty))


def compact(label: str) -> str:
    """The form that a quantity's `pattern` is matched against. A bare symbol is also tried as "heading:symbol"."""
    return re.sub(r"[\s_·*×]", "", fold(label)).replace("<=", "≤").replace(">=", "≥").replace("tetha", "theta")


class LabelReader:
    def __init__(self, method: Method, overrides: Mapping[str, Input | None] | None = None) -> None:
        """`overrides` are labels from a mapping file, squashed. None stands for "not an input"."""
        self.method, self.vocabulary = method, vocabulary(method)
        self._overrides = overrides or {}
        self.read = lru_cache(maxsize=20_000)(self._read)
        self.guess = lru_cache(maxsize=5_000)(self._guess)
        self.checks = lru_cache(maxsize=5_000)(self._checks)

    def _read(self, texts: tuple[str, ...], heading: str = "") -> Reading | None:
        """`texts` are the cells before a value: perhaps a category, a label, a symbol, a formula and a unit."""
        for text in (" ".join(texts), *texts):
            if squash(text) in self._overrides:
                if (input := self._overrides[squash(text)]) is None:
                    return None
                units = self.vocabulary.units_among(
                    (tag for t in texts for tag in self.vocabulary.split(t)[1]), [input]
                )
                return Reading((input,), Certainty.SURE, units)
        whole = compact(" ".join(texts))
        if re.search("[<>≤≥]", whole):
            return None
        tags = [t for n, t in enumerate(texts) if self.vocabulary.is_tag(t.strip(" =:")) and (n or len(t) < 9)]
        wordings = [text for text in texts if text not in tags and not _is_formula(text)]
        if not wordings and (result := self._result_under(heading, whole)):
            return Reading((result,), Certainty.SURE, self.vocabulary.units_among(tags, [result]), specific=False)
        reading = self._read_wordings(wordings, tags, heading)
        if reading is None or reading.certainty < Certainty.SURE or not isinstance(reading.candidates[0], Input):
            by_formula = [v for v in self.method.values.values() if v.pattern and re.search(v.pattern, whole)]
            if len(by_formula) == 1:
                return Reading((by_formula[0],), Certainty.SURE, reading.units if reading else ())
        return reading

    def _result_under(self, heading: str, symbol: str) -> Quantity | None:
        """A heading can turn an input's symbol into a result: under "Kondisi Fatik", h_s is the thickness needed."""
        text = f"{squash(heading)}:{squash(symbol)}"
        return next((v for v in self.method.values.values() if v.pattern and re.fullmatch(v.pattern, text)), None)

    def _guess(self, texts: tuple[str, ...]) -> Reading | None:
        """For texts that name nothing: the optional input that they resemble, misspelt or with other words added."""
        label = " = ".join(texts)
        if any(squash(text) in self._overrides for text in (label, *texts)) or re.search("[<>≤≥]", label):
            return None
        phrases, tags = self.vocabulary.split(label)
        words = frozenset(map(respelt, meanings(" ".join(phrases))))
        within = [
            (len(core), input)
            for core, input in self.vocabulary.phrases_within(words)
            if not (words - core) & (_NOT_GIVEN | _OTHER_PARTS) and len(words - core - SOFT) <= _MOST_UNKNOWN_WORDS
        ]
        if not within:
            return None
        _, input = max(within, key=lambda entry: (entry[0], not entry[1].required))
        if input.required or input.options:  # A required input is reported as missing anyway.
            return None
        return Reading((input,), Certainty.DOUBTFUL, self.vocabulary.units_among(tags, [input]), guessed=True)

    def _read_wordings(self, wordings: list[str], tags: list[str], heading: str) -> Reading | None:
        trials = [(" ".join(wordings), "")]
        if len(wordings) > 1:
            trials += [(each, " ".join(wordings[:n] + wordings[n + 1 :])) for n, each in enumerate(wordings)][::-1]
        for attempt in (self._exact, self._loose):
            for wording, others in trials:
                label = " = ".join([wording, *tags]).strip(" =")
                if reading := attempt(label):
                    names_a_part = meanings(others) & (_OURS | _OTHER_PARTS | _WHOLE_BRIDGE)
                    return self._in_context(reading, label, others if names_a_part else heading)
        return None

    def _exact(self, label: str) -> Reading | None:
        match = self.vocabulary.match(label)
        if match is None:
            return None
        first, extra = match.candidates[0], meanings(" ".join(match.unknown))
        if isinstance(first, Input) and _alters(first, extra):
            return None
        phrases, tags = self.vocabulary.split(label)
        words = meanings(" ".join(phrases))
        specific = bool(words & _OURS) or len(words) > 2 or any(self._is_distinctive(tag, first) for tag in tags)
        sure = isinstance(first, Input) or not extra
        return Reading(match.candidates, Certainty.SURE if sure else Certainty.LIKELY, match.units, specific)

    def _is_distinctive(self, tag: str, quantity: Quantity) -> bool:
        return len(squash(tag)) > 2 and quantity in self.vocabulary.by_symbol(tag)

    def _loose(self, label: str) -> Reading | None:
        """An input's own words or symbol, among other words that do not change its meaning."""
        phrases, tags = self.vocabulary.split(label)
        words = meanings(" ".join(phrases))
        symbols = {q: tag for tag in tags for q in self.vocabulary.by_symbol(tag) if isinstance(q, Input)}
        scores: dict[Input, tuple[bool, int]] = {}
        for core, input in self.vocabulary.phrases_within(words):
            extra = words - core - SOFT
            vague = len(core) == 1 and _describes_the_bearing(input) and not words & _OURS
            if not _alters(input, extra) and len(extra) <= _MOST_UNKNOWN_WORDS and not vague:
                scores[input] = max(scores.get(input, (False, 0)), (input in symbols, len(core)))
        for input, tag in symbols.items():
            if len(squash(tag)) > 1 and not _alters(input, words - self.vocabulary.words_of(input)):
                scores.setdefault(input, (False, 0))
        best = [input for input, score in scores.items() if score == max(scores.values())]
        if len(best) != 1:
            return None
        units = self.vocabulary.units_among(tags, best)
        return Reading(
            (best[0],), Certainty.SURE if scores[best[0]][0] else Certainty.LIKELY, units, bool(words & _OURS)
        )

    def _in_context(self, reading: Reading, label: str, context: str) -> Reading:
        """Under "Data Gelagar", a bare "Lebar" is the girder's."""
        around, own = meanings(context), meanings(label)
        says_whose = reading.specific or own & _OTHER_PARTS
        if says_whose or around & _OURS or not _describes_the_bearing(reading.candidates[0]):
            return reading
        if parts := around & _OTHER_PARTS:
            wording, units = " ".join(self.vocabulary.split(label)[0]), reading.units
            other = self._exact(f"{wording} {' '.join(sorted(parts))}")
            return (
                other._replace(units=units, certainty=Certainty.LIKELY)
                if other
                else reading._replace(certainty=Certainty.DOUBTFUL)
            )
        return reading.at_most(Certainty.LIKELY) if around & _WHOLE_BRIDGE else reading

    def _checks(self, texts: tuple[str, ...]) -> tuple[str, ...]:
        """The checks that a status beside these texts may be about."""
        checks, whole = self.method.checks, compact(" ".join(texts))
        if by_rule := [id for id, check in checks.items() if check.pattern and re.search(check.pattern, whole)]:
            return tuple(by_rule)
        for text in texts:
            words = meanings(" ".join(self.vocabulary.split(text)[0][:1])) - _ASKS_FOR_A_CHECK - SOFT
            if words and words <= _OVERALL | {"total"}:
                return tuple(checks)
            phrases = {id: [meanings(p) - SOFT for p in (*c.label, *c.aliases.split(", "))] for id, c in checks.items()}
            if words and (named := [id for id in checks if words in phrases[id]]):
                return tuple(named)
        return ()


def mentions_a_bearing(text: str) -> bool:
    return bool(meanings(text) & _OURS)


def _is_formula(text: str) -> bool:
    return bool(re.search(r"[\d)]\s*[*/x×·+]|[*/×·+^]\s*[\d(]|^[^\s]*[*·×^]", text)) and not re.search(
        "[a-zA-Z]{5} ", text
    )


def _describes_the_bearing(quantity: Quantity) -> bool:
    """As against what it carries, which may well be listed under the girder."""
    words = meanings(" ".join(quantity.label))
    return bool(words & (_OURS | {"plate", "layer"})) and not quantity.domain.by_size


def _alters(input: Input, extra: frozenset[str]) -> bool:
    if input.unit.dimension == "force" or input.domain.by_size:
        extra -= _HARMLESS_IN_A_DEMAND
    if input.unit.dimension == "length" and extra & _DIRECTIONS:  # As in "parallel to the span".
        extra -= _WHOLE_BRIDGE | {"girder", "longitudinal"} | (set() if input.domain.by_size else {"transverse"})
    others = _OTHER_PARTS | _WHOLE_BRIDGE if _describes_the_bearing(input) else _OTHER_PARTS - {"girder"}
    return bool(extra & (_ALTERING | others))
