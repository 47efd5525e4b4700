"""Habits of ordinary sheets that could mislead the reader, each tried on a calculation that is otherwise sound."""

import pytest

from tests.validation.other_form.worked_sheet import ROWS, blamed, judged


def with_rows(after, **added):
    keys = list(ROWS)
    cut = keys.index(after) + 1
    return {key: ROWS[key] for key in keys[:cut]} | added | {key: ROWS[key] for key in keys[cut:]}


def test_a_power_of_ten_changes_a_unit(tmp_path):
    result = judged(tmp_path, stress="={dead}*10^3/{area}", live_stress="={live}*10^3/{area}")
    assert (result.inputs["dead_load"], result.inputs["live_load"], blamed(result)) == (750, 400, {"stress"})


def test_d_plus_l_is_the_total_load(tmp_path):
    rows = {key: row for key, row in ROWS.items() if key not in ("girder", "slab", "asphalt", "railing")}
    load, live = ["Reaksi layan (D+L)", 1150, "kN"], ["Selisih", "={load}-{dead}", "kN"]
    result = judged(tmp_path, rows, dead=750, load=load, live=live)
    assert (result.verdict, result.inputs["dead_load"], result.inputs["live_load"]) == ("pass", 750, 400)


def test_the_count_before_a_thickness_is_not_the_thickness(tmp_path):
    rubber, check = "={layers}*{layer}+2*D16", ROWS["cover_ok"][1].replace("{cover}", "D16")
    result = judged(tmp_path, cover=["Karet penutup", 2, "lapis @", 5, "mm"], rubber=rubber, cover_ok=check)
    assert (result.verdict, result.inputs["cover_thickness"]) == ("pass", 5)


def test_a_deck_for_vehicles_is_dead_load(tmp_path):
    result = judged(tmp_path, slab=["Lantai kendaraan", 280, "kN"])
    assert (result.verdict, result.inputs["dead_load"]) == ("pass", 750)


@pytest.mark.parametrize(("power", "verdict", "at_fault"), [("^2", "pass", set()), ("*2", "revise", {"needed_z"})])
def test_a_check_that_is_solved_for_the_layers(tmp_path, power, verdict, at_fault):
    least = "=0.5*{modulus}*{shape}*({width}/{layer})" + power + "*({rotation_z}+{tolerance})/{stress}"
    result = judged(tmp_path, needed_z=["n min", least], z_ok='=IF({layers}>={needed_z},"OK","NG")')
    assert (result.verdict, blamed(result)) == (verdict, at_fault)


def test_a_title_blocks_revision_is_no_verdict(tmp_path):
    assert judged(tmp_path, with_rows("title", block=["Paket", "Progo", "Revisi", 0])).verdict == "pass"


def test_a_verdict_that_asks_for_revision_is_one(tmp_path):
    assert judged(tmp_path, with_rows("plate_ok", verdict=["Kesimpulan", "REVISI"])).verdict == "revise"


def test_the_load_of_all_the_bearings_is_no_slip(tmp_path):
    rows = with_rows(
        "plate_ok", count=["Number of bearings", 6], every=["Total vertical load", "={load}*{count}", "kN"]
    )
    assert judged(tmp_path, rows).verdict == "pass"


def test_a_check_that_holds_is_not_blamed_for_another_part_of_its_rule(tmp_path):
    """The plate needs 0.96 mm for strength, and 5.3 mm for fatigue."""
    fatigue = ["Check of fatigue", '=IF({plate}>=2*{layer}*{live_stress}/{fatigue},"OK","NG")']
    result = judged(tmp_path, with_rows("plate_ok", ok=fatigue), fatigue=10, plate_needed="=3*{layer}*{stress}/{fy}")
    assert (result.verdict, blamed(result)) == ("fail", set())
