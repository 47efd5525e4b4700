import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl import UserError
from bearing_xl.jobs import intake
from bearing_xl.jobs.intake import Dropped, Intake
from bearing_xl.spreadsheets import limits


def dropped(name, data=b"x"):
    return Dropped(name, lambda: io.BytesIO(data))


def zipped(entries):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_a_zip_is_unpacked_and_all_else_in_it_is_accounted_for(tmp_path):
    entries = {
        "a/P1.xlsx": "1",
        "b\\P1.xlsx": "2",
        "note.pdf": "",
        "more.zip": "",
        "__MACOSX/._P1.xlsx": "",
        "~$P1.xlsx": "",
    }
    taken = Intake(tmp_path).take([dropped("all.zip", zipped(entries)), dropped("bad.zip"), dropped("alone.pdf")])
    assert [(each.shown, each.path.read_bytes()) for each in taken.copies] == [
        ("all.zip/a/P1.xlsx", b"1"),
        ("all.zip/b/P1.xlsx", b"2"),
        ("alone.pdf", b"x"),
    ]
    assert [each.name for each in taken.passed_over] == ["all.zip/note.pdf"]
    assert [each.name for each in taken.lost] == ["all.zip/more.zip", "bad.zip"]


@settings(derandomize=True, max_examples=150, deadline=None)
@given(
    st.lists(st.sampled_from(["..", "/", "\\", "C:", "CON", ".", " ", "\0", "é", "a" * 300, "~", "<b>"]), max_size=6)
)
def test_no_name_leaves_the_folder(tmp_path_factory, parts):
    folder = tmp_path_factory.mktemp("in")
    (copy,) = Intake(folder).take([dropped("".join(parts) + "x.xlsx")]).copies
    assert copy.path.resolve().is_relative_to(folder.resolve() / "1") and copy.path.suffix == ".xlsx"
    assert len(str(copy.path.relative_to(folder))) < 150


@pytest.mark.parametrize(
    "files",
    [
        [dropped(f"{n}.xlsx") for n in range(4)],
        [dropped("a.xlsx", b"x" * 600), dropped("b.xlsx", b"x" * 600)],
        [dropped("a.xlsx"), dropped("many.zip", zipped({f"{n}.xlsx": "" for n in range(4)}))],
        [dropped("a.xlsx"), dropped("large.zip", zipped({"b.xlsx": "0" * 5000}))],
    ],
)
def test_past_a_limit_nothing_is_taken(tmp_path, monkeypatch, files):
    monkeypatch.setattr(intake, "MOST_FILES", 3)
    monkeypatch.setattr(intake, "MOST_BYTES", 1000)
    with pytest.raises(UserError, match="Nothing was taken"):
        Intake(tmp_path).take(files)
    assert list(tmp_path.iterdir()) == []


def test_one_file_that_is_too_large_or_damaged_does_not_stop_the_others(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 100)
    damaged = zipped({"b.xlsx": "b" * 50, "c.xlsx": "c"})
    damaged = damaged[:36] + b"\xff\xff" + damaged[38:]
    taken = Intake(tmp_path).take([dropped("a.xlsx", b"x" * 101), dropped("z.zip", damaged)])
    assert ([each.name for each in taken.lost], [each.shown for each in taken.copies]) == (
        ["a.xlsx", "z.zip/b.xlsx"],
        ["z.zip/c.xlsx"],
    )
