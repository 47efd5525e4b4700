"""Figures that share their cell with words."""

from tests.validation.other_form.test_other_forms import judged

LIGHT = dict(rotation_x=["Rotasi", 0.001, "rad"])  # So that too little load does not fail the rotation.


def test_a_negative_figure_is_not_dropped(tmp_path):
    assert judged(tmp_path, extra=["Rotasi arah melintang = 0.02 rad"]).verdict == "fail"
    assert judged(tmp_path, extra=["Rotasi arah melintang = -0.02 rad"]).verdict != "pass"


def test_a_space_between_thousands_does_not_cut_a_figure(tmp_path):
    assert judged(tmp_path, live_load=["Live load", "1 900 kN"], **LIGHT).verdict == "fail"
    result = judged(tmp_path, live_load=["Live load = 1 900 kN"], **LIGHT)
    assert result.verdict != "pass", result.inputs["live_load"]


def test_a_diameter_and_a_height_are_not_two_sides(tmp_path):
    result = judged(tmp_path, length=None, width=["Bantalan Ø 850 x 239 mm"])
    assert (result.inputs.get("diameter"), result.inputs.get("width")) == (850, None)


def test_each_end_of_a_range_keeps_its_own_unit(tmp_path):
    assert judged(tmp_path, shear_modulus=["Modulus geser", "600 kPa - 0.65 MPa"]).inputs.get("shear_modulus") == 0.6
