"""What one bearing's formulas do: the matcher, given the nodes of its scope and the labels' suggestions."""

from __future__ import annotations

from functools import cached_property

from bearing_xl.calculation.method import Method
from bearing_xl.calculation.units import is_by_weight
from bearing_xl.reading.arithmetic.amounts import Amounts, sense_of
from bearing_xl.reading.arithmetic.comparisons import Test, Variants
from bearing_xl.reading.arithmetic.formulas import SUMS, Case
from bearing_xl.reading.arithmetic.matching import Match, Matcher
from bearing_xl.reading.arithmetic.nodes import Node, virtual
from bearing_xl.reading.arithmetic.plans import is_pi
from bearing_xl.reading.arithmetic.targets import Targets
from bearing_xl.reading.arithmetic.terms import Term, terms_of
from bearing_xl.reading.bearings.options import Options
from bearing_xl.reading.bearings.scope import Scope
from bearing_xl.reading.bearings.worded import is_plain

# Any sum, fifth or range has the form of these.
_SAY_NOTHING = SUMS | {"exterior_layers", "friction_force", "thickest_layer", "plates", "shear_modulus", "hardness"}
# The sheet's own figure for one of these may stand in for ours, so that what follows from it is still recognised.
_STAND_INS = ("net_area", "area", "perimeter", "shape_factor", "stress_total", "stress_live", "elastomer_thickness")


class Usage:
    def __init__(self, scope: Scope, method: Method) -> None:
        self.scope, self.method = scope, method
        self.is_plain = is_plain(scope, method)
        self._options = Options(scope, method)
        self.plan_unit = self._options.plan_unit
        self.uses_tonnes = any(is_by_weight(unit) for unit in {each.unit for each in scope.fields} if unit)
        self.used: Amounts = {}
        self.matches: dict[Term, Match] = {}
        has_results = scope.down or any(each.sense.names_a_result for each in scope.fields)
        if method.pad and scope.anchor.plan and has_results:
            self._match_every_term()

    @property
    def subjects(self) -> set[str]:
        """The ids of the values and checks that its formulas were seen to work out."""
        return {term.subject.id for term, match in self.matches.items() if match.by_formula}

    def node_of(self, id: str) -> Node | None:
        return self.used[id].node if id in self.used else None

    def cells_using(self, id: str) -> list[Node]:
        nodes = {match.node for term, match in self.matches.items() if id in term.unknowns and match.node.home}
        return sorted(nodes, key=lambda node: (node.home, node.order))

    @cached_property
    def tests(self) -> list[Test]:
        return [test for node in self.scope.comparisons for test in self._variants.tests_in(node)]

    @cached_property
    def figures(self) -> Targets:
        return Targets(self._nodes, uses_tonnes=self.uses_tonnes)

    @cached_property
    def _variants(self) -> Variants:
        nodes = (node for node in self.scope.nodes if node.fields and node not in self.scope.follows_from_plan)
        return Variants([node for node in nodes if not sense_of(node).names_a_result])

    @cached_property
    def _nodes(self) -> list[Node]:
        cells = (node for node in self.scope.down if node.places and node.op not in ("max", "min"))
        return list(dict.fromkeys([*self.scope.nodes, *(each for node in cells for each in self._variants.of(node))]))

    @cached_property
    def _ratios(self) -> Targets:
        """Each comparison's one side over the other, both ways round; and any quotient, which may be a utilisation."""
        ratios = [test.ratio for test in self.tests]
        ratios += [virtual("/", test.right, test.left, home=test.node.home) for test in self.tests]
        ratios += [node for node in self._nodes if node.op in ("/", "rounded") and node.places]
        return Targets(ratios, uses_tonnes=self.uses_tonnes)

    def _match_every_term(self) -> None:
        scope = self.scope
        shape = "circular" if "diameter" in scope.anchor.plan else "rectangular"
        case: Case = (("shape", shape), ("type", "plain" if self.is_plain else "laminated"))
        matcher = self._matched((*case, ("holes", 0.0)))
        if not self.is_plain and scope.down and not _has_a_build(scope, matcher):
            as_plain = self._matched((("shape", shape), ("type", "plain"), ("holes", 0.0)))
            if any(term.subject.id == "stability" and match.by_formula for term, match in as_plain.matches.items()):
                self.is_plain, case, matcher = True, (("shape", shape), ("type", "plain")), as_plain
        has_shape_factor = any(term.subject.id == "shape_factor" for term in matcher.matches)
        has_a_circle = any(is_pi(node) for node in scope.linked)
        if has_a_circle and (not has_shape_factor or scope.named("hole_diameter")):
            matcher = max(matcher, self._matched((*case, ("holes", 1.0))), key=lambda each: len(each.matches))
        self.used, self.matches = matcher.used, matcher.matches
        if upper := self.used.pop("shear_modulus_max", None):
            lower = self.used.setdefault("shear_modulus", upper)
            if upper.node is not lower.node:
                self.used["shear_modulus_max"] = upper
        if "equivalent_layers" in self.used and not scope.named("layers") and not scope.named("plates"):
            self.used.setdefault("layers", self.used["equivalent_layers"])

    def _matched(self, case: Case) -> Matcher:
        terms = [term for term in terms_of(self.method, case) if term.subject.id not in _SAY_NOTHING]
        terms = [term for term in terms if term.feeds_a_check or not self.scope.down]
        plan, labelled = self.scope.anchor.plan, self._options.labelled
        unknowns = {id for term in terms for id in term.unknowns if id in self.method.inputs} - plan.keys()
        guesses = {id: found for id in unknowns if (found := self._options.guessed(id))}
        results = {id: found for id in _STAND_INS if id in self.method.values and (found := labelled(id))}
        matcher = Matcher(terms, self.figures, self._ratios, self._options.of)
        matcher.run(plan, guesses, {id: found._replace(is_right=False) for id, found in results.items()})
        return matcher


def _has_a_build(scope: Scope, matcher: Matcher) -> bool:
    """Whether the formulas or the labels show any plates or layers. A plain pad's height is its one thickness."""
    ids = ("layers", "plate_thickness", "cover_thickness")
    labelled = (
        id for id in (*ids, "plates") for each in scope.named(id) if id in each.sense.named and scope.is_at_hand(each)
    )
    return any(id in matcher.used for id in ids) or len(set(labelled)) > 1
