"""The released formats of the form, kept as data so that they do not change when a method's declaration does."""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from bearing_xl.calculation.language import Language
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.result import Result
from bearing_xl.documents.form.cells import Live, Row, State
from bearing_xl.documents.form.layout import FORMAT_VERSION, layout
from bearing_xl.documents.form.plan import Plan
from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.model import Cell, CellValue, Position, Sheet, Workbook, address

FORMATS = Path(__file__).parent / "formats"


def plan_of(method: Method, language: Language, version: int) -> Plan | None:
    """None if the method had no form in that format."""
    return layout(method, language) if version == FORMAT_VERSION else _frozen(method, language, version)


def path_of(method: Method, language: Language, version: int) -> Path:
    return FORMATS / str(version) / f"{method.id}.{language}.json"


def as_text(plan: Plan) -> str:
    """JSON, with a line for each row."""
    marks = {
        "header_row": plan.header_row,
        "last_worded_row": plan.body_and_drawing[-1],
        "last_printed_row": plan.last_printed_row,
    }
    rows = ",\n".join(json.dumps(_as_data(row), ensure_ascii=False) for row in plan.rows.values())
    return f'{json.dumps(marks)[:-1]}, "rows": [\n{rows}\n]}}\n'


def _as_data(row: Row) -> dict[str, Any]:
    cells = sorted(row.cells.items())
    parts = {
        "kind": row.kind,
        "texts": {column: cell for column, cell in cells if isinstance(cell, str)},
        "formulas": {column: cell.formula for column, cell in cells if isinstance(cell, Live)},
        "entries": row.entries,
        "names": row.names,
    }
    return {key: part for key, part in parts.items() if part}


class FrozenPlan(Plan):
    def __init__(self, method: Method, language: Language, version: int, data: Mapping[str, Any]) -> None:
        self.method, self.language, self.version = method, language, version
        self.header_row, self.last_printed_row = data["header_row"], data["last_printed_row"]
        self.body_and_drawing = range(self.header_row + 1, data["last_worded_row"] + 1)
        self.rows = {number: _row(number, row) for number, row in enumerate(data["rows"], 1)}

    def state(self, result: Result, typed: Mapping[Position, CellValue]) -> State:
        """Its own formulas are calculated: where a rule has changed since, they are not wrong for following the old."""
        cells = {
            (number, column): Cell(cell) if isinstance(cell, str) else Cell(None, cell.formula)
            for number, row in self.rows.items()
            for column, cell in row.cells.items()
        }
        cells |= {position: Cell(value) for position, value in typed.items()}
        results = recalculate(Workbook(Path(), "xlsx", [Sheet("Form", cells)]))
        return State(True, {address(position): value for (_, position), value in results.items()}, {}, None)


def _row(number: int, data: Mapping[str, Any]) -> Row:
    def part(key: str) -> dict[int, str]:
        return {int(column): text for column, text in data.get(key, {}).items()}

    def live(column: int, formula: str) -> Live:
        cell = address((number, column))
        return Live(formula, lambda state: state.known[cell])

    formulas = {column: live(column, formula) for column, formula in part("formulas").items()}
    return Row(data["kind"], None, {**part("texts"), **formulas}, part("entries"), part("names"))


@cache
def _frozen(method: Method, language: Language, version: int) -> FrozenPlan | None:
    path = path_of(method, language, version)
    return FrozenPlan(method, language, version, json.loads(path.read_text("utf-8"))) if path.exists() else None
