import math

import pytest

from bearing_xl import check
from tests.bearings import LAMPIRAN_B, LAMPIRAN_E, ROCHIM, codes, failing, varied_bearings
from tests.methods.by_hand import strain_from_table

CIRCULAR = {key: value for key, value in LAMPIRAN_E.items() if key not in ("length", "width")} | {"diameter": 720}
PLAIN = {"type": "plain", "dead_load": 45, "live_load": 25, "movement": 5, "rotation_x": 0.001}
PLAIN |= {"length": 150, "width": 200, "layer_thickness": 14, "shear_modulus": 0.8}
BOLTED = LAMPIRAN_E | {"bolts": 4, "bolt_diameter": 30, "bolt_yield_strength": 400}
LOOSE = LAMPIRAN_E | {"anchored": False}
AREA, SHAPE = 740 * 725, 740 * 725 / (2 * 16 * 1465)
STRESS = 3600e3 / AREA


def test_lampiran_b_fails_on_rotation_with_either_figure_that_it_prints():
    assert failing(check(**LAMPIRAN_B)) == {"rotation_x", "rotation_z"}
    assert check(**LAMPIRAN_E | {"rotation_x": 0.010}).values["rotation_stress_x"] == pytest.approx(9.18, abs=0.005)
    assert check(**LAMPIRAN_E, shear_modulus_max=0.91).values["rotation_stress_x"] == pytest.approx(9.28, abs=0.005)


# The check, a bearing, the input to vary, its value at the limit, the side that fails, and the status at the limit.
LIMITS = [
    ("girder_width", LAMPIRAN_E, "girder_width", 725, -1, "pass"),
    ("girder_width", CIRCULAR, "diameter", 750, +1, "pass"),
    ("min_length", LAMPIRAN_E, "length", 3600e3 / 7 / 725, -1, "pass"),
    ("shear_modulus", LAMPIRAN_E, "shear_modulus", 0.6, -1, "pass"),
    ("shear_modulus", LAMPIRAN_E, "shear_modulus", 1.3, +1, "pass"),
    ("hardness", LAMPIRAN_E, "hardness", 50, -1, "pass"),
    ("hardness", LAMPIRAN_E, "hardness", 60, +1, "pass"),
    ("shape_factor", CIRCULAR, "layer_thickness", 15, -1, "pass"),
    ("shape_factor", CIRCULAR, "layer_thickness", 45, +1, "fail"),
    ("shape_factor", PLAIN, "layer_thickness", 30000 / 700 / 4, -1, "pass"),
    ("shape_factor", PLAIN, "layer_thickness", 30000 / 700, +1, "fail"),
    ("stress", LAMPIRAN_E, "dead_load", 7 * AREA / 1000 - 1200, +1, "pass"),
    ("stress", LAMPIRAN_E | {"shear_deformation": False}, "dead_load", 7.7 * AREA / 1000 - 1200, +1, "pass"),
    ("stress", PLAIN | {"shear_deformation": False}, "dead_load", 5.5 * 30 - 25, +1, "pass"),
    ("stress_gs", LAMPIRAN_E, "shear_modulus", STRESS / SHAPE, -1, "pass"),
    ("stress_gs", LAMPIRAN_E | {"shear_deformation": False}, "shear_modulus", STRESS / SHAPE / 1.1, -1, "pass"),
    ("stress_gs", PLAIN | {"shear_deformation": False}, "shear_modulus", 70 / 30 / (30000 / 700 / 14), -1, "pass"),
    ("cover", LAMPIRAN_E, "cover_thickness", 11.2, +1, "pass"),
    ("shear", LAMPIRAN_E, "movement", 100, +1, "pass"),
    ("shear", PLAIN, "movement", 7, +1, "pass"),
    ("exterior_layers", LAMPIRAN_E | {"exterior_layers": 1}, "cover_thickness", 8, -1, "fail"),
    ("rotation_x", LAMPIRAN_E, "rotation_x", STRESS * 12 / (0.3 * SHAPE * (740 / 16) ** 2) - 0.005, +1, "pass"),
    ("rotation_z", LAMPIRAN_E, "rotation_z", STRESS * 12 / (0.3 * SHAPE * (725 / 16) ** 2) - 0.005, +1, "pass"),
    ("stability", LAMPIRAN_E, "width", 717, -1, "pass"),
    ("stability", LAMPIRAN_E, "length", 717, -1, "pass"),
    ("stability", CIRCULAR, "diameter", 956, -1, "pass"),
    ("plate", LAMPIRAN_E, "plate_thickness", 2 * 16 * (1200e3 / AREA) / 31, -1, "pass"),
    ("plate", LAMPIRAN_E | {"fatigue_threshold": 165}, "plate_thickness", 3 * 16 * STRESS / 240, -1, "pass"),
    # On the curve for S = 5, 7 % lies between 6.78 at 7 MPa and 7.48 at 8 MPa.
    ("deflection", CIRCULAR | {"layer_thickness": 36}, "dead_load", (7 + 22 / 70) * math.pi * 129.6 - 1200, +1, "pass"),
    ("shear", LAMPIRAN_E | {"movement": 40}, "braking_force", 60 * 0.6 * AREA / 200e3, +1, "pass"),
    ("sliding", LOOSE, "horizontal_force", 480, +1, "pass"),
    ("sliding", LOOSE | {"horizontal_force": 1}, "dead_load_min", 5 * 0.6 * AREA * 100 / 200e3, -1, "pass"),
    ("anchorage", BOLTED, "horizontal_force", 4 * 0.6 * math.pi * 225 * 0.4, +1, "pass"),
]


