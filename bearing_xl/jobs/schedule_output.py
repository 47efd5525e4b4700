"""A schedule written again with columns added. Whatever else the user had in it is kept."""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from bearing_xl.calculation.details import DETAILS, NAME
from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import WORST_FIRST
from bearing_xl.reading.entry import Entry
from bearing_xl.spreadsheets.model import CellValue
from bearing_xl.spreadsheets.output.saving import save
from bearing_xl.spreadsheets.output.writing import Listing, table_bytes

SCHEDULE = Text("Daftar Bantalan", "Schedule")


def save_schedule(
    path: Path,
    method: Method,
    rows: Sequence[Mapping[str, CellValue]],
    decimal_comma: bool,
    language: Language,
    force: bool,
) -> None:
    headers = list(dict.fromkeys(header for row in rows for header in row))
    ours = [*(detail.id for detail in DETAILS), *sorted(method.inputs, key=lambda id: not method.inputs[id].required)]
    headers.sort(key=lambda header: ours.index(header) if header in ours else len(ours))
    body = [[_in_words(method.inputs.get(header), row.get(header), language) for header in headers] for row in rows]
    listing = Listing(SCHEDULE(language), headers, body, colours={verdict: verdict for verdict in WORST_FIRST})
    save(path, table_bytes(path, [listing], decimal_comma=decimal_comma), force=force)


def uses_decimal_comma(entries: Collection[Entry]) -> bool:
    return any(entry.origin.decimal_comma for entry in entries)


def _in_words(input: Input | None, value: CellValue, language: Language) -> CellValue:
    return input.option(value).label(language) if input and isinstance(value, bool) and input.options else value


def kept_columns(entry: Entry, *, faulty_too: bool = True) -> dict[str, CellValue]:
    """Inputs go under their ids, in the method's units. A cell that is not ours, or was not read, stays as typed."""
    faulty = {finding.input for finding in entry.problems if finding.severity == "error" and faulty_too}
    row: dict[str, CellValue] = {NAME.id: entry.name, **entry.details, **entry.given}
    return row | {
        f"{header} " if header in row else header: value for header, value in entry.origin.other_columns(faulty).items()
    }
