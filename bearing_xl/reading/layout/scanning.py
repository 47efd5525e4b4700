"""From a page's rows to its fields and phrases: each number and each text, under its labels."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

from bearing_xl.reading.layout.blanks import blank_after
from bearing_xl.reading.layout.fields import Field, Phrase, Placed
from bearing_xl.reading.layout.figures_in_text import Figure, figures_in, is_a_size, parts_of, side_names
from bearing_xl.reading.layout.groups import Entered, Group, groups_of
from bearing_xl.reading.layout.headings import names_another_part
from bearing_xl.reading.layout.items import Item
from bearing_xl.reading.layout.labelling import Around, label_field
from bearing_xl.reading.layout.page import Page
from bearing_xl.reading.layout.tables import Grid
from bearing_xl.reading.words.wording import wording_of
from bearing_xl.spreadsheets.model import Cell

_NEAR_ROWS = 60
_LAYERS = {"layer_thickness", "layers"}


def scan(page: Page, leaving_out: Collection[int] = ()) -> None:
    """Fills the page's `fields` and `phrases`, from every row but those given."""
    scanner = _Scanner(page)
    for number, row in page.rows.items():
        if number not in leaving_out:
            scanner.scan_row(number, row)
    page.fields, page.phrases = scanner.fields, scanner.phrases
    _claim_for_the_bearing(page)
    _tell_panjang_from_lebar(page)


def _claim_for_the_bearing(page: Page) -> None:
    """A heading such as "Abutmen 1" only says which bearing it is, if a bearing's layers stand under it."""
    layers = [each for each in page.fields if each.foreign and _LAYERS.intersection(each.sense.named)]
    if len({id for each in layers for id in each.sense.named}) < 2:
        return
    headings, rows = {each.heading for each in layers}, [each.row for each in layers]
    for each in (*page.fields, *page.phrases):
        is_near = bisect_left(rows, each.row - _NEAR_ROWS) < bisect_right(rows, each.row + _NEAR_ROWS)
        if each.foreign and is_near and (each.heading in headings or not names_another_part(each.heading)):
            each.foreign = False


def _tell_panjang_from_lebar(page: Page) -> None:
    """A lone L is the length, unless it follows a lone P."""
    sides = (each for each in page.fields if each.grade("length"))
    for one, other in pairwise(sides):
        is_next = abs(one.row - other.row) + abs(one.column - other.column) == 1
        if is_next and [wording_of(each.label).formula for each in (one, other)] == ["p", "l"]:
            one.sense, other.sense = (page.senses.of((word,), one.unit) for word in ("panjang", "lebar"))