@pytest.mark.parametrize(("id", "bearing", "input", "limit", "bad_side", "at_limit"), LIMITS)
def test_check_at_just_under_and_just_over_its_limit(id, bearing, input, limit, bad_side, at_limit):
    safe, on, beyond = (check(**bearing | {input: limit * (1 + bad_side * step)}) for step in (-1e-7, 0, 1e-7))
    assert [result.check(id).status for result in (safe, on, beyond)] == ["pass", at_limit, "fail"]
    assert on.check(id).utilisation == pytest.approx(1)
    assert beyond.verdict == "fail"


def test_every_check_has_a_limit_test():
    assert {case[0] for case in LIMITS} == {each.id for each in check(**LAMPIRAN_E).checks}


def by_hand(b):
    """The rules worked a second time, plainly."""
    plain, shears, t = b.get("type") == "plain", b.get("shear_deformation", True), b["layer_thickness"]
    g, top = b["shear_modulus"], b.get("shear_modulus_max", b["shear_modulus"])
    x, tolerance = abs(b["rotation_x"]), b.get("rotation_tolerance", 0.005)
    z, holes, d = b.get("rotation_z", x), b.get("holes", 0), b.get("hole_diameter", 0)
    if "diameter" in b:
        area, edge = math.pi * b["diameter"] ** 2 / 4, math.pi * b["diameter"]
        turns = [0.375 * b["diameter"] ** 2 * (math.hypot(x, z) + tolerance)] * 2
    else:
        area, edge = b["length"] * b["width"], 2 * (b["length"] + b["width"])
        turns = [0.5 * b["length"] ** 2 * (x + tolerance), 0.5 * b["width"] ** 2 * (z + tolerance)]
    net = area - holes * math.pi * d * d / 4
    s, stress = net / t / (edge + holes * math.pi * d), (b["dead_load"] + b["live_load"]) * 1e3 / net
    rubber = t if plain else 2 * b["cover_thickness"] + b["layers"] * t
    n = 1 if plain else b["layers"] + b.get("exterior_layers", 0)
    return {
        "area": area,
        "shape_factor": s,
        "stress_total": stress,
        "stress_limit_gs": g * s * (1 if plain or shears else 1.1),
        "height": t if plain else rubber + b["plate_thickness"] * (b["layers"] + 1),
        "rotation_stress_x": turns[0] * top * s / t / t / n,
        "rotation_stress_z": turns[1] * top * s / t / t / n,
        "shear_force": top * net * abs(b["movement"]) / rubber / 1e3 + b.get("braking_force", 0) * top / g,
        "horizontal_stiffness": g * net / rubber,
        "vertical_stiffness": net / rubber * 6 * g * s * s * 1500 / (6 * g * s * s + 1500),
        "compressive_strain": math.nan if plain else strain_from_table(b.get("hardness", 50), s, stress),
    }


