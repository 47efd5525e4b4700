"""Numbers typed as text, with either decimal mark."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

Mark = Literal[".", ","]

_AMOUNT = re.compile(
    r"(?P<sign>[-+±]?)\s*(?P<digits>[.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]{3}(?![0-9])))*)"
    r"(?P<power>[eE][-+]?[0-9]{1,3})?\s*(?P<unit>.*)",
    re.DOTALL,
)
_WITH_POINT = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+|[1-9][0-9]{0,2}([, '’])[0-9]{3}(\1[0-9]{3})*(\.[0-9]*)?")
_SWAP_MARKS = str.maketrans(".,", ",.")


class Amount(NamedTuple):
    with_point: float | None  # What it is if the decimal mark is a point; None if it cannot be.
    with_comma: float | None
    unit: str

    def number(self, mark: Mark | None) -> float | None:
        """None if the two readings differ and `mark` does not choose."""
        if self.with_point is None or self.with_comma is None or self.with_point == self.with_comma:
            return self.with_comma if self.with_point is None else self.with_point
        return {".": self.with_point, ",": self.with_comma, None: None}[mark]


@lru_cache(maxsize=50_000)
def parse_amount(text: str) -> Amount | None:
    """A number and whatever follows it; None if the text does not start with a number."""
    # Not NFKC throughout: it would turn 10² into 102.
    plain = "".join(" " if unicodedata.category(c) == "Zs" else c for c in text if unicodedata.category(c) != "Cf")
    found = _AMOUNT.fullmatch(re.sub(r"(^|(?<=\d[eE]))[−–]", "-", plain.strip().lstrip("'")))
    if not found:
        return None

    def reading(digits: str) -> float | None:
        if not _WITH_POINT.fullmatch(digits):
            return None
        return float(found["sign"].strip("±") + re.sub(r"[, '’]", "", digits) + (found["power"] or ""))

    point, comma = reading(found["digits"]), reading(found["digits"].translate(_SWAP_MARKS))
    if found["power"] and point is not None and comma is not None:  # 5.000E-03 has no thousands.
        point, comma = (None, comma) if "," in found["digits"] else (point, None if "." in found["digits"] else comma)
    return None if point is None and comma is None else Amount(point, comma, found["unit"].strip())


def decimal_mark(texts: Iterable[str]) -> Mark | None:
    """The mark that the texts' own unambiguous numbers use; None if they show neither, or both."""
    shown: set[Mark] = set()
    for amount in filter(None, map(parse_amount, texts)):
        if amount.with_point is None or amount.with_comma is None:
            shown.add("," if amount.with_point is None else ".")
    return shown.pop() if len(shown) == 1 else None
