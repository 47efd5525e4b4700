"""Whether a node that equals one of the method's terms is that term, or equals it by chance."""

from __future__ import annotations

import math
from collections.abc import Collection

from bearing_xl.calculation.quantities import Value
from bearing_xl.reading.arithmetic.amounts import Amounts, grade_of, unit_of
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.arithmetic.terms import Term
from bearing_xl.reading.parts import TONNE_AS_TEN, is_same
from bearing_xl.reading.words.senses import Grade

_AGREES = 2e-4
_STEPS = (0.004, -0.006)


def confirmed_by_formula(term: Term, node: Node, taken: Amounts, trial: Amounts, settled: Collection[str]) -> Amounts:
    """The quantities that the node is shown to be worked out from, as the term is; nothing if it is not."""
    inside = {id: amount for id, amount in taken.items() if amount.node in node.cone}
    if not inside or not trial.keys() <= inside.keys() or not _uses_all(term, node, taken, inside):
        return {}
    # The more it would settle, the more it takes: among many trials, one set of changes may agree by chance.
    shows_nothing_new = all(id in settled or id in term.results for id in inside)
    if not shows_nothing_new and not _moves_alike(term, node, taken, inside, _STEPS if trial else _STEPS[:1]):
        return {}
    telling = _telling(term, taken, inside) if term.has_choices else inside
    return telling if trial.keys() <= telling.keys() else {}


def _uses_all(term: Term, node: Node, taken: Amounts, inside: Amounts) -> bool:
    """Each quantity that it needs reaches the node: itself, through a result of the sheet's, or typed again."""
    typed = {each.value for each in node.cone if each.value and not each.args}

    def reaches(result: str) -> bool:
        return result in inside or any(is_same(each, taken[result].node.value or 0) for each in typed)

    _, needed = term.depends_on([id for id in term.results if id in taken and reaches(id)])
    return all(id in inside or (id in taken and taken[id].node.value in typed) for id in needed)


def _moves_alike(term: Term, node: Node, taken: Amounts, inside: Amounts, steps: tuple[float, ...]) -> bool:
    """Changes each node a little, and by a different amount: does the sheet's figure move as ours does?"""
    nodes = list(dict.fromkeys(amount.node for amount in inside.values()))
    known = {id: each.value for id, each in taken.items() if id in inside or id in term.unknowns or not each.is_right}
    before, has_moved = term.at(known), False
    for step in steps:
        nodes.reverse()
        factors = {each: 1 + step * math.sqrt(2 + 3 * n) for n, each in enumerate(nodes)}
        after = term.at(known | {id: each.value * factors[each.node] for id, each in inside.items()})
        theirs = node.recalculated({each: (each.value or 0) * factor for each, factor in factors.items()})
        if not (before and after and theirs and node.value):
            return False
        if abs(theirs / node.value - after / before) > _AGREES + 0.01 * node.slack:
            return False
        has_moved = has_moved or abs(after / before - 1) > _AGREES
    return has_moved


def _telling(term: Term, taken: Amounts, inside: Amounts) -> Amounts:
    """Without those that the term does not depend on here, as with the lesser of the two in a MAX."""
    known = {id: each.value for id, each in taken.items() if id in term.unknowns}
    value = term.at(known)
    idle = {id for id in known.keys() & inside.keys() if term.at(known | {id: known[id] * 1.001}) == value}
    return {id: each for id, each in inside.items() if id not in idle}


def is_typed_result(term: Term, node: Node, unit_size: float, trial: Amounts) -> bool:
    """With no formula to go by, it takes the right unit, and a label or enough digits to rule out chance."""
    value = term.subject
    if node.op != "typed" or not term.is_whole or len(term.unknowns) < 2 or not isinstance(value, Value):
        return False
    unit, grade = unit_of(node, value), grade_of(node, value.id)
    if grade >= Grade.LIKELY and all(grade_of(amount.node, id) for id, amount in trial.items()):
        needed = 1
    else:
        needed = 3 if grade and len(trial) < 2 else 5 + 2 * len(trial)
    digits = len(f"{abs(node.value or 0):.6g}".replace(".", "").strip("0"))
    return digits >= needed and is_same(unit_size, unit.size / value.unit.size if unit else 1, TONNE_AS_TEN)


def is_worked_backwards(term: Term, node: Node, taken: Amounts) -> bool:
    """As the rubber is, where the layers are counted from it, or it is the overall height less the plates."""
    if term.subject.id != "elastomer_thickness":
        return False
    if any(node in each.node.cone for each in taken.values()):
        return True
    shares_a_cell = any(each.node in node.cone or not each.node.cone.isdisjoint(node.cone) for each in taken.values())
    return node.op == "-" and bool(node.places) and shares_a_cell
