"""Loads, movements and rotations that are stated in parts, and how those add up."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from bearing_xl.reading.words.senses import group

_OF_THE_DECK = frozenset({"girder", "slab", "asphalt", "diaphragm", "railing", "footway", "concrete"})
_BY_LOAD = group("DEAD") | group("LIVE") | {"additional", "static", "cyclic"}
# The words that make a label one part of the quantity.
_KINDS = {
    "dead_load": _OF_THE_DECK - {"girder"} | {"self", "additional"},
    "live_load": frozenset({"lane", "truck", "footway", "impact"}),
    "movement": group("CAUSES") | _BY_LOAD | {"brake", "rotation"},
    "rotation_x": group("CAUSES") | _BY_LOAD | {"camber"},
    "rotation_z": group("CAUSES") | _BY_LOAD,
}
# The parts that a label with no such word does not include: "Beban mati" leaves out "Beban mati tambahan".
_EXTRAS = frozenset({"additional", "asphalt", "railing", "footway", "cyclic"})
IN_PARTS = frozenset(_KINDS)
TONNE_AS_TEN = 0.021  # How far two figures may differ where an office takes a tonne as 10 kN.


class Part(NamedTuple):
    words: frozenset[str]
    value: float


class Sum(NamedTuple):
    value: float
    counted: list[int]  # Which of the parts make it up.
    otherwise: float | None = None  # What it is if the parts that seem to be included are not.


def kind_of(id: str, words: frozenset[str]) -> frozenset[str]:
    """Nothing, for a label that names the whole."""
    kind = words & _KINDS[id]
    names_all = any(pair <= kind for pair in ({"self", "additional"}, {"dead", "live"}, {"static", "cyclic"}))
    is_whole = names_all or "with_additional" in words or ("total" in words and not kind & _EXTRAS - {"footway"})
    return frozenset() if is_whole else kind


def is_extra(id: str, words: frozenset[str]) -> bool:
    return bool(kind_of(id, words) & _EXTRAS)


def is_cyclic(words: frozenset[str]) -> bool:
    return bool(words & (group("LIVE") | {"cyclic"})) and not words & (group("DEAD") | {"static", "total"})


def add_up(id: str, parts: Sequence[Part]) -> Sum:
    """Of several that name the whole, the first counts."""
    wholes = [n for n, part in enumerate(parts) if not kind_of(id, part.words)]
    pieces = [n for n in range(len(parts)) if n not in wholes]
    together = _together(id, parts, pieces)
    if not wholes:
        return together
    whole = parts[wholes[0]]
    if not pieces or is_same(together.value, whole.value):
        return Sum(whole.value, wholes[:1])
    extras = [n for n in pieces if is_extra(id, parts[n].words)]
    if "total" in whole.words or "with_additional" in whole.words or len(extras) < len(pieces):
        is_within = "total" in whole.words and together.value < whole.value
        other = together.value if len(pieces) > 1 and together.value > whole.value else whole.value + together.value
        return Sum(whole.value, wholes[:1], None if is_within else other)
    return Sum(whole.value + together.value, [wholes[0], *extras])


def _together(id: str, parts: Sequence[Part], pieces: list[int]) -> Sum:
    """The lane load and the truck are never on the bridge together."""
    lane, truck = ([n for n in pieces if parts[n].words & {"lane", "truck"} == {word}] for word in ("lane", "truck"))
    lesser = min(lane, truck, key=lambda each: sum(parts[n].value for n in each)) if lane and truck else []
    counted = [n for n in pieces if n not in lesser]
    size = float if id.endswith("load") else abs
    return Sum(sum(size(parts[n].value) for n in counted), counted)


def is_same(one: float, other: float, tolerance: float = 2e-3) -> bool:
    """As one figure in two units is, after rounding."""
    return math.isclose(abs(one), abs(other), rel_tol=tolerance)
