"""Trials and revisions: of several calculations of one bearing, which one counts."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bearing_xl.calculation.quantities import Given
from bearing_xl.reading.bearings.anchors import Anchor
from bearing_xl.reading.layout.fields import Field, Placed
from bearing_xl.reading.layout.page import Page
from bearing_xl.reading.words.lexicon import all_meanings, fold, gist
from bearing_xl.reading.words.senses import group
from bearing_xl.reading.words.wording import wording_of

_NUMBERED = re.compile(r"([^\W\d_]+)[\s.#:_-]*(?:ke[\s-]*|no\.?\s*)?(\d{1,2}|i{1,3}|iv|[a-d]|pertama|kedua|ketiga)\b")
_SUPPORT = re.compile(r"\b([ap]|abt|abutmen|pilar|pier)[ .-]?(\d)\b")
_COPY = re.compile(r"(.*) \((\d+)\)")
_ORDINALS = dict(i=1, ii=2, iii=3, iv=4, a=1, b=2, c=3, d=4, pertama=1, kedua=2, ketiga=3)
_VERSIONS = frozenset({"trial", "revision"})
_ABOVE = 60  # Rows in which the heading of a trial is looked for.
_LONGEST_CAPTION = 120
_FEWEST_IN_A_REMARK = 6  # Words.


class _Version(NamedTuple):
    number: int
    anchor: Anchor
    caption: str


def superseded(anchors: Sequence[Anchor], pages: Mapping[str, Page]) -> dict[Anchor, str]:
    """Those that a later one replaces, each with the words that say so. One at least is always left."""
    captioning = {
        name: _Captions(page, [a.home for a in anchors if a.home.sheet == name]) for name, page in pages.items()
    }
    captions = {anchor: captioning[anchor.home.sheet].of(anchor.home) for anchor in anchors}
    said = [(anchor, text) for anchor in anchors for text in captions[anchor] if _is_old(text)]
    # A remark on what has changed speaks of the old too. A caption says no more than that it is old.
    old = {anchor: text for anchor, text in said if len(text.split()) <= _FEWEST_IN_A_REMARK} or dict(said)
    old = old if len(old) < len(anchors) else {}
    old |= {each: each.home.label for each in anchors if isinstance(each.home, Field) and each.home.struck}
    finals = {anchor for anchor in anchors if anchor not in old and any(map(_is_final, captions[anchor]))}
    series: dict[tuple[str, ...], list[_Version]] = defaultdict(list)
    for anchor in (each for each in anchors if each not in old):
        numbered = (_Version(n, anchor, text) for text in captions[anchor] if (n := _number(text)) is not None)
        if version := next(numbered, None):
            series[_whose(captions[anchor])].append(version)
    for versions in series.values():
        is_outdone = not finals <= {each.anchor for every in series.values() for each in every}
        chosen = [each.number for each in versions if each.anchor in finals] or _chosen_in_words(versions, pages)
        kept = None if is_outdone else max(chosen or [each.number for each in versions])
        old |= {each.anchor: each.caption for each in versions if each.number != kept}
    return old if len(old) < len(anchors) else {}


def earlier_copies(inputs: Mapping[Anchor, Mapping[str, Given]]) -> dict[Anchor, str]:
    """A sheet that Excel copied as "Name (2)", and that kept its loads and movement, is the same bearing again."""
    alike: dict[tuple[object, ...], list[tuple[int, Anchor]]] = defaultdict(list)
    for anchor, given in inputs.items():
        home = anchor.home
        name, copy = (found[1], int(found[2])) if (found := _COPY.fullmatch(home.sheet)) else (home.sheet, 1)
        demands = (given.get(id) for id in ("dead_load", "live_load", "movement"))
        alike[name, home.lane_name, home.heading, *demands].append((copy, anchor))
    old: dict[Anchor, str] = {}
    for copies in alike.values():
        last, newest = max(copies, key=lambda each: each[0])
        old |= {anchor: newest.home.sheet for copy, anchor in copies if copy < last}
    return old


def is_unexplained(anchor: Anchor, page: Page) -> bool:
    """Whether nothing over it says, in words that we know, which support or which version it is."""
    home = anchor.home
    texts = [each.text for each in page.headings.between(home.row - _ABOVE, home.row)]
    return not home.is_listed and not any(all_meanings().intersection(gist(text)) for text in (home.sheet, *texts))


class _Captions:
    def __init__(self, page: Page, homes: Sequence[Placed]) -> None:
        self._page = page
        self._starts = sorted(home.row for home in homes if not home.by_row)
        self._are_side_by_side = len({home.column for home in homes}) > 1
        self._remarks: dict[int, list[str]] = defaultdict(list)
        for phrase in page.phrases if homes else ():
            self._remarks[phrase.row].append(phrase.text)

    def of(self, home: Placed) -> list[str]:
        """Nearest first: its row's or column's name, the headings above it, its sheet's name and title."""
        earlier = self._starts[: bisect_left(self._starts, home.row - 3)]
        headings = self._page.headings.between(earlier[-1] if earlier else home.row - _ABOVE, home.row)
        texts = [
            each.text for each in headings if not self._are_side_by_side or abs(each.column - home.label_column) < 3
        ]
        # What stands above a trial's own heading is about the one before.
        first = max((n for n, text in enumerate(texts) if _number(text) is not None), default=0)
        lane = [*home.beside, *self._remarks[home.row]] if home.by_row else home.above if home.abreast > 1 else ()
        return [*lane, *reversed(texts[first:]), home.sheet, self._page.headings.title]


def _is_old(text: str) -> bool:
    words = wording_of(text).meanings
    is_of_another = "final" in words or (group("PARTS") & words and "bearing" not in words and len(words) < 4)
    return "superseded" in words and not is_of_another and len(text) < _LONGEST_CAPTION


def _is_final(text: str) -> bool:
    words = wording_of(text).meanings
    return bool({"final", "used"} & words) and not {"superseded", "not"} & words and len(text) < _LONGEST_CAPTION


def _number(text: str) -> int | None:
    for word, number in _NUMBERED.findall(fold(text)) if len(text) < _LONGEST_CAPTION else ():
        if _VERSIONS.intersection(gist(word)) or (word == "r" and number.isdigit()):
            return int(number) if number.isdigit() else _ORDINALS[number]
    return None


def _whose(captions: Sequence[str]) -> tuple[str, ...]:
    """The support that a trial is for, so that each support keeps its own last one."""
    found = next(filter(None, (_SUPPORT.search(fold(text)) for text in captions)), None)
    return (found[1][0], found[2]) if found else ()


def _chosen_in_words(versions: Sequence[_Version], pages: Mapping[str, Page]) -> list[int]:
    """As "Jadi dipakai alternatif 1" does."""
    sheets, numbers = {each.anchor.home.sheet for each in versions}, {each.number for each in versions}
    texts = (" ".join((*each.beside, each.text)) for sheet in sheets for each in pages[sheet].phrases)
    return [number for text in texts if _is_final(text) and (number := _number(text) or 0) in numbers]
