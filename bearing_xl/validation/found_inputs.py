"""The inputs of a bearing that was found by its labels. Nothing is guessed: what is unclear is an error."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.expression import Expr
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.notation import taken
from bearing_xl.calculation.quantities import Input, Value
from bearing_xl.calculation.result import Finding, Given, Source
from bearing_xl.calculation.working import amount
from bearing_xl.errors import UserError
from bearing_xl.finder.bearings import Found
from bearing_xl.finder.labels import Certainty
from bearing_xl.finder.sightings import Sighting
from bearing_xl.finder.values import agree, stated_unit
from bearing_xl.language import LANGUAGES, Text, join
from bearing_xl.reading.cells import as_text, read_input, wrong_unit
from bearing_xl.reading.numbers import Mark, decimal_mark
from bearing_xl.validation.submission import Submission

_CONVERTED = 2e-3  # How far one value may differ from itself in another unit, for rounding.
_CONFLICT = Text(
    "{label} punya nilai berbeda: {values}. Samakan, atau tentukan selnya dengan --map.",
    "{label} has different values: {values}. Make them agree, or name the cell with --map.",
)
_VALUE_AT = Text("{value} di {cell}", "{value} in {cell}")
_LIKELY = Text(
    "Dibaca sebagai {label} (`{id}`), walau labelnya tidak persis. Pastikan, atau tentukan dengan --map.",
    "Read as {label} (`{id}`), though its label is not exact. Confirm that, or settle it with --map.",
)
_DOUBTFUL = Text(
    "Ini mungkin {label}, tetapi satuan, besar atau judulnya tidak cocok. Perbaiki, atau tentukan dengan --map.",
    "This may be {label}, but its unit, size or heading does not fit. Mend it, or settle it with --map.",
)
_NO_VALUE = Text(
    "Label ini tidak punya nilai, jadi dipakai nilai bawaan.", "This label has no value, so the default is used."
)
_NO_UNIT = Text("Satuan tidak tertulis, dan dianggap: {units}.", "No unit is written, so these are assumed: {units}.")


@dataclass
class FoundInputs:
    given: dict[str, Given] = field(default_factory=dict)
    used: dict[str, Sighting] = field(default_factory=dict)
    hints: dict[str, Sighting] = field(default_factory=dict)  # For an input that is missing: where it should be.
    problems: list[Finding] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)  # Those that do not stop the calculation.
    mark: Mark | None = None

    def sources(self) -> dict[str, Source]:
        return {id: Source(s.spot.sheet, s.spot.address, s.spot.label, stated_unit(s)) for id, s in self.used.items()}


def read_found(submission: Submission, method: Method, found: Found, mark: Mark | None) -> FoundInputs:
    read = FoundInputs(mark=mark)
    by_input: dict[Input, list[Sighting]] = defaultdict(list)
    for sighting in found.sightings:
        if isinstance(sighting.quantity, Input) and not sighting.guessed:
            by_input[sighting.quantity].append(sighting)
    for input, sightings in by_input.items():
        filled = [s for s in sightings if not s.blank]
        surest = max((s.certainty for s in filled), default=Certainty.DOUBTFUL)
        if surest:
            _read_one(submission, input, [s for s in filled if s.certainty == surest], read)
        else:
            _explain_absence(submission, input, sightings, read)
    assumed = [input for id, s in read.used.items() if (input := method.inputs[id]).unit.symbol and not stated_unit(s)]
    if assumed:
        units = join(join([input.label, input.unit.symbol], " = ") for input in assumed)
        read.findings.append(submission.finding("unit_assumed", "warning", _NO_UNIT.format(units=units), None))
    return read


def take_equals(submission: Submission, method: Method, found: Found, read: FoundInputs) -> None:
    """Read also the results that in this case are just an input, as a plain pad's height is its one layer."""
    known, _, _ = calculator(method).resolve(read.given)
    for sighting in (s for s in found.sightings if isinstance(s.quantity, Value) and not read.problems):
        expr: Expr | None = sighting.quantity if sighting.certainty == Certainty.SURE and not sighting.blank else None
        while isinstance(expr, Value):
            try:
                expr = taken(expr.expr, known)
            except (KeyError, TypeError):  # Its case depends on more than the inputs that we have.
                break
        if isinstance(expr, Input) and expr.required:
            _read_one(submission, expr, [*filter(None, [read.used.get(expr.id)]), sighting], read)


