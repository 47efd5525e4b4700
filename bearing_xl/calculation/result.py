"""The frozen outcome for one bearing."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple, NoReturn, TypeVar

from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.quantities import Severity

Status = Literal["pass", "fail", "not_applicable"]
Verdict = Literal["error", "fail", "revise", "pass"]
WORST_FIRST: tuple[Verdict, ...] = ("error", "fail", "revise", "pass")
Given = float | str | bool
JSON_FORMAT = 1
SMALLEST_LIMIT = 1e-30  # At or below it a check has no utilisation: the quotient would be infinite or negative.

# A failing check outranks a passing one, and a check of strength outranks a rule of proportion.
RANK_OF_FAILURE, RANK_OF_STRENGTH, HIGHEST_RANKED_UTILISATION = 2000, 1000, 999
RANK_PER_PLACE = 1e-8  # A tie goes to the earlier check, whatever a program's last digit is.

_V = TypeVar("_V")


class Frozen(dict[str, _V]):
    """A dict that cannot be changed but, unlike a mapping proxy, can go to JSON and to another process."""

    def _refuse(self, *args: object, **kwargs: object) -> NoReturn:
        raise TypeError("A result cannot be changed.")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return Frozen, (dict(self),)


class Finding(NamedTuple):
    code: str
    severity: Severity
    text: Text
    cell: str | None = None
    sheet: str | None = None
    input: str | None = None  # The id of the input at fault.

    @property
    def message(self) -> str:
        return self.text.en

    def to_json(self, language: Language) -> dict[str, Any]:
        where = {"cell": self.cell, "sheet": self.sheet, "input": self.input}
        return {"code": self.code, "severity": self.severity, **where, "message": self.text(language)}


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
        return used + RANK_OF_FAILURE * (self.status == "fail") + RANK_OF_STRENGTH * (not self.detailing)

    def to_json(self, language: Language) -> dict[str, Any]:
        figures = {"demand": self.demand, "limit": self.limit, "utilisation": self.utilisation}
        return {"id": self.id, "clause": self.reference(language), **figures, "status": self.status}


class _Place(NamedTuple):
    sheet: str
    cell: str
    label: str
    unit: str = ""


class Source(_Place):
    """Where an input was read. `evidence` stands outside the tuple, which programs unpack into four."""

    evidence = Text("", "")  # How it was established.

    def because(self, evidence: Text) -> Source:
        source = Source(*self)
        source.evidence = evidence
        return source

    def to_json(self, language: Language) -> dict[str, str]:
        return {**self._asdict(), "evidence": self.evidence(language)}


class Candidate(NamedTuple):
    size: Mapping[str, Given]
    height: float
    litres: float
    utilisation: float  # The highest among the checks of strength, over all the rows that share the size.
    item: str = ""  # Its name in the catalogue.


class Design(NamedTuple):
    chosen: Candidate | None  # None if nothing fits; the result is then that of the nearest miss.
    runners_up: tuple[Candidate, ...] = ()
    nearest_miss: Candidate | None = None
    conflict: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "chosen": self.chosen._asdict() if self.chosen else None,
            "runners_up": [each._asdict() for each in self.runners_up],
            "nearest_miss": self.nearest_miss._asdict() if self.nearest_miss else None,
            "conflict": self.conflict,
        }


@dataclass(frozen=True)
class Result:
    name: str
    method: str
    inputs: Mapping[str, Given] = field(default_factory=Frozen)  # Defaults included.
    values: Mapping[str, float] = field(default_factory=Frozen)  # Without those that do not apply.
    checks: tuple[CheckResult, ...] = ()
    findings: tuple[Finding, ...] = ()
    defaults: tuple[str, ...] = ()  # The inputs that were not given.
    details: Mapping[str, str] = field(default_factory=Frozen)  # Project, designer and the like.
    sources: Mapping[str, Source] = field(default_factory=Frozen)
    file: str | None = None
    sheet: str | None = None
    remedy: tuple[str, float] | None = None  # A dimension, and the value with which every check would pass.
    design: Design | None = None

    @property
    def verdict(self) -> Verdict:
        if not self.values:
            return "error"
        if any(check.status == "fail" for check in self.checks) or (self.design and not self.design.chosen):
            return "fail"
        return "revise" if any(finding.severity == "error" for finding in self.findings) else "pass"

    @property
    def governing(self) -> CheckResult | None:
        """The worst failing check or, if all pass, the most used one."""
        ranked = [(c.rank - n * RANK_PER_PLACE, c) for n, c in enumerate(self.checks) if c.status != "not_applicable"]
        return max(ranked)[1] if ranked else None

    @property
    def stated(self) -> dict[str, Given]:
        """The inputs without the defaults: calculating these gives this result again."""
        return {id: value for id, value in self.inputs.items() if id not in self.defaults}

    def check(self, id: str) -> CheckResult:
        return {check.id: check for check in self.checks}[id]

    def as_error(self, finding: Finding) -> Result:
        return replace(self, values=Frozen(), checks=(), findings=(finding, *self.findings))

    def to_json(self, language: Language = "en") -> dict[str, Any]:
        governing = self.governing
        return {
            "name": self.name,
            "method": self.method,
            "verdict": self.verdict,
            "file": self.file,
            "sheet": self.sheet,
            "governing": governing and governing.id,
            "inputs": self.inputs,
            "defaults": self.defaults,
            "values": self.values,
            "checks": [check.to_json(language) for check in self.checks],
            "findings": [finding.to_json(language) for finding in self.findings],
            "details": self.details,
            "sources": {id: source.to_json(language) for id, source in self.sources.items()},
            "remedy": self.remedy and {"input": self.remedy[0], "value": self.remedy[1]},
            "design": self.design and self.design.to_json(),
        }


def json_chunks(results: Iterable[Result], language: Language, **more: object) -> Iterator[str]:
    """The JSON document, a bearing at a time, so that little is held in memory."""
    yield json.dumps({"format": JSON_FORMAT, **more})[:-1] + ', "bearings": ['
    for number, result in enumerate(results):
        yield ("," if number else "") + "\n" + json.dumps(result.to_json(language), allow_nan=False)
    yield "]}\n"


def exit_status(results: Iterable[Result]) -> int:
    return max(({"pass": 0, "revise": 1, "fail": 1, "error": 2}[result.verdict] for result in results), default=0)
