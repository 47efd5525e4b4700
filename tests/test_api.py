import dataclasses
import datetime
import pickle

import numpy as np
import pandas as pd
import pytest

import bearing_xl
from tests.bearings import BH114, LAMPIRAN_B, LAMPIRAN_E, codes, write_schedule


def test_the_result_is_frozen_and_can_be_pickled():
    result = bearing_xl.check(**LAMPIRAN_E)
    with pytest.raises(TypeError):
        result.values["area"] = 1
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.checks = ()
    assert pickle.loads(pickle.dumps(result)) == result


def test_defaults_are_reported_and_the_governing_check_is_about_strength():
    result = bearing_xl.check(**BH114)
    assert {"rotation_z", "rotation_tolerance", "girder_width"} <= set(result.defaults)
    assert (result.inputs["rotation_z"], result.governing.id) == (0.00228, "stress")
    assert bearing_xl.check(**BH114, girder_width=700).governing.id == "girder_width"


def test_an_unknown_keyword_is_an_error():
    assert codes(bearing_xl.check(**LAMPIRAN_E, colour=1)) == ["unknown_column"]


def test_numpy_numbers_are_numbers():
    assert bearing_xl.check(**LAMPIRAN_E | {"layers": np.int64(12), "shear_deformation": np.True_}).verdict == "pass"


def test_check_table_keeps_the_index_and_leaves_the_frame_alone():
    frame = pd.DataFrame([LAMPIRAN_E, LAMPIRAN_B, BH114, {}], index=list("wxyz"))
    before = frame.copy()
    table = bearing_xl.check_table(frame)
    assert table["verdict"].to_dict() == {"w": "pass", "x": "fail", "y": "pass", "z": "error"}
    assert table.loc["w", "shape_factor"] == pytest.approx(11.44, abs=0.005)
    assert table.loc["x", "ok_rotation_x"] == "fail"
    pd.testing.assert_frame_equal(frame, before)


def test_check_table_takes_a_path_or_a_list(tmp_path):
    rows = [LAMPIRAN_E, LAMPIRAN_B]
    path = write_schedule(tmp_path / "s.csv", rows)
    for given in (rows, path, str(path)):
        assert bearing_xl.check_table(given)["verdict"].to_dict() == {0: "pass", 1: "fail"}


@pytest.mark.parametrize("given", [None, 3, [[1, 2]], ["a.csv"], LAMPIRAN_E])
def test_what_is_no_table_is_refused(given):
    with pytest.raises(bearing_xl.UserError, match="a dict for each row"):
        bearing_xl.check_table(given)


@pytest.mark.parametrize("job", [bearing_xl.fill, bearing_xl.report])
@pytest.mark.parametrize("date", [datetime.date(2025, 8, 17), pd.Timestamp(2025, 8, 17, 10)])
def test_details_need_not_be_text(tmp_path, job, date):
    (result,) = job([LAMPIRAN_E], tmp_path, date=date, project=2025, designed_by=None, checked_by=pd.NaT)
    assert (result.verdict, result.details) == ("pass", {"project": "2025", "date": "2025-08-17"})


@pytest.mark.parametrize("count", [-1, -5, 1.5, "3", None])
def test_runners_up_must_be_a_count(count):
    with pytest.raises(bearing_xl.UserError, match="runners_up"):
        bearing_xl.design([LAMPIRAN_E], runners_up=count)
