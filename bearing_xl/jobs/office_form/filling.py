"""A bearing written into a copy of the user's form. Only cells change; all else stays byte for byte."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path

from bearing_xl.calculation.details import NAME
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Language, Text, number_text, unmistakable
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Given, Input, Quantity
from bearing_xl.calculation.result import Result
from bearing_xl.calculation.units import Unit, convert
from bearing_xl.jobs.office_form.slots import Slot, find_slots
from bearing_xl.reading.cells import as_text, find_option
from bearing_xl.reading.freshness import same_value
from bearing_xl.reading.mapping import Mapping
from bearing_xl.reading.numbers import parse_amount
from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.model import Cell, CellError, CellValue, Spot, Workbook
from bearing_xl.spreadsheets.readers.read import read_workbook
from bearing_xl.validation.submission import Submission

_NOT_XLSX = Text("{file}: simpan templatnya sebagai .xlsx atau .xlsm.", "{file}: save the template as .xlsx or .xlsm.")
_NO_PLACE = Text(
    "{file} tidak punya tempat untuk {label} (`{id}`). Tambahkan barisnya, atau tunjuk selnya dengan --map.",
    "{file} has no place for {label} (`{id}`). Add a row for it, or name its cell with --map.",
)
_REPLACED = Text(
    "Rumus di sini diganti dengan nilai dari daftar.", "The formula here was replaced by the schedule's value."
)


class OfficeForm:
    def __init__(self, path: Path, method: Method, language: Language, mapping: Mapping | None = None) -> None:
        self.method, self.language = method, language
        self._submission = Submission(read_workbook(path))
        kind = self._submission.workbook.kind
        if kind not in ("xlsx", "xlsm"):
            raise UserError(_NOT_XLSX.format(file=path.name), "unreadable_file")
        self.suffix = path.suffix if path.suffix.lower() in (".xltx", ".xltm") else f".{kind}"
        self._data = path.read_bytes()
        self._slots = find_slots(self._submission, method, mapping)

    def filled(self, result: Result) -> tuple[bytes, list[Finding]]:
        wanted = self._entries(result)
        writes = {slot.spot: value for slot, value in wanted if not slot.derived} | self._typed_results(result)
        fresh = recalculate(self._with(writes))
        wrong = {
            s.spot: value
            for s, value in wanted
            if s.derived and value != s.absent and not same_value(fresh[s.spot[:2]], value)
        }
        if wrong:
            fresh = recalculate(self._with(writes | wrong))
        package = Package(self._data)
        for spot, value in (writes | wrong).items():
            package.write(spot.sheet, spot.position, value)
        package.clear_results()
        for (sheet, position), value in fresh.items():
            if not isinstance(value, CellError):  # What we cannot calculate is left for Excel.
                package.store(sheet, position, value)
        findings = [self._submission.finding("formula_replaced", "note", _REPLACED, spot) for spot in wrong]
        return package.to_bytes(), [*self._unplaced(result), *findings]

    def _unplaced(self, result: Result) -> list[Finding]:
        """An input that only says what the default would is not missed."""
        file = self._submission.workbook.path.name
        placed = {id for id, slots in self._slots.entries.items() if slots}.union(self._slots.implied)
        inputs = [self.method.inputs[id] for id in result.stated if id not in placed]
        return [
            Finding(
                "unplaced_input", "warning", _NO_PLACE.format(file=file, label=each.label, id=each.id), input=each.id
            )
            for each in inputs
            if not (isinstance(each.default, int | float | str) and agree(result.inputs[each.id], each.default))
        ]

    def _entries(self, result: Result) -> list[tuple[Slot, CellValue]]:
        """Defaults are written too, and what the row lacks is cleared, so that nothing of an example stays."""
        details = {**result.details, NAME.id: result.name}
        entries: list[tuple[Slot, CellValue]] = []
        for id, slots in self._slots.entries.items():
            if input := self.method.inputs.get(id):
                value = result.inputs.get(id)
                entries += [(slot, slot.absent if value is None else self._entry(input, value, slot)) for slot in slots]
            elif id in details:
                entries += [(slot, details[id]) for slot in slots]
        return entries

    def _entry(self, input: Input, value: Given, slot: Slot) -> CellValue:
        if not input.options:
            return _in_unit(input, float(value) * slot.share, slot.unit, slot.before)
        before, option = as_text(slot.before.value), input.option(value)
        known = find_option(input, before)
        if known is option:
            return before
        # In the form's own language, as its formulas may compare the word.
        return option.label(self.language if known is None else "id" if before.lower() == known.label.id else "en")

    def _typed_results(self, result: Result) -> dict[Spot, CellValue]:
        failing = {check.id for check in result.checks if check.status == "fail"}
        writes: dict[Spot, CellValue] = {}
        for id, slot in self._slots.typed_results:
            number = result.values.get(id)
            writes[slot.spot] = (
                None if number is None else _in_unit(self.method.values[id], number, slot.unit, slot.before)
            )
        for status in self._slots.typed_statuses:
            if status.checks and status.says_ok == bool(failing & status.checks):
                writes[status.spot] = "NG" if status.says_ok else "OK"
        return writes

    def _with(self, writes: dict[Spot, CellValue]) -> Workbook:
        sheets = {name: replace(sheet, cells=dict(sheet.cells)) for name, sheet in self._submission.sheets.items()}
        for spot, value in writes.items():
            cells = sheets[spot.sheet].cells
            cells.pop(spot.position, None)
            if value is not None:
                cells[spot.position] = Cell(value)
        return replace(self._submission.workbook, sheets=list(sheets.values()))


def agree(one: object, other: object, tolerance: float = 1e-9) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=tolerance)
    return one == other


def _in_unit(quantity: Quantity, number: float, unit: Unit | None, before: Cell) -> CellValue:
    """A cell that held its unit in its text, as "245 ton", does so again."""
    converted = convert(number, quantity.unit, unit) if unit else number
    amount = parse_amount(before.value) if isinstance(before.value, str) else None
    if converted is None or not amount or not amount.unit:
        return converted
    digits = number_text(converted, "id" if amount.with_point is None else "en", 10)
    return f"{unmistakable(digits)} {amount.unit}"
