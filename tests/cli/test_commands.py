import json
import os
import subprocess
import sys

import openpyxl
import pytest

from tests.bearings import BH114, LAMPIRAN_B, LAMPIRAN_E, ROCHIM, ROOT, write_schedule
from tests.commands import bearings, run


@pytest.fixture
def schedule(tmp_path):
    named = {"E": LAMPIRAN_E, "Rochim": ROCHIM, "=BH114": BH114, "B": LAMPIRAN_B}
    return write_schedule(tmp_path / "s.csv", [{"name": name, **bearing} for name, bearing in named.items()])


@pytest.mark.parametrize(
    ("rows", "status"), [([LAMPIRAN_E], 0), ([LAMPIRAN_E, LAMPIRAN_B], 1), ([LAMPIRAN_B, BH114 | {"layers": 0}], 2)]
)
def test_exit_status(tmp_path, rows, status):
    assert run("check", write_schedule(tmp_path / "s.csv", rows)).exit_code == status


def test_the_console_says_why_a_bearing_fails_in_the_system_language(schedule):
    assert "B: Rotation about x fails: σ_s = 6.71 MPa is below the 12.2 MPa needed" in run("check", schedule).stdout
    assert "6,71 MPa kurang dari 12,2 MPa" in run("check", schedule, language="id_ID").stdout
    assert "Rotation about x fails" in run("check", schedule, "--lang", "en", language="id_ID").stdout


def test_steps_show_symbols_then_numbers_then_the_result(schedule):
    assert "S = A_n / (I_p · h_ri) = 536500 / (2930 · 16) = 11.444" in run("check", schedule, "--steps", "e").stdout


def test_json(schedule):
    document = json.loads(run("check", schedule, "--json").stdout)
    first = document["bearings"][0]
    assert (document["format"], first["name"], first["method"], first["verdict"]) == (1, "E", "se-10-2015", "pass")
    assert first["values"]["shape_factor"] == 11.444112627986348
    rotation = next(check for check in first["checks"] if check["id"] == "rotation_x")
    assert [rotation[key] for key in ("demand", "limit", "utilisation")] == pytest.approx([6.12, 6.71, 0.912], abs=1e-3)


def test_fill_then_validate(schedule, tmp_path):
    filled = bearings("fill", schedule, "-o", tmp_path / "forms")
    judged = {each["name"]: each for each in bearings("validate", tmp_path / "forms")}
    assert [each["verdict"] for each in filled] == ["pass", "pass", "pass", "fail"]
    assert all(judged[each["name"]]["checks"] == each["checks"] for each in filled)


@pytest.mark.parametrize("name", ["results.csv", "results.xlsx"])
def test_results_can_be_read_again_as_a_schedule(schedule, tmp_path, name):
    first = bearings("check", schedule, "-o", tmp_path / name)
    again = bearings("check", tmp_path / name)
    for key in ("name", "values", "findings"):
        assert [each[key] for each in again] == [each[key] for each in first]


@pytest.mark.parametrize("lang", ["id", "en"])
def test_the_blank_schedule_works_once_filled_in(tmp_path, lang):
    assert run("template", "--schedule", "-o", tmp_path / "s.xlsx", "--lang", lang).exit_code == 0
    workbook = openpyxl.load_workbook(tmp_path / "s.xlsx")
    for rule in workbook.active.data_validations.dataValidation:
        workbook.active[str(rule.sqref).split(":")[0]] = ROCHIM.get(rule.prompt.split(":")[0])
    workbook.save(tmp_path / "s.xlsx")
    (result,) = bearings("check", tmp_path / "s.xlsx")
    assert (result["verdict"], result["findings"]) == ("pass", [])


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "nothing.csv"],
        ["check", "s.csv", "--method", "x"],
        ["check", "s.csv", "-o", "s.csv", "--force"],
        ["check", "s.csv", "-o", "a.pdf"],
        ["validate", "."],
        ["fill", "s.csv", "-o", "s.csv"],
    ],
)
def test_a_wrong_call_gets_a_message_and_status_2(schedule, monkeypatch, arguments):
    monkeypatch.chdir(schedule.parent)
    outcome = run(*arguments)
    assert outcome.exit_code == 2 and outcome.stderr.count("\n") == 1


def test_a_windows_code_page_does_not_crash_the_console(schedule):
    command = [sys.executable, "-m", "bearing_xl", "check", schedule, "--steps", "B", "--lang", "en"]
    finished = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert (finished.returncode, finished.stderr) == (1, b"")
    assert b"sigma_s >= sigma_rx" in finished.stdout


def test_help_starts_without_the_heavy_libraries():
    finished = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "bearing_xl", "--help"], capture_output=True, text=True
    )
    imported = {line.split("|")[-1].strip() for line in finished.stderr.splitlines()}
    assert "typer" in imported and not imported & {"pandas", "numpy", "openpyxl", "xlwings"}


def test_a_row_with_no_dimensions_gets_one_line_that_points_to_design():
    lines = run("check", ROOT / "workbooks" / "demands.csv").stdout.splitlines()
    about = [line for line in lines if "demands.csv" in line]
    assert len(about) == len(bearings("check", ROOT / "workbooks" / "demands.csv"))
    assert all("`layer_thickness`" in line and "`design`" in line for line in about)
