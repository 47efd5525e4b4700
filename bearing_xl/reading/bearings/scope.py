"""All that may belong to one bearing, and how near to its calculation each cell is."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.arithmetic.nodes import COMPARISONS, Node, downstream, upstream
from bearing_xl.reading.bearings.anchors import Anchor
from bearing_xl.reading.layout.fields import Field, Phrase, Placed

_NEAR_ROWS, _NEAR_ROWS_BY_LABEL, _NEXT_TO = 40, 120, 4
_FEWEST_FOR_A_CALCULATION = 20  # Nodes.
_MOST_FOLLOWED = 50


class Nearness(IntEnum):
    LINKED = 0  # Formulas join it to the bearing's size.
    NEAR = 1
    FAR = 2


@dataclass(eq=False)
class Scope:
    anchor: Anchor
    graph: Graph
    own: set[Placed]
    placed: Sequence[Placed]  # Its own, and then those that are common to all.
    down: list[Node]  # What is worked out from it alone.
    about_bearings: Collection[str]  # The sheets that are titled so.
    is_one_of_several: bool

    def __post_init__(self) -> None:
        self.linked = dict.fromkeys(upstream([*self.anchor.sides, *self.down]))
        linked_fields = [node.fields[0] for node in self.linked if node.fields]
        self._rows = self._core_rows(linked_fields)
        self.nearness = {each: self._nearness(each) for each in self.placed}
        self.nearness |= dict.fromkeys(linked_fields, Nearness.LINKED)
        self._near = {each for each, nearness in self.nearness.items() if nearness < Nearness.FAR}
        self.fields = [each for each in self.nearness if isinstance(each, Field)]
        self.phrases = [each for each in self.nearness if isinstance(each, Phrase) and each in self._near]

    def _core_rows(self, linked_fields: Iterable[Field]) -> dict[str, list[int]]:
        """By sheet, the rows that its calculation stands in."""
        rows: dict[str, set[int]] = defaultdict(set)
        for each in (self.anchor.home, *(each for each in linked_fields if not each.is_of_another_part)):
            rows[each.sheet].add(each.row)
        for sheet, (row, _) in (node.places[0] for node in self.down if node.places):
            if sheet in rows:
                rows[sheet].add(row)
        return {sheet: sorted(found) for sheet, found in rows.items()}

    def _nearness(self, each: Placed) -> Nearness:
        if isinstance(each, Field) and each.mapped:
            return Nearness.LINKED
        if each.is_of_another_part:
            reach = _NEXT_TO
        elif each.sheet in self.about_bearings or (each in self.own and each.lane_name):
            return Nearness.NEAR
        else:
            reach = _NEAR_ROWS if len(self.down) > _FEWEST_FOR_A_CALCULATION else _NEAR_ROWS_BY_LABEL
        rows = self._rows.get(each.sheet, [])
        at = bisect_left(rows, each.row - reach)
        return Nearness.NEAR if at < len(rows) and rows[at] <= each.row + reach else Nearness.FAR

    @property
    def sheets(self) -> Collection[str]:
        """Those that hold its inputs."""
        return self._rows.keys()

    def near(self, each: Placed) -> bool:
        return each in self._near

    def is_at_hand(self, each: Placed) -> bool:
        """Near, and not under the heading of another part of the bridge."""
        return each in self._near and not each.foreign

    def owns(self, each: Placed) -> bool:
        """As against sharing it with the workbook's other bearings."""
        return each in self.own or not self.is_one_of_several

    def named(self, id: str) -> list[Field]:
        """The fields whose label may name the quantity."""
        return self._by_id.get(id, [])

    @cached_property
    def _by_id(self) -> dict[str, list[Field]]:
        found: dict[str, list[Field]] = defaultdict(list)
        for each in self.fields:
            for id in each.sense.grades:
                found[id].append(each)
        return found

    @cached_property
    def nodes(self) -> list[Node]:
        """Those that are linked or near, with all that the near formulas use."""
        near = [each for each in self.nearness if each in self._near]
        cells = [node for each in near if (node := self.graph.at.get((each.sheet, each.position)))]
        parts = [self.graph.of[each] for each in near if isinstance(each, Field) and not each.whole and not each.blank]
        return list(dict.fromkeys([*self.linked, *upstream(cells), *parts]))

    @cached_property
    def comparisons(self) -> list[Node]:
        """But for those of another bearing, which may stand in a table that is common to all."""
        found = [node for node in self.nodes if node.op in COMPARISONS and node.value is not None]
        return [node for node in found if not self.is_one_of_several or not any(map(self._is_anothers, node.cone))]

    def feeds_only_another(self, node: Node) -> bool:
        """It stands among data that is common to all, but it is another bearing's formulas that take it."""
        is_open = self.is_one_of_several and node not in self.linked
        return is_open and any(map(self._is_anothers, downstream([node], _MOST_FOLLOWED)))

    def _is_anothers(self, node: Node) -> bool:
        return bool(node.fields) and node.fields[0] not in self.nearness

    @cached_property
    def follows_from_plan(self) -> set[Node]:
        anchor = self.anchor
        return set(anchor.down) if anchor.key is None else set(anchor.down) - set(anchor.own_down)
