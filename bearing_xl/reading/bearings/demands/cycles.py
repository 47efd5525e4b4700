"""The part of a movement or a rotation that traffic causes, which some methods weigh more heavily."""

from __future__ import annotations

from bearing_xl.calculation.quantities import Input
from bearing_xl.reading import evidence
from bearing_xl.reading.arithmetic.amounts import grade_of, sense_of
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.bearings.demands.pieces import Piece, signed_share_of, tidy
from bearing_xl.reading.bearings.statements import Statement, Statements
from bearing_xl.reading.parts import is_cyclic


def split_off_cyclic(read: Statements, part: Input, pieces: list[Piece]) -> None:
    """`pieces` make up the input that `part` is part of, as it was just settled."""
    assert part.part_of
    whole, stated = read.inputs[part.part_of.id], read.inputs.get(part.id)
    reached = {node for piece in pieces for node in (piece.amount.node, *piece.amount.node.cone)}

    def is_it(node: Node) -> bool:
        is_named = grade_of(node, part.id) or (part.part_of and grade_of(node, part.part_of.id))
        return bool(is_named) and (is_cyclic(sense_of(node).words) or grade_of(node, part.id) > 0)

    found = sorted(filter(is_it, reached), key=lambda node: node.order)
    outermost = [node for node in found if not any(node in other.cone for other in found)]
    shares = [signed_share_of(node, pieces) for node in outermost]
    cyclic = tidy(sum(map(abs, shares)))
    if cyclic:
        whole.value = tidy(abs(float(whole.value) - sum(shares)))  # With their signs, as the sum took them.
    if cyclic and stated is None:
        read.inputs[part.id] = Statement(cyclic, read.spot_of(outermost[0]), evidence.BY_LABEL, outermost, whole.unit)
