"""Comparisons that are meant as one of our checks, and are not it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from bearing_xl.calculation.expression import Expr
from bearing_xl.reading.arithmetic.amounts import sense_of
from bearing_xl.reading.arithmetic.comparisons import Test
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.arithmetic.targets import Targets
from bearing_xl.reading.arithmetic.terms import Term
from bearing_xl.reading.parts import is_same
from bearing_xl.spreadsheets.model import Spot
from bearing_xl.validation.other_form.figures import Slip
from bearing_xl.validation.other_form.ours import Ours

_NEAR_ENOUGH = 0.03  # Of a limit that is rounded in another unit, as 7 MPa is to 1 ksi.
_FEWEST_RIGHT_TESTS = 3
_FEWEST_TELLING_INPUTS = 5


class _Meant(NamedTuple):
    """A comparison taken as one of our checks: one of its sides is right, and this is the other."""

    term: Term
    node: Node
    side: Expr
    right: float  # What the node should be, in its own unit.
    is_the_limit: bool


class CheckSlips:
    def __init__(self, ours: Ours) -> None:
        self.ours, self.scope, self.dependence = ours, ours.scope, ours.dependence
        self.read = ours.calculation.read
        self.suspects: dict[Test, list[Term]] = {}  # With the check that each is meant as.

    def wrong_extremes(self) -> Iterator[Slip]:
        """A comparison that stands for several checks, and takes MAX for MIN: the worst of them does not govern."""
        within: dict[Node, dict[Test, Term]] = defaultdict(dict)
        for test, terms in self.ours.tests.items():
            within[test.node][test] = min(terms, key=lambda term: term.subject.id == "min_length")
        for node, terms_of in within.items():
            utilisation = {test: term.at(self.ours.readings[0]) or 0 for test, term in terms_of.items()}
            worst = max(utilisation, key=utilisation.__getitem__)
            values = [side.value for side in node.args]
            governing = next((test for test in utilisation if [test.left.value, test.right.value] == values), worst)
            if not is_same(utilisation[governing], utilisation[worst]):
                for side, right in zip(node.args, (worst.left, worst.right), strict=True):
                    if side.home and side.value != right.value:
                        spot = self.read.spot_of(side) if side.fields else Spot(*side.home)
                        yield Slip(spot, side, side.value or 0, right.value or 0, _choosing_side(terms_of[worst]))

    def in_sides(self, blamed: set[Node | None]) -> Iterator[Slip]:
        """A comparison that has one side of a check right, where the sheet has that check nowhere else."""
        done: set[object] = set()
        once = {(test.left, test.right): terms for test, terms in self.ours.tests.items()}
        for terms in once.values():  # On a square pad, it takes two to check both rotations.
            done.add(next((term.rule for term in terms if term.rule not in done), None))
        applying = {check.id for check in self.ours.result.checks if check.status != "not_applicable"}
        wanting = [term for term in self.ours.terms if term.comparison and not term.case and term.rule not in done]
        wanting = [term for term in wanting if term.subject.id in applying]
        for test in self.ours.other_tests:
            meant = [each for term in wanting for each in self._as_check(test, term)]
            meant = meant or [each for term in wanting for each in self._as_solved_for_an_input(test, term)]
            if meant:
                likeliest = min(meant, key=self._distance)
                self.suspects[test] = [likeliest.term]
                if blamed.isdisjoint(test.ratio.cone) and not self._is_a_rule_of_its_own(likeliest):
                    yield from self._slip_in(test, likeliest)

    def _as_check(self, test: Test, term: Term) -> Iterator[_Meant]:
        sides = [(side, term.formulas.value(side, self.ours.readings[0])) for side in term.sides]
        for (side, value), (other_side, other_value) in (sides, sides[::-1]):
            for one, other in ((test.left, test.right), (test.right, test.left)):
                if value and other_value and one.value and other.value and self._is(one, term, side, value):
                    right = other_value * one.value / value
                    if self._could_be(other, term, other_side, right):
                        yield _Meant(term, other, other_side, right, is_the_limit=other_side is term.sides[1])

    def _as_solved_for_an_input(self, test: Test, term: Term) -> Iterator[_Meant]:
        """As "least layers <= layers" is. No side is ours, but it has all the check's inputs and nothing else."""
        known, wanted = self.ours.readings[0], term.inputs & self.dependence.given
        is_made_so = self.dependence.of(test.ratio) == wanted and self.dependence.is_made_of_ours(test.ratio)
        utilisation = term.at(known) if is_made_so and len(wanted) >= _FEWEST_TELLING_INPUTS else None
        for one, other in ((test.left, test.right), (test.right, test.left)):
            id = next((id for id, node in self.dependence.single_nodes.items() if node is one), "")
            doubled = term.at({**known, id: 2 * known[id]}) if id in known else None
            if utilisation and doubled and one.value and is_same(2 * doubled, utilisation):
                least = self.ours.method.inputs[id] * term.expr
                yield _Meant(term, other, least, one.value * utilisation, is_the_limit=False)

    def _is(self, node: Node, term: Term, side: Expr, value: float) -> bool:
        inside, wanted = self.dependence.of(node), term.formulas.inputs_of(side)
        is_equal = bool(Targets([node], uses_tonnes=self.ours.usage.uses_tonnes).equal_to(value, term.subject.unit))
        matches = self.ours.usage.matches.values()
        is_made_so = inside <= wanted or any(each.node is node and each.term.subject is side for each in matches)
        return is_equal and is_made_so and (bool(inside) or not wanted or node in self.ours.figures)

    def _could_be(self, node: Node, term: Term, side: Expr, right: float) -> bool:
        """A constant where ours is one; else a formula of our inputs that has most of those it should."""
        inside, wanted = self.dependence.of(node), term.formulas.inputs_of(side) & self.dependence.given
        size = abs((node.value or 0) / right)
        if not wanted:
            return not inside and 0.05 < size < 20
        if self._is_typed_among_formulas(node):
            return 0.3 < size < 3
        if not self.dependence.is_made_of_ours(node):
            return False
        if inside == wanted or self._has_one_wrong_reference(node, wanted, right):
            return 1e-4 < size < 1e4
        is_another_of_ours = len(wanted) == 1 and node in self.ours.figures and node in self.ours.behind_tests
        return (2 * len(inside & wanted) > len(wanted) or is_another_of_ours) and 0.02 < size < 50

    def _is_typed_among_formulas(self, node: Node) -> bool:
        """On a sheet that plainly follows the method, and under no label that makes it a limit of its own."""
        if node.op != "typed" or node in self.read.accounted or len(self.ours.tests) < _FEWEST_RIGHT_TESTS:
            return False
        sheet, (row, column) = node.places[0]
        around = (self.scope.graph.at.get((sheet, (row + step, column))) for step in (-2, -1, 1, 2))
        is_a_limit = "stress_cap" in sense_of(node).named or node in self.ours.behind_tests
        return not is_a_limit and any(each and each.args and each.home != node.home for each in around)

    def _has_one_wrong_reference(self, node: Node, wanted: frozenset[str], right: float) -> bool:
        """Whether it comes right with one of the wanted figures in place of one of its cells."""
        cells = [each for each in node.cone if each.places and any(user.home == node.home for user in each.users)]
        ours = [each for each in (*self.dependence.inputs, *self.ours.figures) if each.places and each.value]
        others = [each.value or 0 for each in ours if self.dependence.of(each) <= wanted]
        return any(is_same(node.recalculated({cell: other}) or 0, right) for cell in cells for other in others)

    def _distance(self, meant: _Meant) -> tuple[int, float]:
        differing = self.dependence.of(meant.node) ^ (meant.term.formulas.inputs_of(meant.side) & self.dependence.given)
        return len(differing), abs(meant.right / (meant.node.value or 1) - 1)

    def _is_a_rule_of_its_own(self, meant: _Meant) -> bool:
        """An office may keep a stricter limit than the method's, or another one that has nothing to do with it."""
        if self.dependence.of(meant.node) or meant.term.formulas.inputs_of(meant.side) & self.dependence.given:
            return False
        size = (meant.node.value or 0) / meant.right
        is_looser = size > 1 + _NEAR_ENOUGH if meant.is_the_limit else size < 1 - _NEAR_ENOUGH
        return not (is_looser and 0.6 < size < 12)

    def _slip_in(self, test: Test, meant: _Meant) -> Iterator[Slip]:
        """In the cell that works the side out; or, if that is right for something else, in the comparison."""
        node = meant.node
        is_sound = node in self.dependence.inputs or node in self.ours.behind_tests or node.op == "literal"
        at_fault = test.node if is_sound else node
        is_only_rounded = node.op == "stepped" and is_same(node.args[0].value or 0, meant.right)
        if at_fault.home and not is_only_rounded:
            spot = self.read.spot_of(at_fault) if at_fault.fields else Spot(*at_fault.home)
            yield Slip(spot, at_fault, node.value or 0, meant.right, meant.term.written_out(meant.side))


def _choosing_side(term: Term) -> Expr:
    """The one of the check's sides that differs among its several rules: the plate that is needed, or a limit."""
    demand, limit = term.sides
    return term.written_out(demand if term.subject.id.startswith(("plate", "rotation")) else limit)
