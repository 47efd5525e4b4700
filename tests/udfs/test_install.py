import json
import sys

import pytest
import xlwings
from bearing_udfs.addin import build
from oletools.olevba import VBA_Parser
from pyopenvba import check_file

from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.commands import run


@pytest.fixture
def python(tmp_path, monkeypatch):
    """A virtual environment as on Windows, in a folder with a space and an accent."""
    scripts = tmp_path / "José Putra" / ".venv" / "Scripts"
    scripts.mkdir(parents=True)
    (scripts.parent / f"xlwings64-{xlwings.__version__}.dll").touch()
    monkeypatch.setattr(sys, "executable", str(scripts / "python.exe"))
    return scripts / "python.exe"


def addin(command, folder, *options):
    outcome = run("addin", command, "--folder", folder, "--json", *options)
    document = json.loads(outcome.stdout)
    return outcome.exit_code, " ".join(document.get("messages") or [document["error"]["message"]])


@pytest.mark.slow
def test_an_independent_reader_gets_the_same_source_back(tmp_path):
    assert run("addin", "build", "-o", tmp_path).exit_code == 0
    expected = {"bearing-xl.xlam": build.xlwings_modules()}
    expected |= dict.fromkeys(("bearing-xl-standalone.xlam", "functions.xlsm"), build.standalone_modules())
    for name, modules in expected.items():
        found = {
            file.partition(".")[0]: source for _, _, file, source in VBA_Parser(str(tmp_path / name)).extract_macros()
        }
        assert {module: found[module] for module in modules} == modules
        assert not check_file(tmp_path / name).issues
        if "xlwings" in found:
            assert "BSD 3-clause" in found["xlwings"] and 'PROJECT_NAME As String = "bearingxl"' in found["xlwings"]
    assert run("addin", "build", "-o", tmp_path).exit_code == 2


def test_install_status_and_remove(tmp_path, python):
    folder = tmp_path / "XLSTART"
    assert addin("status", folder)[0] == 1
    assert addin("install", folder)[0] == 0
    settings = read_workbook(folder / "bearing-xl.xlam").sheets[0]
    assert (settings.name, settings.value((1, 1)), settings.value((1, 2))) == (
        "bearingxl.conf",
        "INTERPRETER_WIN",
        str(python),
    )
    assert addin("install", folder, "--standalone")[0] == 0
    assert "stand-alone add-in is in order" in addin("status", folder)[1]
    assert addin("remove", folder)[0] == addin("remove", folder)[0] == 0
    assert not list(folder.iterdir())


def test_status_names_each_fault_and_its_cure(tmp_path, python, monkeypatch):
    addin("install", tmp_path)
    next(python.parent.parent.glob("*.dll")).unlink()
    assert ".dll is not beside" in addin("status", tmp_path)[1]
    monkeypatch.setattr(sys, "executable", "elsewhere")
    monkeypatch.setattr(build, "xlwings_modules", lambda: {"BearingFunctions": "newer"})
    (tmp_path / "copy.xlam").write_bytes((tmp_path / "bearing-xl.xlam").read_bytes())
    status, text = addin("status", tmp_path)
    assert status == 1 and all(words in text for words in ("another version", "not this Python", "same functions"))


def test_a_file_that_is_not_ours_is_left_alone(tmp_path, python):
    (tmp_path / "bearing-xl.xlam").write_text("mine")
    assert addin("install", tmp_path)[0] == addin("remove", tmp_path)[0] == 2
    assert (tmp_path / "bearing-xl.xlam").read_text() == "mine"


@pytest.mark.parametrize("command", ["install", "status", "remove"])
def test_a_system_without_excel_is_told_so(monkeypatch, command):
    monkeypatch.setattr(sys, "platform", "linux")
    outcome = run("addin", command)
    assert outcome.exit_code == 2 and "Excel was not found" in outcome.stderr
