"""The conditions of a pass, through every command. The verdicts are those written in the cases' own column."""

import csv

import pandas as pd
import pytest

import bearing_xl
from tests.bearings import DATA, codes, failing
from tests.commands import bearings, run
from tests.forms import named_values

CASES = {"se-10-2015": DATA / "faults" / "conditions.csv", "lrb": DATA / "faults" / "conditions-lrb.csv"}
PADS = ["se-10-2015", "aashto-a", "aashto-b"]
# A = 120000 mm², S = 7.143 and h_rt = 68 mm, so that it takes 0.95 · 120000 / 68 = 1676 N for each mm of shear.
SOUND = dict(dead_load=500, live_load=300, movement=20, rotation_x=0.002, rotation_z=0, length=300, width=400)
SOUND |= dict(layer_thickness=12, cover_thickness=4, layers=5, plate_thickness=3, shear_modulus=0.95)
STIFFNESS = 0.95 * 120 / 68
DEMAND = {id: SOUND[id] for id in ("dead_load", "live_load", "movement", "rotation_x", "shear_modulus")}


def expected(method):
    with CASES[method].open(encoding="utf-8") as file:
        return [row["# verdict expected"] for row in csv.DictReader(file)]


@pytest.mark.parametrize("method", CASES)
def test_each_case_has_its_verdict_in_check_on_its_form_and_in_validate(tmp_path, method):
    assert [each["verdict"] for each in bearings("check", CASES[method], "--method", method)] == expected(method)
    files = [result.file for result in bearing_xl.fill(CASES[method], tmp_path, method=method)]
    words = {"pass": "OK", "revise": "REVISE", "fail": "NG"}
    assert [named_values(tmp_path / file)["verdict"] for file in files] == [words[each] for each in expected(method)]
    assert [bearing_xl.validate(file)[0].verdict for file in files] == expected(method)


@pytest.mark.parametrize(("force", "status"), [(100, 0), (101, 1)])
def test_revise_is_exit_status_1(tmp_path, force, status):
    pd.DataFrame([SOUND | {"horizontal_force": force}]).to_csv(tmp_path / "a.csv", index=False)
    assert run("check", tmp_path / "a.csv").exit_code == status


@pytest.mark.parametrize("method", PADS)
@pytest.mark.parametrize(("anchored", "beyond"), [(None, "revise"), (True, "pass"), (False, "fail")])
@pytest.mark.parametrize(
    ("change", "varied", "limit", "bad_side"),
    [
        ({}, "horizontal_force", 100, +1),
        ({"horizontal_force": 1}, "dead_load_min", 5 * 20 * STIFFNESS, -1),
        ({"dead_load_min": 200}, "braking_force", 40 - 20 * STIFFNESS, +1),
        ({"dead_load_min": 200}, "shear_modulus_max", 0.95 * 40 / (20 * STIFFNESS), +1),
    ],
)
def test_anchors_at_the_limit_of_friction(method, anchored, beyond, change, varied, limit, bad_side):
    bearing = SOUND | {"rotation_x": 0.001, "anchored": anchored} | change
    results = (
        bearing_xl.check(method=method, **bearing | {varied: limit * (1 + bad_side * step)}) for step in (0, 1e-7)
    )
    assert [each.verdict for each in results] == ["pass", beyond]


def test_bolts_state_that_it_is_anchored_and_the_force_is_shown_without_them():
    bolted = bearing_xl.check(**SOUND, horizontal_force=150, bolts=4, bolt_diameter=20, bolt_yield_strength=400)
    assert (bolted.verdict, bolted.inputs["anchored"]) == ("pass", True)
    (finding,) = bearing_xl.check(**SOUND, horizontal_force=150, anchored="ya").findings
    assert "150 kN" in finding.message


@pytest.mark.parametrize("method", PADS)
def test_braking_adds_to_the_shear_deformation(method):
    results = [
        bearing_xl.check(method=method, **SOUND, anchored=True, braking_force=14 * STIFFNESS * share)
        for share in (1, 1 + 1e-7)
    ]
    assert [failing(each) for each in results] == [set(), {"shear"}]
    assert results[0].values["shear_force"] == pytest.approx(34 * STIFFNESS)


@pytest.mark.parametrize(
    ("method", "change", "varied", "limit"),
    [
        *((method, {}, "movement", 34) for method in PADS),
        *((method, {"movement": 0}, "braking_force", 34 * STIFFNESS) for method in PADS),
        ("aashto-b", {"movement": 0, "rotation_x": 0, "live_load": 50}, "movement_cyclic", 34),
        ("se-10-2015", {}, "live_load", 0.95 * 50 / 7 * 120 - 500),
        ("se-10-2015", {"shear_modulus": 1.1}, "live_load", 7 * 120 - 500),
        ("aashto-a", {}, "live_load", 1.25 * 0.95 * 50 / 7 * 120 - 500),
        ("aashto-a", {"shear_modulus": 1.1}, "live_load", 8.62 * 120 - 500),
    ],
)
def test_declared_not_to_shear_it_must_still_bear_the_movement_that_it_is_given(method, change, varied, limit):
    bearing = SOUND | {"shear_deformation": False, "anchored": True} | change
    at, over = (bearing_xl.check(method=method, **bearing | {varied: limit * each}) for each in (1, 1 + 1e-7))
    assert (at.verdict, "movement_without_shear" in codes(at, "warning")) == ("pass", True)
    assert (over.verdict, codes(over)) == ("revise", ["movement_needs_shear"])


