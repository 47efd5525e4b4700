"""One slip in a sound calculation: the verdict is that of the true bearing, and the cell to mend is named."""

import pytest

from tests.bearings import codes, failing
from tests.validation.other_form.worked_sheet import CELLS, ROWS, blamed, judged

UNKNOWN = "Xyzzy"
MAX_FOR_STRESS = "=MAX(7,{modulus}*{shape})"
MIN_FOR_PLATES = ROWS["plate_needed"][1].replace("MAX", "MIN")
# Changes to the design that fail one check each.
OVERLOADED = {"live": 600}  # 1350 kN on 0.18 m² is 7.5 MPa.
TWISTED = {"rotation_z": 0.003}  # It needs 7.44 MPa.
TOO_HIGH = {"layers": 9}  # 148 mm.
THIN_PLATES = {"plate": 0.8}  # They need 0.96 mm.
MOVED_TOO_FAR = {"movement": 45}  # It needs 90 mm of rubber, and has 82.


def message(result, code="result_mismatch"):
    (finding,) = [each for each in result.findings if each.code == code]
    return finding.message


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"railing": [UNKNOWN, 40, "kN"]},
        {"asphalt": [UNKNOWN, 80, "kN"]},
        {"dead": "={girder}+{slab}+{asphalt}+{railing}"},
        {"height_limit": "=MIN({length},{width})/3"},
        {"needed_z": [UNKNOWN, *ROWS["needed_z"][1:]]},
        {"plates": 7, "height": "={rubber}+7*{plate}"},
        {"stress": "=1150*1000/{area}"},
        {"area": "=400*450"},
    ],
    ids=lambda changes: "-".join(changes) or "as-it-is",
)
def test_with_no_slip_it_passes(tmp_path, changes):
    result = judged(tmp_path, **changes)
    assert (result.verdict, codes(result), codes(result, "warning")) == ("pass", [], [])
    assert (result.inputs["dead_load"], result.values["height"]) == (750, 103)


@pytest.mark.parametrize(
    ("design", "check"),
    [
        (OVERLOADED, "stress"),
        (TWISTED, "rotation_z"),
        (TOO_HIGH, "stability"),
        (THIN_PLATES, "plate"),
        (MOVED_TOO_FAR, "shear"),
    ],
)
def test_a_right_calculation_of_a_failing_bearing_has_no_cell_to_blame(tmp_path, design, check):
    result = judged(tmp_path, **design)
    assert (result.verdict, failing(result) - {"min_length"}, blamed(result)) == ("fail", {check}, set())


@pytest.mark.parametrize("is_known", [True, False])
@pytest.mark.parametrize(("load", "verdict"), [(30, "revise"), (200, "fail")])
@pytest.mark.parametrize(
    ("key", "total", "rest"),
    [("railing", "=SUM({girder}:{asphalt})", 710), ("asphalt", "=SUM({girder}:{slab},{railing})", 670)],
)
def test_a_total_that_passes_over_a_row_is_blamed(tmp_path, key, total, rest, load, verdict, is_known):
    result = judged(tmp_path, dead=total, **{key: [ROWS[key][0] if is_known else UNKNOWN, load, "kN"]})
    assert (result.verdict, blamed(result), result.inputs["dead_load"]) == (verdict, {"dead"}, rest + load)
    assert f"It shows {rest}, but should be {rest + load}." in message(result)


def test_a_total_that_starts_a_row_late_is_blamed(tmp_path):
    result = judged(tmp_path, dead="=SUM({slab}:{railing})", slab=630)
    assert (result.verdict, blamed(result), result.inputs["dead_load"]) == ("fail", {"dead"}, 350 + 630 + 80 + 40)


@pytest.mark.parametrize(
    ("key", "total"), [("girder", "=SUM({slab}:{railing})"), ("asphalt", "={girder}+{slab}+{railing}")]
)
def test_a_pass_never_rests_on_leaving_out_an_unknown_row(tmp_path, key, total):
    result = judged(tmp_path, dead=total, **{"girder": 80, "slab": 630, key: [UNKNOWN, 300, "kN"]})
    assert (result.verdict, blamed(result)) in [("error", {key}), ("fail", {"dead"})]


@pytest.mark.parametrize(("design", "verdict"), [({}, "revise"), (TWISTED, "fail")])
def test_a_formula_copied_unchanged_to_the_other_axis_is_blamed(tmp_path, design, verdict):
    result = judged(tmp_path, needed_z=ROWS["needed_x"][1], **design)
    assert (result.verdict, blamed(result)) == (verdict, {"needed_z"})
    assert "(W / h_ri)²" in message(result)


