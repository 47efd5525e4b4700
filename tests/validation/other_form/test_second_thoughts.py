"""Cells that say two things: a size whose height is not that of the layers, and text that is partly struck out."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

import bearing_xl
from tests.bearings import codes, write_schedule
from tests.validation.other_form.test_other_forms import judged

# It is 6 × 12 + 2 × 5 + 7 × 3 = 103 mm high.
ROW = dict(name="P1", Size="", dead_load=750, live_load=400, movement=30, rotation_x=0.001, shear_modulus=0.9)
ROW |= dict(layer_thickness=12, cover_thickness=5, layers=6, plate_thickness=3)


def scheduled(tmp_path, *rows):
    return bearing_xl.validate(write_schedule(tmp_path / "s.csv", [ROW | row for row in rows]))


def with_code(result, code):
    return [finding for finding in result.findings if finding.code == code]


def struck(text):
    return TextBlock(InlineFont(strike=True), text)


@pytest.mark.parametrize("size", ["400 x 450 x 103", "400x450x103,4", "40 × 45 × 10,3 cm", "400 x 450"])
def test_a_size_that_agrees_with_the_layers_raises_no_alarm(tmp_path, size):
    (result,) = scheduled(tmp_path, {"Size": size})
    assert (result.verdict, codes(result, "warning")) == ("pass", [])
    assert (result.inputs["length"], result.inputs["width"]) == (400, 450)


@pytest.mark.parametrize("height", [69, 102, 104])
def test_a_height_that_contradicts_the_layers_is_reported_in_its_own_row(tmp_path, height):
    right, wrong = scheduled(tmp_path, {"Size": "400 x 450 x 103"}, {"Size": f"400 x 450 x {height}", "name": "P2"})
    (finding,) = with_code(wrong, "two_readings")
    assert (wrong.verdict, wrong.values["height"], finding.severity, finding.cell) == ("pass", 103, "warning", "B3")
    assert f"height of {height} mm, but the layers add up to 103 mm" in finding.message
    assert with_code(right, "two_readings") == []


def test_a_low_height_in_the_size_does_not_make_a_tall_bearing_stable(tmp_path):
    (result,) = scheduled(tmp_path, {"Size": "400 x 450 x 69", "layers": 9})
    assert (result.verdict, result.values["height"], len(with_code(result, "two_readings"))) == ("fail", 148, 1)


@pytest.mark.parametrize(
    ("row", "width", "verdict", "cell", "old"),
    [
        (["Lebar", CellRichText(struck("600"), " 725"), "mm"], 725, "pass", "B7", "600"),
        (["Lebar", CellRichText("600 ", struck("725")), "mm"], 600, "fail", "B7", "725"),
        (["Lebar", CellRichText(struck("725"), "600 mm")], 600, "fail", "B7", "725"),
        ([CellRichText("Lebar = ", struck("725"), " 600 mm")], 600, "fail", "A7", "725"),
    ],
)
def test_what_is_struck_out_of_a_cell_is_not_read_and_a_note_says_so(tmp_path, row, width, verdict, cell, old):
    result = judged(tmp_path, width=row)
    (note,) = with_code(result, "set_aside")
    assert (result.verdict, result.inputs["width"], note.severity, note.cell) == (verdict, width, "note", cell)
    assert f'("{old}") is not read' in note.message


def test_a_struck_out_number_with_only_its_unit_left_is_no_input(tmp_path):
    result = judged(tmp_path, width=["Lebar", CellRichText(struck("725"), " mm")])
    assert (result.verdict, result.inputs.get("width")) == ("error", None)


def test_rich_text_with_nothing_struck_out_is_read_whole(tmp_path):
    result = judged(tmp_path, width=["Lebar", CellRichText(TextBlock(InlineFont(b=True), "72"), "5 mm")])
    assert (result.verdict, result.inputs["width"], with_code(result, "set_aside")) == ("pass", 725, [])
