"""What a number format shows, and whether that is something other than the cell's value, as a fixed "751.2" is."""

from __future__ import annotations

import datetime
import math
import operator
import re
from functools import lru_cache
from typing import NamedTuple

from bearing_xl.spreadsheets.model import Cell, CellError

_CODE = re.compile(r'"[^"]*"?|\[[^\]]*\]|[\\_*].|general|[0#?.][0#?.,]*(?:e[-+][0#]+)?|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d*\.?\d+(?:e[-+]?\d+)?)\]", re.IGNORECASE)
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_POWER_OF_A_UNIT = re.compile(r"(m|in|ft)\^?-?[1-4](?!\d)", re.IGNORECASE)
_MINUS = ("-", "−", "–")
_PLAIN = re.compile(r"General|@|(#,##)?0(\.0+)?%?")


class _Section(NamedTuple):
    """One of the parts between a format's semicolons."""

    texts: list[str]  # Before, between and after its places for the value.
    places: list[str]  # Such as 0.00, General or @.
    condition: tuple[str, float] | None
    percents: int
    coloured: bool


@lru_cache(maxsize=1024)
def is_plain(number_format: str) -> bool:
    """Whether the format can do no more than round."""
    return bool(_PLAIN.fullmatch(number_format))


def shown_instead(cell: Cell, rounding: float = math.inf) -> str | None:
    """Roughly what the cell shows, if that is not its value: "" if it shows nothing. None if it can be believed.

    A unit or a word beside the value is no fault. Rounding is one only beyond `rounding`, as a share of the value.
    """
    value = cell.value
    if isinstance(value, float):
        return _number_instead(value, _sections(cell.number_format or "General"), rounding)
    if isinstance(value, str) and value.strip() and not isinstance(value, CellError):
        return _text_instead(value, _sections(cell.number_format))
    return None


def as_shown(cell: Cell, decimal_mark: str = ".") -> str:
    """The cell's own value, rounded as its format has it and with the format's words. It has no thousands mark."""
    value = cell.value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if not isinstance(value, float):
        return value or ""
    sections = [each for each in _sections(cell.number_format or "General")[:3] if "@" not in each.places]
    section = _section_for(value, sections) if sections else None
    if section is None or len(section.places) != 1 or shown_instead(cell) is not None:
        return f"{value:.10g}".replace(".", decimal_mark)
    digits = _digits(abs(value) * 100.0**section.percents, section.places[0]).replace(".", decimal_mark)
    before, after = section.texts
    is_unsigned = value < 0 and not any(sign in before + after for sign in (*_MINUS, "("))
    return f"{'-' if is_unsigned else ''}{before}{digits}{after}".strip()


def _text_instead(text: str, sections: list[_Section]) -> str | None:
    section = sections[-1]
    if len(sections) < 4 and "@" not in section.places:
        return None
    shown = text.join(section.texts).strip()
    if not section.places:
        return None if shown == text.strip() else shown
    return shown if any(map(str.isalnum, section.texts[0])) or _has_digits(section.texts) else None


def _number_instead(number: float, sections: list[_Section], rounding: float) -> str | None:
    if "@" in sections[0].places:
        return _text_instead(f"{number:.15g}", sections[:1])
    sections = [section for section in sections[:3] if "@" not in section.places]
    section = _section_for(number, sections)
    texts, places = section.texts, section.places
    if not places:
        shown = texts[0].strip()
        return None if shown == f"{number:.15g}" or (number == 0 and not re.search("[1-9]", shown)) else shown
    if "/" in texts[1:-1] and not _has_digits([texts[0], texts[-1]]):
        return None  # A fraction.
    code = "".join(places)
    thousands = len(code) - len(code.rstrip(","))
    size = abs(number) * 100.0 ** min(section.percents, 9) / 1000.0 ** min(thousands, 9)
    digits = _digits(size, code)
    # The first section gets a minus sign by itself. Any other must spell it out, or mark it as accountants do.
    sign = "-" if number < 0 and (section is sections[0] or section.condition) else ""
    has_minus = texts[0].rstrip().endswith(_MINUS)
    marked = sign or has_minus or texts[-1].startswith(_MINUS) or "(" in texts[0] or section.coloured
    wrong_sign = has_minus if number > 0 else number < 0 and not marked
    moves_the_point = thousands or section.percents > 1 or any(texts[1:-1]) or texts[0] in (".", ",")
    too_rough = abs(float(digits) - size) > rounding * size
    if not (wrong_sign or moves_the_point or too_rough or _has_digits(texts)):
        return None
    shown = texts[-1]
    for place, before in zip(places[:0:-1], texts[-2:0:-1], strict=True):  # Digits fill their places from the right.
        shown, digits = before + digits[-len(place) :] + shown, digits[: -len(place)]
    return (sign + texts[0] + digits + shown).strip()


def _section_for(number: float, sections: list[_Section]) -> _Section:
    usual = [(">=", 0.0)] if len(sections) == 2 else [(">", 0.0), ("<", 0.0)]
    for section, unsaid in zip(sections[:-1], usual, strict=False):
        test, limit = section.condition or unsaid
        if _TESTS[test](number, limit):
            return section
    last = sections[-1]
    if last.condition and not _TESTS[last.condition[0]](number, last.condition[1]):
        return _sections("General")[0]
    return last


def _digits(size: float, code: str) -> str:
    if "general" in code.lower() or not math.isfinite(size):
        return f"{size:.11g}"
    mantissa, scientific, _ = code.lower().partition("e")
    decimals = sum(map(mantissa.partition(".")[2].count, "0#?"))
    # Excel rounds a half up, and Python to the even digit.
    return f"{size * (1 + 1e-15):.{decimals}{'E' if scientific else 'f'}}"


def _has_digits(texts: list[str]) -> bool:
    return any(letter.isdecimal() for text in texts for letter in _POWER_OF_A_UNIT.sub("", text))


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for code in _CODE.findall(number_format):
        if code == ";":
            parts.append([])
        else:
            parts[-1].append(code)
    return [_section(codes) for codes in parts]


def _section(codes: list[str]) -> _Section:
    texts, places, condition, coloured = [""], [], None, False
    for code in codes:
        if found := _CONDITION.fullmatch(code):
            condition = found[1], float(found[2])
        elif code.startswith("[$"):  # A currency, and after the dash a locale.
            texts[-1] += code[2:-1].partition("-")[0]
        elif code.startswith("["):
            coloured = True
        elif code.lower() in ("general", "@") or (code[0] in "0#?." and code.strip(".,")):
            places.append(code)
            texts.append("")
        else:
            texts[-1] += _literal(code)
    return _Section(texts, places, condition, codes.count("%"), coloured)


def _literal(code: str) -> str:
    match code[0]:
        case '"':
            return code.strip('"')
        case "\\":
            return code[1:]
        case "_":  # A gap as wide as the next character.
            return " "
        case "*":  # The next character, as often as it fits.
            return code[1:] * 3
    return code
