"""Every labelled value on a sheet, row by row."""

from __future__ import annotations

import re
from collections.abc import Iterator

from bearing_xl.calculation.units import find_unit
from bearing_xl.finder.groups import Group, groups_of
from bearing_xl.finder.items import PRODUCT, Item
from bearing_xl.finder.labels import Certainty, Reading, mentions_a_bearing
from bearing_xl.finder.page import Page
from bearing_xl.finder.sightings import EMPTY, Sighting
from bearing_xl.finder.tables import under_header
from bearing_xl.reading.cells import find_option
from bearing_xl.reading.words import meanings
from bearing_xl.spreadsheets.model import Position, Spot

# The headers of columns that hold a row's limits or remarks, and not another bearing.
_NOT_A_VALUE = meanings("limit check required allowable ratio clause pasal acuan reference ref default bawaan")
_NOT_A_NAME = meanings("input masukan besaran nilai value angka unit satuan simbol symbol uraian parameter item")
_WIDEST_ROW = 12  # Columns after a label, in which its empty cell is looked for.


def scan(page: Page) -> list[Sighting]:
    found: list[Sighting] = []
    for number, row in page.rows.items():
        items = [item for item in row if item.position not in page.taken]
        table = list(under_header(page, number, items))
        found += table or [each for group in groups_of(items, page.reader) for each in _beside(page, group)]
    return found


def _beside(page: Page, group: Group) -> Iterator[Sighting]:
    texts = tuple(item.text for item in group.texts)
    reading = page.reader.read(texts, page.heading(group.column)) if texts else None
    yield from _statuses(page, group, texts)
    if not group.values and not group.statuses and len(texts) == 1 and not group.separated:
        page.note_heading(group.texts[0])
    if reading is None:
        yield from _sizes(page, group, " ".join(texts))
        reading = page.reader.guess(texts) if texts and group.values else None
    if reading is None:
        return
    values = [value for value in group.values if not _is_remark(page, value[0].position)] or group.values[:1]
    if len(group.statuses) == 1 and len(values) > 1:  # A value, its limit and the status.
        values, reading = values[:1], reading.at_most(Certainty.LIKELY)
    if not values and not group.statuses:
        if below := _alone_below(page, group.texts[-1]):
            values = [(below, page.at.get((below.position[0], below.column + 1)))]
        else:
            yield from _unfilled(page, group, reading, " ".join(texts))
    for item, after in values:
        for sighting in page.sight(reading, " ".join(texts), group.texts[0].position, item, after):
            sighting.merged = page.span(item.position) > 1
            if len(values) > 1:
                sighting.lane, sighting.lane_name = ("column", item.column), _name_above(page, item.position)
            yield sighting


def _statuses(page: Page, group: Group, texts: tuple[str, ...]) -> Iterator[Sighting]:
    """One with no label of its own goes by its heading, as under "Cek Rotasi"."""
    for item in group.statuses:
        checks, under = page.reader.checks(texts), page.reader.checks((page.heading(group.column),))
        yield Sighting(
            None,
            Spot(page.name, item.position, " ".join(texts)),
            item.cell,
            (item.position[0], group.column),
            Certainty.SURE if checks else Certainty.LIKELY,
            lane=("column", item.column) if len(group.statuses) > 1 else None,
            checks=checks or (under if len(under) < len(page.reader.method.checks) else ()),
            whole=item.whole,
        )


def _is_remark(page: Page, position: Position) -> bool:
    words = meanings(next(page.texts_above(position), ""))
    return bool(words) and words <= _NOT_A_VALUE


def _name_above(page: Page, position: Position) -> str:
    choices = [input for input in page.reader.method.inputs.values() if input.options]
    for text in page.texts_above(position):
        if not find_unit(text) and not any(find_option(choice, text) for choice in choices):
            return "" if meanings(text) <= _NOT_A_NAME else text
    return ""


def _alone_below(page: Page, label: Item) -> Item | None:
    """The value under a label, if it has no label of its own."""
    row = label.position[0] + 1
    if (unit := page.at.get((row, label.column))) and unit.kind == "text" and find_unit(unit.text):
        row += 1
    item = page.at.get((row, label.column))
    if item is None or item.kind != "value" or not item.whole:
        return None
    neighbours = [page.at.get((row, label.column + step)) for step in (-2, -1, 1)]
    if any(each and each.kind in ("text", "separator") and not find_unit(each.text) for each in neighbours):
        return None
    page.taken.add(item.position)
    return item


def _unfilled(page: Page, group: Group, reading: Reading, label: str) -> Iterator[Sighting]:
    row, first = at = group.texts[0].position
    occupied = {c for item in page.rows[row] for c in range(item.column, item.column + page.span(item.position))}
    stop = min((item.column for item in page.rows[row] if item.column > group.last_column), default=first + _WIDEST_ROW)
    gaps = [item.position for item in group.nones] + [(row, c) for c in range(first + 1, stop) if c not in occupied]
    # With nothing after it, it may as well be a heading.
    awaits_a_value = len(group.texts) > 1 or group.separated or reading.units or label[-1] in ":="
    certainty = (reading if awaits_a_value else reading.at_most(Certainty.LIKELY)).certainty
    for quantity in reading.candidates:
        unit = next(filter(None, (*reading.units, *(page.unit_above(quantity, gap, first) for gap in gaps[:3]))), None)
        spot = Spot(page.name, at, label)
        yield Sighting(
            quantity, spot, EMPTY, at, certainty, reading.specific, unit, dashed=bool(group.nones), gaps=gaps
        )


def _sizes(page: Page, group: Group, label: str) -> Iterator[Sighting]:
    """From "Dimensi L x W x H" and "740 x 725 x 239 mm"."""
    order = re.search(r"\b[A-Z](\s*[x×]\s*[A-Z]\b){1,2}", label)
    if not (order and group.values and mentions_a_bearing(f"{label} {page.heading(group.column)}")):
        return
    item, after = group.values[0]
    symbols, sizes = PRODUCT.split(order[0]), PRODUCT.split(item.text)
    units = re.findall(r"[a-z]+$", item.text) or re.findall(r"\((\w+)\)\W*$", label)
    for symbol, size in zip(symbols, sizes, strict=True) if len(sizes) == len(symbols) else ():
        if reading := page.reader.read((symbol, *units)):
            part = item._replace(cell=item.cell._replace(value=size), text=size, whole=False)
            yield from page.sight(reading.at_most(Certainty.LIKELY), label, group.texts[0].position, part, after)
