"""A sheet's rotations, without the tolerance that it adds to them and that the method adds again."""

from __future__ import annotations

from bearing_xl.calculation.quantities import Input
from bearing_xl.reading.arithmetic.addends import addends
from bearing_xl.reading.arithmetic.amounts import Amount, amounts, grade_of, sense_of, unit_of
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.bearings.demands.labelled import is_stated_otherwise
from bearing_xl.reading.bearings.demands.pieces import Piece, piece_of
from bearing_xl.reading.bearings.statements import Statements
from bearing_xl.reading.parts import is_same, kind_of
from bearing_xl.reading.words.senses import Grade

ROTATIONS = ("rotation_x", "rotation_z")
_TOLERANCE = "rotation_tolerance"
_USUAL_TOLERANCE = 0.005


def rotations_by_formulas(read: Statements) -> dict[str, list[Piece]]:
    used, inputs = read.usage.used, read.method.inputs
    if whole := used.get("resultant_rotation"):
        return _under_the_root(read, whole)
    found = {}
    for id in ROTATIONS:
        if whole := used.get(f"design_{id}"):
            found[id] = without_tolerance(read, inputs[id], whole)
    wholes = {used[f"design_{id}"].node for id in found}
    if len(wholes) == 1 and (other := _other_axis(read, *wholes)):
        unseen = "rotation_z" if "rotation_x" in found else "rotation_x"
        found[unseen] = without_tolerance(read, inputs[unseen], other)
    about_x, about_z = ({piece.amount.node for piece in found.get(id, ())} for id in ROTATIONS)
    if about_z == about_x or (not any(grade_of(node, "rotation_z") for node in about_z) and not about_x):
        # One rotation serves for both axes, whichever check was seen to use it.
        found = {"rotation_x": found.get("rotation_x") or found.get("rotation_z", [])}
    # Where both axes are checked, the formulas say which is which: offices name them in either way.
    is_called_z = any(grade_of(each.amount.node, "rotation_z") >= Grade.LIKELY for each in found.get("rotation_x", ()))
    if is_called_z and not found.get("rotation_z"):
        found["rotation_z"] = found.pop("rotation_x")
    return found


def is_about_the_other_axis(id: str, node: Node, pieces: dict[str, list[Piece]]) -> bool:
    """By the formulas, where they give each axis a rotation of its own."""
    axes = [axis for axis in ROTATIONS if any(node is each.amount.node for each in pieces.get(axis, ()))]
    return id in ROTATIONS and bool(pieces.get(id)) and bool(axes) and id not in axes


def _other_axis(read: Statements, seen: Node) -> Amount | None:
    """Where a slip spoils the check about one axis: the one other sum of a rotation and the same tolerance."""
    allowed = {arg.value for arg in seen.args if seen.op == "+"}
    rotations = {node for node in seen.cone if any(grade_of(node, id) >= Grade.LIKELY for id in ROTATIONS)}
    sums = (node for node in read.scope.linked if node.op == "+" and node not in read.scope.follows_from_plan)
    apart = (node for node in sums if node not in seen.cone and rotations.isdisjoint(node.cone))
    alike = [node for node in apart if any(arg.value in allowed for arg in node.args) and _has_a_rotation(node)]
    found = amounts(alike[0], read.method.inputs["rotation_x"]) if rotations and len(alike) == 1 else []
    return found[0] if found else None


def _has_a_rotation(node: Node) -> bool:
    return any(grade_of(each, id) >= Grade.LIKELY for each in node.cone for id in ROTATIONS)


def _under_the_root(read: Statements, whole: Amount) -> dict[str, list[Piece]]:
    """The two rotations of a round pad, in the order of their labels or else of the formula."""
    inputs = read.method.inputs
    pieces = without_tolerance(read, inputs["rotation_x"], whole)
    behind = (node for piece in pieces for node in (piece.amount.node, *piece.amount.node.cone))
    root = next((node for node in behind if node.op == "^" and node.args[1].value == 0.5), None)
    if root is None:
        return {"rotation_x": pieces}
    squared = sorted((each.args[0] for each in root.args[0].args if each.args), key=lambda n: grade_of(n, "rotation_z"))
    found = [amount for node in squared for amount in amounts(node, inputs["rotation_x"])[:1]]
    if len(found) != len(ROTATIONS):
        return {}
    return {id: without_tolerance(read, inputs[id], each) for id, each in zip(ROTATIONS, found, strict=True)}


def without_tolerance(read: Statements, input: Input, whole: Amount) -> list[Piece]:
    """Nothing, if the workbook states the rotation elsewhere, or only with its tolerance."""
    tolerance = read.method.inputs.get(_TOLERANCE, input)
    if whole.node is read.usage.node_of(_TOLERANCE):
        return [Piece(whole, 0.0)]  # About this axis the sheet allows for the tolerance alone.
    has_a_label = any(grade_of(node, _TOLERANCE) >= Grade.LIKELY for node in whole.node.cone)

    def is_the_tolerance(node: Node) -> bool:
        sense, grade = sense_of(node), grade_of(node, _TOLERANCE)
        is_a_part = bool(kind_of(input.id, sense.words) - {"additional"})
        if node.args or node is whole.node or (sense.named and (is_a_part or has_a_label)):
            return grade >= Grade.LIKELY
        sizes = (1, 1e-3, (unit_of(node, input) or whole.unit).size)
        return grade > 0 or any(is_same((node.value or 0) * size, _USUAL_TOLERANCE) for size in sizes)

    def holds_it(node: Node) -> bool:
        return any(map(is_the_tolerance, (node, *node.cone)))

    if not holds_it(whole.node) and "with_tolerance" in sense_of(whole.node).words:
        design = f"design_{input.id}"
        read.instead[design] = read.statement(design, whole, used_as=design)
        return []
    parts = addends(whole.node, lambda node: is_the_tolerance(node) or not holds_it(node), holds_it)
    if allowed := [n for n, each in enumerate(parts) if is_the_tolerance(each.node)]:
        # In 0.005 + 0.005, one of them is the rotation.
        likeliest = max(allowed, key=lambda n: (grade_of(parts[n].node, _TOLERANCE), not parts[n].node.fields, n))
        piece = piece_of(parts.pop(likeliest), whole, tolerance)
        read.usage.used.setdefault(_TOLERANCE, piece.amount._replace(value=piece.value))
    if all(is_stated_otherwise(read, input.id, each.node) for each in parts):
        return []
    read.account_for(whole.node)
    return [piece_of(each, whole, input) for each in parts]
