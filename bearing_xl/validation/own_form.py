"""Our own form, recognised by its stamp: its inputs are calculated again, and every stored result compared."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import cast

from bearing_xl.calculation.details import NAME
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.evaluation import evaluate
from bearing_xl.calculation.expression import Constant
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Finding, Frozen, Given, Result, Source
from bearing_xl.errors import UserError
from bearing_xl.form import cells as c
from bearing_xl.form.cells import DASH, state_of
from bearing_xl.form.layout import FORMAT_VERSION, STAMP, Layout, layout
from bearing_xl.language import Language, Text
from bearing_xl.methods import get_method
from bearing_xl.reading.cells import as_text, read_input
from bearing_xl.spreadsheets.formulas.tree import Call, Reference, Tree, parse, references, spell
from bearing_xl.spreadsheets.model import CellValue, Position, Sheet, Spot
from bearing_xl.validation import wording
from bearing_xl.validation.hygiene import hygiene
from bearing_xl.validation.submission import Submission, same_value

_NEWER = Text(
    "Formulir ini berformat {version}, dari bearing-xl yang lebih baru. Perbarui bearing-xl.",
    "This form has format {version}, from a later bearing-xl. Upgrade bearing-xl.",
)
_BLANK = Text(
    'Sel ini kosong. Isi nilainya, atau "-" bila boleh tidak ada.',
    'The cell is blank. Give a value, or "-" if it is optional.',
)
_TYPED_WRONG = Text(
    "Formulir tidak dapat menghitung dengan {value}. Ketik angkanya saja tanpa tanda, atau pilih dari daftar.",
    "The form cannot calculate with {value}. Type the number alone with no sign, or choose from the list.",
)
_OVERWRITTEN = Text(
    "Rumusnya ditimpa atau dihapus (isi sekarang: {value}). Isi ulang formulir dari daftar bantalan.",
    "Its formula was typed over or deleted (it now holds: {value}). Fill the form again from the schedule.",
)
_CHANGED = Text(
    "Rumusnya berbeda dari aslinya. Isi ulang formulir dari daftar bantalan.",
    "Its formula differs from the original. Fill the form again from the schedule.",
)
_RETYPED = Text('Teksnya diubah; aslinya "{text}". Kembalikan.', 'Its text was changed from "{text}". Put that back.')


def form_layout(sheet: Sheet) -> Layout | None:
    """The layout that the sheet's stamp names."""
    for (_, column), cell in sheet.cells.items():
        if column == c.LABEL and isinstance(cell.value, str) and (stamp := STAMP.fullmatch(cell.value)):
            if int(stamp["version"]) > FORMAT_VERSION:
                raise UserError(_NEWER.format(version=stamp["version"]), "unreadable_file")
            return layout(get_method(stamp["method"]), cast(Language, stamp["language"]))
    return None


def align(layout: Layout, sheet: Sheet) -> dict[int, int] | None:
    """The sheet's row for each row of the layout, as rows may have been inserted. None if an input's row is gone."""
    rows: dict[int, int] = {}
    named = {row: sheet.names.get(name, "") for name, (row, _) in layout.names.items()}
    labels = [(row, cell.value) for (row, column), cell in sheet.cells.items() if column == c.LABEL]
    shift = 0
    for number, row in layout.rows.items():
        label = row.cells.get(c.LABEL)
        if isinstance(label, str) and sheet.value((number + shift, c.LABEL)) != label:
            last = max(rows.values(), default=0)
            by_name = re.search(r"\$(\d+)$", named.get(number, ""))
            found = (
                int(by_name[1]) if by_name else min((n for n, text in labels if text == label and n > last), default=0)
            )
            if found > last:
                shift = found - number
            elif row.kind == "input":
                return None
        rows[number] = number + shift
    return rows


