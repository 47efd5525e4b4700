"""One bearing that is typed field by field."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Language, Text, join, number_text, unmistakable
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Given, Input
from bearing_xl.calculation.result import Result
from bearing_xl.documents.tables import problems
from bearing_xl.jobs.design import design_schedule
from bearing_xl.reading.cells import read_input
from bearing_xl.reading.schedule.records import table_of
from bearing_xl.reading.schedule.table import Table
from bearing_xl.sizing.problem import Options, pad_of
from bearing_xl.spreadsheets.model import Cell

_ALL_DIGITS = 12
_NOT_READY = Text("Perbaiki masukannya dahulu. {why}", "Mend the inputs first. {why}")


@dataclass
class TypedBearing:
    method: Method
    texts: dict[str, str] = field(default_factory=dict)  # By the id of the input.
    name: str = "B1"

    def read(self) -> tuple[dict[str, Given], list[Finding]]:
        given, faults = {}, []
        for id, text in self.texts.items():
            value = _read(self.method.inputs[id], text)
            if isinstance(value, Finding):
                faults.append(value)
            elif value is not None:
                given[id] = value
        return given, faults

    def calculate(self) -> Result:
        given, faults = self.read()
        return calculator(self.method).calculate(given, self.name, faults)

    def take(self, inputs: Mapping[str, Given], language: Language) -> None:
        self.texts |= {id: _as_typed(value, language) for id, value in inputs.items() if id in self.method.inputs}

    def as_schedule(self) -> Table:
        """Raises UserError if it cannot be calculated."""
        result = self.calculate()
        if result.verdict == "error":
            raise UserError(_NOT_READY.format(why=problems(result)[0]))
        return self._table(self.read()[0])

    def size(self, options: Options, language: Language) -> None:
        """Chooses the dimensions that are blank or, if none is, all of them. Raises UserError if it cannot."""
        dimensions = {each.input.id for each in pad_of(self.method).dimensions}
        (given, faults), result = self.read(), self.calculate()
        if faults:
            raise UserError(_NOT_READY.format(why=faults[0].text))
        if not any(each.code == "missing_input" and each.input in dimensions for each in result.findings):
            shape = {id: value for id, value in result.inputs.items() if id == pad_of(self.method).shape.id}
            given = shape | {id: value for id, value in given.items() if id not in dimensions}
        (sized,) = design_schedule(self._table(given), self.method, options)
        if not (sized.design and sized.design.chosen):
            advice = [each.text for each in sized.findings if each.code == "other_types"]
            raise UserError(join([problems(sized)[0], *advice], " "))
        self.texts = {id: text for id, text in self.texts.items() if id in given}
        self.take({id: value for id, value in sized.stated.items() if id not in self.texts}, language)

    def _table(self, given: Mapping[str, Given]) -> Table:
        return table_of(["name", *given], [[self.name, *given.values()]])


def sizing_options(step: str, reserve: str, *, square: bool) -> Options:
    """From the page's lists. `reserve` is in per cent."""
    millimetres, percent = (int(text) if text.isascii() and text.isdigit() else 0 for text in (step, reserve))
    return Options(step=millimetres or None, square=square, max_utilisation=1 - percent / 100, runners_up=0)


@lru_cache(maxsize=1000)
def _read(input: Input, text: str) -> Given | Finding | None:
    """No decimal mark is assumed, so "2.400" is asked about in either language."""
    try:
        return read_input(input, Cell(text))
    except UserError as error:
        return Finding(error.code, "error", error.text, input=input.id)


def _as_typed(value: Given, language: Language) -> str:
    if isinstance(value, str | bool):
        return str(value)
    return unmistakable(number_text(float(value), language, _ALL_DIGITS))
