"""The pieces that a form's layout is made of."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from bearing_xl.calculation.check_result import CheckResult
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.evaluation import Known
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Check, Input, Value
from bearing_xl.calculation.result import Result
from bearing_xl.documents.form.section_geometry import geometry
from bearing_xl.spreadsheets.model import CellValue, Position, address

# The last three columns lie outside the printed area. Every format has its columns in this order.
LABEL, SYMBOL, FORMULA, VALUE, SIGN, LIMIT, UNIT, STATUS, UTILISATION, CLAUSE, FAULT, RANK, USED = range(1, 14)
DASH = "-"  # In an input, "none". In a result, "waiting for valid inputs".
ERROR, REVISE = "ERROR", "REVISE"


def is_interpreted(input: Input) -> bool:
    """It may be left blank or have a sign, so the formulas take it from the column USED."""
    return not input.required or input.domain.by_size


class Addresses(NamedTuple):
    rows: Mapping[str, int]  # By the key of a quantity or a check.
    values: Mapping[str, Position]  # Where the formulas take each quantity from.

    def at(self, key: str, column: int) -> str:
        return address((self.rows[key], column))

    def of(self, key: str) -> str:
        return address(self.values[key])


class State(NamedTuple):
    """What the stored results are worked out from. Only the blank form is not `valid`."""

    valid: bool
    known: Known
    checks: Mapping[str, CheckResult]
    governing: CheckResult | None


def state_of(method: Method, result: Result) -> State:
    checks = {check.id: check for check in result.checks}
    return State(True, _with_section(method, calculator(method).known(result), valid=True), checks, result.governing)


def blank_state(method: Method) -> State:
    known, _, _ = calculator(method).resolve({})
    return State(False, _with_section(method, known, valid=False), {}, None)


def _with_section(method: Method, known: Known, *, valid: bool) -> Known:
    return geometry(method.pad).measured(known, valid=valid) if method.pad else known


class Live(NamedTuple):
    """A formula, without its "=", and the result that a spreadsheet program will find for it."""

    formula: str
    result: Callable[[State], CellValue]


Kind = Literal[
    "title", "basis", "details", "signatures", "verdict", "legend", "header", "section", "input", "value", "check",
    "notes", "stamp", "gap", "refusal", "remark", "chart", "caption", "coordinates",
]  # fmt: skip


@dataclass
class Row:
    kind: Kind
    subject: Input | Value | Check | None = None
    cells: dict[int, str | Live] = field(default_factory=dict)
    entries: dict[int, str] = field(default_factory=dict)  # The columns to type in, with the id of what goes there.
    names: dict[int, str] = field(default_factory=dict)
