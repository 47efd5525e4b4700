"""A formula that was copied from one bearing to the next, and still takes a cell of the first."""

from __future__ import annotations

from collections import defaultdict

from bearing_xl.reading import evidence
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.bearings.demands.pieces import tidy
from bearing_xl.reading.bearings.statements import Statements
from bearing_xl.reading.layout.fields import Field


def prefer_its_own_cells(read: Statements) -> None:
    """What stands in the bearing's own column, row or block is its input, whichever cell its formulas take."""
    scope = read.scope
    if not scope.is_one_of_several:
        return
    shared, own = set(scope.placed), defaultdict(list)
    for each in scope.fields:
        if each in scope.own and each.number is not None and not each.retired:
            own[_name(each)].append(each)
    for id, statement in read.inputs.items():
        behind = {each for node in statement.nodes for each in (node, *node.cone)}
        strays = (node for node in behind if node.fields and shared.isdisjoint(node.fields))
        twins = {node: read.graph.of[twin] for node in strays if (twin := _twin(node.fields[0], own))}
        if twins and behind.isdisjoint(twins.values()):
            _take(read, id, twins)


def _name(field: Field) -> tuple[str, ...]:
    return field.above if field.by_row else field.beside


def _twin(field: Field, own: dict[tuple[str, ...], list[Field]]) -> Field | None:
    alike = own.get(_name(field), []) if _name(field) else []
    in_line = [each for each in alike if each.sheet == field.sheet and each.row == field.row] or alike
    return in_line[0] if len(in_line) == 1 else None


def _take(read: Statements, id: str, twins: dict[Node, Node]) -> None:
    statement, own_unit = read.inputs[id], read.method.inputs[id].unit
    values = {node: twin.value or 0 for node, twin in twins.items()}
    before = sum(abs(node.value or 0) for node in statement.nodes)
    after = sum(abs(values[node] if node in values else node.recalculated(values) or 0) for node in statement.nodes)
    if not statement.is_derived:
        scale = float(statement.value) / before if before else (statement.unit or own_unit).size / own_unit.size
        statement.value = tidy(after * scale)
        statement.nodes = [twins.get(node, node) for node in statement.nodes]
        first = min(twins.values(), key=lambda node: node.order)
        statement.spot, statement.evidence = read.spot_of(first), evidence.BY_LABEL
        for twin in twins.values():
            read.account_for(twin)
