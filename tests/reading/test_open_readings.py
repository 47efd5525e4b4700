"""Sheets whose formulas do not show which figure, or which unit, is meant."""

import pytest

import bearing_xl
from tests.questions import values_only

PLAN_FORMULAS = {"area": ["Luas", "=B6*B7", "mm2"], "shape": ["Faktor bentuk", "=B13/(2*B8*(B6+B7))"]}


@pytest.mark.parametrize(("pier", "verdict"), [(760, "pass"), (1500, "error")])
def test_a_second_column_of_loads_that_no_formula_chooses_between(tmp_path, pier, verdict):
    path = values_only(
        tmp_path / "a.xlsx",
        title=["Data bantalan", "Abutmen", "Pilar"],
        dead=["Beban mati", 750, pier, "kN"],
        live=["Beban hidup", 400, 400, "kN"],
        **PLAN_FORMULAS,
    )
    assert bearing_xl.validate(path)[0].verdict == verdict


@pytest.mark.parametrize(("typed", "verdict"), [([0.9, "mrad"], "pass"), ([0.9, "derajat"], "fail"), ([0.9], "error")])
@pytest.mark.parametrize("formulas", [{}, PLAN_FORMULAS])
def test_a_rotation_with_no_unit_may_be_in_degrees(tmp_path, typed, verdict, formulas):
    path = values_only(tmp_path / "a.xlsx", rotation=["Rotasi", *typed], **formulas)
    assert bearing_xl.validate(path)[0].verdict == verdict
