"""Numbers that share their cell: a range, a size such as "400 x 450 x 69", or figures in a sentence."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from bearing_xl.calculation.units import find_unit
from bearing_xl.reading.numbers import parse_amount
from bearing_xl.reading.words.cues import is_a_symbol
from bearing_xl.reading.words.lexicon import FILLERS, gist

_DIGITS = r"\d+(?:[.,]\d+)*"
_UNIT = r"°\s?C|[^\W\d_]{1,6}(?:/[^\W\d_]{1,2})?[2²]?|[°%‰]"
_TO = r"s\s?[./]?\s?d\.?|[-–—~÷]|\.{2,}|…|to|sampai(?: dengan)?|hingga"
_RANGE = re.compile(rf"({_DIGITS})\s*({_UNIT})?\s*(?:{_TO})\s*({_DIGITS})\s*({_UNIT})?", re.IGNORECASE)
_SIDE = rf'({_DIGITS})\s*(mm|cm|m|in|")?'
_SIZE = re.compile(rf"(?<![\d.,]){_SIDE}\s*[x×*]\s*{_SIDE}(?:\s*[x×*]\s*{_SIDE})?(?![\d.,]*\d|\s*[x×*/=+])", re.I)
_ROUND = re.compile(rf"(?:[Øø⌀∅φΦ]|\b(?:d|dia\.?))\s*{_SIDE}(?:\s*[x×]\s*{_SIDE})?", re.IGNORECASE)
_ORDER = re.compile(r"\b([^\W\d_]+)\s*[x×]\s*([^\W\d_]+)\b", re.IGNORECASE)
_REMARK = re.compile(r"\s+\((?=[^)]*[a-zA-Z]{3}).*\)$|(?<=\d)\s*(±|\+\s?/?\s?-)\s*\d+")
_BOUND = re.compile(r"^(min|maks|max)\.?\s*(?=\d)", re.IGNORECASE)
_IN_THOUSANDS = r"(?:(?<=[=:])|(?<=[=:] ))[-−–]?\d{1,3}(?: \d{3})+(?:[.,]\d+)?"  # As in "P = 1 900 kN".
_NUMBER = rf"{_IN_THOUSANDS}|(?:(?<=[=: ])[-−–])?{_DIGITS}(?:[eE][-+]?\d{{1,2}})?"
_FIGURE = re.compile(rf"(?<![\w.,/-])({_NUMBER})(?:\s*(?:±|\+/?-)\s*\d+)?\s*({_UNIT})?(?![\w/]|[.,]\d)")
_CLAUSE_END = re.compile(r"[;\n]|[,.]\s|\s(?:dan|and|dengan|with|\+)\s")
_COUNT_OF = re.compile(rf"\b(\d{{1,2}})\s*([^\d@x×]{{0,25}}?)\s*(?:@|(?:[x×]\s*)?[Øø⌀]|[x×]|\b[DM](?=\d))\s*{_SIDE}")
_HARDNESS = re.compile(r"\b(?:duro\w*|shore(?: ?a)?|irhd|hardness|kekerasan) ([3-8]\d)(?![\d.,]*\d| ?[-–±+/s])", re.I)
_PIECES = frozenset({"bolt", "hole", "layer", "plate", "laminate"})
_ROUND_THINGS = frozenset({"bearing", "rubber", "bolt", "hole", "size"})
_LONGEST_SENTENCE = 400


class Figure(NamedTuple):
    text: str  # The number, with its unit if it has one.
    label: str = ""  # What the rest of the cell says of it.


def bare_figure(text: str) -> str | None:
    """The text without its remark, if it is a number, a range or a size and no more."""
    text = _BOUND.sub("", _REMARK.sub("", text))
    if _ROUND.fullmatch(text) and not re.fullmatch(r"[dD]\d", text):
        return text
    amount = None if re.match(r"\d+\.\s", text) else parse_amount(text)  # "6. n" is a numbered label.
    if amount is None:
        return None
    # A short unknown word after a number is a misspelt unit, and O a zero; more than that is a numbered heading.
    is_misspelt = re.fullmatch(r"[\d.,]*\d( ?[a-z/²]{1,3}|O[O\d.,]*)", text) and not is_a_symbol(amount.unit)
    is_amount = not amount.unit or find_unit(amount.unit) or is_misspelt
    return text if is_amount or _RANGE.fullmatch(text) or _SIZE.fullmatch(text) else None


def is_a_wide_range(text: str) -> bool:
    """Too wide for any one material, it says what is allowed."""
    ends = _RANGE.fullmatch(text)
    low, high = ((amount.number(None) if (amount := parse_amount(ends[n])) else 0) for n in (1, 3)) if ends else (0, 0)
    return bool(low and high and high > 2 * low)


def is_a_size(text: str) -> bool:
    return bool(_SIZE.fullmatch(text) or ((size := _ROUND.fullmatch(text)) and size[3]))


def parts_of(text: str, label: str) -> list[Figure]:
    """Those of a `bare_figure`, each with what to add to its label."""
    if (ends := _RANGE.fullmatch(text)) and not re.search(r"\d[eE][-–]", text):
        unit = ends[4] or ends[2] or ""
        return [Figure(f"{ends[1]} {ends[2] or unit}"), Figure(f"{ends[3]} {unit}", "maximum")]
    if size := _SIZE.fullmatch(text):
        return _sides(size, label)
    return _round(size) if (size := _ROUND.fullmatch(text)) else [Figure(text)]


def side_names(label: str) -> list[str]:
    """In the order that a label such as "W x L x H" gives them."""
    order = _ORDER.search(label)
    first, second = (order[1].lower(), order[2].lower()) if order else ("", "")
    across_first = first == "w" or gist(first) == ("width",) or (first, second) in (("b", "l"), ("l", "p"), ("b", "a"))
    return ["width", "length", "height"] if across_first else ["length", "width", "height"]


def _sides(size: re.Match[str], label: str) -> list[Figure]:
    numbers, units = size.groups()[0::2], size.groups()[1::2]
    last_unit = next(filter(None, units[::-1]), "")
    sides = zip(numbers, units, side_names(label), strict=True)
    return [Figure(f"{number} {unit or last_unit}", name) for number, unit, name in sides if number]


def _round(size: re.Match[str]) -> list[Figure]:
    unit = size[4] or size[2] or ""
    diameter = Figure(f"{size[1]} {size[2] or unit}", "diameter")
    return [diameter, Figure(f"{size[3]} {unit}", "height")] if size[3] else [diameter]


@lru_cache(maxsize=20_000)
def figures_in(sentence: str) -> tuple[Figure, ...]:
    """The numbers that a sentence states, each labelled by the words around it. A rule or a formula states none."""
    if len(sentence) > _LONGEST_SENTENCE or not re.search(r"\d", sentence) or re.search("[<>≤≥]", sentence):
        return ()
    clauses = _CLAUSE_END.split(sentence)
    subject = re.split(r"[:=\d]", clauses[0])[0]
    first, *later = (list(_figures_in_clause(clause, sentence)) for clause in clauses)
    return (*first, *(_of_the_subject(figure, subject) for figures in later for figure in figures))


def _of_the_subject(figure: Figure, subject: str) -> Figure:
    """In "Plates: 7 pieces, thickness 4 mm", the thickness is the plates'."""
    said = set(gist(figure.label)) - FILLERS
    is_bare = said in ({"thickness"}, {"diameter"}, {"number"}) and (_PIECES | {"cover"}) & set(gist(subject))
    return figure._replace(label=f"{figure.label} {subject}") if is_bare else figure


