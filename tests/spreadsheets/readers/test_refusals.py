from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.calculation.errors import UserError
from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.readers.read import is_owner_file, read_workbook
from tests.spreadsheets.files import read, relationships, xlsx, xlsx_parts, zipped

ROW = "<row><c><v>1</v></c><c><f>A1</f><v>1</v></c></row>"
CONTAINER = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


def with_sheet(change, rows: str = ROW) -> bytes:
    parts = xlsx_parts(rows)
    return zipped(parts | {"xl/sheet.xml": change(parts["xl/sheet.xml"])})


UNREADABLE = {
    "no bytes": (b"", "is empty"),
    "only a byte order mark": (b"\xef\xbb\xbf\r\n", "is empty"),
    "cut zip": (xlsx(ROW)[:-200], "cut off"),
    "cut sheet": (with_sheet(lambda xml: xml[:-20]), "cut off"),
    "cut streamed sheet": (with_sheet(lambda xml: xml[:-20], ROW * 6000), "cut off"),
    "lost string": (xlsx('<row><c t="s"><v>3</v></c></row>'), "damaged"),
    "cut xls": (CONTAINER, "cut off"),
    "failed download": (b"Access denied", "damaged"),
    "password": (CONTAINER + "EncryptedPackage".encode("utf-16-le"), "password"),
    "html": (b"\n<html><table>", "HTML or XML"),
    "xml": ('<?xml version="1.0"?><Workbook>'.encode("utf-16"), "HTML or XML"),
    "pdf": (b"%PDF-1.7", "a PDF"),
    "png": (b"\x89PNG\r\n", "a picture"),
    "doc": (CONTAINER + "WordDocument".encode("utf-16-le"), "Word"),
    "docx": (zipped({"_rels/.rels": relationships(officeDocument="word/a.xml"), "word/a.xml": ""}), "Word"),
    "zip": (zipped({"a.csv": "a,b"}), "unpacking"),
    "dtd": (with_sheet(lambda xml: '<!DOCTYPE a [<!ENTITY e "1">]>' + xml), "DTD"),
    "streamed dtd": (with_sheet(lambda xml: '<!DOCTYPE a [<!ENTITY e "1">]>' + xml, ROW * 6000), "DTD"),
    "array over the sheet": (xlsx('<row><c><f t="array" ref="A1:XFD1048576">1</f></c></row>'), "too large"),
}


@pytest.mark.parametrize("case", UNREADABLE)
def test_each_unreadable_file_gets_its_own_reason(tmp_path, case):
    data, reason = UNREADABLE[case]
    with pytest.raises(UserError, match=rf"P1\.xls: .*{reason}") as caught:
        read(tmp_path, data, "P1.xls")
    assert caught.value.code == "unreadable_file"
    assert "P1.xls" in caught.value.text.id != caught.value.text.en


def test_missing_folder_and_locked(tmp_path, monkeypatch):
    with pytest.raises(UserError, match="does not exist"):
        read_workbook(tmp_path / "a.xlsx")
    with pytest.raises(UserError, match="is a folder"):
        read_workbook(tmp_path)

    def deny(path):
        raise PermissionError

    monkeypatch.setattr(Path, "read_bytes", deny)
    with pytest.raises(UserError, match="open in Excel"):
        read(tmp_path, xlsx())


def test_owner_files(tmp_path):
    assert [is_owner_file(Path(name)) for name in ("~$a.xlsx", ".~lock.a.ods#", "a~$.xlsx")] == [True, True, False]
    with pytest.raises(UserError, match="lock file"):
        read(tmp_path, b"\x04Budi" + bytes(5), "~$a.xlsx")


@pytest.mark.parametrize("limit", ["MAX_FILE_BYTES", "MAX_UNPACKED_BYTES", "MAX_TREE_BYTES", "MAX_CELLS"])
def test_limits(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 10)
    with pytest.raises(UserError, match="too large"):
        read(tmp_path, xlsx(ROW * 6))


@settings(derandomize=True, deadline=None, database=None)
@given(st.sampled_from(sorted(xlsx_parts())), st.integers(0, 300), st.text('<>"/0a-', max_size=3))
def test_damage_raises_nothing_but_a_user_error(tmp_path_factory, part, at, junk):
    parts = xlsx_parts(ROW)
    parts[part] = parts[part][:at] + junk + parts[part][at + 1 :]
    with suppress(UserError):
        assert read(tmp_path_factory.getbasetemp(), zipped(parts)).sheets
