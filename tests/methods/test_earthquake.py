import math
from itertools import pairwise

import pytest

from bearing_xl import check
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.reasons import reasons
from bearing_xl.methods import get_method
from tests.bearings import EXAMPLES, codes, failing, varied_inputs

SITE = dict(method="spectrum", site_class="SD", pga=0.25, ss=0.6, s1=0.25)
ABUTMENT = {"method": "lrb", **EXAMPLES["kukar-abutment"]["inputs"]}


def plotted(inputs):
    result = check(**inputs)
    method = get_method(result.method)
    return result, method.plots(calculator(method).known(result))[0].series[0].points


def test_site_factors_are_interpolated_and_held_at_the_tables_ends():
    assert [check(**SITE).values[id] for id in ("fpga", "fa", "fv")] == pytest.approx([1.3, 1.32, 1.9])
    strong = check(**SITE | dict(site_class="tanah lunak", pga=0.9, ss=2, s1=0.9)).values
    assert [strong[id] for id in ("fpga", "fa", "fv")] == [0.9, 0.9, 2.4]


@pytest.mark.parametrize(
    ("period", "csm"), [(0, 0.325), (0.05, 0.325 + 0.467 * 0.05 / 0.119949), (0.3, 0.792), (2, 0.2375)]
)
def test_the_three_parts_of_the_spectrum(period, csm):
    values = check(**SITE, period=period, weight=1000, response_factor=2).values
    assert (values["csm"], values["base_shear"]) == pytest.approx((csm, 500 * csm), rel=1e-5)


def test_the_spectrums_plot():
    _, points = plotted(SITE)
    assert [*points[0], max(y for _, y in points), *points[-1]] == pytest.approx([0, 0.325, 0.792, 4, 0.475 / 4])


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (SITE | {"site_class": "SF"}, "site-specific"),
        (ABUTMENT | {"lead_diameter": 700}, "narrower"),
        (ABUTMENT | {"height": 100}, "less than the thickness"),
        (ABUTMENT | {"elastic_stiffness": 76.8}, "above K_d"),
    ],
)
def test_inputs_outside_a_formulas_range(inputs, words):
    result = check(**inputs)
    assert (result.verdict, codes(result)) == ("error", ["invalid_input"]) and words in result.findings[0].message


@pytest.mark.parametrize("thickness", [1.2, 4, 8, 40])
def test_f1_is_the_ratio_of_bessel_functions(thickness):
    values = check(**ABUTMENT | dict(f1=None, f2=None, layer_thickness=thickness, height=1000)).values
    b = values["shape_factor"] * math.sqrt(48 * 0.8 / 2000)
    one, two = (
        sum((b / 2) ** (2 * k + n) / math.factorial(k) / math.factorial(k + n) for k in range(70)) for n in (1, 2)
    )
    assert (values["f1"], values["f2"]) == pytest.approx((b * one / (4 * two), 1.5 * two / (b * one)), rel=1e-10)


@pytest.mark.parametrize("plate", [None, 50])
def test_what_no_plate_can_carry_fails_with_or_without_a_plate(plate):
    assert "plate" in failing(check(**ABUTMENT | {"yield_strength": 50}, plate_thickness=plate))
    beyond = check(**ABUTMENT | {"seismic_displacement": 500}, plate_thickness=plate)
    assert failing(beyond) == {"strain", "strain_shear", "buckling", "rollover", "plate"}
    assert any("no finite value" in reason.en for reason in reasons(get_method("lrb"), beyond))


@pytest.mark.parametrize(
    ("id", "change"),
    [
        ("plate", {"plate_thickness": 2.6}),
        ("strain", {"f1": 2.6}),
        ("buckling", {"layers": 29}),
        ("rollover", {"height": 1050}),
    ],
)
def test_each_check_fails_alone(id, change):
    assert failing(check(**ABUTMENT | change)) == {id}


def test_the_loops_area_gives_the_damping():
    for bearing in varied_inputs("lrb", 40, seed=1):
        result, points = plotted({"method": "lrb", **bearing})
        area = abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(points))) / 2
        assert result.values["damping"] == pytest.approx(area / (2 * math.pi * points[0][0] * points[0][1]), abs=1e-12)


def test_the_pot_bearing_of_the_thesis():
    """It prints these in N/m, labelled kN/m."""
    values = check(method="pot", diameter=456, rubber_thickness=73, layer_thickness=8, shear_modulus=0.9).values
    expected = dict(
        shape_factor=14.25, compression_modulus=630, horizontal_stiffness=2004.29, vertical_stiffness=1410711.8
    )
    assert {id: values[id] for id in expected} == pytest.approx(expected, rel=0.006)


def test_an_earthquakes_displacement_counts_by_its_size():
    example = get_method("lrb").examples[0]
    forth, back = (check(method="lrb", **{**example, "seismic_displacement": mm}) for mm in (90, -90))
    assert back.values == forth.values and back.values
