"""Finding a schedule's tables on a sheet, under their titles and among their notes."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.reading.cells import as_text, located
from bearing_xl.reading.layout.items import Item
from bearing_xl.reading.layout.page import Page
from bearing_xl.reading.layout.tables import Grid, numbers_the_columns
from bearing_xl.reading.layout.unit_notes import units_in
from bearing_xl.reading.schedule.columns import quantity_of
from bearing_xl.reading.schedule.table import Table
from bearing_xl.spreadsheets.model import Cell, address

FEWEST_INPUTS = 2
_LOWEST_HEADER = 60
_TOTAL = re.compile(r"((grand|sub) ?)?(total|jumlah|sum)( ?:| semua| keseluruhan| total)?", re.IGNORECASE)
_SKIPPED = Text("Baris ini bukan data bantalan, dan dilewati.", "This row holds no bearing, and is skipped.")
_STRUCK = Text("Baris ini dicoret, dan dilewati.", "This row is struck out, and is skipped.")
_OVERFLOW = Text(
    "Baris ini punya lebih banyak nilai daripada judul kolom. Bila ada koma desimal, simpan dengan pemisah titik koma.",
    "This row has more values than there are headers. If it has decimal commas, save it with semicolons.",
)


def inputs_of(method: Method, grid: Grid) -> set[str]:
    """The ids of the inputs that its header names."""
    columns = (quantity_of(method, texts) for texts in grid.headers.values()) if len(grid.filled) != 1 else ()
    return {each.id for each in columns if isinstance(each, Input)}


def tables_on(page: Page, method: Method, path: Path | None, *, is_text: bool) -> Iterator[tuple[Table, set[str]]]:
    """Each with the inputs that it names. A table runs on to the next header, so that no row is lost in silence."""
    named = {
        grid: ids
        for grid in page.grids or _with_no_numbers(page)
        if len(ids := inputs_of(method, grid)) >= FEWEST_INPUTS
    }
    starts = sorted({grid.header_rows[0] for grid in page.grids if grid in named or _names_quantities(page, grid)})
    numbers = list(page.rows)
    for grid, ids in named.items():
        end = next((start for start in starts if start > grid.header_rows[0]), numbers[-1] + 1)
        span = range(1, grid.right + 1)
        heading = page.headings.over(grid.header_rows[0], grid.left)[0]
        own = units_in(heading, page.senses)
        notes = (*own, *(note for note in page.unit_notes if note[0].dimension not in {u.dimension for u, _ in own}))
        body: dict[int, list[Cell]] = {}
        table = Table([grid.headers.get(n, ()) for n in span], body, grid.header_rows[0], path, page, notes)
        for row in numbers[bisect_right(numbers, grid.header_rows[-1]) : bisect_left(numbers, end)]:
            items = page.rows[row]
            if not _is_labelled(items) and any(item.kind == "number" for item in items):
                table.taken.add(row)
            if row < grid.body[0] and numbers_the_columns(items):
                continue
            if why := _why_skipped(page, grid, items):
                first = as_text(items[0].cell.value)
                skipped = Finding("skipped_row", "note", why)
                table.remarks.append(located(skipped, path, table.sheet, address(items[0].position), first))
            elif any(item.column <= grid.right and item.kind != "none" for item in items):
                body[row] = [page.cell_over((row, column)) for column in span]
                if is_text and items[-1].column > grid.right:
                    table.faults[row] = Finding("invalid_input", "error", _OVERFLOW)
        yield table, ids


def _names_quantities(page: Page, grid: Grid) -> bool:
    return sum(bool(page.senses.of(texts).named) for texts in grid.headers.values()) > FEWEST_INPUTS


def header_row(page: Page) -> int | None:
    """The first row of words that names inputs outright."""
    for number, row in islice(page.rows.items(), _LOWEST_HEADER):
        words = [item.text for item in row if len(item.text) > 1 and item.kind == "text"]
        if len(words) == len(row) and sum(page.senses.of((text,)).exact for text in words) >= FEWEST_INPUTS:
            return number
    return None


def _with_no_numbers(page: Page) -> list[Grid]:
    """A table whose rows hold no number is still one, and each of its rows an error."""
    number = None if any(item.kind == "number" for row in page.rows.values() for item in row) else header_row(page)
    below = [each for each in page.rows if number and each > number]
    if number is None or not below:
        return []
    headers: dict[int, tuple[str, ...]] = {item.column: (item.text,) for item in page.rows[number]}
    return [Grid([number], headers, min(headers), below)]


def _why_skipped(page: Page, grid: Grid, items: list[Item]) -> Text | None:
    filled = [item for item in items if item.kind != "none"]
    if not grid.numeric:
        return None
    numbers = [item for item in filled if item.kind == "number" and item.column > grid.left]
    if len(numbers) > 1 and all(item.position in page.sheet.struck for item in numbers):
        return _STRUCK
    if filled and _TOTAL.fullmatch(filled[0].text):
        return _SKIPPED
    return _only_words(grid, filled) if filled else None


def _is_labelled(items: list[Item]) -> bool:
    """As "G | = | 0.9 | MPa" under a table is."""
    return len(items) <= 5 and items[0].kind == "text" and any(item.kind in ("separator", "unit") for item in items[1:])


def _only_words(grid: Grid, filled: list[Item]) -> Text | None:
    """A note, a subtitle, a signature or the header again. A row that has words for most of its numbers is an error."""
    is_labelled = _is_labelled(filled)
    if any(item.kind == "number" for item in filled) and not is_labelled:
        return None
    is_the_header = all(item.text in grid.headers.get(item.column, ()) for item in filled)
    in_numeric = sum(item.column in grid.numeric for item in filled)
    return _SKIPPED if is_the_header or is_labelled or len(filled) == 1 or 2 * in_numeric <= len(grid.numeric) else None
