"""A label that awaits its number, as on a blank form, and the empty cells that could take it."""

from __future__ import annotations

from bearing_xl.calculation.quantities import Input
from bearing_xl.reading.layout.fields import EMPTY, Field, Placed
from bearing_xl.reading.layout.groups import Group
from bearing_xl.reading.layout.labelling import Around, label_field
from bearing_xl.reading.layout.page import Page
from bearing_xl.reading.words.wording import wording_of
from bearing_xl.spreadsheets.model import Position

_LONGEST_LABEL = 100
_WIDEST_ROW = 12  # Columns after a label, in which its empty cell is looked for.


def blank_after(page: Page, group: Group, place: Placed) -> list[Field]:
    """One field, if the group's texts name an input or a detail; else none."""
    texts, senses = group.label, page.senses
    if len(texts[0]) > _LONGEST_LABEL or place.cell.formula or wording_of(*texts).words[:1] == ("check",):
        return []
    # With nothing after it, it may as well be a heading; and among formulas that have their results, it is one.
    awaits_a_value = bool(len(texts) > 1 or group.separated or group.nones or group.units or texts[0][-1] in ":=")
    if not awaits_a_value and page.is_worked_out and not wording_of(*texts).units:
        return []
    found = Field(**vars(place), dashed=bool(group.nones))
    found.cell = EMPTY
    label_field(found, page, Around(units=[each.text for each in group.units]))
    names_an_input = any(isinstance(senses.quantities[id], Input) for id in found.sense.named)
    if not (found.sense.exact or names_an_input or senses.vocabulary.match(" = ".join(texts))):
        return []
    found.gaps = [item.position for item in group.nones] + _free_cells(page, group, place.row)
    found.whole = awaits_a_value or bool(found.unit)
    return [found]


def _free_cells(page: Page, group: Group, row: int) -> list[Position]:
    taken = {item.column for item in page.rows[row]}
    stop = min((column for column in taken if column > group.last_column), default=group.column + _WIDEST_ROW)
    places = [(row, column) for column in range(group.column + 1, stop) if column not in taken]
    return [at for at in places if at not in page.merged or page.merged[at].left == at[1]]
