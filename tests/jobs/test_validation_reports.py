import json
import shutil
from dataclasses import replace

import openpyxl
import pyopenvba
import pytest

import bearing_xl
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import same
from bearing_xl.documents.json_output import json_chunks
from bearing_xl.jobs.batch import Runner
from bearing_xl.jobs.validation_reports import report_paths, write_reports
from tests.bearings import LAMPIRAN_E, codes
from tests.forms import fill_one, typed_into
from tests.spreadsheets.files import relationships, unzipped, zipped


@pytest.fixture
def form(tmp_path):
    return fill_one(tmp_path / "in", LAMPIRAN_E)


def notes(path):
    sheet = openpyxl.load_workbook(path).worksheets[0]
    return {cell.coordinate: cell.comment.text for row in sheet.iter_rows() for cell in row if cell.comment}


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_a_folder_gives_all_reports_and_its_originals_stay(tmp_path, form):
    typed_into(form, form.with_name("typed.xlsx"), out_shape_factor=11.44)
    form.with_name("cut.xlsx").write_bytes(form.read_bytes()[:900])
    originals = {path: path.read_bytes() for path in form.parent.iterdir()}
    results, out = bearing_xl.validate(form.parent), tmp_path / "out"
    assert write_reports(results, out, "en", False) == results
    assert {path: path.read_bytes() for path in form.parent.iterdir()} == originals
    assert names(out) == ["marked", "report.html", "results.json", "summary.xlsx"]
    assert names(out / "marked") == ["form.xlsx", "typed.xlsx"]
    assert (out / "results.json").read_text() == "".join(json_chunks(results, "en"))
    assert list(notes(out / "marked" / "form.xlsx")) == ["A1"]
    marked, finding = notes(out / "marked" / "typed.xlsx"), results[-1].findings[0]
    assert "REVISE" in marked["A1"] and finding.message.rpartition(": ")[2] in marked[finding.cell]
    assert pyopenvba.check_file(out / "marked" / "typed.xlsx").ok
    again = bearing_xl.validate(out / "marked")
    assert [(r.verdict, r.values, codes(r)) for r in again] == [(r.verdict, r.values, codes(r)) for r in results[1:]]


def test_findings_without_a_cell_join_the_verdict_once(tmp_path, form):
    findings = (Finding("a", "error", same("No layer count.")), Finding("b", "warning", same("Hidden."), "7:9"))
    results = [replace(bearing_xl.validate(form)[0], name="P1", findings=findings, sheet=None)]
    write_reports(results, tmp_path, "en", False)
    expected = "[bearing-xl]\nP1: REVISE\n• No layer count.\n• Warning: Hidden."
    assert notes(tmp_path / "marked" / "form.xlsx") == {"A1": expected}


def test_copies_are_named_by_content_and_never_collide(tmp_path, form):
    (form.parent / "other").mkdir()
    shutil.copy(form, form.parent / "other" / "FORM.xlsx")
    shutil.copy(form, form.with_name("misnamed.xls"))
    write_reports(bearing_xl.validate(form.parent), tmp_path, "id", False)
    assert names(tmp_path / "marked") == ["FORM (other).xlsx", "form (in).xlsx", "misnamed.xlsx"]


def test_nothing_is_written_if_any_output_is_in_the_way(tmp_path, form):
    original = fill_one(tmp_path / "out" / "marked", LAMPIRAN_E)
    for source, force in ((form, False), (original, True)):
        with pytest.raises(UserError, match="is one of the inputs" if force else "already exists"):
            write_reports(bearing_xl.validate(source), tmp_path / "out", "en", force)
    assert not any(path.exists() for path in report_paths(tmp_path / "out"))


def test_a_copy_that_cannot_be_made_is_a_warning_and_the_rest_go_on(tmp_path, form):
    broken = {"xl/worksheets/_rels/sheet1.xml.rels": relationships(comments="/xl/notes.xml"), "xl/notes.xml": "<cut"}
    form.with_name("broken.xlsx").write_bytes(zipped(unzipped(form.read_bytes()) | broken))
    (good,) = bearing_xl.validate(form)
    results = [replace(good, file=str(form.with_name("broken.xlsx")))]
    results += [replace(good, file=str(shutil.copy(form, form.with_stem(f"P{n}")))) for n in range(80)]
    first, *others = write_reports(results, tmp_path, "en", False, Runner(parallel=True))
    assert (first.verdict, first.findings[-1].code, others) == ("pass", "no_marked_copy", results[1:])
    assert len(names(tmp_path / "marked")) == 80
    assert "No marked copy of broken.xlsx" in (tmp_path / "report.html").read_text("utf-8")
    assert json.loads((tmp_path / "results.json").read_text())["bearings"][0]["findings"][-1]["severity"] == "warning"
