"""Text reduced to meanings, so that language, spelling and word order do not matter."""

import re
import tomllib
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

_GREEK = {"θ": "theta", "ϑ": "theta", "σ": "sigma", "δ": "delta", "∆": "delta", "ε": "epsilon", "γ": "gamma", "φ": "ø"}
_GREEK |= {"α": "alpha", "đ": "d", "ı": "i", "ß": "ss"}
_WORD = re.compile(r"[^\W_]+")
_HOME_LANGUAGES = ("en", "id")
_LONGEST_PHRASE = 3
_SHORTEST_SLIP = 5
_SHORTEST_STEM = 4
_STEMS_MUST_COVER = 0.7

FILLERS = frozenset({"filler", "used", "each", "for", "construction"})
# Words that are often left out. They count only between labels that are otherwise alike.
SOFT = frozenset({"bearing", "rubber", "internal", "design", "service"})


@cache
def data(name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text("utf-8"))


@lru_cache(maxsize=20_000)
def fold(text: str) -> str:
    """Lower case, with no accents, and Greek letters by name."""
    if text.isascii():
        return text.lower()
    plain = "".join(c for c in unicodedata.normalize("NFKD", text).lower() if unicodedata.category(c)[0] != "M")
    return "".join(_GREEK.get(letter, letter) for letter in plain)


@lru_cache(maxsize=20_000)
def squash(text: str) -> str:
    """Only the letters and digits, so that h_ri, hri and "h ri" are alike."""
    return re.sub(r"^teta(?!p)|tetha", "theta", re.sub(r"[\W_]", "", fold(text)))


@cache
def _spellings(*languages: str) -> dict[str, str]:
    """The meaning of each spelling. Where languages share one, the earlier has it."""
    found: dict[str, str] = {}
    for language in languages:
        for meaning, spellings in data(language).items():
            for spelling in (meaning, *fold(spellings).split()):
                found.setdefault(spelling, meaning)
    return found


def _words(text: str, known: dict[str, str]) -> Iterator[str]:
    """With the words that mean one thing together joined by an underscore."""
    words = _WORD.findall(fold(text))
    start = 0
    while start < len(words):
        sizes = range(min(_LONGEST_PHRASE, len(words) - start), 1, -1)
        size = next((n for n in sizes if "_".join(words[start : start + n]) in known), 1)
        yield "_".join(words[start : start + size])
        start += size


@lru_cache(maxsize=20_000)
def meanings(text: str) -> frozenset[str]:
    """Of Indonesian or English that is spelt right. A word that is not known stands for itself."""
    known = _spellings(*_HOME_LANGUAGES)
    words = _words(text.replace("+", " with "), known)
    return frozenset(word if known.get(word, "unrelated") == "unrelated" else known[word] for word in words) - FILLERS


@lru_cache(maxsize=20_000)
def gist(text: str) -> tuple[str, ...]:
    """The meanings in their order, in any language, through slips and compounds."""
    symbols = _short_and_accented() if text.isascii() else frozenset()
    words = _words(text, _all_spellings())
    return tuple(meaning for word in words for meaning in ((word,) if word in symbols else _gist_of(word)))


@cache
def _short_and_accented() -> frozenset[str]:
    """Foreign words that, with no accent, are more likely symbols: "lo" is a length, and not "lỗ", a hole."""
    words = (word for spellings in data("other").values() for word in spellings.split() if not word.isascii())
    return frozenset(plain for word in words if len(plain := fold(word)) < 3) - _spellings(*_HOME_LANGUAGES).keys()


@lru_cache(maxsize=20_000)
def is_word(text: str) -> bool:
    return _spellings(*_HOME_LANGUAGES).get(fold(text), "filler") not in (*FILLERS, "unrelated")


@cache
def all_meanings() -> frozenset[str]:
    return frozenset(_all_spellings().values()) - {"filler", "unrelated"}


def _all_spellings() -> dict[str, str]:
    return _spellings(*_HOME_LANGUAGES, "other")


@lru_cache(maxsize=20_000)
def _gist_of(word: str) -> tuple[str, ...]:
    known = _all_spellings()
    if word in known:
        return (word,) if known[word] == "unrelated" else (known[word],)
    if len(word) >= _SHORTEST_SLIP and word.isascii() and word.isalpha():
        near = _one_slip_from(word)
        if len(near) == 1 and near != {"unrelated"}:
            return (near.pop(),)
    return (_stems(word) if word.isalpha() else ()) or (word,)


def _one_slip_from(word: str) -> set[str]:
    """The meanings of the words that have a letter more or less, another in its place, or two changed over."""
    found: set[str] = set()
    for text, dropped in _less_a_letter(word):
        alike = _slips().get(text, ())
        found.update(meaning for meaning, at in alike if not (dropped and at) or abs(dropped - at) < 2)
    return found


def _less_a_letter(word: str) -> list[tuple[str, int]]:
    """The word itself, and then without each letter, with its place. People seldom mistype the first."""
    return [(word, 0), *((word[:n] + word[n + 1 :], n) for n in range(1, len(word)))]


@cache
def _slips() -> dict[str, list[tuple[str, int]]]:
    found: dict[str, list[tuple[str, int]]] = defaultdict(list)
    for word, meaning in _spellings(*_HOME_LANGUAGES).items():
        for text, dropped in _less_a_letter(word) if len(word) >= _SHORTEST_SLIP else ():
            found[text].append((meaning, dropped))
    return found


def _stems(word: str) -> tuple[str, ...]:
    """The meanings within a compound, or within a script that has no spaces."""
    known, spaceless = _all_spellings(), max(word) > "\u1100"
    shortest = 1 if spaceless else _SHORTEST_STEM
    found, covered, start = [], 0, 0
    while start < len(word) <= 60:
        end = next((end for end in range(len(word), start + shortest - 1, -1) if word[start:end] in known), None)
        if end:
            found.append(known[word[start:end]])
            covered += end - start
        start = end or start + 1
    return tuple(found) if spaceless or covered >= _STEMS_MUST_COVER * len(word) else ()


def has_a_slip(text: str) -> bool:
    """Whether some word of it is understood only as a slip for another, or by its stems."""
    known = _all_spellings()
    return any(word not in known and _gist_of(word) != (word,) for word in _words(text, known))
