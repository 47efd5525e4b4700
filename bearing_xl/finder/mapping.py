"""A mapping file: the user's own word on where the inputs are, for a layout that the labels do not settle."""

from __future__ import annotations

import difflib
import re
import tomllib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import Unit, find_unit
from bearing_xl.errors import UserError
from bearing_xl.finder.labels import LabelReader
from bearing_xl.finder.sightings import EMPTY, Sighting
from bearing_xl.language import Text, join
from bearing_xl.methods import get_method
from bearing_xl.reading.cells import wrong_unit
from bearing_xl.reading.words import squash
from bearing_xl.spreadsheets.decoding import decode
from bearing_xl.spreadsheets.formulas.tree import references
from bearing_xl.spreadsheets.model import Area, Spot, Workbook
from bearing_xl.spreadsheets.refusals import Refusal

_SECTIONS = ("cells", "labels", "units")
_MOST_CELLS = 5000
_UNREADABLE = Text(
    "Berkas peta tidak dapat dibaca sebagai TOML ({cause}).", "The map cannot be read as TOML ({cause})."
)
_NOT_A_SECTION = Text(
    '"{key}" tidak dikenal. Peta berisi bagian [cells], [labels] dan [units], dengan nilai dalam tanda kutip.',
    '"{key}" is not known. A map has the sections [cells], [labels] and [units], with values in quotes.',
)
_NOT_AN_INPUT = Text(
    '"{id}" bukan masukan. Apakah maksudnya `{near}`?', '"{id}" is not an input. Did you mean `{near}`?'
)
_NOT_A_CELL = Text(
    '"{text}" bukan alamat sel. Tulislah seperti "Data!D6".', '"{text}" is not a cell. Write it as "Data!D6".'
)


@dataclass
class Mapping:
    """Plain data, so that it can go to another process."""

    method: str
    cells: dict[str, tuple[str | None, Area]]
    labels: dict[str, str | None]
    units: dict[str, Unit]

    @cached_property
    def reader(self) -> LabelReader:
        method = get_method(self.method)
        return LabelReader(method, {label: method.inputs[id] if id else None for label, id in self.labels.items()})

    def __getstate__(self) -> dict[str, object]:
        return {key: value for key, value in vars(self).items() if key != "reader"}

    def apply(self, workbook: Workbook, by_sheet: dict[str, list[Sighting]]) -> None:
        """A cell on a sheet that the workbook lacks is passed over, so one map can serve a mixed folder."""
        sheets = {sheet.name.casefold(): sheet for sheet in workbook.sheets}
        busiest = max(workbook.sheets, key=lambda sheet: (len(by_sheet[sheet.name]), len(sheet.cells)))
        for id, (name, area) in self.cells.items():
            if sheet := sheets.get(name.casefold()) if name else busiest:
                input = get_method(self.method).inputs[id]
                before = {s.spot.position: s for s in by_sheet[sheet.name]}
                places = [(r, c) for r in range(area.top, area.bottom + 1) for c in range(area.left, area.right + 1)]
                for key, found in by_sheet.items():
                    by_sheet[key] = [
                        s
                        for s in found
                        if s.quantity is not input and not (key == sheet.name and s.spot.position in places)
                    ]
                for place in places:
                    cell, seen = sheet.cells.get(place, EMPTY), before.get(place)
                    beside = sheet.value((place[0], place[1] + 1))
                    unit = find_unit(beside) if isinstance(beside, str) else None
                    sighting = Sighting(
                        input,
                        Spot(sheet.name, place, seen.spot.label if seen else id),
                        cell,
                        place,
                        mapped=True,
                        gaps=[place],
                    )
                    sighting.unit = next(
                        (u for u in (seen and seen.unit, unit) if u and u.dimension == input.unit.dimension), None
                    )
                    if len(places) > 1:
                        sighting.lane = ("column", place[1]) if area.top == area.bottom else ("row", place[0])
                    by_sheet[sheet.name].append(sighting)
        for found in by_sheet.values():
            found.sort(key=lambda s: s.label_at[0])
            for sighting in found:
                if isinstance(sighting.quantity, Input) and (unit := self.units.get(sighting.quantity.id)):
                    sighting.unit, sighting.strange_unit = unit, ""


def read_mapping(path: Path, method_id: str) -> Mapping:
    try:
        return _mapping(tomllib.loads(decode(path.read_bytes()).replace("\r\n", "\n").replace("\r", "\n")), method_id)
    except (OSError, tomllib.TOMLDecodeError, Refusal) as error:
        problem = _UNREADABLE.format(cause=error.strerror if isinstance(error, OSError) else error)
    except UserError as error:
        problem = error.text
    raise UserError(join([str(path), problem], ": "))


def _mapping(document: dict[str, object], method_id: str) -> Mapping:
    sections: dict[str, dict[str, str]] = {name: {} for name in _SECTIONS}
    for key, section in document.items():
        if (
            key not in sections
            or not isinstance(section, dict)
            or not all(isinstance(v, str) for v in section.values())
        ):
            raise UserError(_NOT_A_SECTION.format(key=key))
        sections[key] = section
    inputs = get_method(method_id).inputs

    def known(id: str) -> str:
        if id not in inputs:
            raise UserError(_NOT_AN_INPUT.format(id=id, near=difflib.get_close_matches(id, inputs, 1, 0)[0]))
        return id

    units = {}
    for id, text in sections["units"].items():
        input, unit = inputs[known(id)], find_unit(text)
        if unit is None or unit.dimension != input.unit.dimension:
            raise wrong_unit(input, text)
        units[id] = unit
    cells = {known(id): _place(text) for id, text in sections["cells"].items()}
    labels = {squash(label): None if id == "ignore" else known(id) for label, id in sections["labels"].items()}
    return Mapping(method_id, cells, labels, units)


def _place(text: str) -> tuple[str | None, Area]:
    sheet, _, cells = text.strip().rpartition("!")
    areas = [area for _, area in references(cells)] if re.fullmatch(r"[\w$:]+", cells) else []
    if (
        len(areas) != 1
        or 0 not in (height := areas[0].bottom - areas[0].top, width := areas[0].right - areas[0].left)
        or not 0 <= height + width < _MOST_CELLS
    ):
        raise UserError(_NOT_A_CELL.format(text=text))
    return sheet.strip("'").replace("''", "'") or None, areas[0]
