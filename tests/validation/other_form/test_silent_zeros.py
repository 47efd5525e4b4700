"""Ordinary slips through which a load could vanish. Each bearing here fails with the load that is meant."""

import openpyxl
import pytest

import bearing_xl
from tests.bearings import codes
from tests.commands import bearings
from tests.validation.other_form.test_habits import with_rows
from tests.validation.other_form.worked_sheet import ROWS, judged

SIZE = {"Pergerakan": 20, "Rotasi": 0.003, "G": 0.9, "L": 350, "W": 400, "h_ri": 12, "h_cover": 5, "n_int": 6, "h_s": 3}
LOADS = {"Beban Mati": 500, "Beban Hidup": 250}  # It fails above 980 kN.


def checked(tmp_path, row, title=None):
    workbook = openpyxl.Workbook()
    for cells in ([title], [], ["Nama", *row], ["A", *row.values()]):
        workbook.active.append(cells)
    workbook.save(tmp_path / "s.xlsx")
    (bearing,) = bearings("check", tmp_path / "s.xlsx")
    return bearing


@pytest.mark.parametrize("live", [None, "=H90", '=IFERROR(VLOOKUP("P1",H1:I3,2,FALSE),0)'])
def test_a_live_load_that_nobody_typed_is_missing(tmp_path, live):
    assert codes(judged(tmp_path, live=live)) == ["missing_input"]


def test_a_typed_zero_is_a_zero(tmp_path):
    assert judged(tmp_path, live=0).inputs["live_load"] == 0


@pytest.mark.parametrize(
    "row",
    [
        ["Beban mati tambahan", "3OO", "kN"],
        ["Beban mati tambahan", "30 tn"],
        ["Beban mati tambahan", "=#REF!*2", "kN"],
        ["Berat aspal dan parapet", "=15*20", "kN"],
        ["Beban truk", 600, "kN"],
    ],
)
def test_a_load_that_the_total_does_not_take_withholds_the_pass(tmp_path, row):
    assert judged(tmp_path, with_rows("fatigue", extra=row), live=["Beban lajur", 400, "kN"]).verdict in (
        "error",
        "fail",
    )


@pytest.mark.parametrize("text", ["4 Ø 60 mm", "4 x Ø60"])
def test_holes_in_one_cell(tmp_path, text):
    result = judged(tmp_path, with_rows("fatigue", holes=["Lubang angkur", text]))
    assert (result.verdict, result.inputs["holes"], result.inputs["hole_diameter"]) == ("fail", 4, 60)


def test_a_formula_that_takes_the_other_bearings_load(tmp_path):
    workbook, place = openpyxl.Workbook(), {key: n for n, key in enumerate(ROWS, 2)}
    workbook.active.append(["Item", "Unit", "Abutment", "Pier"])
    for key, (label, value, *unit) in list(ROWS.items())[1:]:
        first, second = ({each: f"{column}{n - 1}" for each, n in place.items()} for column in "CD")
        second |= {"load": first["load"], "live": first["live"]} if key.endswith("stress") else {}
        cells = [value.format(**each) if isinstance(value, str) else value for each in (first, second)]
        workbook.active.append([label, *(unit or [None]), cells[0], 900 if key == "live" else cells[1]])
    workbook.save(tmp_path / "a.xlsx")
    results = bearing_xl.validate(tmp_path / "a.xlsx")
    assert [(each.verdict, each.inputs["live_load"]) for each in results] == [("pass", 400), ("fail", 900)]


@pytest.mark.parametrize("title", ["DAFTAR BANTALAN (beban dalam ton)", "Rekap gaya gempa - beban dalam ton"])
def test_a_unit_in_a_schedules_title(tmp_path, title):
    assert checked(tmp_path, LOADS | SIZE, title)["inputs"]["dead_load"] == pytest.approx(4903.325)


@pytest.mark.parametrize(
    "column",
    [{"Satuan beban": "ton"}, {"Keterangan": "beban dalam ton"}, {"Beban Total": 1200}, {"Beban Hidup": "=Z99"}],
)
def test_a_column_that_puts_the_loads_in_doubt(tmp_path, column):
    assert [checked(tmp_path, LOADS | SIZE | each)["verdict"] for each in ({}, column)] == ["pass", "error"]


def test_tp_in_kilonewtons_is_the_footway(tmp_path):
    loads = {f"{name} (kN)": load for name, load in dict(MS=400, MA=100, TD=230, TT=200, TP=20).items()}
    assert checked(tmp_path, loads | SIZE)["inputs"]["live_load"] == 250


def test_a_map_entry_that_fits_nothing_is_reported(tmp_path):
    judged(tmp_path)
    (tmp_path / "map.toml").write_text('[cells]\nlive_load = "Shet!B7"')
    (result,) = bearing_xl.validate(tmp_path / "a.xlsx", map=tmp_path / "map.toml")
    assert "unused_map_entry" in codes(result, "warning")
