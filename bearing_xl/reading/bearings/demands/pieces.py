"""What one cell, or one term of a formula, adds to a load, a movement or a rotation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from bearing_xl.calculation.quantities import Input
from bearing_xl.reading.arithmetic.addends import Addend
from bearing_xl.reading.arithmetic.amounts import Amount, amounts
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.parts import TONNE_AS_TEN, is_same


class Piece(NamedTuple):
    amount: Amount
    value: float


def piece_of(part: Addend, total: Amount, input: Input, *, is_factored: bool = False) -> Piece:
    """Its own unit counts, unless the formulas convert it: a load in tonnes that is added as if in kN is a slip."""
    own = next(iter(amounts(part.node, input, preferring=total.unit)), None)
    value = part.share * total.value / (total.node.value or 1)
    is_in_another_unit = own and own.is_stated and not is_same(own.unit.size, total.unit.size, TONNE_AS_TEN)
    if own and is_in_another_unit and part.converted == 1:
        value = own.value * part.times
    value = tidy(value / part.factored if is_factored else value)
    return Piece(own or Amount(part.node, value, total.unit, total.is_stated), value)


def share_of(part: Node, pieces: Sequence[Piece]) -> float:
    """How much of the pieces comes from that node: a fifth of it, say, where five bearings share the load."""
    return abs(signed_share_of(part, pieces))


def signed_share_of(part: Node, pieces: Sequence[Piece]) -> float:
    for piece in pieces:
        top = piece.amount.node
        if top.value and (top is part or part in top.cone):
            changed = top.recalculated({part: (part.value or 0) * 1.001}) or top.value
            return float(f"{(changed / top.value - 1) * 1000 * piece.value:.9g}")
    return 0


def tidy(value: float) -> float:
    """Without the noise of the arithmetic."""
    return float(f"{value:.12g}")
