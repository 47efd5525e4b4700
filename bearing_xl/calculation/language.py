"""Everything the product prints exists in Indonesian and in English."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

Language = Literal["id", "en"]
LANGUAGES: tuple[Language, ...] = ("id", "en")

_PLAIN = {"≤": "<=", "≥": ">=", "−": "-", "·": "*", "×": "x", "√": "sqrt", "²": "^2", "³": "^3", "⁴": "^4", "°": "deg"}


class Text(NamedTuple):
    """One message in both languages. Call it with a language to get the words."""

    id: str
    en: str

    def __call__(self, language: Language) -> str:
        return self.id if language == "id" else self.en

    def format(self, **fields: object) -> Text:
        """Fill the `{fields}`. A Text follows the language, and a float takes its decimal mark."""
        return Text(*(self(lang).format(**{k: words(v, lang) for k, v in fields.items()}) for lang in LANGUAGES))


def same(words: str) -> Text:
    return Text(words, words)


def join(parts: Iterable[Text | str], separator: str = ", ") -> Text:
    kept = list(parts)
    return Text(*(separator.join(words(part, lang) for part in kept) for lang in LANGUAGES))


def words(value: object, language: Language) -> str:
    if isinstance(value, Text):
        return value(language)
    return number_text(value, language) if isinstance(value, float) else str(value)


def number_text(value: float, language: Language, digits: int = 4) -> str:
    """A number to `digits` significant figures, keeping its whole part, with no thousands mark to misread."""
    if value == 0 or not math.isfinite(value) or not 1e-7 <= abs(value) < 1e15:
        text = f"{value:.{digits}g}"
    else:
        text = f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    return text.replace(".", ",") if language == "id" else text


def as_language(code: str) -> Language:
    if code not in LANGUAGES:
        raise ValueError(f'The language is "id" or "en", not {code!r}.')
    return "id" if code == "id" else "en"


def decimal_text(value: float, language: Language, decimals: int) -> str:
    return f"{value:.{decimals}f}".replace(".", "," if language == "id" else ".")


def in_ascii(text: str) -> str:
    """For places that cannot show Greek letters or signs."""

    def plain(letter: str) -> str:
        name = unicodedata.name(letter, "")
        return _PLAIN.get(letter, name.split()[-1].lower() if name.startswith("GREEK") else "?")

    return "".join(letter if letter.isascii() else plain(letter) for letter in text)


def unmistakable(number: str) -> str:
    """A fourth decimal keeps 2.125 from being read back as 2125."""
    return number + "0" if re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", number) else number
