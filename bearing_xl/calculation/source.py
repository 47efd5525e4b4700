"""The cell from which an input was read."""

from __future__ import annotations

from typing import NamedTuple

from bearing_xl.calculation.language import Language, Text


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
