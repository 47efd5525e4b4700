"""Workbooks generated to imitate what checkers receive."""

import json
from dataclasses import replace

import pytest

import bearing_xl
from bearing_xl.spreadsheets.readers.read import read_workbook
from bearing_xl.validation.hygiene import hygiene
from bearing_xl.validation.submission import Submission
from tests.bearings import DATA, codes

FOLDER = DATA / "submissions"
EXPECTED = json.loads((FOLDER / "expected.json").read_text("utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_submission(name):
    for result, expected in zip(bearing_xl.validate(FOLDER / name), EXPECTED[name], strict=True):
        assert result.verdict == expected["verdict"], result.findings
        assert set(codes(result)) & set(expected["any_of"]) or not expected["any_of"]
        inputs = expected.get("inputs", {})
        assert {id: result.inputs[id] for id in inputs} == pytest.approx(inputs)


def test_only_the_first_wrong_cell_is_reported():
    (result,) = bearing_xl.validate(FOLDER / "wrong-shape-factor.xlsx")
    assert [(f.code, f.sheet, f.cell) for f in result.findings if f.severity == "error"] == [
        ("result_mismatch", "Elastomer", "D26")
    ]
    assert "It shows 12.21, but should be 11.44" in result.findings[0].message


def test_what_changes_the_verdict_comes_first():
    (result,) = bearing_xl.validate(FOLDER / "ok-typed-over.xlsx")
    found = [(f.code, f.cell) for f in result.findings if f.severity == "error"]
    assert found == [(code, cell) for code in ("result_mismatch", "formula_overwritten") for cell in ("D48", "D50")]


def test_each_input_has_its_source_and_each_bearing_its_name():
    (result,) = bearing_xl.validate(FOLDER / "tonnes-and-cm.xlsx")
    assert result.sources["dead_load"] == ("Elastomer", "D4", "Beban Mati (DL)", "ton")
    assert "rotation_tolerance" in result.defaults
    assert [each.name for each in bearing_xl.validate(FOLDER / "two-bearings.xlsx")] == ["Abutmen 1", "Abutmen 2"]


def test_only_a_file_whose_formulas_cannot_be_read_says_so():
    old = read_workbook(FOLDER / "lampiran-e-old-format.xls")
    assert hygiene(Submission(old), []) == []
    assert [finding.code for finding in hygiene(Submission(replace(old, formulas_readable=False)), [])] == [
        "values_only"
    ]
