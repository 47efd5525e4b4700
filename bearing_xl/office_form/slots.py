"""Where each input goes in a user's form, which may be blank or hold an example."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from bearing_xl.calculation.details import Detail
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Quantity
from bearing_xl.calculation.units import Unit, find_unit
from bearing_xl.errors import UserError
from bearing_xl.finder.bearings import find_bearings
from bearing_xl.finder.labels import Certainty
from bearing_xl.finder.mapping import Mapping
from bearing_xl.finder.sightings import EMPTY, Sighting
from bearing_xl.finder.values import stated_unit
from bearing_xl.form.cells import DASH
from bearing_xl.language import Text
from bearing_xl.reading.cells import as_text
from bearing_xl.spreadsheets.formulas.tree import references
from bearing_xl.spreadsheets.model import Cell, CellValue, Position, Sheet, Spot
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

    @property
    def derived(self) -> bool:
        """A formula on other cells, which stays if it gives the right value."""
        return bool(self.before.formula and any(references(self.before.formula)))


class Slots(NamedTuple):
    entries: dict[str, list[Slot]]  # By the id of an input or a detail.
    typed_results: list[Sighting]  # They would keep the example's figures.


def find_slots(submission: Submission, method: Method, mapping: Mapping | None) -> Slots:
    workbook = submission.workbook
    for sheet in workbook.sheets:
        if (form := find_form(sheet)) and form.layout.method is method:
            spots = {id: Spot(sheet.name, form.on_sheet(at)) for id, at in form.layout.entries.items()}
            slots = {
                id: [Slot(s, submission.cell(s), absent=DASH if id in method.inputs else None)]
                for id, s in spots.items()
            }
            return Slots(slots, [])
    bearings = find_bearings(submission.with_results(list(submission.sheets)), method, mapping)
    if len(bearings) != 1:
        text = (_SEVERAL if bearings else _NO_LABELS).format(
            file=workbook.path.name, method=method.id, count=len(bearings)
        )
        raise UserError(text, "not_a_bearing_sheet")
    sightings = [s for s in bearings[0].sightings if s.certainty and s.whole]
    by_quantity: dict[Quantity, list[Sighting]] = defaultdict(list)
    results = []
    for sighting in sightings:
        if isinstance(sighting.quantity, Input | Detail):
            by_quantity[sighting.quantity].append(sighting)
        elif (
            not sighting.blank
            and not sighting.cell.formula
            and (sighting.certainty == Certainty.SURE or sighting.checks)
        ):
            results.append(sighting)
    gaps = _Gaps(submission, sightings)
    return Slots({quantity.id: _slots(quantity, found, gaps) for quantity, found in by_quantity.items()}, results)


def _slots(quantity: Quantity, sightings: Sequence[Sighting], gaps: _Gaps) -> list[Slot]:
    """Every cell that states it surely; or else the likeliest one."""
    ranked: list[tuple[int, Slot]] = []
    for sighting in sightings:
        unit = find_unit(stated_unit(sighting))
        if not sighting.blank:
            slot = Slot(sighting.spot, sighting.cell, unit)
            ranked.append((sighting.certainty - 2 * slot.derived, slot))
        elif (gap := gaps.best(sighting)) and (unit is None or unit.dimension == quantity.unit.dimension):
            spot = sighting.spot._replace(position=gap)
            sure = sighting.certainty == Certainty.SURE or gaps.is_used(spot)
            if sure or isinstance(quantity, Input):
                ranked.append(
                    (Certainty.SURE if sure else Certainty.LIKELY - gaps.is_off_column(spot), Slot(spot, EMPTY, unit))
                )
    top = max((rank for rank, _ in ranked), default=0)
    best = [slot for rank, slot in ranked if rank == top]
    return best if top == Certainty.SURE else best[:1]


class _Gaps:
    """Chooses, among the empty cells after a label, the one that is meant to be typed in."""

    def __init__(self, submission: Submission, sightings: Sequence[Sighting]) -> None:
        self._sheets = submission.sheets
        self._used = {
            ((other or sheet.name).casefold(), area[:2])
            for sheet in submission.workbook.sheets
            for cell in sheet.cells.values()
            for other, area in references(cell.formula or "")
            if area[:2] == area[2:]
        }
        self._columns: Counter[tuple[str, int]] = Counter()
        places = [(s.spot.sheet, self.best(s) if s.blank else s.spot.position) for s in sightings]
        self._columns.update((sheet, position[1]) for sheet, position in places if position)

    def is_used(self, spot: Spot) -> bool:
        return (spot.sheet.casefold(), spot.position) in self._used

    def is_off_column(self, spot: Spot) -> bool:
        return self._columns[spot.sheet, spot.position[1]] < 3

    def best(self, sighting: Sighting) -> Position | None:
        sheet = self._sheets[sighting.spot.sheet]

        def evidence(gap: Position) -> tuple[object, ...]:
            before, after = _neighbours(sheet, gap)
            used, usual = self.is_used(Spot(sheet.name, gap)), self._columns[sheet.name, gap[1]]
            return used, bool(find_unit(after)), before in (":", "="), usual, bool(find_unit(before)), -gap[1]

        covered = [a for a in sheet.merged if a.top <= sighting.label_at[0] <= a.bottom]
        free = [g for g in sighting.gaps if not any(a.left <= g[1] <= a.right and g != a[:2] for a in covered)]
        return max(free, key=evidence, default=None)


def _neighbours(sheet: Sheet, gap: Position) -> tuple[str, str]:
    row, column = gap
    right = next((area.right for area in sheet.merged if area[:2] == gap), column)
    return as_text(sheet.value((row, column - 1))), as_text(sheet.value((row, right + 1)))