def test_varied_bearings_agree_with_a_separate_calculation():
    for bearing in varied_bearings(300, seed=1):
        values, expected = check(**bearing).values, by_hand(bearing)
        assert {id: values.get(id, math.nan) for id in expected} == pytest.approx(expected, nan_ok=True), bearing


@pytest.mark.parametrize("hardness", [50, 55, 60])
@pytest.mark.parametrize("shape", [2.9, 3, 3.5, 4, 4.5, 5, 12, 12.1])
def test_the_chart_is_read_to_its_edges_and_no_further(hardness, shape):
    for stress in (0.5, 5, 5.5, 7, 7.5, 8, 10, 10.5, 11, 11.5):
        square = {"length": 400, "width": 400, "layer_thickness": 100 / shape, "live_load": 0}
        result = check(**LAMPIRAN_E | square | {"dead_load": 160 * stress, "hardness": hardness})
        expected = strain_from_table(hardness, shape, stress)
        assert result.values.get("compressive_strain", math.nan) == pytest.approx(expected, nan_ok=True), stress
        assert (result.check("deflection").status == "not_applicable") == math.isnan(expected)


def test_signs_of_movement_and_rotation_do_not_matter():
    negative = check(**LAMPIRAN_B | {"rotation_x": -0.015, "movement": -101})
    assert failing(negative) == {"rotation_x", "rotation_z", "shear"}


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        ({"dead_load": 5000}, "beyond_typical_load"),
        ({"movement": 51}, "beyond_typical_movement"),
        ({"hardness": 50}, "modulus_outside_hardness"),
        ({"hardness": 50}, "rotation_at_upper_modulus"),
        ({"shear_deformation": "tidak"}, "movement_without_shear"),
        ({"horizontal_force": 10.1, "anchored": "ya"}, "anchor_force"),
        ({"plate_thickness": 1.8}, "thin_plate_or_cover"),
        ({"cover_thickness": 2.4}, "thin_plate_or_cover"),
        ({"holes": 1, "hole_diameter": 10, "plate_thickness": 1.3}, "thin_plate_with_holes"),
        ({"rotation_tolerance": 0}, "low_tolerance"),
        ({"yield_strength": 2400}, "implausible_steel"),
        ({"type": "plain"}, "unused_input"),
    ],
)
def test_warning(change, warning):
    assert not check(**ROCHIM).findings
    assert warning in codes(check(**ROCHIM | change), "warning")


def test_anchors_are_checked_only_above_a_fifth_of_the_dead_load():
    assert check(**BOLTED, horizontal_force=480).check("anchorage").status == "not_applicable"
    assert check(**BOLTED, horizontal_force=481).check("anchorage").status == "pass"
    assert check(**LAMPIRAN_E, horizontal_force=481).verdict == "revise"


@pytest.mark.parametrize(
    ("change", "code", "words"),
    [
        ({"type": "FGP"}, "invalid_input", "gives no limits"),
        ({"type": "cotton duck"}, "invalid_input", "gives no limits"),
        ({"diameter": 700}, "conflicting_input", "Both a diameter"),
        ({"shear_modulus_max": 0.5}, "conflicting_input", "below G"),
        ({"holes": 2}, "missing_input", "hole_diameter"),
        ({"holes": 9, "hole_diameter": 400}, "invalid_input", "do not fit"),
        ({"bolts": 4}, "missing_input", "bolt_diameter"),
        ({"layers": 11.5}, "invalid_input", "whole number"),
        ({"exterior_layers": 2}, "invalid_input", "0, 0.5 or 1"),
        ({"dead_load": -1}, "invalid_input", "above 0"),
        ({"layer_thickness": 1e-320}, "invalid_input", "cannot be calculated"),
        ({"length": None}, "missing_input", "length"),
    ],
)
def test_refused_input(change, code, words):
    result = check(**LAMPIRAN_E | change)
    assert (result.verdict, codes(result), result.values, result.checks) == ("error", [code], {}, ())
    assert words in result.findings[0].message
