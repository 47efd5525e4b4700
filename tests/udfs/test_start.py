"""How the add-in starts Python. On Windows the command is given to xlwings' own library; elsewhere it is read."""

import os
import re
import shlex
import subprocess
import sys

import psutil
import pytest
from bearing_udfs.addin import launch, trial
from bearing_udfs.addin.vba_python import python_modules, settings_in

from tests.udfs.excel import PYTHON, Excel

pytestmark = pytest.mark.slow  # Nearly every test builds the add-in.
CALL = "SHAPE_FACTOR(740, 725, 16)"


@pytest.fixture(scope="module")
def two_workbooks():
    excel = Excel()
    for name in ("first.xlsx", "second.xlsx"):
        excel.show(name)
        excel.app.activate_workbook(excel.app.add_workbook())
        excel.app.evaluate(CALL)
    return excel


def test_every_workbook_uses_one_command_and_no_path_is_in_it(two_workbooks):
    first, second = two_workbooks.noted("activate")
    assert first == second and first.isascii() and "Users" not in first
    assert two_workbooks.noted(launch.PYTHON_VARIABLE) == [PYTHON]
    assert two_workbooks.noted("library") == [PYTHON.removesuffix("python.exe") + "..\\"]


def test_the_shell_is_windows_own_and_ends_with_python(two_workbooks):
    assert re.match(r'"C:\\Windows\\System32\\cmd.exe" /D /V:OFF /C "', two_workbooks.noted("activate")[0])


def test_a_stray_module_in_the_current_folder_is_not_run(two_workbooks, tmp_path):
    (tmp_path / "numbers.py").write_text("open('ran', 'w')")
    arguments = shlex.split(two_workbooks.noted("activate")[0].rpartition('%" ')[2].rstrip('"'))

    def start(arguments):  # With this class id, the server stops as soon as it has loaded everything.
        subprocess.run([sys.executable, *arguments], cwd=tmp_path, capture_output=True, timeout=120)
        return (tmp_path / "ran").exists()

    assert not start(arguments)
    assert start([each for each in arguments if each != "-I"])


@pytest.mark.parametrize(("fault", "starts", "cause"), [("broken", 1, "exited"), ("no_library", 0, "DLL is not")])
def test_a_failed_start_is_tried_and_explained_once_and_every_cell_is_an_error(fault, starts, cause):
    excel = Excel(**{fault: True})
    assert all(excel.app.evaluate(f"IsError({CALL})") for _ in range(3))
    (message,) = excel.messages
    assert all(words in message for words in ("addin status", PYTHON, cause))
    assert len(excel.noted("activate")) == starts


def test_no_formula_can_hand_windows_a_command_or_a_path():
    assert not re.search("^(Public )?(Declare .*)?Function", python_modules(PYTHON, "en")["BearingWindows"], re.M)


def test_a_bad_argument_is_no_failed_start():
    excel = Excel()
    assert excel.app.evaluate('IsError(SHAPE_FACTOR("fail", 1, 1))')
    assert not excel.app.evaluate(f"IsError({CALL})") and not excel.messages


@pytest.mark.parametrize("python", [PYTHON, "python", "C:\\{a}\\🌉\\ChrW(65)\\python.exe"])
def test_the_settings_are_read_back_from_the_source(python):
    source = python_modules(python, "en")["BearingPython"]
    assert source.isascii() and settings_in(source) == (python, "en")


if sys.platform == "win32":

    def servers():
        children = psutil.Process().children(recursive=True)
        return {each.cmdline()[-1].strip('"') for each in children if "bearing_udfs.server" in each.cmdline()}

    def test_on_windows_two_workbooks_share_one_server(two_workbooks, tmp_path, monkeypatch):
        (tmp_path / "numbers.py").write_text("open('ran', 'w')")
        monkeypatch.chdir(tmp_path)
        monkeypatch.setitem(os.environ, launch.PYTHON_VARIABLE, sys.executable)
        for command in two_workbooks.noted("activate"):
            server = trial.activate(trial.library_beside(sys.executable), command)
            assert trial.call(server, "bearing_udfs", "SHAPE_FACTOR", 400.0, 400.0, 10.0) == 10
        assert len(servers()) == 1 and not (tmp_path / "ran").exists()

    def test_on_windows_a_broken_interpreter_fails_and_does_not_time_out(two_workbooks, tmp_path, monkeypatch):
        monkeypatch.setitem(os.environ, launch.PYTHON_VARIABLE, str(tmp_path / "gone.exe"))
        unstarted = two_workbooks.noted("activate")[0] + " "
        with pytest.raises(OSError, match="exited"):
            trial.activate(trial.library_beside(sys.executable), unstarted)
