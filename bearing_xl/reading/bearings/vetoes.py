"""Labels that only resemble a quantity, as the size of the number or its formula shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bearing_xl.calculation.method import Method
from bearing_xl.reading.arithmetic.amounts import amounts, sense_of, unconverted
from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.words.senses import Grade, senses

_LOADS = {"dead_load", "live_load"}


def veto_labels(fields: Sequence[Field], graph: Graph, method: Method) -> None:
    quantities = senses(method).quantities
    for each in fields:
        sense = each.sense
        is_sure = sense.exact or (each.typed and Grade.SURE in sense.grades.values())
        if not sense.grades or each.number is None or is_sure or sense.names_a_result:
            continue
        node = graph.of[each]
        if not any(amounts(node, quantities[id], as_in=each) for id in sense.grades):
            each.sense = sense.vetoed()
        elif sense.grades.keys() <= _LOADS and "total_load" in quantities and _adds_both_loads(unconverted(node)):
            each.sense = replace(sense, grades={"total_load": Grade.LIKELY}, names_a_result=True)


def _adds_both_loads(node: Node) -> bool:
    return node.op == "+" and {id for arg in node.args for id in sense_of(arg).named} >= _LOADS
