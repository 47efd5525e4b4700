"""Many bearings calculated at once. It says nothing of one that is an error: the engine does that."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bearing_xl.calculation.check_result import RANK_PER_PLACE, SMALLEST_LIMIT, rank_of
from bearing_xl.calculation.columns import Columns, Flags, Numbers
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Check, Input, Value


class Outcomes(NamedTuple):
    """Of one check."""

    applies: Flags
    fails: Flags
    demand: Numbers
    limit: Numbers
    utilisation: Numbers
    rank: Numbers


class Batch:
    def __init__(self, method: Method, size: int, given: Mapping[str, Numbers]) -> None:
        """`given` is by id."""
        self.method, self.size = method, size
        blank = np.full(size, np.nan)
        self.known = known = Columns(method, size, {q.key: given.get(id, blank) for id, q in method.inputs.items()})
        self.is_error: Flags = np.zeros(size, dtype=bool)
        self.defaulted: dict[str, Flags] = {}
        self.unused: dict[str, Flags] = {}
        ordered = method.quantities.values()
        for input in (each for each in ordered if isinstance(each, Input)):
            self._resolve(input)
        for refusal in method.refusals:
            self.is_error |= known.holds(refusal.when)
        for value in (each for each in ordered if isinstance(each, Value)):
            self.is_error |= np.isinf(known[value.key])
        self.checks = {id: self._judge(check) for id, check in method.checks.items()}
        self.notices = [(notice, known.holds(notice.when)) for notice in method.notices]
        self.is_error |= known.undefined

    def _resolve(self, input: Input) -> None:
        known = self.known
        value = np.abs(known[input.key]) if input.domain.by_size else known[input.key]
        known[input.key] = np.full(self.size, np.nan)
        needed, is_blank = known.holds(input.when), np.isnan(value)
        counts = ~is_blank & (needed | (value != 0))
        if not input.options:
            with np.errstate(invalid="ignore"):
                self.is_error |= counts & ~input.domain.holds(value)
        self.unused[input.id], self.defaulted[input.id] = counts & ~needed, needed & is_blank
        if input.required:
            self.is_error |= needed & is_blank
        fallback = known.numbers(input.fallback, needed & is_blank)
        known[input.key] = np.where(needed, np.where(is_blank, fallback, value), np.nan)

    def _judge(self, check: Check) -> Outcomes:
        known = self.known
        applies = known.holds(check.when)
        fails = applies & ~known.holds(check.rule, applies)
        demand, limit = known.numbers(check.demand, applies), known.numbers(check.limit, applies)
        self.is_error |= applies & np.isnan(limit) & ~np.isnan(demand)
        with np.errstate(all="ignore"):
            used = np.where(applies & (limit > SMALLEST_LIMIT), demand / limit, np.nan)
        rank = np.where(applies, rank_of(used, fails, check.detailing, np.fmin), -np.inf)
        return Outcomes(applies, fails, demand, limit, used, rank)

    @property
    def fails(self) -> Flags:
        return self._any([each.fails for each in self.checks.values()]) & ~self.is_error

    @cached_property
    def verdicts(self) -> NDArray[np.str_]:
        is_open = self._any([flags for notice, flags in self.notices if notice.severity == "error"])
        return np.select([self.is_error, self.fails, is_open], ["error", "fail", "revise"], "pass")

    @property
    def governing(self) -> NDArray[np.intp]:
        """The place of the governing check among the method's, or -1 if none applies."""
        ranks = [each.rank - place * RANK_PER_PLACE for place, each in enumerate(self.checks.values())]
        places: NDArray[np.intp] = np.argmax([np.full(self.size, -np.inf), *ranks], axis=0) - 1
        return places

    def _any(self, flags: list[Flags]) -> Flags:
        found: Flags = np.any([np.zeros(self.size, dtype=bool), *flags], axis=0)
        return found
