"""Filled forms. openpyxl draws the form once; each bearing is then patched in, with every result stored."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

import openpyxl

from bearing_xl.calculation.details import NAME
from bearing_xl.calculation.expression import Constant
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Result
from bearing_xl.documents.form.cells import State, blank_state, state_of
from bearing_xl.documents.form.drawing import add_outer_parts, draw
from bearing_xl.documents.form.entries import shown
from bearing_xl.documents.form.layout import Layout
from bearing_xl.documents.form.section_chart import chart_part, chart_xml
from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.model import CellValue
from bearing_xl.spreadsheets.output.writing import Listing, add_listing, workbook_bytes


def blank_form(layout: Layout) -> bytes:
    package, state = Package(_drawn(layout)), blank_state(layout.method)
    _patch(package, layout.method.sheet_name, layout, state, frozenset(), {})
    _write_chart(package, layout.method.sheet_name, layout, state)
    return package.to_bytes()


def filled_form(layout: Layout, result: Result) -> bytes:
    package = _reusable(_drawn(layout), _typed_over(layout, result))
    state = state_of(layout.method, result)
    _fill(package, layout.method.sheet_name, layout, result, state)
    _write_chart(package, layout.method.sheet_name, layout, state)
    return package.to_bytes()


def single_workbook(layout: Layout, forms: Mapping[str, Result], listings: Sequence[Listing]) -> bytes:
    """The listings, then a sheet for each result, under the given names."""
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.worksheets[0])
    for listing in listings:
        add_listing(workbook, listing)
    for number, name in enumerate(forms):
        (add_outer_parts if number else draw)(workbook.create_sheet(name), layout)
    drawn = workbook_bytes(workbook)
    package, first = Package(drawn), next(iter(forms), "")
    scratch: dict[frozenset[str], Package] = {}
    for number, (name, result) in enumerate(forms.items(), 1):
        if (typed_over := _typed_over(layout, result)) not in scratch:
            scratch[typed_over] = Package(drawn)
        state = state_of(layout.method, result)
        _fill(scratch[typed_over], first, layout, result, state)
        package.set_sheet_xml(name, scratch[typed_over].sheet_xml(first))
        _write_chart(package, name, layout, state, number)
    return package.to_bytes()


@cache
def _drawn(layout: Layout) -> bytes:
    workbook = openpyxl.Workbook()
    sheet = workbook.worksheets[0]
    sheet.title = layout.method.sheet_name
    draw(sheet, layout)
    return workbook_bytes(workbook)


def _typed_over(layout: Layout, result: Result) -> frozenset[str]:
    """The inputs whose default is a formula that the given value replaces."""
    return frozenset(id for id in result.stated if layout.entries[id] in layout.live)


@lru_cache(maxsize=32)
def _reusable(drawn: bytes, typed_over: frozenset[str]) -> Package:
    """A formula that is typed over is gone, so only bearings that type over the same ones can share a package."""
    return Package(drawn)


def _fill(package: Package, sheet: str, layout: Layout, result: Result, state: State) -> None:
    details = {**result.details, NAME.id: result.name}
    _patch(package, sheet, layout, state, _typed_over(layout, result), details)


def _write_chart(package: Package, sheet: str, layout: Layout, state: State, number: int = 1) -> None:
    if layout.section:
        package.set_part(chart_part(number), chart_xml(layout.section, sheet, state.known))


def _patch(
    package: Package, sheet: str, layout: Layout, state: State, typed_over: frozenset[str], details: Mapping[str, str]
) -> None:
    constants = set()
    for id, position in layout.entries.items():
        if position not in layout.live or id in typed_over:
            input = layout.method.inputs.get(id)
            package.write(sheet, position, details.get(id) if input is None else _entry(layout, input, state))
            constants.add(position)
    for position, live in layout.live.items():
        if position not in constants:
            package.store(sheet, position, live.result(state))


def _entry(layout: Layout, input: Input, state: State) -> CellValue:
    value = state.known[input.key]
    # An input that does not apply keeps its default, ready for a change of type.
    if value is None and isinstance(input.fallback, Constant) and isinstance(input.fallback.value, float | str | bool):
        value = input.fallback.value
    return shown(input, value, layout.language, none=None)