def _size_in(clause: str) -> re.Match[str] | None:
    """In "Ø 850 x 239" the second number is a height. A lone D before two sides may only name a type."""
    sides, circle = _SIZE.search(clause), _ROUND.search(clause)
    is_round = sides and circle and circle.start(1) == sides.start() and not re.match(r"[dD] ", circle[0])
    return circle if is_round and sides and not sides[5] else sides or circle


def _figures_in_clause(clause: str, sentence: str) -> Iterator[Figure]:
    if (several := _COUNT_OF.search(clause)) and not re.search(r"[\d.,]$", clause[: several.start()]):
        words = f"{clause[: several.start()]} {several[2]} {clause[several.end() :]}"
        is_a_product = (re.search(r"[x×]\s*\d", several[0]) and not several[4]) or re.search(
            "[=x×]", clause[several.end() :]
        )
        if _PIECES & set(gist(words)) and not is_a_product:
            measure = "diameter" if {"bolt", "hole"} & set(gist(words)) else "thickness"
            yield Figure(several[1], f"number {words}")
            yield Figure(f"{several[3]} {several[4] or ''}", f"{measure} {words}")
            return
    if size := _size_in(clause):
        before = clause[: size.start()]
        is_a_plan = len(size[1]) > 2 or any(size.groups()[1::2])
        is_ours = size.re is _SIZE or bool(_ROUND_THINGS.intersection(gist(sentence)))
        if "=" not in clause[size.end() :] and is_a_plan and is_ours:
            parts = _sides(size, sentence) if size.re is _SIZE else _round(size)
            yield from (Figure(part.text, f"{part.label} ({_ORDER.sub('', before)})") for part in parts)
        return
    if (ends := _RANGE.search(clause)) and clause[: ends.start()].rstrip().endswith(("=", ":")):
        label = clause[: ends.start()]
        yield from (Figure(part.text, f"{part.label} {label}") for part in parts_of(ends[0].strip(), label))
        return
    if grade := _HARDNESS.search(clause):
        yield Figure(f"{grade[1]} Shore A", "hardness")
        clause = clause[: grade.start()] + clause[grade.end() :]
    start = 0
    for found in _FIGURE.finditer(clause):
        unit = found[2] if found[2] and find_unit(found[2]) else ""
        before, after = clause[start : found.start()].strip(), clause[found.end() :].strip()
        before = before.removesuffix("(") if unit else before
        if not re.search(r"[x×*/+^(-]$", before) and not re.match(r"[x×*/+^=]", after):
            is_stated = bool(re.search(r"(=|\D:)$", before)) and not found[2]
            if unit and (counted := find_unit(unit)) and counted.dimension == "count":
                yield Figure(found[1], f"number {before} {unit} {re.split(r'[0-9]', after)[0]}")
            elif unit or is_stated:
                yield Figure(f"{found[1]} {unit}", before.strip(" =:") or re.split(r"[0-9]", after)[0])
            start = found.end()
