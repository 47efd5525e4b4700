"""A DataFrame is checked a column at a time, and must give the table that its rows give one by one."""

import datetime
import math
import random

import pandas as pd
import pytest

import bearing_xl
from bearing_xl.documents.tables import results_listing
from bearing_xl.jobs.check import check_schedule
from bearing_xl.methods import METHOD_IDS, get_method
from bearing_xl.reading.schedule.frame import table_of_frame
from bearing_xl.sizing.remedy import MOST_REMEDIES
from tests.bearings import LAMPIRAN_E, varied_bearings, varied_inputs

pytestmark = pytest.mark.slow
ODD_CELLS = [None, 0, -1, 2.5, 1e13, 1e-300, math.inf, True, "", "-", "12", "0,7", "2.400", "245 ton", "3 m", "abc"]
ODD_CELLS += ["0.6 - 0.9", "0.6/0.9", "0,6-0,9 MPa", "polos", "ya", "CDP", datetime.datetime(2026, 1, 2), [1]]
ODD_COLUMNS = {
    "keterangan": ["ok", "ton", "beban dalam ton", None],
    "Jembatan Kali": ["Progo", "4000 kN", 5000, None],
    "span": [30, None],
    "dead_lod": [None, None, None, 100],
    "movement_cyclic": [None, None, 40],
    "P_DL": [None, None, None, 2400],
    "Beban Mati Tambahan (kN)": [None, None, 900],
    "total_load": [None, None, 9000],
    "height": [None, None, 100],
    "Ukuran": [None, None, "400 x 450"],
    "group": ["A", None],
    "kode": ["K1", 7, None],
}


def assert_same_as_by_rows(frame, method="se-10-2015", language="en"):
    declared = get_method(method)
    listing = results_listing([declared], check_schedule(table_of_frame(frame), [declared]), language)
    by_rows = pd.DataFrame(list(listing.rows), index=frame.index, columns=list(listing.headers))
    table = bearing_xl.check_table(frame, method, language)
    pd.testing.assert_frame_equal(table, by_rows, rtol=1e-12, atol=0)
    return table


@pytest.mark.parametrize("method", METHOD_IDS)
@pytest.mark.parametrize("language", ["id", "en"])
def test_varied_rows(method, language):
    assert_same_as_by_rows(pd.DataFrame(varied_inputs(method, 150, seed=len(method))), method, language)


@pytest.mark.parametrize("method", METHOD_IDS)
def test_rows_with_odd_cells(method):
    rng, rows = random.Random(method), varied_inputs(method, 250, seed=2)
    for row in rows[:200]:
        row[rng.choice(["name", *get_method(method).inputs])] = rng.choice(ODD_CELLS)
    table = assert_same_as_by_rows(pd.DataFrame(rows), method)
    assert 0 < (table["verdict"] == "error").sum() < 200


@pytest.mark.parametrize("header", ODD_COLUMNS)
def test_a_column_that_is_no_plain_input(header):
    rng = random.Random(header)
    rows = [row | {header: rng.choice(ODD_COLUMNS[header])} for row in varied_bearings(60, seed=3)]
    assert_same_as_by_rows(pd.DataFrame(rows))


def test_units_in_headers_other_types_of_column_and_an_index_that_repeats():
    frame = pd.DataFrame(varied_bearings(60, seed=4), index=[7] * 60).drop(columns="name").convert_dtypes()
    frame["Beban Mati (ton)"] = frame.pop("dead_load") / 10
    frame["type"] = frame["type"].astype("category")
    assert set(assert_same_as_by_rows(frame)["verdict"]) >= {"pass", "fail"}


@pytest.mark.parametrize("frame", [pd.DataFrame([LAMPIRAN_E]).head(0), pd.DataFrame([{"x": 1}]), pd.DataFrame()])
def test_frames_with_no_bearing(frame):
    assert_same_as_by_rows(frame)


@pytest.mark.parametrize("odd_row", [0, MOST_REMEDIES])
def test_remedies_are_counted_across_both_kinds_of_row(odd_row):
    frame = pd.DataFrame([LAMPIRAN_E | {"plate_thickness": 2}] * (MOST_REMEDIES + 2))
    frame.loc[odd_row, "height"] = 226
    messages = bearing_xl.check_table(frame)["messages"]
    assert messages.str.contains("would pass").tolist() == [True] * MOST_REMEDIES + [False] * 2
    assert messages.index[messages.str.contains("only for the first")].tolist() == [MOST_REMEDIES]