def mark_of(bearings: list[Found]) -> Mark | None:
    numbers = (s for found in bearings for s in found.sightings if s.quantity and s.quantity.symbol)
    return decimal_mark(s.cell.value for s in numbers if isinstance(s.cell.value, str))


def _read_one(submission: Submission, input: Input, sightings: list[Sighting], read: FoundInputs) -> None:
    values: list[tuple[Sighting, Given]] = []
    # Typed values first: a formula usually only repeats one of them.
    for sighting in sorted(sightings, key=lambda s: bool(s.cell.formula)):
        cell, stale = submission.current(sighting.spot) if sighting.cell.formula else (sighting.cell, None)
        if stale is None and sighting.cell.formula:
            cell = sighting.cell
        try:
            if sighting.strange_unit:
                raise wrong_unit(input, sighting.strange_unit)
            value = read_input(input, cell, sighting.unit, read.mark)
        except UserError as error:
            if not (values and sighting.cell.formula):  # A broken echo is an error cell, but the input stands.
                read.problems.append(submission.finding(error.code, "error", error.text, sighting.spot, input.id))
            continue
        read.findings += [stale] if stale else []
        if value is not None:
            values.append((sighting, abs(value) if isinstance(value, float) and input.domain.by_size else value))
    if not values:
        return
    first, value = values[0]
    differing = [(s, v) for s, v in values if not _same_input(first, value, s, v)]
    if differing:
        places = join(
            _VALUE_AT.format(
                value=Text(*(amount(input, v, lang, 8) for lang in LANGUAGES)), cell=s.spot.seen_from(first.spot)
            )
            for s, v in [values[0], *differing]
        )
        one_label = all(s.label_at == first.label_at and s.spot.sheet == first.spot.sheet for s, _ in differing)
        code, text = (
            "ambiguous_input" if one_label else "conflicting_input",
            _CONFLICT.format(label=input.label, values=places),
        )
        read.problems.append(submission.finding(code, "error", text, first.spot, input.id))
        return
    read.given[input.id], read.used[input.id] = value, first
    if first.certainty < Certainty.SURE:
        text = _LIKELY.format(label=input.label, id=input.id)
        read.findings.append(submission.finding("label_assumed", "warning", text, first.spot, input.id))


def _same_input(first: Sighting, value: Given, other: Sighting, other_value: Given) -> bool:
    converted = len({stated_unit(first).lower(), stated_unit(other).lower()} - {""}) == 2
    return agree(value, other_value, _CONVERTED if converted else 1e-9)


def _explain_absence(submission: Submission, input: Input, sightings: list[Sighting], read: FoundInputs) -> None:
    """A default must not quietly take the place of something that the workbook seems to state."""
    best = max(sightings, key=lambda s: (not s.blank and s.misfit, s.blank, s.certainty))
    if best.blank:
        read.hints[input.id] = best
        if not input.required and best.certainty == Certainty.SURE and not best.dashed:
            read.findings.append(submission.finding("blank_input", "warning", _NO_VALUE, best.spot, input.id))
    elif input.required:
        read.hints[input.id] = best
    elif as_text(best.cell.value):
        finding = submission.finding(
            "ambiguous_input", "error", _DOUBTFUL.format(label=input.label), best.spot, input.id
        )
        if best.misfit:
            read.problems.append(finding)
        else:
            read.findings.append(finding._replace(severity="note", code="unused_label"))
