"""Which bearing each cell belongs to, where a workbook has several: by its formulas, its table or its block."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.arithmetic.nodes import Node, upstream
from bearing_xl.reading.bearings.anchors import Anchor
from bearing_xl.reading.layout.fields import Field, Placed
from bearing_xl.reading.layout.tables import Grid
from bearing_xl.reading.words.lexicon import squash

Owners = Collection[Anchor] | None  # None if it is common to all.


class Ownership:
    def __init__(
        self, anchors: Sequence[Anchor], fields: Sequence[Field], graph: Graph, required: Collection[str]
    ) -> None:
        self.anchors, self._graph, self._required = anchors, graph, required
        self._leads_from: dict[Node, list[Anchor]] = defaultdict(list)
        for anchor in anchors:
            for node in anchor.own_down:
                self._leads_from[node].append(anchor)
        self._by_name = _if_alone([(squash(each.home.lane_name), each) for each in anchors if each.home.lane_name])
        self._rows: dict[tuple[Grid | None, int], Anchor] = {}
        self._columns: dict[tuple[str, int], Anchor] = {}
        self._learn_lanes(fields)
        on_sheet: dict[str, list[Anchor]] = defaultdict(list)
        for anchor in anchors:
            on_sheet[anchor.home.sheet].append(anchor)
        by_sheet: dict[str, list[Field]] = defaultdict(list)
        for each in fields:
            by_sheet[each.sheet].append(each)
        self._blocks = {sheet: _Blocks(found, by_sheet[sheet], required) for sheet, found in on_sheet.items()}
        self._sheets = _if_alone(
            {(node.home[0], anchor) for anchor in anchors for node in anchor.own_down if node.home and node.places}
        )

    def _learn_lanes(self, fields: Sequence[Field]) -> None:
        """A row or a column is the bearing's whose size or formulas stand in it, or whose name heads it."""
        users: dict[Node | None, list[Anchor]] = defaultdict(list)
        for anchor in self.anchors if len(self.anchors) > 1 else ():
            for node in upstream([node for node in anchor.own_down if len(self._leads_from[node]) == 1]):
                users[node].append(anchor)
        claims: list[tuple[Placed, Anchor]] = [(anchor.home, anchor) for anchor in self.anchors]
        claims += [(each, found[0]) for each in fields if len(found := users.get(self._graph.of.get(each), [])) == 1]
        claims += [(each, named) for each in fields if (named := self._by_name.get(squash(each.lane_name)))]
        for each, anchor in reversed(claims):
            if each.by_row:
                self._rows[each.grid, each.row] = anchor
            elif each.abreast > 1 and len(self.anchors) > 1:
                self._columns[each.sheet, each.column] = anchor
        self._divided_grids = {grid for grid, _ in self._rows}
        lanes = Counter(sheet for sheet, _ in {(sheet, anchor) for (sheet, _), anchor in self._columns.items()})
        side_by_side = {a.home.sheet for a in self.anchors if a.home.abreast > 1 and not a.home.by_row}
        stacked = {anchor.home.sheet for anchor in self.anchors} - side_by_side
        self._columns = {key: a for key, a in self._columns.items() if lanes[key[0]] > 1 and key[0] not in stacked}

    def of(self, each: Placed) -> Owners:
        node = self._graph.at.get((each.sheet, each.position)) if each.cell.formula else None
        if len(self.anchors) > 1 and node and len(leads_from := self._leads_from.get(node, ())) == 1:
            return leads_from
        if each.by_row and each.grid and (owners := self._of_row(each, each.grid)) is not None:
            return owners
        if len(self.anchors) == 1:
            return None
        blocks = self._blocks.get(each.sheet)
        band = blocks.band_of(each) if blocks else self.anchors
        if each.abreast > 1 and not each.by_row and (owners := self._of_column(each, band)) is not None:
            return owners
        if blocks:
            return blocks.owners(each)
        return [owner] if (owner := self._sheets.get(each.sheet) or self._by_name.get(squash(each.sheet))) else None

    def _of_row(self, each: Placed, grid: Grid) -> Owners:
        if anchor := self._rows.get((grid, each.row)):
            return [anchor]
        if grid in self._divided_grids:
            return []
        in_tables = all(anchor.home.by_row or anchor.home.abreast > 1 for anchor in self.anchors)
        if len(grid.body) == len(self.anchors) > 1 and in_tables and not self._by_name:
            return [self.anchors[bisect_right(grid.body, each.row) - 1]]
        return None

    def _of_column(self, each: Placed, band: Sequence[Anchor]) -> Owners:
        in_line = [anchor for anchor in band if anchor.home.abreast > 1 and anchor.home.sheet == each.sheet]
        if found := [anchor for anchor in in_line if anchor.home.column == each.column and not anchor.home.by_row]:
            return found
        if anchor := self._columns.get((each.sheet, each.column)):
            return [anchor]
        if each.abreast == len(band) > 1 and all(anchor.home.abreast > 1 or anchor.home.by_row for anchor in band):
            return [band[each.order]]
        return None


