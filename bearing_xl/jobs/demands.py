"""From a table of simple spans to a schedule for `design`."""

from dataclasses import replace
from pathlib import Path

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.result import Result
from bearing_xl.jobs.batch import QUIET, Runner, guard_table
from bearing_xl.jobs.schedule_output import kept_columns, save_schedule, uses_decimal_comma
from bearing_xl.jobs.sources import read_bearings
from bearing_xl.methods import DEFAULT_METHOD, get_method
from bearing_xl.methods.demands import pad_braking
from bearing_xl.methods.loads.rotation import rotation_dead, rotation_live
from bearing_xl.reading.entry import Entry
from bearing_xl.reading.reader import Schedule, schedule_files
from bearing_xl.reading.schedule.table import Row
from bearing_xl.reading.words.vocabulary import vocabulary
from bearing_xl.spreadsheets.model import CellValue

_REPLACED = Text("Kolom ini dihitung; isinya diganti.", "This column is calculated, so what it holds is replaced.")


def derive_demands(
    bridges: Schedule,
    output: Path | None = None,
    language: Language = "id",
    force: bool = False,
    runner: Runner = QUIET,
) -> list[Result]:
    """A row that is an error keeps its place in the schedule, with no loads."""
    method = get_method("demands")
    guard_table(output, schedule_files(bridges), force)
    entries = read_bearings(bridges, method)
    results = list(runner.each(lambda entry: _passing_through(entry).calculate(method), entries))
    if output:
        rows = [
            {
                **{
                    header: value
                    for header, value in kept_columns(entry, faulty_too=False).items()
                    if header not in method.inputs
                },
                **_demands(result, language),
            }
            for entry, result in zip(entries, results, strict=True)
        ]
        save_schedule(output, get_method(DEFAULT_METHOD), rows, uses_decimal_comma(entries), language, force)
    return results


def _demands(result: Result, language: Language) -> dict[str, CellValue]:
    """The rotation's two parts stand beside their sum, so that Method B can take the live one as cyclic."""
    columns = {value.id: value for value in get_method("demands").headline}
    columns |= {f"{part.label(language)} ({part.unit.symbol})": part for part in (rotation_dead, rotation_live)}
    if result.values.get(pad_braking.id):
        columns["braking_force"] = pad_braking
    return {header: result.values.get(value.id) for header, value in columns.items()}


def _passing_through(entry: Entry) -> Entry:
    """The bearing's own columns are no news here, but one that we overwrite is."""
    method = get_method("demands")
    problems = [finding for finding in entry.problems if finding.code != "unused_column"]
    table = entry.origin.table if isinstance(entry.origin, Row) else None
    for number, column in enumerate(table.columns if table else ()):
        if table and (match := vocabulary(method).match(column.header)) and match.candidates[0] in method.headline:
            problems.append(table.locate(Finding("replaced_column", "warning", _REPLACED), table.header_row, number))
    return replace(entry, problems=problems)
