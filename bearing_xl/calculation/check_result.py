"""The outcome of one check, and which of several governs."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from bearing_xl.calculation.language import Language, Text

Status = Literal["pass", "fail", "not_applicable"]
SMALLEST_LIMIT = 1e-30  # At or below it a check has no utilisation: the quotient would be infinite or negative.

# A failing check outranks a passing one, and a check of strength outranks a rule of proportion.
RANK_OF_FAILURE, RANK_OF_STRENGTH, HIGHEST_RANKED_UTILISATION = 2000, 1000, 999
RANK_PER_PLACE = 1e-8  # A tie goes to the earlier check, whatever a program's last digit is.


def rank_of(utilisation: Any, fails: Any, detailing: bool, least: Callable[..., Any] = min) -> Any:
    """For numbers, or for arrays with their own `least`."""
    for_strength = 0 if detailing else RANK_OF_STRENGTH
    return least(utilisation, HIGHEST_RANKED_UTILISATION) + RANK_OF_FAILURE * fails + for_strength


class CheckResult(NamedTuple):
    id: str
    status: Status
    demand: float | None
    limit: float | None
    utilisation: float | None
    label: Text
    reference: Text
    detailing: bool

    @property
    def clause(self) -> str:
        return self.reference.en

    @property
    def rank(self) -> float:
        if self.status == "not_applicable":
            return -1
        used = math.inf if self.utilisation is None else self.utilisation
        return float(rank_of(used, self.status == "fail", self.detailing))

    def to_json(self, language: Language) -> dict[str, Any]:
        figures = {"demand": self.demand, "limit": self.limit, "utilisation": self.utilisation}
        return {"id": self.id, "clause": self.reference(language), **figures, "status": self.status}
