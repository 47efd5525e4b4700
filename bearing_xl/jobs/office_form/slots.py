"""Where each input goes in a user's form, which may be blank or hold an example."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

from bearing_xl.calculation.details import Detail
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Quantity
from bearing_xl.calculation.units import Unit, find_unit, measures
from bearing_xl.documents.form.cells import DASH
from bearing_xl.reading.arithmetic.amounts import stated_unit
from bearing_xl.reading.bearings.calculation import Calculation
from bearing_xl.reading.bearings.worded import named_by, worded
from bearing_xl.reading.cells import as_text
from bearing_xl.reading.layout.fields import EMPTY, Field
from bearing_xl.reading.mapping import Mapping
from bearing_xl.reading.parts import IN_PARTS, is_same, kind_of
from bearing_xl.reading.reader import Reading
from bearing_xl.reading.words.senses import Grade
from bearing_xl.spreadsheets.formulas.tree import references
from bearing_xl.spreadsheets.model import Cell, CellValue, Position, Sheet, Spot
from bearing_xl.validation.other_form.figures import claims_in
from bearing_xl.validation.other_form.statuses import Status, typed_statuses
from bearing_xl.validation.own_form import find_form
from bearing_xl.validation.submission import Submission

_NO_LABELS = Text(
    "{file}: label masukan {method} tidak ditemukan. Periksa berkasnya, atau tunjuk selnya dengan --map.",
    "{file}: the labels of {method}'s inputs were not found. Check the file, or name their cells with --map.",
)
_SEVERAL = Text(
    "{file} memuat {count} bantalan. Pakai templat yang berisi satu.",
    "{file} holds {count} bearings. Use a template that has one.",
)


class Slot(NamedTuple):
    spot: Spot
    before: Cell
    unit: Unit | None = None
    absent: CellValue = None  # What stands for "not given".
    share: float = 1  # Of the parts of a load, the first takes it all.

    @property
    def derived(self) -> bool:
        """A formula on other cells, which stays if it gives the right value."""
        return bool(self.before.formula and any(references(self.before.formula)))


class Slots(NamedTuple):
    entries: dict[str, list[Slot]]  # By the id of an input or a detail.
    # These would keep the example's figures.
    typed_results: Sequence[tuple[str, Slot]] = ()
    typed_statuses: Sequence[Status] = ()
    implied: Collection[str] = ()  # The inputs that one of the typed results states, as the plates do the layers.


def find_slots(submission: Submission, method: Method, mapping: Mapping | None) -> Slots:
    workbook = submission.workbook
    for sheet in workbook.sheets:
        if (form := find_form(sheet)) and form.layout.method is method:
            spots = {id: Spot(sheet.name, form.on_sheet(at)) for id, at in form.layout.entries.items()}
            slots = {
                id: [Slot(s, submission.cell(s), absent=DASH if id in method.inputs else None)]
                for id, s in spots.items()
            }
            return Slots(slots)
    reading = Reading(submission.freshness, method, mapping, as_a_form=True)
    bearings = reading.survey.calculations if reading.survey else []
    if len(bearings) != 1:
        text = (_SEVERAL if bearings else _NO_LABELS).format(
            file=workbook.path.name, method=method.id, count=len(bearings)
        )
        raise UserError(text, "not_a_bearing_sheet")
    return _slots_of(bearings[0], _Gaps(submission, bearings[0].scope.fields))


def _slots_of(bearing: Calculation, gaps: _Gaps) -> Slots:
    """Only cells of the bearing's own calculation: a girder's width on the girder's sheet is the girder's."""
    scope, method = bearing.scope, bearing.method
    entries = {id: _slots(bearing, input, gaps) for id, input in method.inputs.items() if not input.options}
    for quantity, each, _ in worded(scope, method):
        is_stated = isinstance(quantity, Detail) or quantity.id in bearing.read.inputs
        if is_stated and each.whole:
            entries.setdefault(quantity.id, [Slot(each.spot, each.cell)])
    for blank in (each for each in scope.fields if each.blank and scope.near(each)):
        for quantity in named_by(blank, method):
            if blank.whole and (gap := gaps.best(blank)):
                entries.setdefault(quantity.id, [Slot(blank.spot._replace(position=gap), EMPTY)])
    typed = [each for each in scope.fields if each.typed and not each.blank and _is_its_own(bearing, each)]
    found = {match.node for match in bearing.usage.matches.values()} | bearing.read.accounted
    results = [
        (id, Slot(claim.field.spot, claim.field.cell, stated_unit(claim.field, method.values[id])))
        for id, claims in claims_in(typed, method).items()
        for claim in claims
        if claim.field.grade(id) == Grade.SURE or scope.graph.of[claim.field] in found
    ]
    written = {slot.spot[:2] for _, slot in results}
    implied = [id for id, each in bearing.read.inputs.items() if each.spot[:2] in written]
    return Slots(entries, results, list(typed_statuses(scope.phrases, method)), implied)


def _is_its_own(bearing: Calculation, each: Field) -> bool:
    is_used = any(bearing.scope.graph.of.get(each) is used.node for used in bearing.usage.used.values())
    return (each.whole or each.blank) and bearing.scope.near(each) and (not each.foreign or is_used)


def _slots(bearing: Calculation, input: Input, gaps: _Gaps) -> list[Slot]:
    """Every cell that states it, with the typed parts of a sum; or else the likeliest empty one."""
    scope, statement, id = bearing.scope, bearing.read.inputs.get(input.id), input.id
    labelled = [each for each in scope.named(id) if id in each.sense.named and _is_its_own(bearing, each)]
    nodes = statement.nodes if statement else []
    stating = [field for node in nodes for field in node.fields[:1] if _is_its_own(bearing, field)]
    parts = stating if len(nodes) > 1 else []
    for each in (each for each in labelled if not each.blank and each.typed and each not in stating):
        amount, node = bearing.read.amount_of(each, input), scope.graph.of[each]
        if amount and statement and is_same(amount.value, float(statement.value)):
            stating.append(each)
        elif id in IN_PARTS and kind_of(id, each.sense.words) and any(node in top.cone for top in nodes):
            parts.append(each)
    slots = [
        Slot(each.spot, each.cell, _unit(bearing, each, input), share=float(each not in parts[1:]))
        for each in dict.fromkeys([*stating, *parts])
    ]
    return slots if any(not slot.derived for slot in slots) else [*slots, *_empty_slots(input, labelled, gaps)]


def _unit(bearing: Calculation, each: Field, quantity: Quantity) -> Unit | None:
    amount = bearing.read.amount_of(each, quantity)
    return amount.unit if amount else stated_unit(each, quantity)


def _empty_slots(input: Input, labelled: Sequence[Field], gaps: _Gaps) -> list[Slot]:
    ranked: list[tuple[tuple[int, ...], Slot]] = []
    for each in labelled:
        around = (unit for unit, _ in each.units_around if unit.dimension == input.unit.dimension)
        unit = each.unit or next(around, None)
        if each.blank and (gap := gaps.best(each)) and (unit is None or measures(unit, input.unit)):
            spot = each.spot._replace(position=gap)
            is_sure = gaps.is_used(spot) or (each.whole and each.grade(input.id) == Grade.SURE)
            ranked.append(((is_sure, is_sure or not gaps.is_off_column(spot)), Slot(spot, EMPTY, unit)))
    top = max((rank for rank, _ in ranked), default=(False,))
    best = [slot for rank, slot in ranked if rank == top]
    return best if top[0] else best[:1]


class _Gaps:
    """Chooses, among the empty cells after a label, the one that is meant to be typed in."""

    def __init__(self, submission: Submission, fields: Sequence[Field]) -> None:
        self._sheets = submission.sheets
        self._used = {
            ((other or sheet.name).casefold(), area[:2])
            for sheet in submission.workbook.sheets
            for cell in sheet.cells.values()
            for other, area in references(cell.formula or "")
            if area[:2] == area[2:]
        }
        self._columns: Counter[tuple[str, int]] = Counter()
        places = [(each.sheet, self.best(each) if each.blank else each.position) for each in fields]
        self._columns.update((sheet, position[1]) for sheet, position in places if position)

    def is_used(self, spot: Spot) -> bool:
        return (spot.sheet.casefold(), spot.position) in self._used

    def is_off_column(self, spot: Spot) -> bool:
        return self._columns[spot.sheet, spot.position[1]] < 3

    def best(self, label: Field) -> Position | None:
        sheet = self._sheets[label.sheet]

        def evidence(gap: Position) -> tuple[object, ...]:
            before, after = _neighbours(sheet, gap)
            used, usual = self.is_used(Spot(sheet.name, gap)), self._columns[sheet.name, gap[1]]
            return used, bool(find_unit(after)), before in (":", "="), usual, bool(find_unit(before)), -gap[1]

        return max(label.gaps, key=evidence, default=None)


def _neighbours(sheet: Sheet, gap: Position) -> tuple[str, str]:
    row, column = gap
    right = next((area.right for area in sheet.merged if area[:2] == gap), column)
    return as_text(sheet.value((row, column - 1))), as_text(sheet.value((row, right + 1)))