def _if_alone(pairs: Collection[tuple[str, Anchor]]) -> dict[str, Anchor]:
    counts = Counter(key for key, _ in pairs)
    return {key: anchor for key, anchor in pairs if counts[key] == 1}


class _Blocks:
    """The bearings of one sheet: in bands one under another, and within a band side by side."""

    def __init__(self, anchors: list[Anchor], fields: list[Field], required: Collection[str]) -> None:
        self.anchors = anchors
        self.bands: list[list[Anchor]] = []
        for anchor in sorted(anchors, key=lambda each: each.home.position):
            last = self.bands[-1][-1].home if self.bands else None
            same_table = last is not None and last.by_row and last.grid is anchor.home.grid
            is_beside = last is not None and anchor.home.row - last.row < 4 and anchor.home.column != last.column
            if same_table or is_beside:
                self.bands[-1].append(anchor)
            else:
                self.bands.append([anchor])
        inputs = [
            each
            for each in fields
            if each.sense.named and not each.sense.names_a_result and (each.whole or not each.blank)
        ]
        self._cuts = self._cut(inputs)
        self._common = self._stated_once(inputs, required) if len(anchors) > 1 else set()

    def _cut(self, inputs: list[Field]) -> list[int]:
        """Each band starts with the first of the labels that also led up to the bands before."""
        rows = [each.row for each in inputs]
        cuts: list[int] = []
        before: set[str] = set()
        for band, following in zip(self.bands, self.bands[1:], strict=False):
            start, here, there = cuts[-1] if cuts else 0, band[-1].home.row, following[0].home.row
            before |= {each.label for each in inputs[bisect_right(rows, start - 1) : bisect_right(rows, here)]}
            between = inputs[bisect_right(rows, here) : bisect_right(rows, there)]
            last_seen = {each.label: each.row for each in between if each.label in before}
            cut = min(last_seen.values(), default=there)
            typed = {each.row for each in between if each.typed}
            while cut - 1 in typed and cut - 1 > (here + there) // 2:
                cut -= 1
            cuts.append(cut)
        return cuts

    def band_of(self, each: Placed) -> list[Anchor]:
        """A heading or a name stands a little above the first number of its band."""
        return self.bands[
            bisect_right(self._cuts, each.row + (0 if isinstance(each, Field) or each.cell.formula else 2))
        ]

    def _nearest(self, each: Placed) -> list[Anchor]:
        band = self.band_of(each)
        if band[0].home.by_row:
            return band
        if len({anchor.home.label_column for anchor in band}) > 1:
            left = [anchor for anchor in band if anchor.home.label_column <= each.label_column + 1] or band[:1]
            edge = max(anchor.home.label_column for anchor in left)
            band = [anchor for anchor in left if anchor.home.label_column == edge]
        is_merged = isinstance(each, Field) and each.merged
        return [anchor for anchor in band if anchor.home.column == each.column and not is_merged] or band

    def _stated_once(self, inputs: list[Field], required: Collection[str]) -> set[Field]:
        """Those that only one bearing has are everyone's, but for a required one amid that bearing's own."""
        holders: dict[str, set[tuple[Anchor, int]]] = defaultdict(set)
        for each in inputs:
            holders[each.sense.named[0]].add((self._nearest(each)[0], each.column if each.abreast > 1 else 0))
        once = {each for each in inputs if len(holders[each.sense.named[0]]) == 1}
        own_rows = {each.row for each in inputs if each not in once}
        for each in [*inputs, *inputs[::-1]]:
            if each in once and {each.row - 1, each.row + 1} & own_rows:
                own_rows.add(each.row)
        return {each for each in once if each.row not in own_rows or each.sense.named[0] not in required}

    def owners(self, each: Placed) -> Owners:
        if each in self._common:
            return self.anchors
        return self._nearest(each)
