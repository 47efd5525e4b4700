"""The outcome of one check, and which of several governs."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

from bearing_xl.calculation.language import Language, Text

Status = Literal["pass", "fail", "not_applicable"]
SMALLEST_LIMIT = 1e-30  # At or below it a check has no utilisation: the quotient would be infinite or negative.

# A failing check outranks a passing one, and a check of strength outranks a rule of proportion.
RANK_OF_FAILURE, RANK_OF_STRENGTH, HIGHEST_RANKED_UTILISATION = 2000, 1000, 999
RANK_PER_PLACE = 1e-8  # A tie goes to the earlier check, whatever a program's last digit is.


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
        top = HIGHEST_RANKED_UTILISATION
        used = top if self.utilisation is None else min(self.utilisation, top)
        for_failing = RANK_OF_FAILURE if self.status == "fail" else 0
        return used + for_failing + (0 if self.detailing else RANK_OF_STRENGTH)

    def to_json(self, language: Language) -> dict[str, Any]:
        figures = {"demand": self.demand, "limit": self.limit, "utilisation": self.utilisation}
        return {"id": self.id, "clause": self.reference(language), **figures, "status": self.status}
