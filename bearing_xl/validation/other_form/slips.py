"""The few cells of a calculation that are at fault. A cell that leads to a correct check is never one of them."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from bearing_xl.reading.arithmetic.amounts import sense_of
from bearing_xl.reading.arithmetic.nodes import COMPARISONS, Node
from bearing_xl.reading.cells import shown_rounding
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.parts import TONNE_AS_TEN, is_same
from bearing_xl.spreadsheets.model import Spot
from bearing_xl.validation.other_form.check_slips import CheckSlips
from bearing_xl.validation.other_form.figures import Figures, Slip, claims_in
from bearing_xl.validation.other_form.ours import Ours


class Slips:
    def __init__(self, ours: Ours) -> None:
        self.ours, self.scope, self.dependence = ours, ours.scope, ours.dependence
        self.read = ours.calculation.read
        self.checks = CheckSlips(ours)

    def found(self, only: Collection[str] | None = None) -> list[Slip]:
        """`only` are the values that mean the same in the sheet's own standard, if it follows another."""
        slips = [*self._short_sums(), *self._labelled(only)]
        if only is None:
            slips += [*self._retyped(), *self.checks.wrong_extremes()]
            slips += self.checks.in_sides({slip.node for slip in slips})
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
            is_shared = only is None or claim.id in only or (claim.id == "shape_factor" and self._is_plain(node))
            if not (is_shared or is_too_low):
                continue
            if self._gives_an_input(node, claim.id) or self._is_another_of_ours(node):
                continue
            if self._is_for_several(node, claim.id):
                continue
            if term and len(self.dependence.of(node) - term.inputs) > 1:
                continue  # It is made of too much else to be meant as that value.
            is_of_its_order = 0.1 < abs(slip.shown) / (slip.right or 1) < 10
            # Each book has its own formula for a figure that no check uses.
            is_a_side_figure = bool(node.args and term and not term.feeds_a_check and ours.method.pad)
            stands_alone = claim.is_sure and is_of_its_order and not is_a_side_figure
            stands_alone = stands_alone and node not in self.ours.behind_tests
            if node in self.ours.behind_other_tests or (stands_alone and self.dependence.is_made_of_ours(node)):
                yield slip

    def _gives_an_input(self, node: Node, id: str) -> bool:
        if id != "total_load":
            return node in self.dependence.inputs
        sources = (each for statement in self.read.inputs.values() for each in statement.nodes)
        is_typed_again = node.op == "typed" and not any(each.is_derived for each in self.read.inputs.values())
        taken = sources if is_typed_again else self.dependence.inputs
        return any(node is each or node in each.cone for each in taken)

    def _is_for_several(self, node: Node, id: str) -> bool:
        """The right figure times a count, as for all the bearings of an abutment, which no check takes."""
        if node.op != "*" or node in self.ours.behind_other_tests:
            return False
        is_right = [any(term.subject.id == id for term in self.ours.figures.get(arg, ())) for arg in node.args]
        counts = (arg.value or 0 for arg, right in zip(node.args, is_right, strict=True) if not right)
        return any(is_right) and all(count % 1 == 0 for count in counts)

    def _is_plain(self, shape_factor: Node) -> bool:
        """Of the two sides and the layer alone, it is the same under every standard."""
        wanted, ends = {"length", "width", "layer_thickness"}, (each for each in shape_factor.cone if not each.args)
        others = (each for each in ends if wanted.isdisjoint(self.dependence.of(each)))
        return self.dependence.of(shape_factor) == wanted and all(each.value == 2 for each in others)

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

    def _is_a_wrong_copy(self, copy: Node, right: float) -> bool:
        if copy.op != "typed" or not copy.fields or copy in self.read.accounted or sense_of(copy).named:
            return False
        off = abs((copy.value or 0) - right)
        rounding = 2 * shown_rounding(copy.fields[0].cell._replace(number_format="General"))
        is_worked_on = copy in self.ours.behind_other_tests and any(user.op in ("*", "/") for user in copy.users)
        return is_worked_on and copy not in self.ours.behind_tests and rounding < off < abs(right) / 2

    def _is_its_own(self, each: Field) -> bool:
        if each.blank or each.foreign or not self.scope.near(each):
            return False
        node = self.scope.graph.of[each]
        if node.op in (*COMPARISONS, "text"):  # TRUE may be stored as 1.
            return False
        is_an_echo = node.fields[0] is not each and sense_of(node) is not each.sense
        return not is_an_echo and (self.scope.owns(each) or node in self.scope.linked)

    def _is_another_of_ours(self, node: Node) -> bool:
        """Then its label is at fault, or the comparison that takes it for something else."""
        is_whole = any(
            term.is_whole and term.inputs >= self.dependence.of(node) for term in self.ours.figures.get(node, ())
        )
        return is_whole and (bool(node.args) or node in self.ours.behind_tests)