@pytest.mark.parametrize(("design", "verdict"), [({}, "pass"), (TWISTED, "fail")])
def test_a_check_that_is_there_twice_does_not_stand_for_the_missing_one(tmp_path, design, verdict):
    result = judged(tmp_path, z_ok=ROWS["x_ok"], **design)
    assert result.verdict == verdict
    assert "Rotation about z" in message(result, "checks_left_out")
    assert "Rotation" not in message(judged(tmp_path, **design), "checks_left_out")


@pytest.mark.parametrize(
    ("key", "formula", "design", "right"),
    [
        ("stress_limit", MAX_FOR_STRESS, OVERLOADED, "7."),
        ("height_limit", "=MAX({length}/3,{width}/3)", TOO_HIGH, "133.3"),
        ("height_limit", "=MAX({length},{width})/3", TOO_HIGH, "133.3"),
        ("plate_needed", MIN_FOR_PLATES, THIN_PLATES, "0.958"),
    ],
)
def test_the_wrong_extreme_in_a_limit_is_blamed(tmp_path, key, formula, design, right):
    sound, unsound = judged(tmp_path, **{key: formula}), judged(tmp_path, **{key: formula}, **design)
    assert (sound.verdict, blamed(sound)) == ("revise", {key})
    assert (unsound.verdict, blamed(unsound)) == ("fail", {key})
    assert f"but should be {right}" in message(unsound)


@pytest.mark.parametrize(
    ("key", "typed", "design"),
    [
        ("stress", 6.1, OVERLOADED),
        ("rubber_needed", 50, MOVED_TOO_FAR),
        ("needed_z", 5.2, TWISTED),
        ("needed_z", [UNKNOWN, 5.2, "MPa"], TWISTED),
    ],
)
def test_a_side_of_a_check_that_is_typed_in_is_blamed(tmp_path, key, typed, design):
    sound, unsound = judged(tmp_path, **{key: typed}), judged(tmp_path, **{key: typed}, **design)
    assert (sound.verdict, blamed(sound)) == ("revise", {key})
    assert (unsound.verdict, blamed(unsound)) == ("fail", {key})
    assert "typed in" in message(unsound)


def test_a_side_that_is_typed_in_and_right_is_only_a_warning(tmp_path):
    result = judged(tmp_path, stress=6.39)
    warnings = [(each.code, each.cell) for each in result.findings if each.severity == "warning"]
    assert (result.verdict, warnings) == ("pass", [("formula_overwritten", CELLS["stress"])])


def test_a_typed_limit_does_not_make_a_failing_bearing_pass(tmp_path):
    result = judged(tmp_path, height_limit=150, **TOO_HIGH)
    assert (result.verdict, failing(result)) == ("fail", {"stability"})
    assert blamed(result) in ({"height_limit"}, {"stability_ok"})


@pytest.mark.parametrize(
    ("key", "formula", "design", "verdict"),
    [
        ("height", "={rubber}+5*{plate}", {"plates": 7}, "revise"),
        ("height", "={rubber}+3*{plate}", TOO_HIGH, "fail"),  # It shows 127 mm, and OK.
        ("height", "={rubber}+3*{plate}", TOO_HIGH | {"plates": 10}, "fail"),
        ("stress", "=1150*1000/{area}", {"live": 450}, "revise"),
        ("stress", "=1150*1000/{area}", OVERLOADED, "fail"),
        ("stress", "=1150000/{area}", OVERLOADED, "fail"),
        ("area", "=400*450", {"width": 380}, "fail"),
    ],
)
def test_a_number_in_a_formula_gives_way_to_the_cell_that_contradicts_it(tmp_path, key, formula, design, verdict):
    result = judged(tmp_path, **{key: formula}, **design)
    assert (result.verdict, blamed(result)) == (verdict, {key})


@pytest.mark.parametrize(
    ("key", "number", "formulas"),
    [("plates", 20, {"height": "={rubber}+7*{plate}"}), ("load", 1350, {"stress": "=1150*1000/{area}"})],
)
def test_a_cell_that_no_formula_uses_and_that_would_fail_the_bearing_stops_a_pass(tmp_path, key, number, formulas):
    result = judged(tmp_path, **{key: number}, **formulas)
    assert result.verdict != "pass"
    assert blamed(result) == {key}


def test_a_chain_of_pluses_that_passes_over_a_middle_row_is_blamed(tmp_path):
    result = judged(tmp_path, dead="={girder}+{slab}+{railing}", asphalt=30, slab=360)
    assert (result.verdict, blamed(result)) == ("revise", {"dead"})


def test_a_typed_stress_is_not_taken_for_another_standard(tmp_path):
    assert "other_standard" not in codes(judged(tmp_path, stress=6.1), "warning")


def test_a_typed_total_load_is_blamed_and_not_the_stress(tmp_path):
    assert blamed(judged(tmp_path, load=1350)) == {"load"}
