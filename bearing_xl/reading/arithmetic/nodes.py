"""A number in a workbook, with the operation and the numbers that it comes from."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import count

from bearing_xl.reading.layout.fields import Field
from bearing_xl.spreadsheets.model import Place

COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
OPERATIONS: dict[str, Callable[..., float]] = {
    "+": lambda *terms: sum(terms),
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "max": lambda *numbers: max(numbers),
    "min": lambda *numbers: min(numbers),
    "tan": math.tan,
    "atan": math.atan,
    "sin": math.sin,
    "cos": math.cos,
    **COMPARISONS,
}
_LARGEST_CONE = 600
_made = count()


class Node:
    """Besides those of OPERATIONS, `op` is one of:

    typed: a cell, or a number within one; literal: typed in a formula; rounded: to some decimals; stepped: to a whole
    step, as a size is chosen; chosen: a constant that a condition picks; opaque: a look-up or another function; text.
    """

    def __init__(self, op: str, args: tuple[Node, ...], value: float | None, slack: float = 0) -> None:
        self.op, self.args, self.value = op, args, value
        self.slack = slack  # By how much of itself it may be off, through rounding.
        self.order = next(_made)  # Later than all that it comes from.
        self.places: list[Place] = []  # Its own cell, and then those that only repeat it.
        self.fields: list[Field] = []
        self.users: list[Node] = []
        self.home: Place | None = None  # The cell in whose formula it first stands.
        self.words: tuple[str, ...] = ()  # The texts that it is looked up by.
        for arg in args:
            arg.users.append(self)

    @cached_property
    def cone(self) -> frozenset[Node]:
        """All that it comes from, however indirectly; of a very long calculation, the nearer part."""
        return frozenset(_reached(self.args, lambda node: node.args, _LARGEST_CONE))

    @cached_property
    def _steps(self) -> list[Node]:
        return sorted((node for node in (*self.cone, self) if node.args), key=lambda node: node.order)

    def recalculated(self, changes: Mapping[Node, float]) -> float | None:
        """Its value if those nodes had these. Rounding scales with what it rounds, so that a small change shows."""
        new = dict(changes)
        try:
            for node in self._steps:
                if node in changes or new.keys().isdisjoint(node.args):
                    continue
                if node.op in OPERATIONS:
                    new[node] = OPERATIONS[node.op](*[new.get(arg, arg.value) for arg in node.args])
                elif node.op in ("rounded", "stepped") and (before := node.args[0].value) and node.value:
                    new[node] = node.value * new.get(node.args[0], before) / before
        except (ArithmeticError, ValueError, TypeError):
            return None
        return new.get(self, self.value)


def downstream(nodes: Iterable[Node], most: int) -> list[Node]:
    """All that comes from these nodes, the nearer first."""
    return _reached([user for node in nodes for user in node.users], lambda node: node.users, most)


def upstream(nodes: Sequence[Node]) -> list[Node]:
    """These nodes, and what they come from."""
    return _reached(nodes, lambda node: node.args, len(nodes) + 3 * _LARGEST_CONE)


def _reached(first: Iterable[Node], following: Callable[[Node], Iterable[Node]], most: int) -> list[Node]:
    found = dict.fromkeys(first)
    waiting = list(found)
    for node in waiting:
        for each in following(node):
            if len(found) >= most:
                return waiting
            if each not in found:
                found[each] = None
                waiting.append(each)
    return waiting


def computed(op: str, args: tuple[Node, ...]) -> Node:
    values = [arg.value for arg in args]
    try:
        value = float(OPERATIONS[op](*values))
    except (ArithmeticError, ValueError, TypeError):
        return Node(op, args, None)
    if not math.isfinite(value):
        return Node(op, args, None)
    if not any(arg.slack for arg in args):
        slack = 0.0
    elif op in ("+", "-"):
        slack = sum(arg.slack * abs(arg.value or 0) for arg in args) / (abs(value) or 1)
    else:
        slack = sum(arg.slack for arg in args) * (abs(values[1] or 1) if op == "^" else 1)
    return Node(op, args, value, slack)


def virtual(op: str, *args: Node, home: Place | None) -> Node:
    """A node that no formula has, and that nothing in the workbook leads to."""
    node = computed(op, args)
    for arg in args:
        arg.users.pop()
    node.home = home
    return node


def factors(node: Node, power: int = 1) -> list[tuple[Node, int]]:
    """What a product multiplies (1) and divides by (-1), within its own formula."""
    if node.op not in ("*", "/"):
        return [(node, power)]
    left, right = node.args
    parts = ((left, power), (right, power if node.op == "*" else -power))
    return [each for part, sign in parts for each in ([(part, sign)] if part.places else factors(part, sign))]
