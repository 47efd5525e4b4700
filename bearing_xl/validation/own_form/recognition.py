"""Whether a sheet is one of our forms, and which: by its stamp or, if that is lost, by its names or its wording."""

from __future__ import annotations

from dataclasses import replace
from itertools import product
from typing import cast

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import LANGUAGES, Language, Text
from bearing_xl.documents.form import cells as c
from bearing_xl.documents.form.frozen import plan_of
from bearing_xl.documents.form.layout import FORMAT_VERSION, HALLMARKS, STAMP
from bearing_xl.documents.form.plan import Plan
from bearing_xl.methods import METHOD_IDS, get_method
from bearing_xl.spreadsheets.model import Sheet, Workbook
from bearing_xl.spreadsheets.output.writing import RESULTS_MARK
from bearing_xl.validation.own_form.placement import Form, place, texts_in

_NEWER = Text(
    "Formulir ini berformat {version}, dari bearing-xl yang lebih baru. Perbarui bearing-xl.",
    "This form has format {version}, from a later bearing-xl. Upgrade bearing-xl.",
)
_HALLMARKS = frozenset(text for hallmark in HALLMARKS for text in hallmark)


def forms_in(workbook: Workbook) -> tuple[list[Form], list[str]]:
    """With the names of all the sheets that are ours: those forms, and the summaries."""
    forms = [form for sheet in workbook.sheets if (form := find_form(sheet))]
    summaries = [sheet.name for sheet in workbook.sheets if RESULTS_MARK in sheet.names]
    return forms, [*summaries, *(form.sheet.name for form in forms)]


def find_form(sheet: Sheet) -> Form | None:
    """None also for a form that has lost the row of an input, which is then anybody's sheet."""
    for cell in sheet.cells.values():
        if (
            isinstance(cell.value, str)
            and cell.value.startswith("bearing-xl")
            and (stamp := STAMP.fullmatch(cell.value))
        ):
            _refuse_newer(stamp["version"])
            plan = plan_of(get_method(stamp["method"]), cast(Language, stamp["language"]), int(stamp["version"]))
            if plan:
                return place(plan, sheet)
    likeliest = _likeliest_layout(sheet)
    form = place(likeliest, sheet) if likeliest else None
    return replace(form, stamped=False) if form else None


def _refuse_newer(version: str) -> None:
    if version.isdecimal() and int(version) > FORMAT_VERSION:
        raise UserError(_NEWER.format(version=version), "unreadable_file")


def _likeliest_layout(sheet: Sheet) -> Plan | None:
    texts = {cell.value for cell in sheet.cells.values()}
    named = sheet.names.get("form_method", "").strip('="')
    if named not in METHOD_IDS and texts.isdisjoint(_HALLMARKS):
        return None  # Nearly every other sheet ends here, before any layout is built.
    _refuse_newer(sheet.names.get("form_format", "").removeprefix("="))
    methods = [named] if named in METHOD_IDS else METHOD_IDS
    choices = product(map(get_method, methods), LANGUAGES, range(FORMAT_VERSION, 0, -1))
    layouts = [plan for choice in choices if (plan := plan_of(*choice))]
    labels = {each: set(texts_in(each, c.LABEL).values()) for each in layouts}
    return max(layouts, key=lambda each: len(labels[each] & texts) - len(labels[each] - texts))
