"""The few cells of a calculation that are at fault. A cell that leads to a correct check is never one of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from bearing_xl.calculation.expression import Expr
from bearing_xl.reading.arithmetic.amounts import sense_of
from bearing_xl.reading.arithmetic.comparisons import Test
from bearing_xl.reading.arithmetic.nodes import Node, upstream
from bearing_xl.reading.arithmetic.targets import Targets
from bearing_xl.reading.arithmetic.terms import Term
from bearing_xl.reading.cells import shown_rounding
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.parts import TONNE_AS_TEN, is_same
from bearing_xl.spreadsheets.model import Spot
from bearing_xl.validation.other_form.figures import Figures, Slip, claims_in
from bearing_xl.validation.other_form.ours import Ours

_NEAR_ENOUGH = 0.03  # Of a limit that is rounded in another unit, as 7 MPa is to 1 ksi.

_FEWEST_RIGHT_TESTS = 3


class _Meant(NamedTuple):
    """A comparison taken as one of our checks: one of its sides is right, and this is the other."""

    term: Term
    node: Node
    side: Expr
    right: float  # What the node should be, in its own unit.
    is_the_limit: bool


class Slips:
    def __init__(self, ours: Ours) -> None:
        self.ours, self.scope, self.dependence = ours, ours.scope, ours.dependence
        self.read = ours.calculation.read
        self.suspects: dict[Test, list[Term]] = {}  # Comparisons that are meant as one of our checks, and are not it.
        self._other_tests = [test for test in ours.usage.tests if test not in ours.tests]
        self._feeds_a_right_test = set(upstream([test.ratio for test in ours.tests]))
        self._feeds_another_test = set(upstream([test.ratio for test in self._other_tests]))

    def found(self, only: Collection[str] | None = None) -> list[Slip]:
        """`only` are the values that mean the same in the sheet's own standard, if it follows another."""
        slips = [*self._short_sums(), *self._labelled(only)]
        if only is None:
            slips += [*self._retyped(), *self._wrong_extremes()]
            slips += self._in_checks({slip.node for slip in slips})
        slips = [slip for slip in slips if not is_same(slip.shown, slip.right)]
        blamed = {slip.node for slip in slips}
        first = {slip.spot[:2]: slip for slip in reversed(slips) if not (slip.node and blamed & slip.node.cone)}
        return list(reversed(first.values()))

    def _short_sums(self) -> Iterator[Slip]:
        """A total of parts that leaves one out."""
        for id, statement in self.read.inputs.items():
            for each in statement.skipped:
                shown, labelled = each.total.value or 0, (field.spot for field in each.total.fields)
                spot = next((spot for spot in labelled if spot[:2] == each.total_cell), Spot(*each.total_cell))
                left_out = sum(other.node.value or 0 for other in statement.skipped if other.total is each.total)
                yield Slip(spot, each.total, shown, shown + left_out)
            if statement.skipped or not statement.omitted:
                continue
            first = statement.nodes[0]
            total = next((node for node in (first, *first.users) if node.op in ("+", "max", "min")), None)
            if total and total in self.scope.linked and total.home and total.value:
                scale = statement.unit.size / self.ours.method.inputs[id].unit.size if statement.unit else 1
                spot = self.read.spot_of(total) if total.places else Spot(*total.home)
                yield Slip(spot, total, total.value, total.value + statement.omitted / scale)

    def _labelled(self, only: Collection[str] | None) -> Iterator[Slip]:
        """A figure that is labelled as one of the method's values, and is not it."""
        ours, graph = self.ours, self.scope.graph
        fields = [each for each in self.scope.fields if each.sense.names_a_result and self._is_its_own(each)]
        in_tonnes = TONNE_AS_TEN if ours.usage.uses_tonnes else 0
        slack = {each: graph.of[each].slack + in_tonnes for each in fields if not each.typed}
        figures = Figures(ours.method, ours.result, claims_in(fields, ours.method))
        for claim, right, term in figures.unfit(slack):
            node = graph.of[claim.field]
            slip = claim.slip(node, right, term)
            # No standard takes more than the whole plan, or less than the service load.
            is_too_low = claim.id == "stress_total" and claim.field.typed and slip.shown < slip.right
            if only is not None and claim.id not in only and not is_too_low:
                continue
            is_behind_an_input = any(node in each.cone for each in self.dependence.inputs if claim.id == "total_load")
            if node in self.dependence.inputs or is_behind_an_input or self._is_another_of_ours(node):
                continue
            if term and len(self.dependence.of(node) - term.inputs) > 1:
                continue  # It is made of too much else to be meant as that value.
            is_of_its_order = 0.1 < abs(slip.shown) / (slip.right or 1) < 10
            # Each book has its own formula for a figure that no check uses.
            is_a_side_figure = bool(node.args and term and not term.feeds_a_check and ours.method.pad)
            stands_alone = claim.is_sure and is_of_its_order and not is_a_side_figure
            stands_alone = stands_alone and node not in self._feeds_a_right_test
            if node in self._feeds_another_test or (stands_alone and self.dependence.is_made_of_ours(node)):
                yield slip

    def _retyped(self) -> Iterator[Slip]:
        """A right figure that nothing uses, and beside it a typed one that the checks use in its place."""
        for node, terms in self.ours.figures.items():
            term = next((term for term in terms if term.is_whole), None)
            if term and node.args and node.places and node.value and not node.users:
                sheet, (row, column) = node.places[0]
                for down, right in ((1, 0), (2, 0), (0, 1), (0, 2), (0, 3)):
                    copy = self.scope.graph.at.get((sheet, (row + down, column + right)))
                    if copy and self._is_a_wrong_copy(copy, node.value):
                        yield Slip(self.read.spot_of(copy), copy, copy.value or 0, node.value, term.written_out())

    def _wrong_extremes(self) -> Iterator[Slip]:
        """A comparison that stands for several checks, and takes MAX for MIN: the worst of them does not govern."""
        within: dict[Node, dict[Test, Term]] = defaultdict(dict)
        for test, terms in self.ours.tests.items():
            within[test.node][test] = terms[0]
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

    def _is_a_wrong_copy(self, copy: Node, right: float) -> bool:
        if copy.op != "typed" or not copy.fields or copy in self.read.accounted or sense_of(copy).named:
            return False
        off = abs((copy.value or 0) - right)
        rounding = 2 * shown_rounding(copy.fields[0].cell._replace(number_format="General"))
        is_worked_on = copy in self._feeds_another_test and any(user.op in ("*", "/") for user in copy.users)
        return is_worked_on and copy not in self._feeds_a_right_test and rounding < off < abs(right) / 2

    def _is_its_own(self, each: Field) -> bool:
        if each.blank or each.foreign or not self.scope.near(each):
            return False
        node = self.scope.graph.of[each]
        is_an_echo = node.fields[0] is not each and sense_of(node) is not each.sense
        return not is_an_echo and (self.scope.owns(each) or node in self.scope.linked)

    def _is_another_of_ours(self, node: Node) -> bool:
        """Then its label is at fault, or the comparison that takes it for something else."""
        is_whole = any(
            term.is_whole and term.inputs >= self.dependence.of(node) for term in self.ours.figures.get(node, ())
        )
        return is_whole and (bool(node.args) or node in self._feeds_a_right_test)

    def _in_checks(self, blamed: set[Node | None]) -> Iterator[Slip]:
        """A comparison that has one side of a check right, where the sheet has that check nowhere else."""
        done: set[object] = set()
        once = {(test.left, test.right): terms for test, terms in self.ours.tests.items()}
        for terms in once.values():  # On a square pad, it takes two to check both rotations.
            done.add(next((term.rule for term in terms if term.rule not in done), None))
        applying = {check.id for check in self.ours.result.checks if check.status != "not_applicable"}
        wanting = [term for term in self.ours.terms if term.comparison and not term.case and term.rule not in done]
        wanting = [term for term in wanting if term.subject.id in applying]
        for test in self._other_tests:
            meant = [each for term in wanting for each in self._as_check(test, term)]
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
            return size > 1e-4 and size < 1e4
        is_another_of_ours = len(wanted) == 1 and node in self.ours.figures and node in self._feeds_a_right_test
        return (2 * len(inside & wanted) > len(wanted) or is_another_of_ours) and 0.02 < size < 50

    def _is_typed_among_formulas(self, node: Node) -> bool:
        """On a sheet that plainly follows the method, and under no label that makes it a limit of its own."""
        if node.op != "typed" or node in self.read.accounted or len(self.ours.tests) < _FEWEST_RIGHT_TESTS:
            return False
        sheet, (row, column) = node.places[0]
        around = (self.scope.graph.at.get((sheet, (row + step, column))) for step in (-2, -1, 1, 2))
        is_a_limit = "stress_cap" in sense_of(node).named or node in self._feeds_a_right_test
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
        is_sound = node in self.dependence.inputs or node in self._feeds_a_right_test or node.op == "literal"
        at_fault = test.node if is_sound else node
        is_only_rounded = node.op == "stepped" and is_same(node.args[0].value or 0, meant.right)
        if at_fault.home and not is_only_rounded:
            spot = self.read.spot_of(at_fault) if at_fault.fields else Spot(*at_fault.home)
            yield Slip(spot, at_fault, node.value or 0, meant.right, meant.term.written_out(meant.side))


def _choosing_side(term: Term) -> Expr:
    """The one of the check's sides that differs among its several rules: the plate that is needed, or a limit."""
    demand, limit = term.sides
    return term.written_out(demand if term.subject.id.startswith(("plate", "rotation")) else limit)