@pytest.mark.parametrize(
    ("change", "varied", "limit"),
    [
        ({}, "rotation_x", 0.015),
        ({"rotation_x": None}, "rotation_z", 0.015),
        ({"rotation_tolerance": 0.01}, "rotation_x", 0.01),
        ({"length": None, "width": None, "diameter": 400, "rotation_x": 0.009}, "rotation_z", 0.012),
        ({"length": None, "width": None, "diameter": 400, "rotation_z": None}, "rotation_x", 0.015 / 2**0.5),
    ],
)
def test_method_a_presumes_a_small_rotation(change, varied, limit):
    at, over = (bearing_xl.check(method="aashto-a", **SOUND | change | {varied: limit * k}) for k in (1, 1 + 1e-6))
    assert (at.verdict, over.verdict, codes(over)) == ("pass", "revise", ["rotation_beyond_method"])


@pytest.mark.parametrize("change", [{"dead_load_min": 500.1}, {"side_cover": 150}])
def test_what_cannot_be_is_refused(change):
    assert bearing_xl.check(**SOUND | change).verdict == "error"


def test_design_decides_on_anchors_and_says_for_what_force(tmp_path):
    rows = pd.DataFrame([{"name": "A", **DEMAND, "horizontal_force": 900}, {"name": "B", **DEMAND}])
    anchored, free = bearing_xl.design(rows, tmp_path / "sized.csv", lang="en")
    assert (anchored.verdict, anchored.inputs["anchored"], "anchored" in free.inputs) == ("pass", True, False)
    assert pd.read_csv(tmp_path / "sized.csv")["# anchor force (kN)"][0] == 900
    assert [each.verdict for each in bearing_xl.report(tmp_path / "sized.csv", tmp_path, lang="en")] == ["pass"] * 2
    assert "anchored against a horizontal force of 900 kN" in (tmp_path / "A.svg").read_text("utf-8")
    assert "anchored" not in (tmp_path / "B.svg").read_text("utf-8")


def test_design_keeps_to_friction_where_there_may_be_no_anchors():
    (result,) = bearing_xl.design(pd.DataFrame([DEMAND | {"anchored": False, "dead_load_min": 170}]))
    assert (result.verdict, result.values["shear_force"] <= 34) == ("pass", True)


def test_design_takes_a_row_whose_size_is_given_and_whose_anchors_are_open():
    (result,) = bearing_xl.design(pd.DataFrame([SOUND | {"horizontal_force": 900}]))
    assert (result.verdict, result.inputs["anchored"]) == ("pass", True)


@pytest.mark.parametrize("lang", ["id", "en"])
def test_demands_hands_on_the_braking_and_the_cyclic_rotation(tmp_path, lang):
    span = dict(span=30, girder_spacing=2, elastic_modulus=30_000, inertia=0.5, self_weight=30, added_dead_load=5)
    span |= {id: value for id, value in SOUND.items() if id not in DEMAND or id == "shear_modulus"}
    span |= dict(girders=5, lanes=2)  # So that the braking is 2 · 125 / 5 = 50 kN on each girder.
    rows = [span, span | {"movement_share": 0.5}, span | {"movement_share": 0.5, "restraint": "yes"}]
    worked_out = bearing_xl.demands(pd.DataFrame(rows), tmp_path / "d.xlsx", lang=lang)[0].values
    guideline, method_b = (bearings("check", tmp_path / "d.xlsx", "--method", each) for each in PADS[::2])
    assert [each["inputs"]["braking_force"] for each in guideline] == [0, 25, 0]
    assert guideline[0]["inputs"]["rotation_x"] == pytest.approx(worked_out["rotation_x"])
    parts = [method_b[0]["inputs"][id] for id in ("rotation_x", "rotation_x_cyclic")]
    assert parts == pytest.approx([35 * 30**3 / 24 / 1.5e7, worked_out["rotation_live"]])


def test_more_wind_gives_no_less_load():
    forces = [
        each["values"]["structure_wind"]
        for each in bearings("check", DATA / "faults" / "wind.csv", "--method", "loads")
    ]
    assert forces[:3] == pytest.approx([28.8, 28.8, 28.8 * 1.96])
    assert forces[4] == pytest.approx(1.96 * forces[3])
