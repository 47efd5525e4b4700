"""Which nodes a sheet's formulas use as which quantities. Labels only say what to try first."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, islice, product
from typing import NamedTuple

from bearing_xl.reading.arithmetic.amounts import Amount, Amounts, grade_of
from bearing_xl.reading.arithmetic.confirmation import confirmed_by_formula, is_typed_result, is_worked_backwards
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.arithmetic.targets import Targets
from bearing_xl.reading.arithmetic.terms import Term
from bearing_xl.reading.words.senses import Grade

_MOST_CHANGES = 2
_MOST_TRIALS = 300
# Unless a sheet has one of its own, the first is the second.
_OTHERWISE = {
    "equivalent_layers": "layers",
    "design_rotation_z": "design_rotation_x",
    "shear_modulus_max": "shear_modulus",
}


class Match(NamedTuple):
    term: Term
    node: Node
    by_formula: bool  # Recalculating it showed the same dependence. Otherwise only the figures agree.


class Matcher:
    """Finds one of the method's terms after another, each time trying at most two quantities that are still open."""

    def __init__(
        self, terms: Sequence[Term], figures: Targets, ratios: Targets, options: Callable[[str], Sequence[Amount]]
    ) -> None:
        """`ratios` has each comparison's one side over the other. `options` come likeliest first."""
        self._terms, self._figures, self._ratios, self._options = terms, figures, ratios, options
        self.used: Amounts = {}
        self.matches: dict[Term, Match] = {}
        self._results: Amounts = {}  # The sheet's own node for a value, right or wrong.
        self._guesses: Amounts = {}
        self._confirmed: set[str] = set()  # Those of `used` that a formula was seen to use so.
        self._tried: set[tuple[Term, int]] = set()  # With so many changes, since anything that it needs was found.

    def run(self, fixed: Amounts, guesses: Amounts, labelled: Amounts) -> None:
        """`labelled` are the sheet's own results. Later formulas are held against those, so a slip spoils only one."""
        self.used, self._guesses = dict(fixed), guesses
        self._exhaust(1)
        for id, amount in labelled.items():
            if id not in self._results and self._is_free(amount.node, id):
                self._results[id] = amount
                self._try_again(id)
                self._exhaust(1)
        self._exhaust(_MOST_CHANGES)

    def _exhaust(self, most_changes: int) -> None:
        """What takes fewer changes comes first, again after each find."""
        while any(self._finds_any(changes) for changes in range(most_changes + 1)):
            pass

    def _finds_any(self, changes: int) -> bool:
        waiting = (term for term in self._terms if term not in self.matches and (term, changes) not in self._tried)
        tries = (self._try(term, changes) for term in waiting if not changes or term.can_show_roles)
        return any(tries) if changes else any(list(tries))

    def _try(self, term: Term, changes: int) -> bool:
        self._tried.add((term, changes))
        start = self._start(term)
        known = {id: amount.value for id, amount in start.items()}
        for trial in self._trials(term, start, changes):
            value = term.at(known | {id: amount.value for id, amount in trial.items()})
            if value and self._look_for(term, value, start, trial):
                return True
        return False

    def _start(self, term: Term) -> Amounts:
        found = {id: self._results[id] for id in term.results if id in self._results}
        for id in term.unknowns:
            other = _OTHERWISE.get(id, id)
            counted = self.used.get("equivalent_layers") if id == "layers" else None
            if amount := self.used.get(id) or self.used.get(other) or self._guesses.get(other) or counted:
                found[id] = amount
        return found

    def _trials(self, term: Term, start: Amounts, changes: int) -> Iterator[Amounts]:
        reached, needed = term.depends_on(start.keys())
        wanting = {id for id in needed if id not in start}
        for ids in combinations([id for id in reached if id not in self.used], changes):
            if wanting.issubset(ids):
                lists = [[each for each in self._options(id) if self._is_free(each.node, id)] for id in ids]
                for amounts in islice(product(*lists), _MOST_TRIALS):
                    if len({each.node for each in amounts}) == len(ids):
                        yield dict(zip(ids, amounts, strict=True))

    def _is_free(self, node: Node, id: str) -> bool:
        roles = [other for other, amount in self.used.items() if amount.node is node]
        return node.op == "literal" or all(_OTHERWISE.get(id, id) == _OTHERWISE.get(each, each) for each in roles)

    def _look_for(self, term: Term, value: float, start: Amounts, trial: Amounts) -> bool:
        found = (self._ratios if term.comparison else self._figures).equal_to(value, term.unit)
        if not found:
            return False
        taken = start | trial
        nodes = {amount.node for amount in taken.values()}
        others = (each for each in found if each[0] not in nodes)
        for node, unit_size in sorted(others, key=lambda each: (not each[0].args, not each[0].places, each[0].order)):
            if term.subject.id == "stress_live" and not _is_called_live(node, trial):
                continue
            if shown := confirmed_by_formula(term, node, taken, trial, self._confirmed):
                self._accept(Match(term, node, True), shown, value, unit_size)
                return True
            if is_typed_result(term, node, unit_size, trial) or (not trial and is_worked_backwards(term, node, taken)):
                self._accept(Match(term, node, False), trial, value, unit_size)
                return True
        return False

    def _accept(self, match: Match, amounts: Amounts, value: float, unit_size: float) -> None:
        term = match.term
        self.matches[term] = match
        if len(term.unknowns) == 1:
            return  # Twice a number could be anything. It takes a check to show what the number is.
        for id in term.depends_on(amounts.keys())[0]:
            self._confirmed.update({id}.intersection(amounts) if match.by_formula else ())
            if id in amounts and self.used.get(id) is not amounts[id]:
                self.used[id] = amounts[id]
                self._try_again(id)
        if term.is_whole and not term.case:
            unit = term.unit._replace(size=term.unit.size * unit_size)
            self._results[term.subject.id] = Amount(match.node, value, unit, False, is_right=match.by_formula)
            if not match.by_formula:
                self._try_again(term.subject.id)

    def _try_again(self, id: str) -> None:
        """Those terms that the quantity bears on."""
        ids = {id, *(other for pair in _OTHERWISE.items() if id in pair for other in pair)}
        self._tried = {each for each in self._tried if ids.isdisjoint(each[0].behind)}


def _is_called_live(stress: Node, trial: Amounts) -> bool:
    """Any load over the area has the form of the live load's stress, so it takes a label on the one or the other."""
    is_named = grade_of(stress, "stress_live") >= Grade.LIKELY
    return all(grade_of(each.node, id) or (is_named and each.node.op == "+") for id, each in trial.items())
