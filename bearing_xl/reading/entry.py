"""One bearing as it was read: not yet calculated, and with the doubts that the reading leaves."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple, Protocol

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.frozen import Frozen
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Given
from bearing_xl.calculation.result import Result
from bearing_xl.calculation.source import Source
from bearing_xl.reading.cells import located
from bearing_xl.spreadsheets.model import CellValue, Place, position_of


class Doubt(NamedTuple):
    """Another reading that the evidence leaves open."""

    changes: Mapping[str, Given]
    question: Finding  # Asked if the verdict hangs on it.
    remark: Finding | None = None  # Made otherwise.
    even: bool = False  # It is as likely as the reading that was taken, so it may overturn a failure too.
    about: tuple[Place, ...] = ()  # The cells that give rise to it, if they are not the question's own.

    @property
    def cells(self) -> tuple[Place, ...]:
        return self.about or cells_of(self.question)


def cells_of(finding: Finding) -> tuple[Place, ...]:
    """Its cell, if it has one."""
    try:
        return ((finding.sheet or "", position_of(finding.cell or "")),)
    except ValueError:
        return ()


class Origin(Protocol):
    """Where an entry was read."""

    @property
    def file(self) -> Path | None: ...

    @property
    def sheet(self) -> str | None: ...

    @property
    def row(self) -> int: ...

    @property
    def decimal_comma(self) -> bool: ...

    def locate(self, finding: Finding) -> Finding:
        """A finding about an input, pointed at its cell."""

    def sources(self) -> dict[str, Source]: ...

    def other_columns(self, faulty: Collection[str | None]) -> dict[str, CellValue]:
        """What else its row holds, as typed, with those inputs that could not be read."""


@dataclass
class Entry:
    name: str
    origin: Origin
    given: dict[str, Given] = field(default_factory=dict)
    details: dict[str, str] = field(default_factory=dict)
    problems: list[Finding] = field(default_factory=list)  # One of severity error stops the calculation.
    doubts: list[Doubt] = field(default_factory=list)
    unsummed: dict[str, Given] = field(default_factory=dict)  # Of inputs that were added together, each as typed.
    chosen: dict[str, Source | None] = field(default_factory=dict)  # By the checker. None says that it is not stated.

    def sources(self) -> dict[str, Source]:
        return {id: source for id, source in {**self.origin.sources(), **self.chosen}.items() if source}

    def locate(self, finding: Finding) -> Finding:
        if source := self.chosen.get(finding.input or ""):
            return located(finding, self.origin.file, source.sheet, source.cell, source.label)
        return self.origin.locate(finding)

    def calculate(
        self,
        method: Method,
        added: Mapping[str, Given] | None = None,
        *,
        faults: Sequence[Finding] = (),
        leaving_open: Collection[str] = (),
    ) -> Result:
        """An input in `leaving_open` may be missing without being reported, as a dimension is before sizing."""
        problems, given = [*self.problems, *faults], {**self.given, **(added or {})}
        result = calculator(method).calculate(given, self.name, problems)
        reported = (f for f in result.findings if not (f.code == "missing_input" and f.input in leaving_open))
        findings = [f if f.severity != "error" or f in problems else self.locate(f) for f in reported]
        file = str(self.origin.file) if self.origin.file else None
        result = replace(
            result, findings=tuple(findings), details=Frozen(self.details), file=file, sheet=self.origin.sheet
        )
        return self._weighed(method, given, result) if self.doubts else result

    def _weighed(self, method: Method, given: Mapping[str, Given], result: Result) -> Result:
        """A pass must hold under every reading. One question is enough: its answer may settle the rest."""
        verdict = result.verdict

        def changes_the_verdict(changes: Mapping[str, Given], even: bool) -> bool:
            other = calculator(method).calculate({**given, **changes}).verdict
            if verdict != "pass":
                return even and other == "pass"
            return other in ("fail", "revise") or (even and other == "error")

        open_doubts = self.doubts if verdict != "error" else []
        decisive = next((each for each in open_doubts if changes_the_verdict(each.changes, each.even)), None)
        if decisive is None and len(open_doubts) > 1 and verdict == "pass":
            named = [each for each in open_doubts if each.remark]
            together = {id: value for each in named for id, value in each.changes.items()}
            decisive = named[0] if changes_the_verdict(together, False) else None
        remarks = (each.remark for each in open_doubts if each.remark and each is not decisive)
        result = replace(result, findings=(*result.findings, *dict.fromkeys(remarks)))
        return result.as_error(decisive.question) if decisive else result