class _Scanner:
    def __init__(self, page: Page) -> None:
        self.page, self.senses = page, page.senses
        self.fields: list[Field] = []
        self.phrases: list[Phrase] = []
        self._first_quantity = cache(self._first_quantity_of)

    def scan_row(self, number: int, row: list[Item]) -> None:
        grid = self.page.grid_of.get(number)
        if grid and self._first_quantity(grid):
            span = range(grid.left, grid.right + 2)
            self._scan_table_row(number, [item for item in row if item.column in span], grid)
            row, grid = [item for item in row if item.column not in span], None
        for group in groups_of(row):
            self._scan_numbers(group, grid)
            self._scan_words(group, grid)
            if not group.numbers and not group.statuses and number not in self.page.header_rows:
                self.fields += blank_after(
                    self.page, group, self._place(group.texts[0], group.label, None, group.column)
                )

    def _first_quantity_of(self, grid: Grid) -> int | None:
        """The first column of a table whose header names quantities, and whose rows are then bearings or cases."""
        named = [column for column in grid.numeric if self.senses.of(grid.headers[column]).grades]
        kinds = {self.senses.of(grid.headers[column]).words for column in named}
        return min(named) if len(named) > 2 and len(kinds) > 1 and not self._names_its_rows(grid) else None

    def _names_its_rows(self, grid: Grid) -> bool:
        """Whether the quantities stand down its side, and its headers only resemble some."""
        headers = {id for column in grid.numeric for id in self.senses.of(grid.headers[column]).named}
        if len(headers) > 1:
            return False
        rows = (self.page.rows[number] for number in grid.body[:_NEAR_ROWS])
        labels = (item.text for row in rows for item in row if item.kind == "text" and item.column < min(grid.numeric))
        return len({id for label in labels for id in self.senses.of((label,)).named}) > 4

    def _scan_table_row(self, number: int, items: list[Item], grid: Grid) -> None:
        typed = {item.column: item for item in items}
        for column in grid.headers.keys() - typed.keys():  # A cell merged down several rows belongs to each.
            if (area := self.page.merged.get((number, column))) and area.left == column and area.top < number:
                typed |= {each.column: each for each in self.page.rows.get(area.top, ()) if each.column == column}
        first = self._first_quantity(grid) or 0
        names = tuple(typed[n].text for n in sorted(typed) if n < first and typed[n].kind == "text")
        for column, item in sorted(typed.items()):
            place = self._place(item, names, grid, grid.left)
            place.by_row, place.position, place.whole = True, (number, column), item.position[0] == number
            if item.kind == "number":
                unit = [typed[column + 1].text] if self._holds_units(typed.get(column + 1), grid) else []
                self._add_number(place, item, Around(units=unit))
            elif item.kind in ("text", "status", "unit"):
                self._add_words(place, item)

    def _holds_units(self, item: Item | None, grid: Grid) -> bool:
        """Under a header of its own, "No" is an answer and not a count."""
        return bool(item and item.kind == "unit" and not self.senses.of(grid.headers.get(item.column, ())).grades)

    def _scan_numbers(self, group: Group, grid: Grid | None) -> None:
        named = [each for each in group.numbers if not each.is_working]
        joined = next((each.joined for each in named if each.joined), "") or _joined_by_the_label(group, grid)
        parts = iter(_part_names(joined, group))
        dashes = [each.column for each in group.nones if grid and each.column in grid.filled]
        lanes = sorted([*(each.item.column for each in named), *dashes])
        for entered in group.numbers:
            item = entered.item
            if entered.is_working:
                place, part = self._place(item, (), None, group.column), ""
            else:
                place, part = self._place(item, group.label, grid, group.column), next(parts, "")
                place.above = place.above if place.above or group.texts else self._texts_right_above(item)
                if not joined:
                    place.abreast, place.order = len(lanes), bisect_left(lanes, item.column)
            self._add_number(place, item, _around(entered, group, part, is_alone=len(named) == 1))

    def _scan_words(self, group: Group, grid: Grid | None) -> None:
        heads_a_table = len(group.texts) > 3 and group.texts[0].position[0] in self.page.header_rows
        for index, item in enumerate(group.texts):
            place = self._place(item, () if heads_a_table else group.label[:index], grid, group.column)
            place.abreast = 1 if group.numbers else len(group.texts) - 1
            self._add_words(place, item, is_a_label=bool(group.numbers))
        for index, item in enumerate((*group.statuses, *group.remarks, *(() if group.numbers else group.units))):
            place = self._place(item, group.label, grid, group.column)
            place.abreast, place.order = len(group.statuses), index
            self._add_words(place, item)

    def _place(self, item: Item, beside: tuple[str, ...], grid: Grid | None, label_column: int) -> Placed:
        heading, foreign = self.page.headings.over(item.position[0], label_column)
        above = grid.headers.get(item.column, ()) if grid else ()
        texts = beside, above, heading
        return Placed(self.page.name, item.position, item.cell, *texts, label_column, grid if above else None, foreign)

    def _texts_right_above(self, item: Item) -> tuple[str, ...]:
        texts: list[str] = []
        for row in range(item.position[0] - 1, item.position[0] - 4, -1):
            above = next((each for each in self.page.rows.get(row, ()) if each.column == item.column), None)
            if above is None or above.kind not in ("text", "unit"):
                break
            texts.insert(0, above.text)
            if above.kind == "text" and len(above.text) > 6:  # Anything shorter is a symbol under its words.
                break
        return tuple(texts)

    def _add_number(self, place: Placed, item: Item, around: Around) -> None:
        if item.text and "&" in (item.cell.formula or "") and is_a_size(item.text):
            return  # It only spells out other cells.
        area = self.page.merged.get(item.position)
        parts = parts_of(item.text, place.label) if item.text else [Figure("")]
        for part in parts:
            found = Field(**vars(place), merged=area is not None and area.right > area.left)
            if item.text:
                found.cell, found.whole = item.cell._replace(value=part.text.strip()), place.whole and len(parts) == 1
            label_field(found, self.page, around._replace(part=part.label) if part.label else around)
            self.fields.append(found)

    def _add_words(self, place: Placed, item: Item, *, is_a_label: bool = False) -> None:
        self.phrases.append(Phrase(**vars(place), text=item.text, is_a_label=is_a_label))
        if item.kind != "text" or "&" in (item.cell.formula or ""):
            return
        # Beside "Holes", the cell "4 Ø 60" counts them and gives their size.
        counts_pieces = item.text[0].isdigit() and {"hole", "bolt"} & wording_of(*place.beside).meanings
        for figure in figures_in(f"{place.label} {item.text}" if counts_pieces else item.text):
            is_the_value = bool(place.beside) and not self.senses.of((figure.label,)).named
            beside = (*(place.beside if is_the_value else ()), figure.label)
            alone = replace(place, beside=beside, above=(), grid=None, by_row=False, abreast=1, whole=False)
            found = Field(**vars(alone), in_sentence=True)
            found.cell = Cell(figure.text.strip())
            label_field(found, self.page, Around())
            if found.sense.named and (found.unit or not is_a_label):
                self.fields.append(found)


def _joined_by_the_label(group: Group, grid: Grid | None) -> str:
    """Two numbers with nothing between them, under a label such as "Plates (number @ thickness)"."""
    has_headers = grid is not None and all(each.item.column in grid.headers for each in group.numbers)
    if len(group.numbers) != 2 or has_headers:
        return ""
    label, said = " ".join(group.label), wording_of(*group.label).meanings
    if {"minimum", "maximum"} <= said:
        return "to"
    return (
        "@"
        if {"number", "thickness"} <= said
        else "x"
        if re.search(r"\w\s[x×]\s\w", label) and {"length", "width"} <= said
        else ""
    )


def _part_names(joined: str, group: Group) -> Sequence[str]:
    if joined == "x" and "number" in wording_of(*group.label).meanings and len(group.numbers) == 2:
        joined = "@"
    if joined == "x":
        return side_names(" ".join(group.label))
    return {"@": ["number", "thickness"], "to": ["", "maximum"]}.get(joined, [])


def _around(entered: Entered, group: Group, part: str, *, is_alone: bool) -> Around:
    remarks = group.remarks if is_alone or entered is group.numbers[-1] else []
    units = [*([entered.unit] if entered.unit and part != "number" else []), *group.units]
    after = remarks[0].text if remarks and remarks[0].column == entered.item.column + 1 else ""
    return Around(part, [each.text for each in units], after, [each.text for each in remarks])
