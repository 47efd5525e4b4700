"""What a method gets from its declaration alone."""

import subprocess

import openpyxl
import pandas as pd
import pytest

import bearing_xl
from bearing_xl.documents.form.entries import shown
from bearing_xl.jobs.template import write_blank_form
from bearing_xl.methods import DEFAULT_METHOD, METHOD_IDS, get_method
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import EXAMPLES, codes, varied_inputs, write_schedule
from tests.commands import bearings, run
from tests.forms import assert_form_shows, assert_same_results
from tests.libreoffice import convert, needs_libreoffice, recalculated

every_method = pytest.mark.parametrize("method", METHOD_IDS)


@pytest.mark.parametrize("example", EXAMPLES.values(), ids=EXAMPLES)
def test_published_example(example):
    result = bearing_xl.check(method=example["method"], **example["inputs"])
    for id, (printed, tolerance) in example["values"].items():
        assert result.values[id] == pytest.approx(printed, abs=tolerance), id
    assert result.verdict == example["verdict"]


@needs_libreoffice
@pytest.mark.parametrize("method", [id for id in METHOD_IDS if id != DEFAULT_METHOD])  # That has tests of its own.
def test_libreoffice_agrees_on_varied_forms_and_on_the_blank_one(tmp_path, method):
    results = bearing_xl.fill(pd.DataFrame(varied_inputs(method, 40, seed=2)), tmp_path, method=method, single=True)
    write_blank_form(tmp_path / "blank.xlsx", get_method(method), "en", force=False)
    paths = [tmp_path / "forms.xlsx", tmp_path / "blank.xlsx"]
    fresh = recalculated(paths, tmp_path / "fresh")
    ours, blank, theirs, their_blank = (read_workbook(path).sheets for path in (*paths, *fresh))
    for result, stored, sheet in zip(results, ours[1:], theirs[1:], strict=True):
        assert_form_shows(sheet, result)
        assert_same_results(stored, sheet)
    assert_same_results(blank[0], their_blank[0])
    assert [(r.verdict, r.values) for r in bearing_xl.validate(fresh[0])] == [
        (r.verdict, pytest.approx(r.values)) for r in results
    ]


@needs_libreoffice
@every_method
def test_its_form_and_its_report_print(tmp_path, method):
    rows = pd.DataFrame([{"name": "X", **get_method(method).examples[0]}])
    (form,), (report,) = (
        job(rows, tmp_path / job.__name__, method=method, lang="en") for job in (bearing_xl.fill, bearing_xl.report)
    )
    printed = convert([tmp_path / "fill" / "X.xlsx"], "pdf", tmp_path)[0]
    texts = [
        subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, text=True).stdout
        for pdf in (printed, report.file)
    ]
    assert texts[0].count("\f") <= 5 and "###" not in texts[0]
    labels = ["".join(get_method(method).values[id].label.en.split()) for id in form.values]
    assert [label for label in labels for text in texts if label not in "".join(text.split())] == []


@every_method
@pytest.mark.parametrize("lang", ["id", "en"])
def test_a_retyped_sheet_is_found_by_its_labels_and_audited(tmp_path, method, lang):
    declared = get_method(method)
    result = bearing_xl.check(method=method, **declared.examples[0])
    workbook = openpyxl.Workbook()
    for id, value in result.stated.items():
        input = declared.inputs[id]
        workbook.active.append([input.label(lang), ":", shown(input, value, lang), input.unit.symbol])
    last = declared.values[[id for id, value in result.values.items() if value][-1]]
    for name, factor in (("right", 1), ("wrong", 1.3)):
        for column, value in enumerate((last.label(lang), ":", result.values[last.id] * factor, last.unit.symbol), 1):
            workbook.active.cell(40, column, value)
        workbook.save(tmp_path / f"{name}.xlsx")
    right, wrong = bearing_xl.validate(tmp_path, method=method)
    assert (right.verdict, right.inputs) == (result.verdict, pytest.approx(result.inputs)), right.findings
    assert codes(wrong) == ["result_mismatch"]


@pytest.mark.slow
@every_method
def test_the_console_shows_its_steps_and_its_blank_schedule_has_known_headers(tmp_path, method):
    rows = varied_inputs(method, 12, seed=4)
    schedule = write_schedule(tmp_path / "s.csv", rows)
    for row in rows:
        outcome = run("check", schedule, "--method", method, "--steps", row["name"])
        assert outcome.exit_code < 2 and outcome.stdout.count(" = ") > 5
    run("template", "--schedule", "--method", method, "-o", tmp_path / "blank.csv")
    with (tmp_path / "blank.csv").open("a") as file:
        file.write("x,-,-")
    assert set(codes(bearing_xl.fill(tmp_path / "blank.csv", tmp_path / "out", method=method)[0], "warning")) == set()


@pytest.mark.slow
@every_method
def test_check_reads_a_filled_form_as_it_was_filled(tmp_path, method):
    results = bearing_xl.fill(pd.DataFrame(varied_inputs(method, 6, seed=3)), tmp_path, method=method, single=True)
    checked = bearings("check", tmp_path / "forms.xlsx", "--method", method)
    assert [(each["verdict"], each["inputs"]) for each in checked] == [(r.verdict, dict(r.inputs)) for r in results]


def test_a_form_is_not_checked_to_a_method_that_would_drop_some_of_its_inputs(tmp_path):
    (result,) = bearing_xl.fill(pd.DataFrame(varied_inputs("aashto-b", 1, seed=3)), tmp_path, method="aashto-b")
    (checked,) = bearings("check", result.file)
    assert checked["verdict"] == "error"
    assert "--method aashto-b" in checked["findings"][0]["message"]
