import pytest

import bearing_xl
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import DATA, LAMPIRAN_E, codes
from tests.commands import run

pytestmark = pytest.mark.slow
AWKWARD = ["A1_x000D_", "/x0041/x0042/", "a\x00\x0b\x1b[31m\x7f\x85b", "l\r\nm\tn", "s\udc80t", "u\uffffv\u202e"]


def test_a_name_that_looks_like_an_escape_is_kept(tmp_path):
    assert run("fill", DATA / "faults" / "limits" / "escape-in-name.csv", "-o", tmp_path, "--single").exit_code == 0
    summary, form = read_workbook(tmp_path / "forms.xlsx").sheets
    assert (summary.value((2, 1)), form.name) == ("A1_x000D_", "A1-x000D_")


def test_control_characters_break_no_output(tmp_path):
    rows = [LAMPIRAN_E | {"name": text, "group": text, "checked_by": text} for text in AWKWARD]
    project = "".join(AWKWARD)
    runs = [
        bearing_xl.fill(rows, tmp_path / "forms", project=project),
        bearing_xl.fill(rows, tmp_path / "forms", project=project, single=True),
        bearing_xl.report(rows, tmp_path / "reports", project=project),
        bearing_xl.design(rows, tmp_path / "sized.csv"),
        bearing_xl.links(rows, tmp_path / "links.xlsx"),
        bearing_xl.validate(tmp_path / "forms" / "forms.xlsx", tmp_path / "judged"),
    ]
    assert [[result.verdict for result in results] for results in runs] == [["pass"] * len(rows)] * len(runs)
    assert all(read_workbook(path).sheets for path in tmp_path.rglob("*.xlsx"))


@pytest.mark.parametrize(("name", "project"), [("P1 桥", ""), ("P1", "桥")])
def test_a_glyph_that_the_fonts_lack_is_a_warning(tmp_path, name, project):
    (result,) = bearing_xl.report([LAMPIRAN_E | {"name": name}], tmp_path, project=project)
    assert (result.verdict, result.findings[-1].code) == ("pass", "missing_glyph")
    assert all("桥 (U+6865)" in text for text in result.findings[-1].text)


def test_accents_greek_and_cyrillic_are_no_warning(tmp_path):
    (result,) = bearing_xl.report([LAMPIRAN_E | {"name": "Cầu θ² Мост"}], tmp_path)
    assert "missing_glyph" not in codes(result, "warning")
