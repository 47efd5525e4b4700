"""Sums that pass over a number in their own list, as a SUM does whose range stops a row short."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.spreadsheets.model import Place

_LONGEST_LIST = 15


class Skipped(NamedTuple):
    node: Node
    after: Node  # The part that stands before it.
    total: Node
    total_cell: Place
    is_certain: bool  # The cell is meant as a sum, and no formula uses the number.


def skipped_by(sums: Iterable[Node], graph: Graph) -> Iterator[Skipped]:
    """Each number that stands between a sum's parts and the sum, in their unit."""
    for total in sorted(sums, key=lambda node: node.order):
        if total.op == "+" and total.places:
            yield from _in_the_list(total, total.places[0], _parts_of(total), graph)
        for place in total.places[1:]:  # A sum of one part only repeats it.
            labels = (each.sense.words for each in total.fields if (each.sheet, each.position) == place)
            is_a_sum = any("total" in words for words in labels)
            found = list(_in_the_list(total, place, [total], graph))
            if is_a_sum or len(found) == 1:
                yield from (each._replace(is_certain=each.is_certain and is_a_sum) for each in found)


def _parts_of(total: Node) -> list[Node]:
    """Of a + b + c, which is parsed as (a + b) + c."""
    inner = ([arg] if arg.places or arg.op != "+" else _parts_of(arg) for arg in total.args)
    return [part for parts in inner for part in parts]


def _in_the_list(total: Node, cell: Place, parts: Sequence[Node], graph: Graph) -> Iterator[Skipped]:
    at = {place: part for part in parts for place in part.places if place != cell and place[0] == cell[0]}
    after = None
    for place in _leading_to(cell, list(at)) if set(at.values()) == set(parts) else ():
        node = graph.at.get(place)
        if place in at:
            after = at[place]
        elif not (node and after and _is_like(node, after)):
            return  # The list ends here.
        elif node.value and node not in total.cone and node.cone.isdisjoint(parts) and not node.fields[0].retired:
            yield Skipped(node, after, total, cell, is_certain=not node.users and len(node.places) == 1)


def _leading_to(cell: Place, parts: Sequence[Place]) -> list[Place]:
    """The cells from the first part up to the sum, if the parts stand in one column or in the sum's own row."""
    sheet, (row, column) = cell
    rows, columns = ({position[n] for _, position in parts} for n in (0, 1))
    if rows == {row} and column - min(columns) <= _LONGEST_LIST:
        return [(sheet, (row, each)) for each in range(min(columns), column)]
    if len(columns) == 1 and row - min(rows) <= _LONGEST_LIST:
        return [(sheet, (each, min(columns))) for each in range(min(rows), row)]
    return []


def _is_like(node: Node, part: Node) -> bool:
    return bool(node.fields) and any(each.unit == node.fields[0].unit for each in part.fields)
