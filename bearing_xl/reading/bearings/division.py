"""A workbook divided among some anchors: a scope for each, and what its formulas are seen to do there."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from bearing_xl.calculation.method import Method
from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.bearings.anchors import Anchor
from bearing_xl.reading.bearings.ownership import Ownership
from bearing_xl.reading.bearings.scope import Scope
from bearing_xl.reading.bearings.usage import Usage
from bearing_xl.reading.layout.fields import Field, Placed
from bearing_xl.reading.layout.page import Page

_MOST_SHARED = 100_000


class Division:
    def __init__(self, pages: Mapping[str, Page], fields: Sequence[Field], graph: Graph, method: Method) -> None:
        self.pages, self.fields, self.graph, self.method = pages, fields, graph, method
        self.required = {id for id, input in method.inputs.items() if input.required}
        self.about_bearings = {name for name, page in pages.items() if page.headings.about_bearings}
        self.aside: set[Placed] = set()
        self._known: dict[tuple[Anchor, ...], list[Scope]] = {}
        self.usage = cache(lambda scope: Usage(scope, method))

    def set_aside(self, placed: Iterable[Placed]) -> None:
        self.aside.update(placed)
        self._known.clear()

    def in_order(self, anchors: Iterable[Anchor]) -> list[Anchor]:
        sheets = {name: number for number, name in enumerate(self.pages)}
        return sorted(anchors, key=lambda anchor: (sheets[anchor.home.sheet], anchor.home.position))

    def among(self, anchors: Iterable[Anchor]) -> list[Scope]:
        ordered = tuple(self.in_order(anchors))
        if ordered not in self._known:
            self._known[ordered] = self._scopes(ordered) if ordered else []
        return self._known[ordered]

    def _scopes(self, anchors: Sequence[Anchor]) -> list[Scope]:
        own, common = self._divided(anchors)
        counts = Counter(node for anchor in anchors for node in anchor.own_down)
        layers = Counter(anchor.layer for anchor in anchors)
        scopes = []
        for anchor in anchors:
            mine = set(anchor.own_down)
            reached = [*anchor.down, *(anchor.from_the_layer if layers[anchor.layer] == 1 else ())]
            down = [node for node in dict.fromkeys(reached) if counts[node] <= (node in mine)]
            placed = [*own[anchor], *common]
            scopes.append(
                Scope(anchor, self.graph, set(own[anchor]), placed, down, self.about_bearings, len(anchors) > 1)
            )
        return scopes

    def _divided(self, anchors: Sequence[Anchor]) -> tuple[dict[Anchor, list[Placed]], list[Placed]]:
        """What is each one's own, and what is common to all. Of a sheet about something else, only what is named."""
        fields = [each for each in self.fields if each not in self.aside]
        ownership = Ownership(anchors, fields, self.graph, self.required)
        nodes = (each for anchor in anchors for node in anchor.down for each in (node, *node.args))
        sheets = {anchor.home.sheet for anchor in anchors} | self.about_bearings
        sheets.update(node.home[0] for node in nodes if node.home)
        phrases = (each for name, page in self.pages.items() if name in sheets for each in page.phrases)
        own: dict[Anchor, list[Placed]] = {anchor: [] for anchor in anchors}
        common: list[Placed] = []
        for each in (*fields, *(each for each in phrases if each not in self.aside)):
            owners = ownership.of(each)
            if owners is not None and not len(owners) == len(anchors) > 1:
                for owner in owners:
                    own[owner].append(each)
            elif each.sheet in sheets or (isinstance(each, Field) and each.sense.grades):
                common.append(each)
        if len(common) * len(anchors) > _MOST_SHARED:
            # Each bearing would go through all of it. What a formula uses is reached anyway.
            stated = (each for each in common if not each.is_listed or (each.grid and len(each.grid.body) == 1))
            common = [each for each in stated if not each.cell.formula and not each.foreign]
        return own, common
