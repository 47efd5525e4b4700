"""Labels that only resemble a quantity, as the size of the number or its formula shows."""

from __future__ import annotations

from collections.abc import Sequence, Set
from dataclasses import replace

from bearing_xl.calculation.method import Method
from bearing_xl.reading.arithmetic.amounts import amounts, sense_of, unconverted
from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.words.senses import Grade, group, senses

_LOADS = {"dead_load", "live_load"}


def veto_labels(fields: Sequence[Field], graph: Graph, method: Method) -> None:
    quantities = senses(method).quantities
    for each in fields:
        sense = each.sense
        is_sure = (sense.exact and "rotation_tolerance" not in sense.grades) or (
            each.typed and Grade.SURE in sense.grades.values()
        )
        if not sense.grades or each.number is None or is_sure or sense.names_a_result:
            continue
        node = graph.of[each]
        if not any(amounts(node, quantities[id], as_in=each) for id in sense.grades):
            each.sense = sense.vetoed()
        elif (whole := _whole_in(unconverted(node), sense.grades.keys())) in quantities:
            each.sense = replace(sense, grades={whole: Grade.LIKELY}, names_a_result=True)


def _whole_in(node: Node, ids: Set[str]) -> str:
    """What a sum is, whose label names only one of its parts."""
    parts = (sense_of(unconverted(arg)) for arg in node.args if node.op == "+")
    # The words for traffic also name the parts of a bridge that carry it.
    plain = (each for each in parts if "traffic" not in each.words or group("PARTS").isdisjoint(each.words))
    added = {id for each in plain for id in each.named}
    if ids <= _LOADS <= added:
        return "total_load"
    axis = next((id for id in ("rotation_z", "rotation_x") if id in added), None)
    return f"design_{axis}" if axis and ids == {"rotation_tolerance"} else ""
