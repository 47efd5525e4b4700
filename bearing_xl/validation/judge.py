"""From one file to a result for each bearing in it."""

from dataclasses import replace
from pathlib import Path

from bearing_xl.calculation.result import Finding, Result
from bearing_xl.errors import UserError
from bearing_xl.language import Text
from bearing_xl.spreadsheets.read import read_workbook
from bearing_xl.spreadsheets.writing import RESULTS_MARK
from bearing_xl.validation.own_form import OwnForm, align, form_layout
from bearing_xl.validation.submission import Submission

_NO_BEARING = Text(
    "Tidak ada formulir bearing-xl di dalamnya. Periksa apakah berkasnya benar.",
    "It holds no bearing-xl form. Check that it is the right file.",
)


def judge_file(path: Path, method_id: str, skip_results: bool = False) -> list[Result]:
    """At least one result, unless the file is one of our own summaries and `skip_results` is set."""
    try:
        submission = Submission(read_workbook(path))
        sheets = [sheet for sheet in submission.workbook.sheets if RESULTS_MARK not in sheet.names]
        if skip_results and not sheets:
            return []
        results = [
            replace(OwnForm(submission, sheet, layout, rows).judge(), file=str(path), sheet=sheet.name)
            for sheet in sheets
            if (layout := form_layout(sheet)) and (rows := align(layout, sheet))
        ]
        if results:
            return results
        finding = submission.finding("not_a_bearing_sheet", "error", _NO_BEARING, None)
    except UserError as error:
        finding = Finding(error.code, "error", error.text)
    return [Result(path.stem, method_id, findings=(finding,), file=str(path))]
