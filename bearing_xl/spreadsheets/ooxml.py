"""Conventions of the .xlsx format that reading and patching share."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from bearing_xl.spreadsheets.archive import Element, Relationship
from bearing_xl.spreadsheets.model import Area, position_of

TRUE = ("1", "true")

_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4})")
_FORBIDDEN_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

cached_position_of = lru_cache(maxsize=2**14)(position_of)


def unescape(text: str) -> str:
    if "_x" not in text:
        return text
    units = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")  # Joins escaped pairs.


def escape(text: str) -> str:
    return _NEEDS_ESCAPE.sub("_x005F_", _FORBIDDEN_IN_XML.sub("\ufffd", text))


def area_of(reference: str) -> Area:
    first, _, last = reference.partition(":")
    (top, left), (bottom, right) = position_of(first), position_of(last or first)
    return Area(min(top, bottom), min(left, right), max(top, bottom), max(left, right))


def worksheets(workbook: Element, links: dict[str, Relationship]) -> Iterator[tuple[int, Element, str]]:
    """The index, entry and part of each sheet of cells. Chart sheets are skipped but keep their index."""
    for index, entry in enumerate(workbook.iterfind("{*}sheets/{*}sheet")):
        link_id = next((value for key, value in entry.items() if key.endswith("}id")), "")
        # Excel lists old macro modules as sheets without a part.
        if link_id and links[link_id].kind == "worksheet":
            yield index, entry, links[link_id].part
