import io
import os
import time
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest
from bearing_udfs import buttons
from bearing_udfs.addin import ribbon
from bearing_udfs.addin.build import xlwings_addin
from lxml import etree
from openxml_audit.context import ValidationContext
from openxml_audit.schema.validator import SchemaValidator

from bearing_xl.app import copies
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.udfs.com_server import call_in_excel
from tests.udfs.excel import Excel

pytestmark = pytest.mark.slow  # Nearly every test builds the add-in.
AWKWARD = "D:\\Jalan & Jembatan\\100%PATH% O'Neil ^ é 橋"
COPY = AWKWARD + "\\P1.xlsx"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("BEARING_XL_HOME", str(tmp_path / "José & 橋"))


class StrictValidator(SchemaValidator):
    def _should_validate_undeclared_attributes(self, element, constraint):
        return True  # By default it lets them pass on a name that has several types, as `button` has.


def schema_errors(xml):
    """By the schema that Microsoft publishes with its Open XML SDK."""
    part = SimpleNamespace(xml=etree.fromstring(xml), uri=ribbon.PART)
    return [str(each) for each in StrictValidator(True).validate_part(part, ValidationContext())]


@pytest.mark.parametrize(("language", "label"), [("id", "Buku kerja ini"), ("en", "This workbook")])
def test_the_add_in_has_a_valid_ribbon(language, label):
    with zipfile.ZipFile(io.BytesIO(xlwings_addin("python", language))) as package:
        xml = package.read(ribbon.PART)
        assert etree.fromstring(package.read("_rels/.rels")).xpath("*[@Target=$part]", part=ribbon.PART)
        assert b'Extension="xml"' in package.read("[Content_Types].xml")
    assert schema_errors(xml) == [] and label in xml.decode()
    ids = etree.fromstring(xml).xpath("//@id")
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize(("old", "new"), [(b'"large"', b'"huge"'), (b"supertip=", b"tip="), (b"tabs>", b"menu>")])
def test_the_schema_would_notice_a_slip(old, new):
    assert schema_errors(ribbon.ribbon_xml("en").replace(old, new))


def test_every_button_runs_its_macro():
    excel = Excel(python_says=COPY)
    excel.show("P1.xlsx", AWKWARD)
    pressed = etree.fromstring(ribbon.ribbon_xml("en")).xpath("//*[@onAction='BearingButton']/@tag")
    for job in pressed:
        excel.press(str(job))
    assert len(pressed) == 8 and not excel.messages
    assert excel.noted(copies.JOB_VARIABLE) == ["check", "check", "forms", "size", "reports"]
    assert excel.noted(copies.PATH_VARIABLE) == [COPY, AWKWARD, COPY, COPY, COPY]
    assert (excel.noted("copy"), excel.noted("open")) == ([COPY] * 4, [COPY] * 3)
    assert excel.noted("call").count(f"bearing_udfs.buttons.discard:{COPY}") == 3
    (command,) = set(excel.noted("shell"))
    assert command.endswith('""%BEARING_XL_PYTHON%" -I -m bearing_xl from-excel --lang en"')


def test_a_cancelled_dialog_does_nothing_and_no_workbook_is_explained():
    excel = Excel(language="id")
    excel.press("folder")
    excel.press("check")
    (message,) = excel.messages
    assert "Bukalah" in message and not excel.noted("shell")


@pytest.mark.parametrize(
    ("arranged", "words"), [({"broken": True}, "could not be started"), ({"python_says": "?Disk full"}, "Disk full")]
)
def test_each_press_that_fails_says_why_once(arranged, words):
    excel = Excel(**arranged)
    excel.show("P1.xlsx")
    for job in ("check", "form"):
        excel.press(job)
    assert [words in each for each in excel.messages] == [True, True]
    assert not (excel.noted("shell") or excel.noted("copy") or excel.noted("open"))


def test_python_writes_each_new_workbook_when_called_as_excel_calls_it():
    calls = [("write_new", (kind, "en")) for kind in ("form", "schedule", "examples")]
    paths = [Path(each) for each in call_in_excel(calls, "bearing_udfs.buttons")]
    assert [path.name for path in paths] == ["Form.xlsx", "Schedule.xlsx", "Examples.xlsx"]
    assert all(read_workbook(path).sheets for path in paths)
    call_in_excel([("discard", (str(path),)) for path in paths], "bearing_udfs.buttons")
    assert not any(path.parent.exists() for path in paths)


def test_a_failure_in_python_comes_back_as_a_message(tmp_path):
    (tmp_path / "José & 橋").write_text("in the way")
    assert buttons.place_for_copy("P1.xlsx").startswith(buttons.REFUSED)


def test_only_our_own_copies_are_ever_deleted(tmp_path):
    theirs = tmp_path / "copies" / "project" / "P1.xlsx"
    theirs.parent.mkdir(parents=True)
    theirs.touch()
    copies.discard(theirs)
    old, recent = copies.place_for("Book1"), copies.place_for("P1.xlsm")
    os.utime(old.parent, (0, time.time() - 7200))
    copies.place_for("P2.xlsx")
    assert (old.name, recent.name) == ("Book1.xlsx", "P1.xlsm")
    assert theirs.exists() and recent.parent.exists() and not old.parent.exists()
