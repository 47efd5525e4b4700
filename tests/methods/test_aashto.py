import itertools
import re
from dataclasses import replace

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bearing_xl
from bearing_xl import check
from bearing_xl.cli.console import Screen
from tests.bearings import EXAMPLES, LAMPIRAN_E, codes, failing, varied_inputs, write_schedule
from tests.commands import bearings, run

A = {"method": "aashto-a", **EXAMPLES["dot-steel-a"]["inputs"]}
B = {"method": "aashto-b", **EXAMPLES["dot-steel-b"]["inputs"]}
PLAIN = dict(method="aashto-a", type="plain", dead_load=50, live_load=0, movement=1, length=200, width=200)
PLAIN |= dict(layer_thickness=10, shear_modulus=1)


sizes = st.floats(-1e6, 1e6) | st.sampled_from([0.0, -1e-300, 1e-300, 1e12])
NUMBERS = [id for id in B if id != "method"] + ["rotation_z_cyclic", "rotation_tolerance"]


@settings(derandomize=True, deadline=None, max_examples=400)
@given(
    st.dictionaries(st.sampled_from(NUMBERS), sizes, max_size=3),
    st.booleans(),
    st.sampled_from(["aashto-a", "aashto-b"]),
)
def test_no_strain_comes_out_negative(changes, bonded, method):
    result = check(**B | changes | {"method": method, "bonded_plates": bonded})
    assert all(value >= 0 for id, value in result.values.items() if "strain" in id or "stress" in id)
    assert all(each.utilisation >= 0 for each in result.checks if each.utilisation is not None)


def test_opposite_signs_do_not_cancel():
    for signs in itertools.product((1, -1), repeat=4):
        ids = ("movement", "movement_cyclic", "rotation_x", "rotation_x_cyclic")
        assert check(**B | {id: sign * B[id] for id, sign in zip(ids, signs, strict=True)}).values == check(**B).values


def test_method_b_refuses_a_plain_pad():
    assert codes(check(**PLAIN | {"method": "aashto-b", "rotation_x": 0})) == ["invalid_input"]


def test_inches_kips_and_ksi():
    typed = dict(
        length='12"', width="25 in", layer_thickness="0.5 in", cover_thickness="0.125 in", plate_thickness="0.125in"
    )
    typed |= dict(shear_modulus="95 psi", dead_load="102 kips", live_load="43 kip", yield_strength="36 ksi")
    assert check(**A | typed).values == pytest.approx(check(**A).values)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["aashto-a", "aashto-b"])
def test_sizing_equals_checking_every_size(method):
    grid = {"length": (150, 600, 150), "width": (150, 600, 150), "layer_thickness": (8, 24, 8), "layers": (1, 10, 3)}
    grid |= {"plate_thickness": (2, 3, 1)}
    ranges = [range(start, stop + 1, step) for start, stop, step in grid.values()]
    every = [dict(zip(grid, each, strict=True)) | {"cover_thickness": 4} for each in itertools.product(*ranges)]
    rows = [b for b in varied_inputs(method, 50, seed=5) if "length" in b and "layers" in b and b["dead_load"] < 1200]
    rows = [{id: value for id, value in row.items() if id not in every[0]} for row in rows]
    designs = bearing_xl.design(pd.DataFrame(rows), method=method, grid=grid)
    for row, result in zip(rows, designs, strict=True):
        table = bearing_xl.check_table(pd.DataFrame([row | size for size in every]), method)
        volumes = (table["area"] * table["height"])[table["verdict"].isin(["pass", "revise"])] / 1e6
        assert (result.design.chosen and result.design.chosen.litres) == pytest.approx(min(volumes, default=None)), row
    assert sum(result.verdict == "pass" for result in designs) > 3


def test_several_methods_side_by_side(tmp_path):
    rows = [
        {"name": "E", **LAMPIRAN_E, "deck_fixed": "yes"},
        {"name": "DOT", **EXAMPLES["dot-steel-a"]["inputs"]},
    ]
    schedule = write_schedule(tmp_path / "s.csv", rows)
    options = ["--method", "se-10-2015,aashto-a", "--method", "aashto-b"]
    found = bearings("check", schedule, *options, "-o", tmp_path / "out.csv")
    assert [(each["name"], each["method"]) for each in found] == list(
        itertools.product(["E", "DOT"], ["se-10-2015", "aashto-a", "aashto-b"])
    )
    assert not [finding for each in found for finding in each["findings"] if finding["code"] == "unused_column"]
    assert len(pd.read_csv(tmp_path / "out.csv")) == 6
    header, _, first, *_ = run("check", schedule, *options).stdout.splitlines()
    assert (
        header.split()[1::2] == ["se-10-2015", "aashto-a", "aashto-b"]
        and first.count("pass") + first.count("fail") == 3
    )


@pytest.mark.parametrize("method", ["se-10-2015", "aashto-a"])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_method_with_no_cyclic_part_adds_it_to_the_whole(method, sign):
    result = check(method=method, **LAMPIRAN_E, movement_cyclic=f"{sign} cm")
    assert (result.inputs["movement"], failing(result)) == (110, {"shear"})
    assert "part_added" in codes(result, "note")


def test_a_cyclic_part_with_nothing_to_add_it_to_is_an_error():
    assert codes(check(**LAMPIRAN_E, rotation_z_cyclic=0.01)) == ["missing_input"]
    assert check(**LAMPIRAN_E, rotation_z_cyclic=0).verdict == "pass"


def test_a_sized_schedule_keeps_the_parts_apart(tmp_path):
    demand = dict(dead_load=800, live_load=400, movement=30, movement_cyclic=5, rotation_x=0.002, shear_modulus=0.7)
    bearing_xl.design(pd.DataFrame([demand]), tmp_path / "sized.csv")
    methods = bearings("check", tmp_path / "sized.csv", "--method", "se-10-2015,aashto-b")
    assert [each["inputs"]["movement"] for each in methods] == [35, 30]


def test_the_drawing_states_the_modulus_to_specify(tmp_path):
    bearing_xl.report(pd.DataFrame([{"name": "B", **LAMPIRAN_E, "shear_modulus": 0.68}]), tmp_path, method="aashto-b")
    assert "Gspec = 0,8 MPa" in re.sub("<[^>]*>", "", (tmp_path / "B.svg").read_text("utf-8"))


def test_a_comparison_never_puts_a_verdict_on_another_bearings_line(capsys):
    passing = replace(check(method="aashto-a", **LAMPIRAN_E), name="P1")
    other = replace(check(method="aashto-b", **LAMPIRAN_E | {"layers": 3}), name="P2")
    Screen("en", as_json=False).comparison([passing, other])
    assert [line.split()[:2] for line in capsys.readouterr().out.splitlines()[2:]] == [["P1", "pass"], ["P2", "fail"]]
