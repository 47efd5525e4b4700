"""A sheet's own checks: each comparison as one side against the other, however it is written."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from itertools import product
from typing import NamedTuple

from bearing_xl.reading.arithmetic.nodes import Node, virtual

_ROUNDED = ("rounded", "stepped")
_MOST_VARIANTS, _MOST_CHOICES, _DEEPEST = 12, 4, 12


class Test(NamedTuple):
    node: Node  # The comparison.
    left: Node
    right: Node
    ratio: Node


class Variants:
    """A node once for each choice of the MAX and MIN in it: one check that stands for several."""

    def __init__(self, stops: Collection[Node]) -> None:
        """A MAX within one of the `stops`, as of several reactions, is no choice between checks."""
        self._known = {node: [node] for node in stops}

    def of(self, node: Node, depth: int = 0) -> list[Node]:
        if node not in self._known:
            self._known[node] = [node]
            if depth < _DEEPEST and node.op in ("max", "min") and len(node.args) <= _MOST_CHOICES:
                self._known[node] = [each for arg in node.args for each in self.of(arg, depth + 1)]
            elif depth < _DEEPEST and node.op in ("+", "-", "*", "/", "^", *_ROUNDED):
                choices = [self.of(arg, depth + 1) for arg in node.args]
                if 1 < math.prod(map(len, choices)) <= _MOST_VARIANTS:
                    op = "abs" if node.op in _ROUNDED else node.op
                    self._known[node] = [virtual(op, *args, home=node.home) for args in product(*choices)]
        return self._known[node]

    def tests_in(self, comparison: Node) -> Iterator[Test]:
        for one, other in self._sides(comparison):
            for left, right in product(self.of(one), self.of(other)):
                yield Test(comparison, left, right, virtual("/", left, right, home=comparison.home))

    def _sides(self, comparison: Node) -> Iterator[tuple[Node, Node]]:
        """A ratio against 1, or a margin against 0, is its demand against its capacity."""
        left, right = comparison.args[::-1] if comparison.args[0].op == "literal" else comparison.args
        if right.args or right.value not in (0, 1):
            yield left, right
            return
        for each in self.of(left):
            inner = each.args[0] if each.op in ("rounded", "abs") else each
            is_of_two = inner.op == ("/" if right.value else "-")
            yield (inner.args[0], inner.args[1]) if is_of_two else (each, right)
