"""The guide is followed to the letter, in a copy of the project."""

import os
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.bearings import ROOT
from tests.manual import blocks

pytestmark = pytest.mark.slow
GUIDE = "adding-a-method.md"
DECLARATION, CALL, OWN_INPUT = blocks(GUIDE, "python")
TRY_IT, RECORD_IT = (block.splitlines() for block in blocks(GUIDE, "sh"))


@pytest.fixture
def clone(tmp_path):
    for name in ("bearing_xl", "udfs", "tools", "tests", "docs", "workbooks"):
        shutil.copytree(ROOT / name, tmp_path / name)
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "bearing_xl/methods/two_checks.py").write_text(DECLARATION, "utf-8")
    listing = tmp_path / "bearing_xl/methods/__init__.py"
    before, ids, after = listing.read_text("utf-8").partition("METHOD_IDS = (")
    if '"two-checks"' not in after:
        listing.write_text(before + ids + after.replace("\n)", '\n    "two-checks",\n)', 1), "utf-8")
    (tmp_path / "pads.csv").write_text(*blocks(GUIDE, "csv"), "utf-8")
    return tmp_path


def run_in(clone, program, *arguments):
    start = [sys.executable, "-m", "bearing_xl"] if program == "bearing-xl" else [sys.executable]
    settings = {"PYTHONPATH": os.pathsep.join([str(clone), str(clone / "udfs")]), "LANGUAGE": "en", "PYTHONUTF8": "1"}
    return subprocess.run(
        [*start, *arguments], cwd=clone, env=os.environ | settings, capture_output=True, encoding="utf-8"
    )


def test_every_command_and_the_functions_work(clone):
    shown = [run_in(clone, *shlex.split(command)) for command in TRY_IT]
    assert [(each.returncode, each.stderr, "\n2 pass\n" in each.stdout) for each in shown] == [(0, "", True)] * 5
    assert "γ = Δ_o / h_rt = 20 / 58 = 0.34483" in shown[1].stdout
    assert {path.name for path in (clone / "pad-reports").iterdir()} >= {"P2.pdf", "P2.dxf", "quantities.xlsx"}
    assert run_in(clone, "python", "-c", CALL).stdout == "OK\n"
    stress = "import bearing_udfs; print(bearing_udfs.TWO_CHECKS_STRESS_TOTAL(600, 300, 300, 400))"
    assert run_in(clone, "python", "-c", stress).stdout == "7.5\n"


def test_it_can_be_recorded_and_passes_the_tests_that_every_method_gets(clone):
    for command in RECORD_IT:
        finished = run_in(clone, *shlex.split(command))
        assert finished.returncode == 0, finished.stdout + finished.stderr
    assert "TWO_CHECKS_SHEAR_CHECK" in (clone / "docs" / "functions.md").read_text("utf-8")


def test_an_input_of_ones_own(clone):
    extended = DECLARATION.replace("METHOD = ", f"{OWN_INPUT}\nMETHOD = ").replace("shear))", "shear, room, fit))")
    (clone / "bearing_xl/methods/two_checks.py").write_text(extended.replace("=400)", "=400, room=100)"), "utf-8")
    header, first, _ = (clone / "pads.csv").read_text("utf-8").splitlines()
    (clone / "pads.csv").write_text(f"{header},room\n{first},\n{first},50\n", "utf-8")
    shown = run_in(clone, "bearing-xl", "check", "pads.csv", "--method", "two-checks").stdout
    assert "Height fails: H = 76 mm is above the limit of 50 mm" in shown and "1 pass, 1 fail" in shown


def test_the_guide_shows_what_is_said_of_a_missing_row(clone):
    (clone / "bearing_xl/methods/two_checks.py").write_text(DECLARATION.replace(", i.movement))", "))"), "utf-8")
    finished = run_in(clone, *shlex.split(TRY_IT[0]))
    assert (finished.returncode, finished.stderr) == (2, *blocks(GUIDE, "text"))
