"""The double-click installer, with the programs that it would start stood in for."""

import json
import subprocess
from pathlib import Path

import pytest

from tests.bearings import ROOT
from tools import install


class Machine:
    def __init__(self):
        self.commands, self.failing, self.addin = [], None, (0, {"ok": True})

    def run(self, command, stdout=None, **_):
        words = [str(each) for each in command]
        self.commands.append(words)
        if words[0] == str(install.own_python()) and not install.own_python().exists():
            raise FileNotFoundError
        if "venv" in words:
            install.own_python().parent.mkdir(parents=True, exist_ok=True)
            install.own_python().touch()
        if shortcut := next((each for each in words if each.endswith(".lnk")), None):
            Path(shortcut).touch()
        status, outcome = self.addin if "addin" in words else (int(self.failing in words), {})
        if "addin" in words:
            stdout.write(json.dumps(outcome).encode())
        return subprocess.CompletedProcess(command, status)

    def count(self, word):
        return sum(word in words for words in self.commands)


@pytest.fixture
def machine(tmp_path, monkeypatch):
    for name in ("LOCALAPPDATA", "APPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "José & 100%" / name))
    machine = Machine()
    monkeypatch.setattr(subprocess, "run", machine.run)
    return machine


@pytest.mark.parametrize(
    ("version", "platform", "home", "expected"),
    [
        ((3, 11), "win-amd64", r"C:\Python311", True),
        ((3, 10), "win-amd64", r"C:\Python310", False),
        ((3, 12), "win32", r"C:\Python312-32", False),
        ((3, 12), "win-arm64", r"C:\Python312-arm64", False),
        ((3, 12), "win-amd64", r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.12", False),
    ],
)
def test_which_python_is_suitable(version, platform, home, expected):
    assert install.is_suitable(version, platform, home) == expected


def test_it_installs_upgrades_and_removes_all_but_the_users_answers(machine, tmp_path, capsys):
    assert install.main([]) == install.main(["--lang", "en"]) == 0
    assert (machine.count("venv"), machine.count(str(ROOT)), machine.count("addin")) == (1, 2, 2)
    assert machine.commands[-1][-4:] == ["install", "--lang", "en", "--json"]
    assert len(list(install.menu_folder().iterdir())) == 2
    answer = install.program_folder().parents[1] / "bearing-xl" / "maps" / "office.toml"
    answer.parent.mkdir(parents=True)
    answer.touch()
    assert install.main(["--remove"]) == install.main(["--remove"]) == 0
    assert machine.count("remove") == 1 and "answers that you saved" in capsys.readouterr().out
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [answer]


@pytest.mark.parametrize(
    ("failing", "addin", "status", "words"),
    [
        ("--prefer-binary", (0, {}), 1, "internet connection"),
        (None, (2, {"error": {"code": "no_excel"}}), 0, "Excel was not found"),
        (None, (1, {"messages": ["It does not start."]}), 1, "It does not start."),
    ],
)
def test_it_never_claims_more_than_it_did(machine, capsys, failing, addin, status, words):
    machine.failing, machine.addin = failing, addin
    assert install.main([]) == status
    said = capsys.readouterr().out
    assert words in said and "Open Excel" not in said


def test_an_installation_that_does_not_work_is_made_anew(machine):
    machine.failing = "bearing_udfs.addin.trial"
    assert install.main([]) == install.main([]) == 0
    assert machine.count("--clear") == 2


def test_nothing_is_touched_while_it_is_in_use(machine, monkeypatch, capsys):
    def locked(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "open", locked)
    assert install.main([]) == install.main(["--remove"]) == 1
    assert not machine.commands and "is in use" in capsys.readouterr().out


def test_the_batch_file_has_the_line_endings_that_its_labels_need():
    text = (ROOT / "install.bat").read_bytes()
    assert text.isascii() and text.count(b"\n") == text.count(b"\r\n")
