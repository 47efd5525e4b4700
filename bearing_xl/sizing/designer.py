"""One size for a row or a group of rows, from the grid or from a catalogue; or why there is none."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import NamedTuple

from bearing_xl.calculation.design import Candidate
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.evaluation import evaluate
from bearing_xl.calculation.frozen import Frozen
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Check, Given
from bearing_xl.sizing.problem import Options, Problem, Size
from bearing_xl.sizing.search import Search


class Item(NamedTuple):
    """A size that a supplier offers."""

    name: str
    inputs: Mapping[str, Given]


class Choice(NamedTuple):
    best_first: list[Candidate]  # Empty if nothing fits.
    nearest: Candidate | None = None
    conflict: Sequence[Check] = ()


@dataclass
class Designer:
    method: Method
    options: Options
    catalogue: Sequence[Item] | None = None

    def choose(self, rows: Sequence[Mapping[str, Given]]) -> Choice:
        problem = Problem(self.method, rows, self.options)
        return self._from_grid(problem) if self.catalogue is None else self._from_catalogue(problem, self.catalogue)

    def _candidate(self, problem: Problem, size: Size, item: str = "") -> Candidate:
        knowns, pad = problem.trial(size), problem.pad
        checks = (check for known in knowns for check in calculator(self.method).judge(known))
        used, first = max((check.utilisation or 0 for check in checks if not check.detailing), default=0), knowns[0]
        whole = {d.input.id: first[d.input.key] for d in pad.dimensions if first[d.input.key] is not None} | size
        return Candidate(Frozen(whole), first[pad.height.key], evaluate(pad.litres, first), used, item)

    def _from_grid(self, problem: Problem) -> Choice:
        sizes = islice(Search(problem, problem.conditions).sizes(), 1 + self.options.runners_up)
        if passing := [self._candidate(problem, size) for size in sizes]:
            return Choice(passing)
        # Leave out each check in turn: those without which something would fit are the ones that conflict.
        conflict = list(problem.conditions)
        for check in sorted(problem.conditions, key=lambda check: not check.detailing):
            others = [each for each in conflict if each is not check]
            if next(Search(problem, others).sizes(), None) is None:
                conflict = others
        # The nearest miss keeps to the rules of proportion, such as the girder's width, if any size can.
        proportions = [check for check in problem.conditions if check.detailing]
        strengths = [check for check in problem.conditions if not check.detailing]
        misses = chain(Search(problem, proportions, strengths).sizes(), Search(problem, (), problem.conditions).sizes())
        nearest = next(misses, None)
        return Choice([], None if nearest is None else self._candidate(problem, nearest), conflict)

    def _offered(self, problem: Problem, catalogue: Sequence[Item]) -> Iterator[Item]:
        """The items that agree with all that the rows give, and that have the shape asked for."""
        pad = problem.pad
        for item in catalogue:
            square = pad.length.input.id in item.inputs and item.inputs[pad.length.input.id] == item.inputs.get(
                pad.width.input.id
            )
            needs = {d.input.id for d in pad.dimensions}
            agrees = all(row.get(id, value) == value for row in problem.rows for id, value in item.inputs.items())
            complete = all(id in item.inputs for id in needs & problem.rows[0].keys() if problem.rows[0][id])
            if agrees and complete and (square or not self.options.square):
                yield item

    def _from_catalogue(self, problem: Problem, catalogue: Sequence[Item]) -> Choice:
        judged = [
            (self._candidate(problem, size, item.name), problem.unmet(size, problem.conditions))
            for item in self._offered(problem, catalogue)
            if problem.trial(size := dict(item.inputs))
        ]
        if passing := sorted(
            (each for each, unmet in judged if not unmet), key=lambda each: (each.litres, each.height)
        ):
            return Choice(passing[: 1 + self.options.runners_up])
        nearest = min(
            judged, key=lambda each: (max(each[0].utilisation, 1), len(each[1]), each[0].litres), default=None
        )
        return Choice([], *nearest) if nearest else Choice([])
