import errno
import io
import sys
import tempfile
from pathlib import Path

import pytest
import typer

from bearing_xl.cli import console
from bearing_xl.cli.options import LanguageCode, running
from bearing_xl.jobs.batch import Runner
from tests.bearings import DATA, LAMPIRAN_E, write_schedule
from tests.commands import run

pytestmark = pytest.mark.slow
OFFICE = DATA / "offices" / "tonnes-a.xlsx"


def no_space(*arguments, **keywords):
    raise OSError(errno.ENOSPC, "No space left on device")


@pytest.mark.parametrize(("language", "cure"), [("en", "free disk space"), ("id", "sisa ruang disk")])
@pytest.mark.parametrize(
    "command",
    [
        "check s.csv -o out/a.xlsx",
        "design s.csv -o out/a.xlsx",
        "links s.csv -o out/a.xlsx",
        "fill s.csv -o out",
        "fill s.csv -o out --single",
        "fill s.csv -o out --template OFFICE",
        "report s.csv -o out",
        "validate OFFICE -o out",
        "template -o out/a.xlsx",
        "template --schedule -o out/a.csv",
        "addin build -o out",
        "addin install --standalone --folder out",
    ],
)
def test_a_full_disk_is_a_message(tmp_path, monkeypatch, command, language, cure):
    write_schedule(tmp_path / "s.csv", [LAMPIRAN_E])
    monkeypatch.chdir(tmp_path)
    opened = Path.open
    monkeypatch.setattr(
        Path, "open", lambda path, mode="r", *a, **k: opened(path, mode, *a, **k) if "r" in mode else no_space()
    )
    monkeypatch.setattr(tempfile, "gettempdir", no_space)
    monkeypatch.setattr(console, "Runner", lambda **_: Runner())  # A child's disk would not be full.
    result = run(*(OFFICE if word == "OFFICE" else word for word in command.split()), "--lang", language)
    assert result.exit_code == 2 and cure in result.stderr
    assert not [path for path in tmp_path.glob("out/**/*") if path.is_file()]


def test_a_table_needs_no_temporary_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "gettempdir", no_space)
    assert run("template", "--schedule", "-o", tmp_path / "a.xlsx").exit_code == 0


@pytest.mark.parametrize("failing", ["write", "flush"])
def test_printing_to_a_full_disk_is_a_message(monkeypatch, capsys, failing):
    full = type("Full", (io.StringIO,), {failing: no_space, "close": lambda self: None})
    with monkeypatch.context() as patch, pytest.raises(typer.Exit) as ended:
        patch.setattr(sys, "stdout", full())
        with running(LanguageCode.en, as_json=True) as screen:
            screen.finish([])
    assert ended.value.exit_code == 2 and "free disk space" in capsys.readouterr().err


def test_a_lack_of_memory_is_a_message(capsys):
    with pytest.raises(typer.Exit) as ended, running(LanguageCode.en):
        raise MemoryError
    assert ended.value.exit_code == 2 and "memory ran out" in capsys.readouterr().err
