import pytest

import bearing_xl
from tests.bearings import BH114, LAMPIRAN_B, LAMPIRAN_E, ROCHIM, codes, failing
from tests.forms import edited, fill_one, typed_into
from tests.libreoffice import convert, needs_libreoffice


def judged(path):
    (result,) = bearing_xl.validate(path)
    return result


@pytest.mark.parametrize("bearing", [LAMPIRAN_E, ROCHIM, BH114, LAMPIRAN_B])
def test_an_untouched_form_gives_the_result_that_filled_it(tmp_path, bearing):
    result, original = judged(fill_one(tmp_path, bearing)), bearing_xl.check(**bearing)
    assert (result.verdict, result.inputs, result.values) == (original.verdict, original.inputs, original.values)
    assert result.findings == original.findings


def test_a_stored_ok_is_not_trusted(tmp_path):
    result = judged(typed_into(fill_one(tmp_path, LAMPIRAN_E), tmp_path / "x.xlsx", in_rotation_x=0.015))
    assert (result.verdict, failing(result)) == ("fail", {"rotation_x", "rotation_z"})
    assert "It says OK" in result.findings[0].message


def test_a_value_typed_over_a_formula_needs_revision(tmp_path):
    result = judged(typed_into(fill_one(tmp_path, LAMPIRAN_E), tmp_path / "x.xlsx", out_shape_factor=11.44))
    assert (result.verdict, codes(result)) == ("revise", ["formula_overwritten"])


def test_a_required_input_left_blank_is_missing(tmp_path):
    result = judged(typed_into(fill_one(tmp_path, BH114), tmp_path / "x.xlsx", in_live_load=None))
    assert (result.verdict, codes(result)) == ("error", ["missing_input"])


def test_an_input_may_be_a_formula_with_no_stored_result(tmp_path):
    def edit(sheet, cell):
        cell("in_dead_load").value = "=2000+400"

    result = judged(edited(fill_one(tmp_path, LAMPIRAN_E), tmp_path / "x.xlsx", edit))
    assert (result.verdict, result.inputs["dead_load"]) == ("pass", 2400)


def test_a_changed_unit_is_an_error(tmp_path):
    def edit(sheet, cell):
        cell("in_dead_load").offset(column=3).value = "ton"

    assert codes(judged(edited(fill_one(tmp_path, LAMPIRAN_E), tmp_path / "x.xlsx", edit))) == ["conflicting_input"]


def test_a_later_format_is_refused(tmp_path):
    def edit(sheet, cell):
        cell("form_stamp").value = cell("form_stamp").value.replace("format 2", "format 99")

    assert "Upgrade" in judged(edited(fill_one(tmp_path, LAMPIRAN_E), tmp_path / "x.xlsx", edit)).findings[0].message


@needs_libreoffice
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_saving_in_another_program_raises_no_alarm(tmp_path, kind):
    (saved,) = convert([fill_one(tmp_path, ROCHIM)], kind, tmp_path / "saved")
    result = judged(saved)
    original = bearing_xl.check(**ROCHIM)
    assert (result.verdict, result.findings, result.inputs) == ("pass", original.findings, original.inputs)
