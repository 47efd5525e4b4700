"""Values under their labels: a header, with a bearing in each row below it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bearing_xl.calculation.details import NAME, Detail
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import find_unit
from bearing_xl.finder.items import Item
from bearing_xl.finder.labels import Reading
from bearing_xl.finder.page import Page
from bearing_xl.finder.sightings import Sighting
from bearing_xl.reading.words import meanings
from bearing_xl.spreadsheets.model import Spot

_HEADER_LINES = 3
_TOTALS = ({"total"}, {"number"})  # "Jumlah" means both.


def under_header(page: Page, top: int, items: Sequence[Item]) -> Iterator[Sighting]:
    """Nothing, unless the row is a header."""
    if len(items) < 2 or any(item.kind in ("value", "separator") for item in items):
        return
    first = top + 1
    while first < top + _HEADER_LINES and not any(each.kind == "value" for each in page.rows.get(first, ())):
        first += 1
    headers = _headers(page, range(top, first))
    readings = {column: reading for column, texts in headers.items() if (reading := _read(page, texts, column))}
    numeric = {column for column, reading in readings.items() if _is_numeric(reading)}
    body = list(_body(page, first, numeric)) if len({readings[n].candidates[0] for n in numeric}) > 1 else []
    if body:
        page.taken |= {(r, c) for r in range(top, body[-1] + 1) for c in range(min(headers), max(headers) + 2)}
    unread = headers.keys() - readings.keys() if body else ()
    readings |= {column: guess for column in unread if (guess := page.reader.guess(headers[column]))}
    named = [column for column, reading in readings.items() if reading.candidates[0] is NAME]
    for row in body:
        unlabelled = (item for item in page.rows[row] if item.column not in readings and item.column < max(numeric))
        name = page.at.get((row, named[0])) if named else next((i for i in unlabelled if i.kind == "text"), None)
        for column, texts in headers.items():
            item, label = page.covering((row, column)), " ".join(texts)
            found: list[Sighting] = []
            if item and item.kind == "status":
                spot = Spot(page.name, item.position, label)
                found = [Sighting(None, spot, item.cell, (top, column), checks=page.reader.checks(texts))]
            elif item and column in readings and item.kind != "none":
                after = None if column + 1 in readings else page.at.get((row, column + 1))
                unit = after if after and find_unit(after.text) else None
                found = page.sight(readings[column], label, (top, column), item, unit)
            for sighting in found if len(body) > 1 else ():
                sighting.lane, sighting.lane_name = ("row", row), name.text if name else ""
            yield from found


def _headers(page: Page, lines: range) -> dict[int, tuple[str, ...]]:
    """For each column, the texts that head it, with those merged across it."""
    columns = sorted({item.column for row in lines for item in page.rows.get(row, ())})
    covering = {column: [page.covering((row, column)) for row in lines] for column in columns}
    return {n: tuple(dict.fromkeys(i.text for i in items if i and i.kind == "text")) for n, items in covering.items()}


def _read(page: Page, texts: tuple[str, ...], column: int) -> Reading | None:
    reading, vocabulary = page.reader.read(texts, page.heading(column)) if texts else None, page.reader.vocabulary
    if reading is None or reading.units:
        return reading
    # Perhaps in the header of a group of columns: "Dimensi (mm)".
    units = vocabulary.units_among((tag for text in texts for tag in vocabulary.split(text)[1]), reading.candidates)
    return reading._replace(units=tuple(u for u in units if u.dimension == reading.candidates[0].unit.dimension))


def _is_numeric(reading: Reading) -> bool:
    return not all(isinstance(q, Detail) or (isinstance(q, Input) and q.options) for q in reading.candidates)


def _body(page: Page, first: int, numeric: set[int]) -> Iterator[int]:
    """The rows under a header, past a blank row or a subtitle, up to the next labels."""
    last = first - 1
    for row in range(first, max(page.rows) + 1):
        items = page.rows.get(row, [])
        numbers = sum(item.kind == "value" and item.whole and item.column in numeric for item in items)
        texts = [item.text for item in items if item.kind == "text" and not find_unit(item.text)]
        readings = (page.reader.read((text,)) for text in texts if len(text) > 3)
        if numbers < len(numeric) and any(reading and _is_numeric(reading) for reading in readings):
            return
        if numbers > 1:
            last = row
            if not texts or meanings(texts[0]) not in _TOTALS:
                yield row
        elif len(items) > 1 or row > last + 2 or row == first:
            return
