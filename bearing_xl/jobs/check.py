"""Check every row of a schedule."""

from pathlib import Path

from bearing_xl.calculation.method import Method
from bearing_xl.calculation.result import Result
from bearing_xl.jobs.batch import QUIET, Runner, guard_table
from bearing_xl.jobs.listings import results_listing
from bearing_xl.language import Language
from bearing_xl.schedules.read import Schedule, read_schedule, schedule_files
from bearing_xl.schedules.write import uses_decimal_comma
from bearing_xl.sizing.remedy import with_remedies
from bearing_xl.spreadsheets.saving import save
from bearing_xl.spreadsheets.writing import table_bytes


def check_schedule(
    schedule: Schedule,
    method: Method,
    output: Path | None = None,
    language: Language = "id",
    force: bool = False,
    runner: Runner = QUIET,
) -> list[Result]:
    guard_table(output, schedule_files(schedule), force)
    entries = read_schedule(schedule, method)
    results = list(with_remedies(runner.each(lambda entry: entry.calculate(method), entries)))
    if output:
        listing = results_listing([method], results, language)
        save(
            output,
            table_bytes(output, [listing], decimal_comma=uses_decimal_comma(entries)),
            force=force,
        )
    return results
