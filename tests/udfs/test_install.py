import json
import sys

import pytest
import xlwings
from bearing_udfs.addin import build, install
from bearing_udfs.addin.vba_python import settings_in
from oletools.olevba import VBA_Parser
from pyopenvba import ExcelFile, check_file

from tests.commands import run

pytestmark = pytest.mark.slow  # Nearly every test builds the add-in.


@pytest.fixture
def python(tmp_path, monkeypatch):
    """A virtual environment as on Windows, in a folder with a space and an accent."""
    scripts = tmp_path / "José Putra" / ".venv" / "Scripts"
    scripts.mkdir(parents=True)
    (scripts.parent / f"xlwings64-{xlwings.__version__}.dll").touch()
    monkeypatch.setattr(sys, "executable", str(scripts / "python.exe"))
    monkeypatch.setattr(install, "_why_no_answer", lambda python: None)
    return scripts / "python.exe"


def settings(folder):
    with ExcelFile(folder / "bearing-xl.xlam") as file:
        return settings_in(file.get_module("BearingPython"))


def addin(command, folder, *options):
    outcome = run("addin", command, "--folder", folder, "--json", *options)
    document = json.loads(outcome.stdout)
    return outcome.exit_code, " ".join(document.get("messages") or [document["error"]["message"]])


def test_an_independent_reader_gets_the_same_source_back(tmp_path):
    assert run("addin", "build", "-o", tmp_path).exit_code == 0
    expected = {"bearing-xl.xlam": build.xlwings_modules(sys.executable if sys.platform == "win32" else "python")}
    expected |= dict.fromkeys(("bearing-xl-standalone.xlam", "functions.xlsm"), build.standalone_modules())
    for name, modules in expected.items():
        found = {
            file.partition(".")[0]: source for _, _, file, source in VBA_Parser(str(tmp_path / name)).extract_macros()
        }
        assert {module: found[module] for module in modules} == modules
        assert not check_file(tmp_path / name).issues
    assert run("addin", "build", "-o", tmp_path).exit_code == 2


def test_install_status_and_remove(tmp_path, python):
    folder = tmp_path / "XLSTART"
    assert addin("status", folder)[0] == 1
    assert addin("install", folder)[0] == 0
    assert settings(folder) == (str(python), "id")
    assert addin("install", folder, "--lang", "en")[0] == addin("install", folder)[0] == 0
    assert settings(folder) == (str(python), "en")
    assert addin("install", folder, "--standalone")[0] == 0
    assert "stand-alone add-in is in order" in addin("status", folder)[1]
    assert addin("remove", folder)[0] == addin("remove", folder)[0] == 0
    assert not list(folder.iterdir())


def test_status_names_each_fault_and_its_cure(tmp_path, python, monkeypatch):
    addin("install", tmp_path)
    next(python.parent.parent.glob("*.dll")).unlink()
    assert ".dll is not beside" in addin("status", tmp_path)[1]
    monkeypatch.setattr(sys, "executable", "elsewhere")
    monkeypatch.setattr(build, "xlwings_modules", lambda *_: {"BearingFunctions": "newer"})
    (tmp_path / "copy.xlam").write_bytes((tmp_path / "bearing-xl.xlam").read_bytes())
    status, text = addin("status", tmp_path)
    assert status == 1 and all(words in text for words in ("another version", "not this Python", "same functions"))


def test_status_really_calls_a_function_and_says_why_it_could_not(tmp_path, monkeypatch):
    monkeypatch.setattr(install.trial, "library_beside", lambda python: "there")
    assert addin("install", tmp_path)[0] == 0
    monkeypatch.setattr(install.trial, "__name__", "bearing_udfs.removed_by_antivirus")
    status, text = addin("status", tmp_path)
    assert status == 1 and "would not be able to start" in text and "removed_by_antivirus" in text


def test_the_add_in_of_an_earlier_release_is_recognised_and_replaced(tmp_path, python):
    with ExcelFile.create_new(tmp_path / "new.xlam") as file:
        for name in ("xlwings", "BearingFunctions"):
            file.vba_project().add_module(name, "Option Explicit\r\n")
        file.save(tmp_path / "bearing-xl.xlam")
    (tmp_path / "new.xlam").unlink()
    assert "another version. Run `bearing-xl addin install`." in addin("status", tmp_path)[1]
    assert addin("install", tmp_path)[0] == 0


def test_a_file_that_is_not_ours_is_left_alone(tmp_path, python):
    (tmp_path / "bearing-xl.xlam").write_text("mine")
    assert addin("install", tmp_path)[0] == addin("remove", tmp_path)[0] == 2
    assert (tmp_path / "bearing-xl.xlam").read_text() == "mine"


@pytest.mark.parametrize("command", ["install", "status", "remove"])
def test_a_system_without_excel_is_told_so(monkeypatch, command):
    monkeypatch.setattr(sys, "platform", "linux")
    outcome = run("addin", command)
    assert outcome.exit_code == 2 and "Excel was not found" in outcome.stderr
