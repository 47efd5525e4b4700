from pathlib import Path

import pandas as pd
import pytest

import bearing_xl
from bearing_xl.jobs.batch import Runner
from bearing_xl.jobs.fill import fill_forms
from bearing_xl.methods import get_method
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import LAMPIRAN_E, codes, varied_bearings, write_schedule

NAMES = ["A1/kiri", "=1+1", "CON", "P1", "P1", "p1", "summary", "Ringkasan", "../up", "#N/A", "it's", "x" * 300]


@pytest.mark.parametrize("single", [False, True])
def test_awkward_names_lose_no_form_and_stay_text(tmp_path, single):
    schedule = write_schedule(tmp_path / "s.csv", [LAMPIRAN_E | {"name": name} for name in NAMES])
    results = bearing_xl.fill(schedule, tmp_path / "out", single=single)
    assert {Path(result.file).parent for result in results} == {tmp_path / "out"}
    assert sorted((r.name, r.verdict) for r in bearing_xl.validate(tmp_path / "out")) == sorted(
        (n, "pass") for n in NAMES
    )
    summary = read_workbook(tmp_path / "out" / ("forms.xlsx" if single else "summary.xlsx")).sheets[0]
    assert [summary.cells[row, 1][:2] for row in range(2, len(NAMES) + 2)] == [(name, None) for name in NAMES]


def test_nothing_is_written_if_a_file_exists_without_force(tmp_path):
    (tmp_path / "B.xlsx").write_text("mine")
    rows = pd.DataFrame([LAMPIRAN_E | {"name": name} for name in "AB"])
    with pytest.raises(bearing_xl.UserError, match="--force"):
        bearing_xl.fill(rows, tmp_path)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("B.xlsx", "mine")]
    assert [result.verdict for result in bearing_xl.fill(rows, tmp_path, force=True)] == ["pass", "pass"]


def test_the_schedule_itself_is_never_replaced(tmp_path):
    pd.DataFrame([LAMPIRAN_E | {"name": "s"}]).to_excel(tmp_path / "s.xlsx", index=False)
    with pytest.raises(bearing_xl.UserError, match="never replaced"):
        bearing_xl.fill(tmp_path / "s.xlsx", tmp_path, force=True)


def test_a_row_that_is_an_error_gets_no_form_and_an_old_one_is_pointed_out(tmp_path):
    bearing_xl.fill(pd.DataFrame([LAMPIRAN_E]), tmp_path)
    bad, good = bearing_xl.fill(pd.DataFrame([LAMPIRAN_E | {"layers": 0}, LAMPIRAN_E]), tmp_path, force=True)
    assert (bad.file, codes(bad, "warning"), good.file) == (None, ["stale_output"], str(tmp_path / "2.xlsx"))


@pytest.mark.slow
def test_several_processes_write_the_same_forms_as_one(tmp_path):
    schedule = write_schedule(tmp_path / "s.csv", varied_bearings(80, seed=5))
    for folder, runner in (("one", Runner()), ("many", Runner(parallel=True))):
        fill_forms(schedule, tmp_path / folder, get_method("se-10-2015"), runner=runner)
    for form in (tmp_path / "one").glob("B*.xlsx"):
        assert form.read_bytes() == (tmp_path / "many" / form.name).read_bytes()
