import errno
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.calculation.errors import UserError
from bearing_xl.spreadsheets.output.saving import refuse_existing, save, unique_file_names, unique_sheet_names


@pytest.fixture
def existing(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(b"old")
    return tmp_path / "a.xlsx"


def test_save_makes_folders_and_an_ordinary_file(tmp_path, existing):
    path = tmp_path / "new" / "deep" / "b.xlsx"
    save(path, b"new", force=False)
    assert (path.read_bytes(), list(path.parent.iterdir())) == (b"new", [path])
    assert path.stat().st_mode == existing.stat().st_mode


def test_only_force_replaces(existing):
    with pytest.raises(UserError, match="--force") as caught:
        save(existing, b"new", force=False)
    assert (caught.value.code, existing.read_bytes()) == ("output_error", b"old")
    save(existing, b"new", force=True)
    assert existing.read_bytes() == b"new"


def test_an_open_workbook_and_a_folder_are_refused_even_with_force(existing):
    existing.with_name("~$a.xlsx").touch()
    with pytest.raises(UserError, match="close it in Excel"):
        refuse_existing([existing], True)
    with pytest.raises(UserError, match="is a folder"):
        refuse_existing([existing.parent], True)


@pytest.mark.parametrize(
    ("error", "message"), [(PermissionError(), "close it in Excel"), (OSError(errno.ENOSPC, "Disk full"), "Disk full")]
)
def test_a_failure_leaves_the_old_file_and_nothing_else(existing, monkeypatch, error, message):
    def fail(path, target):
        raise error

    monkeypatch.setattr(Path, "replace", fail)
    with pytest.raises(UserError, match=message):
        save(existing, b"new", force=True)
    assert (existing.read_bytes(), list(existing.parent.iterdir())) == (b"old", [existing])


def test_file_names():
    stems = {
        "A1/kiri": "A1_kiri (2)",
        "A1_kiri": "A1_kiri",
        "CON": "_CON",
        "nul.txt": "_nul.txt",
        "..": "_",
        "": "_ (2)",
        "P1.": "P1",
        "=1+1": "=1+1",
        "~$a": "_$a",
        "é": "é",
        "E\u0301": "E\u0301 (2)",
        "Summary": "Summary (2)",
        "x" * 300: "x" * 100,
    }
    assert unique_file_names(stems, reserved=["summary"]) == list(stems.values())


def test_sheet_names():
    names = ["history", "'P1'", "a[1]:b", "x" * 40, "x" * 40]
    assert unique_sheet_names(names) == ["history (2)", "P1", "a_1__b", "x" * 31, "x" * 27 + " (2)"]


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.text("aA./' :😀\n", max_size=40), max_size=8))
def test_names_are_distinct_valid_and_settled(names):
    stems, sheets = unique_file_names(names * 2), unique_sheet_names(names * 2)
    for made, again in ((stems, unique_file_names), (sheets, unique_sheet_names)):
        assert len({name.lower() for name in made}) == 2 * len(names)
        assert all(name and not set(name) & set("/:\n") for name in made)
        assert again(made) == made
    assert not any(stem.endswith((".", " ")) for stem in stems)
    assert all(len(name.encode("utf-16-le")) <= 62 and name == name.strip("'") for name in sheets)