class OwnForm:
    def __init__(self, submission: Submission, sheet: Sheet, layout: Layout, rows: dict[int, int]) -> None:
        self.submission, self.sheet, self.layout, self.rows = submission, sheet, layout, rows
        self.findings: list[Finding] = []
        self._moved = any(ours != theirs for ours, theirs in rows.items())

    def spot(self, position: Position) -> Spot:
        label = self.layout.rows[position[0]].cells.get(c.LABEL)
        return Spot(self.sheet.name, (self.rows[position[0]], position[1]), label if isinstance(label, str) else "")

    def _report(self, code: str, text: Text, position: Position, input: str | None = None) -> Finding:
        return self.submission.finding(code, "error", text, self.spot(position), input)

    def judge(self) -> Result:
        method, entries = self.layout.method, self.layout.entries
        given, problems = self._read_inputs()
        typed = {
            id: as_text(self.submission.cell(self.spot(at)).value)
            for id, at in entries.items()
            if id not in method.inputs
        }
        details = {id: text for id, text in typed.items() if text}
        name = details.pop(NAME.id, self.submission.workbook.path.stem)
        result = calculator(method).calculate(given, name, problems)
        findings = [
            self._report(f.code, f.text, entries[f.input], f.input) if f.input and f not in problems else f
            for f in result.findings
        ]
        sources = {
            id: Source(self.sheet.name, spot.address, spot.label, method.inputs[id].unit.symbol)
            for id in result.stated
            for spot in [self.spot(entries[id])]
        }
        audit = [] if result.verdict == "error" else list(self._audit(result))
        # Its workings are not printed in any case, so hiding them hides nothing.
        printed = (self.spot(at) for at in self.layout.names.values() if at[0] < self.layout.last_printed_row)
        findings += hygiene(self.submission, printed, follow=False)
        for spot in map(self.spot, entries.values()):
            if self.submission.cell(spot).formula and spot.position not in self.layout.live:
                findings += hygiene(self.submission, [spot])
        return replace(
            result, findings=(*audit, *self.findings, *findings), details=Frozen(details), sources=Frozen(sources)
        )

    def _read_inputs(self) -> tuple[dict[str, Given], list[Finding]]:
        inputs = [(input, self.layout.entries[id]) for id, input in self.layout.method.inputs.items()]
        mark = self.submission.decimal_mark([self.spot(position) for _, position in inputs])
        given: dict[str, Given] = {}
        problems: list[Finding] = []
        blank: list[tuple[Input, Position]] = []
        for input, position in inputs:
            if position in self.layout.live and (
                self._has_its_formula(position) or (input.options and self._text_lost(position))
            ):
                continue
            for column in (c.LABEL, c.UNIT):  # The reader of the print would take it for something else.
                if finding := self._retyped((position[0], column), input.id):
                    problems.append(finding._replace(code="conflicting_input"))
            cell, stale = self.submission.current(self.spot(position))
            self.findings += [stale] if stale else []
            try:
                value = read_input(input, cell, mark=mark)
            except UserError as error:
                problems.append(self._report(error.code, error.text, position, input.id))
                continue
            if value is not None:
                given[input.id] = value
            if value is None and not (input.if_absent and cell.value == DASH):
                blank.append((input, position))
            elif value is not None and not _form_accepts(input, cell.value, value):
                self.findings.append(self._report("invalid_input", _TYPED_WRONG.format(value=cell.value), position))
        known, _, _ = calculator(self.layout.method).resolve(given, [f.input for f in problems if f.input])
        # On the form a default is typed in its cell, so a blank is never taken for it.
        problems += [
            self._report("missing_input", _BLANK, position, input.id)
            for input, position in blank
            if not problems and evaluate(input.when, known)
        ]
        for input, _ in inputs:  # A default that is still in place is no news when its input does not apply.
            if (
                known[input.key] is None
                and isinstance(input.fallback, Constant)
                and given.get(input.id) == input.fallback.value
            ):
                given.pop(input.id, None)
        return given, problems

    def _has_its_formula(self, position: Position) -> bool:
        found, original = self.submission.cell(self.spot(position)).formula, self.layout.live[position].formula
        if found is None or (found == original and not self._moved):
            return found is not None
        return spell(_moved(parse(found), self.sheet.name, {})) == spell(_moved(parse(original), "", self.rows))

    def _text_lost(self, position: Position) -> bool:
        """LibreOffice stores 0 in an .xls file for a formula that gives text."""
        return self.submission.workbook.kind == "xls" and self.sheet.value((self.rows[position[0]], position[1])) == 0

    def _retyped(self, position: Position, input: str | None = None) -> Finding | None:
        text = self.layout.rows[position[0]].cells.get(position[1])
        if (
            isinstance(text, str)
            and text
            and not same_value(self.sheet.value((self.rows[position[0]], position[1])), text)
        ):
            return self._report("text_changed", _RETYPED.format(text=text), position, input)
        return None

    def _audit(self, result: Result) -> Iterator[Finding]:
        """False OKs first; then only the cells where a fault starts, not all that follow from it."""
        state, entries = state_of(self.layout.method, result), set(self.layout.entries.values())
        wrong: dict[Position, tuple[CellValue, CellValue]] = {}
        altered: list[Position] = []
        for position, live in self.layout.live.items():
            cell = self.sheet.cells.get((self.rows[position[0]], position[1]))
            intact = (
                self._has_its_formula(position)
                if self.submission.workbook.formulas_readable
                else position not in entries
            )
            if not intact and position in entries:
                continue
            if not intact:
                altered.append(position)
            stored, right = cell and cell.value, live.result(state)
            uncalculated = (stored is None and cell is not None) or (
                isinstance(right, str) and self._text_lost(position)
            )
            if not uncalculated and not same_value("" if stored is None else stored, right):
                wrong[position] = stored, right
        false_oks = [position for position, values in wrong.items() if values == ("OK", "NG")]
        for position in false_oks:
            yield self._report("result_mismatch", wording.FALSE_OK, position)
        for position in altered:
            cell = self.submission.cell(self.spot(position))
            if cell.formula is None:
                yield self._report(
                    "formula_overwritten",
                    _OVERWRITTEN.format(value='""' if cell.value is None else cell.value),
                    position,
                )
            else:
                yield self._report("formula_changed", _CHANGED, position)
        if not any(finding.code == "invalid_input" for finding in self.findings):
            for position, (stored, right) in wrong.items():
                if position not in (*altered, *false_oks) and not _precedents(self.layout, position) & wrong.keys():
                    yield self._report("result_mismatch", wording.mismatch(stored, right), position)
        for number in self.layout.body_and_drawing:
            yield from filter(None, (self._retyped((number, column)) for column in self.layout.rows[number].cells))


def _moved(tree: Tree, sheet: str, rows: dict[int, int]) -> Tree:
    if isinstance(tree, Reference):
        top, _, bottom, _ = tree.area
        area = tree.area._replace(top=rows.get(top, top), bottom=rows.get(bottom, bottom))
        return Reference(None if tree.sheet == sheet else tree.sheet, area)
    if isinstance(tree, Call):
        return Call(tree.function, tuple(_moved(part, sheet, rows) for part in tree.arguments))
    return tree


def _form_accepts(input: Input, typed: CellValue, value: Given) -> bool:
    if input.options:
        return as_text(typed).lower() in map(str.lower, input.option(value).on_form) and typed == as_text(typed)
    return isinstance(typed, float) and not (input.domain.by_size and typed < 0)


@cache
def _precedents(layout: Layout, position: Position) -> frozenset[Position]:
    """The formulas that this one depends on, however indirectly."""
    direct = {
        cell
        for _, area in references(layout.live[position].formula)
        for row in range(area.top, area.bottom + 1)
        for column in range(area.left, area.right + 1)
        if (cell := (row, column)) in layout.live
    }
    return frozenset(direct.union(*(_precedents(layout, cell) for cell in direct)))
