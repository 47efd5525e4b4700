"""A sum taken apart, through the cells and the common factors between it and its parts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from bearing_xl.reading.arithmetic.amounts import is_conversion, sense_of
from bearing_xl.reading.arithmetic.nodes import Node

_DEEPEST = 30
_LOAD_FACTORS = (1.04, 2.3)


class Addend(NamedTuple):
    node: Node
    times: float = 1  # What it is multiplied by on the way, in all.
    converted: float = 1  # The part of that which only changes its unit.
    factored: float = 1  # The part that could be a load factor.

    @property
    def share(self) -> float:
        return (self.node.value or 0) * self.times


def addends(top: Node, is_a_part: Callable[[Node], bool], holds_a_part: Callable[[Node], bool]) -> list[Addend]:
    """`is_a_part` says where to stop. A product is followed into the one factor that `holds_a_part`."""

    def of(at: Addend, depth: int) -> Iterator[Addend]:
        node = at.node
        inner = [] if is_a_part(node) or depth > _DEEPEST else _one_step(at, holds_a_part)
        for each in inner:
            yield from of(each, depth + 1)
        if not inner:
            yield at

    return list(of(Addend(top), 0))


def _one_step(at: Addend, holds_a_part: Callable[[Node], bool]) -> list[Addend]:
    node, args = at.node, at.node.args
    if node.op == "+" or node.op == "-":
        signs = [1, -1] if node.op == "-" else [1] * len(args)
        return [at._replace(node=arg, times=at.times * sign) for arg, sign in zip(args, signs, strict=True)]
    if node.op in ("max", "min"):
        return [at._replace(node=arg) for arg in args if arg.value == node.value][:1]
    if node.op in ("abs", "neg", "rounded", "stepped") and args[0].value and node.value is not None:
        return [at._replace(node=args[0], times=at.times * node.value / args[0].value)]
    if node.op not in ("*", "/"):
        return []
    carriers = [arg for arg in args[: 2 if node.op == "*" else 1] if holds_a_part(arg)]
    if len(carriers) == 2:  # In a table, the factor stands under the same label as its load.
        carriers = [arg for arg in carriers if not is_load_factor(arg)]
    if len(carriers) != 1:
        carriers = [
            arg for arg, other in (args, args[::-1]) if other.op == "literal" and (node.op == "*" or arg is args[0])
        ]
    by = next((arg for arg in args if carriers and arg is not carriers[0]), None)
    if by is None or not by.value:
        return []
    times = by.value if node.op == "*" else 1 / by.value
    converted = at.converted * times if is_conversion(by) else at.converted
    factored = at.factored * times if is_load_factor(by) and node.op == "*" else at.factored
    return [Addend(carriers[0], at.times * times, converted, factored)]


def is_load_factor(node: Node) -> bool:
    """As against an allowance for impact, which belongs to the service load."""
    is_for_impact = node.op == "+" or "impact" in sense_of(node).words
    return _LOAD_FACTORS[0] < (node.value or 0) < _LOAD_FACTORS[1] and not is_for_impact
