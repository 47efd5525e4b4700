"""Method B weighs what traffic causes 1.75 times, so a sum's live part is read as an input of its own."""

from itertools import takewhile

import pytest

from tests.bearings import codes, failing
from tests.validation.other_form.worked_sheet import ROWS, judged

WHOLES = ("movement", "rotation_x")
DATA = {key: ROWS[key] for key in takewhile(lambda key: key != "area", ROWS) if key not in WHOLES}
SUMMED = DATA | {
    "thermal": ["Movement due to temperature", 14, "mm"],
    "shrinkage": ["Movement due to shrinkage", 10, "mm"],
    "live_movement": ["Movement due to live load", 6, "mm"],
    "movement": ["Total movement", "=SUM({thermal}:{live_movement})", "mm"],
    "dead_rotation": ["Rotation due to dead load", 0.002, "rad"],
    "live_rotation": ["Rotation due to live load", 0.001, "rad"],
    "rotation_x": ["Total rotation", "={dead_rotation}+{live_rotation}", "rad"],
}
LISTED = {key: row for key, row in SUMMED.items() if key not in WHOLES}
either_way = pytest.mark.parametrize("rows", [SUMMED, LISTED], ids=["summed", "listed"])


def parts(result, id):
    return pytest.approx((result.inputs[id], result.inputs.get(f"{id}_cyclic")))


def combined_strain(live_rotation):
    """Article 14.7.5.3.3, for this pad."""
    shape = 400 * 450 / (2 * 12 * (400 + 450))

    def strain(load, rotation, movement):
        return 1.4 * (1000 * load / (400 * 450)) / (0.9 * shape) + 0.5 * (400 / 12) ** 2 * rotation / 6 + movement / 82

    return strain(750, 0.002 + 0.005, 24) + 1.75 * strain(400, live_rotation, 6)


@either_way
def test_the_live_part_is_split_off_and_counted_once(tmp_path, rows):
    result = judged(tmp_path, rows, "aashto-b")
    assert (result.verdict, codes(result)) == ("pass", [])
    assert parts(result, "movement") == (24, 6)
    assert parts(result, "rotation_x") == (0.002, 0.001)
    assert result.values["strain_total_x"] == pytest.approx(combined_strain(0.001))


@either_way
def test_a_bearing_fails_that_would_pass_if_all_were_static(tmp_path, rows):
    result = judged(tmp_path, rows, "aashto-b", live_rotation=0.016)
    assert (result.verdict, failing(result)) == ("fail", {"strain_total"})
    assert result.values["strain_total_x"] == pytest.approx(combined_strain(0.016))
    static = judged(tmp_path, rows, "aashto-b", live_rotation=["Rotation due to creep", 0.016, "rad"])
    assert static.verdict == "pass"
    assert parts(static, "rotation_x") == (0.018, 0)


@either_way
def test_the_guideline_takes_the_sums_whole(tmp_path, rows):
    result = judged(tmp_path, rows)
    assert (result.verdict, result.inputs["movement"], result.inputs["rotation_x"]) == ("pass", 30, 0.003)


def test_the_cyclic_part_names_its_own_cell(tmp_path):
    source = judged(tmp_path, SUMMED, "aashto-b").sources["movement_cyclic"]
    assert source.cell == f"B{list(SUMMED).index('live_movement') + 1}"


def test_the_live_part_counts_for_the_share_that_the_sum_gives_it(tmp_path):
    result = judged(tmp_path, SUMMED, "aashto-b", movement="=SUM({thermal}:{live_movement})/2")
    assert parts(result, "movement") == (12, 3)


def test_a_live_part_that_the_sum_leaves_out_is_still_cyclic(tmp_path):
    result = judged(tmp_path, SUMMED, "aashto-b", movement="=SUM({thermal}:{shrinkage})")
    assert parts(result, "movement") == (24, 6)


def test_a_cyclic_part_of_the_other_sign_takes_nothing_from_the_static_part(tmp_path):
    rows = dict(dead_rotation=-0.02, live_rotation=0.01)
    assert judged(tmp_path, SUMMED, "aashto-b", dead_rotation=0.02, live_rotation=0.01).verdict == "fail"
    result = judged(tmp_path, SUMMED, "aashto-b", **rows)
    assert (result.verdict, result.inputs["rotation_x"]) == ("fail", 0.02)
