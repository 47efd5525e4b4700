"""One item that crashes, hangs or fills the memory is the only one lost."""

import json
import os
import shutil
import subprocess
import sys

import openpyxl
import psutil
import pytest

import bearing_xl
from bearing_xl.cli.console import exit_status
from bearing_xl.jobs import fill, report, validation_reports
from bearing_xl.jobs.batch import Runner
from bearing_xl.jobs.validate import validate_paths
from bearing_xl.methods import get_method
from tests.bearings import DATA, LAMPIRAN_E, ROOT, codes, write_schedule
from tests.jobs.mishaps import die_on_p2, misbehave

pytestmark = pytest.mark.slow
METHOD = get_method("se-10-2015")
GOOD = DATA / "offices" / "tonnes-a.xlsx"
LIMITS = DATA / "faults" / "limits"
# Windows has no such cap, so there only our own limit on memory is met.
CAPPED_COMMAND = """
import sys
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9))
from bearing_xl.cli import main
main()
"""


def outcomes(items, **limits):
    return list(Runner(parallel=True, **limits).across_cores(misbehave, items, lambda _, why: why.en))


def python(*arguments):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT), *sys.path]), "LANGUAGE": "en"}
    return subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, env=environment)


@pytest.mark.parametrize(
    ("mishap", "limits", "why"),
    [
        ("abort", {}, "its process died"),
        ("swell", {"memory": 200 * 2**20}, "more than 200 MB"),
        ("no memory", {}, "the memory ran out"),
        ("bug", {}, "KeyError('slip')"),
    ],
)
def test_only_the_item_at_fault_is_lost(mishap, limits, why):
    before, stopped, after = outcomes(["a", mishap, "b"], **limits)
    assert why in stopped
    assert not psutil.pid_exists(before) and not psutil.pid_exists(after)


def test_an_item_that_hangs_is_stopped_and_so_is_the_next():
    assert outcomes(["hang", "hang"], seconds=0.5) == ["it took more than 0.5 seconds"] * 2


def test_one_child_serves_many_items_whatever_they_print():
    (child,) = set(outcomes(["a", "print", "b"]))
    assert isinstance(child, int) and child != os.getpid()


def test_garbage_does_not_pile_up_in_a_child():
    (child,) = set(outcomes(["litter"] * 20, memory=500 * 2**20))
    assert isinstance(child, int)


def test_an_item_is_not_blamed_for_what_earlier_ones_left_behind():
    first, second = outcomes(["a", "dies unless first"])
    assert isinstance(second, int) and second != first


def test_a_child_that_cannot_be_started_is_a_reason_too(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "gone"))
    assert "could not be started" in outcomes(["a"])[0]


def test_stopping_early_ends_a_busy_child():
    running = Runner(parallel=True).across_cores(misbehave, ["a", "hang", "hang"], lambda _, why: why)
    child = next(running)
    running.close()
    assert not psutil.pid_exists(child)


def test_the_plain_runner_survives_a_lack_of_memory():
    found = Runner().across_cores(misbehave, ["no memory", "a"], lambda _, why: why.en)
    assert list(found) == ["the memory ran out", os.getpid()]


def test_a_file_past_the_time_limit_is_an_error_with_its_cure():
    (result,) = validate_paths([LIMITS / "running-total.xlsx"], METHOD, runner=Runner(parallel=True, seconds=0))
    assert (exit_status([result]), codes(result)) == (2, ["unreadable_file"])
    assert all("running-total.xlsx" in text for text in result.findings[0].text)
    assert "into a new workbook" in result.findings[0].message


def test_a_workbook_that_fills_the_memory_does_not_stop_the_others(tmp_path):
    folder = shutil.copytree(LIMITS, tmp_path / "in")
    workbook = openpyxl.load_workbook(GOOD)
    sheet = workbook.create_sheet("X")
    sheet["A1"] = sheet["D1000000"] = 1
    sheet["F1"] = "=SUMPRODUCT(" + ",".join(["A1:D1000000*2"] * 40) + ")"
    workbook.save(folder / "greedy.xlsx")
    finished = python("-c", CAPPED_COMMAND, "validate", folder, "--json", "-o", tmp_path / "out")
    greedy, *others = json.loads(finished.stdout)["bearings"]
    assert (finished.returncode, finished.stderr) == (2, "")
    assert [each["verdict"] for each in (greedy, *others)] == ["error", "pass", "pass"]
    assert "greedy.xlsx: it could not be judged" in greedy["findings"][0]["message"]


def test_a_script_needs_no_main_guard_and_does_not_load_the_reader(tmp_path):
    (tmp_path / "script.py").write_text(
        "import sys, bearing_xl\n"
        "(result,) = bearing_xl.validate(sys.argv[1], supervised=True)\n"
        "print(result.verdict, {'numpy', 'formualizer', 'bearing_xl.reading'} & sys.modules.keys())\n"
    )
    assert python(tmp_path / "script.py", GOOD).stdout == "pass set()\n"


@pytest.mark.parametrize(
    ("module", "writer", "job"),
    [(fill, "write_or_report", fill.fill_forms), (report, "_report_one", report.write_calculation_reports)],
)
def test_a_row_whose_writer_dies_is_an_error(tmp_path, monkeypatch, module, writer, job):
    monkeypatch.setattr(module, writer, die_on_p2)
    schedule = write_schedule(tmp_path / "s.csv", [LAMPIRAN_E | {"name": f"P{n}"} for n in (1, 2, 3)])
    results = job(schedule, tmp_path / "out", METHOD, runner=Runner(parallel=True))
    assert [result.verdict for result in results] == ["pass", "error", "pass"]
    assert (codes(results[1]), results[1].file) == (["output_error"], None)


def test_a_marked_copy_whose_writer_dies_is_a_warning(tmp_path, monkeypatch):
    monkeypatch.setattr(validation_reports, "_write_copy", die_on_p2)
    judged = bearing_xl.validate(shutil.copy(GOOD, tmp_path / "P2.xlsx"))
    (result,) = validation_reports.write_reports(judged, tmp_path / "out", "en", False, Runner(parallel=True))
    assert (result.verdict, result.findings[-1].code) == ("pass", "no_marked_copy")
