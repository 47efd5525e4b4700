"""The blank form and the blank schedule."""

from pathlib import Path

from bearing_xl.calculation.details import GROUP, NAME
from bearing_xl.calculation.expression import ALWAYS
from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.working import default_in_words
from bearing_xl.documents.form.filling import blank_form
from bearing_xl.documents.form.layout import layout
from bearing_xl.jobs.schedule_output import SCHEDULE
from bearing_xl.spreadsheets.output.saving import save
from bearing_xl.spreadsheets.output.writing import Listing, require_suffix, table_bytes

_REQUIRED = Text("wajib", "required")
_WHERE_IT_APPLIES = Text("kosongkan bila bantalan tidak memilikinya", "leave it blank if the bearing has none")


def write_blank_form(path: Path, method: Method, language: Language, force: bool) -> None:
    require_suffix(path, ".xlsx")
    save(path, blank_form(layout(method, language)), force=force)


def write_blank_schedule(path: Path, method: Method, language: Language, force: bool) -> None:
    inputs = sorted(method.inputs.values(), key=lambda input: not input.required)
    headers = [NAME.label(language), *(_header(input, language) for input in inputs), GROUP.label(language)]
    columns = list(enumerate(inputs, 1))
    listing = Listing(
        SCHEDULE(language),
        headers,
        [],
        choices={
            n: [o.label(language) for o in input.options if not o.refusal] for n, input in columns if input.options
        },
        help={n: f"{input.id}: {_need(input, language)}" for n, input in columns},
    )
    save(path, table_bytes(path, [listing]), force=force)


def _need(input: Input, language: Language) -> str:
    return default_in_words(input, language) or (_REQUIRED if input.when is ALWAYS else _WHERE_IT_APPLIES)(language)


def _header(input: Input, language: Language) -> str:
    return input.label(language) + (f" ({input.unit.symbol})" if input.unit.symbol else "")
