"""What is said about a bearing beside its figures."""

from __future__ import annotations

from typing import Any, NamedTuple

from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.quantities import Severity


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
