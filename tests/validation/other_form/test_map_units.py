"""A map's arithmetic never turns a blank or a wrong unit into a number."""

import pytest

from tests.validation.other_form.test_other_forms import judged
from tests.validation.other_form.test_sentences import LIGHT


def test_the_sum_of_an_empty_range_is_an_error(tmp_path):
    result = judged(tmp_path, map='[cells]\nlive_load = "SUM(B40:B45)"', **LIGHT)
    assert (result.verdict, result.inputs.get("live_load")) == ("error", None)


def test_the_maps_unit_is_that_of_the_result(tmp_path):
    text = '[cells]\nlive_load = "B12/B13"\n[units]\nlive_load = "ton"'
    result = judged(tmp_path, map=text, a=["X", 1000], b=["Y", 5], **LIGHT)
    assert (result.verdict, result.inputs["live_load"]) == ("fail", pytest.approx(1961.33))


@pytest.mark.parametrize("unit", ["tn", "mm"])
def test_a_part_in_a_strange_unit_is_an_error(tmp_path, unit):
    result = judged(tmp_path, map='[cells]\nlive_load = "B12+B13"', a=["X", 1000, "kN"], b=["Y", 90, unit])
    assert result.verdict == "error", result.inputs["live_load"]
