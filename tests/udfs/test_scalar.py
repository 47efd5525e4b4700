import pytest
from bearing_udfs import ROTATION_CHECK, SHAPE_FACTOR

from bearing_xl import UserError


def test_lampiran_e_figures():
    assert pytest.approx(11.44, abs=0.005) == SHAPE_FACTOR(740, 725, 16)
    assert ROTATION_CHECK(6.71, 0.6, 11.44, 740, 16, 0.005, 12) == "OK"
    assert ROTATION_CHECK(6.71, 0.6, 11.44, 740, 16, -0.010, 12) == "NG"
    assert ROTATION_CHECK(6.71, 0.6, 11.44, 740, 16, 0.010, 12, tolerance=0) == "OK"


@pytest.mark.parametrize("bad", [None, "16", True, 0, -16, float("nan")])
def test_a_bad_argument_raises(bad):
    with pytest.raises((ValueError, UserError)):
        SHAPE_FACTOR(740, 725, bad)
