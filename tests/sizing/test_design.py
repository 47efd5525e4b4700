import itertools

import pandas as pd
import pytest

import bearing_xl
from bearing_xl.methods import get_method
from bearing_xl.methods.pad.bearing_types import suitable_types
from bearing_xl.sizing.remedy import MOST_REMEDIES
from tests.bearings import BH114, LAMPIRAN_B, LAMPIRAN_E, ROCHIM, codes, varied_bearings, write_schedule
from tests.commands import bearings, run
from tests.sizing.plain_search import least_volume, varied_demands

DIMENSIONS = ("length", "width", "diameter", "layer_thickness", "layers", "cover_thickness", "plate_thickness")


def demand_of(bearing):
    return {id: value for id, value in bearing.items() if id not in DIMENSIONS}


def designed(*rows, **options):
    return bearing_xl.design(pd.DataFrame(rows), **options)


E = demand_of(LAMPIRAN_E)


@pytest.mark.parametrize(("bearing", "litres"), [(LAMPIRAN_E, 126.48), (BH114, 95.35)])
def test_the_published_demands(bearing, litres):
    (result,) = designed(demand_of(bearing))
    volumes = [each.litres for each in (result.design.chosen, *result.design.runners_up)]
    assert (result.verdict, volumes[0]) == ("pass", pytest.approx(litres, abs=0.005))
    assert len(volumes) == 4 and volumes == pytest.approx(sorted(volumes))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_it_equals_a_plain_search_of_the_whole_grid(seed):
    demands = varied_demands(25, seed)
    for demand, result in zip(demands, designed(*demands), strict=True):
        if (litres := least_volume(demand)) is None:
            assert (result.verdict, result.design.chosen) == ("fail", None), demand
        else:
            assert result.design.chosen.litres == pytest.approx(litres, rel=1e-9), demand
            assert bearing_xl.check(**result.stated).verdict == "pass"


@pytest.mark.slow
@pytest.mark.parametrize("share", [1, 0.8])
def test_with_holes_anchors_and_a_reserve_it_equals_checking_every_size(share):
    grid = {"length": (150, 600, 150), "width": (150, 600, 150), "layer_thickness": (8, 24, 8), "layers": (1, 7, 2)}
    grid |= {"plate_thickness": (2, 4, 2)}
    ranges = [range(start, stop + 1, step) for start, stop, step in grid.values()]
    sizes = [dict(zip(grid, each, strict=True)) | {"cover_thickness": 4} for each in itertools.product(*ranges)]
    rows = [
        demand_of(b) for b in varied_bearings(60, seed=8) if "length" in b and "layers" in b and b["dead_load"] < 900
    ]
    found = 0
    for row, result in zip(rows, designed(*rows, grid=grid, max_utilisation=share), strict=True):
        table = bearing_xl.check_table(pd.DataFrame([row | size for size in sizes]))
        passing = table[table["verdict"].isin(["pass", "revise"]) & (table["utilisation"] <= share)]
        least = (passing["area"] * passing["height"]).min() / 1e6 if len(passing) else None
        assert (result.design.chosen and result.design.chosen.litres) == pytest.approx(least), row
        found += least is not None
    assert found > 2


@pytest.mark.parametrize(
    ("row", "options", "holds"),
    [
        (
            {"width": 703, "cover_thickness": 6},
            {},
            lambda r: (r.inputs["width"], r.inputs["cover_thickness"]) == (703, 6),
        ),
        ({}, {"square": True}, lambda r: r.inputs["length"] == r.inputs["width"]),
        ({"width": 400}, {"square": True}, lambda r: r.inputs["length"] == 400),
        ({}, {"circular": True}, lambda r: "diameter" in r.inputs),
        ({}, {"step": 50}, lambda r: r.inputs["length"] % 50 == r.inputs["width"] % 50 == 0),
        ({"dead_load": 40, "live_load": 20, "movement": 5}, {"plain": True}, lambda r: r.inputs["type"] == "plain"),
        ({}, {"max_utilisation": 0.8}, lambda r: r.governing.utilisation <= 0.8 + 1e-9),
        ({}, {"max_height": 75}, lambda r: r.values["height"] <= 75),
    ],
)
def test_options_and_given_dimensions(row, options, holds):
    demand = {"dead_load": 600, "live_load": 300, "movement": 20, "rotation_x": 0.001, "shear_modulus": 0.7}
    (result,) = designed(demand | row, **options)
    assert result.verdict == "pass" and holds(result)


def test_a_group_gets_one_size_that_the_lightly_loaded_row_passes_too():
    heavy = {"dead_load": 900, "live_load": 400, "movement": 20, "rotation_x": 0.002, "shear_modulus": 0.7}
    light = heavy | {"dead_load": 650}
    one, other, alone = designed(heavy | {"group": "A"}, light | {"group": "a"}, heavy)
    assert (one.verdict, other.verdict, one.design.chosen) == ("pass", "pass", other.design.chosen)
    assert bearing_xl.check(**light | alone.design.chosen.size).verdict == "fail"


@pytest.mark.parametrize("other", [{"width": 720}, {"dead_load": "x"}])
def test_a_group_with_a_faulty_row_is_not_sized(other):
    assert [r.verdict for r in designed(E | {"group": "A", "width": 725}, E | {"group": "A"} | other, E)] == [
        "error",
        "error",
        "pass",
    ]


def test_where_nothing_fits_it_says_why_and_what_else_could_carry_it(tmp_path):
    (result,) = designed(demand_of(LAMPIRAN_B), output=tmp_path / "out.csv")
    assert (result.verdict, codes(result)) == ("fail", ["no_fit"])
    assert {"rotation_x", "rotation_z"} & set(result.design.conflict) and "stability" in result.design.conflict
    assert 1 < result.design.nearest_miss.utilisation < 1.3
    assert "Roller; " in result.findings[1].message and "Pot" not in result.findings[1].message
    assert "length" not in pd.read_csv(tmp_path / "out.csv")


def test_an_option_alone_can_make_it_fail():
    (result,) = designed(E, max_height=100)
    assert result.verdict == "fail" and set(result.design.conflict) == {"shear", "max_height"}
    assert designed(E | {"shear_modulus": 0.5})[0].design.conflict == ("shear_modulus",)


def test_a_catalogue(tmp_path):
    size = {id: LAMPIRAN_E[id] for id in DIMENSIONS if id in LAMPIRAN_E} | {"shear_modulus": 0.6}
    items = [size | {"name": "thick", "layers": 13}, size | {"name": "long", "length": 745}, size | {"name": "E"}]
    catalogue = write_schedule(tmp_path / "c.csv", items)
    fits, misses, other = designed(
        E | {"shear_modulus": None}, E | {"movement": 105}, E | {"shear_modulus": 0.9}, catalogue=catalogue
    )
    assert [each.item for each in (fits.design.chosen, *fits.design.runners_up)] == ["E", "long"]
    assert (fits.inputs["shear_modulus"], misses.verdict, other.verdict) == (0.6, "fail", "error")
    with pytest.raises(bearing_xl.UserError, match="layers"):
        designed(E, catalogue=pd.DataFrame([size | {"layers": None}]))


@pytest.mark.parametrize("name", ["sized.csv", "sized.xlsx"])
def test_its_output_is_a_schedule_that_fill_takes(tmp_path, name):
    rows = [{"name": "=E", **E, "Keterangan": "007"}, {"name": "bad", **E, "dead_load": "banyak"}, demand_of(ROCHIM)]
    sized = bearings("design", write_schedule(tmp_path / "s.csv", rows), "-o", tmp_path / name)
    filled = bearings("fill", tmp_path / name, "-o", tmp_path / "forms")
    assert [each["verdict"] for each in filled] == ["pass", "error", "pass"]
    assert [(each["name"], each["values"]) for each in filled] == [(each["name"], each["values"]) for each in sized]
    assert '"banyak"' in filled[1]["findings"][0]["message"]
    assert "126.48" in run("design", tmp_path / "s.csv").stdout


@pytest.mark.parametrize(
    "options",
    [
        ["--step", "0"],
        ["--grid", "layers=1:9:0.5"],
        ["--grid", "x=1"],
        ["--grid", "width=9:1"],
        ["--max-utilisation", "90"],
        ["--square", "--circular"],
    ],
)
def test_wrong_options_are_refused(tmp_path, options):
    assert run("design", write_schedule(tmp_path / "s.csv", [E]), *options).exit_code == 2


@pytest.mark.slow
def test_the_remedy_is_the_smallest_change_of_one_dimension():
    dimensions, offered = get_method("se-10-2015").pad.dimensions, 0
    for bearing in varied_bearings(30, seed=6):
        if (result := bearing_xl.check(**bearing)).verdict == "fail":
            trials = [
                (d.input.id, x)
                for d in dimensions
                if d.input.id in bearing
                for x in range(d.start, int(max(d.stop, 1.5 * bearing[d.input.id])) + 1, d.step)
            ]
            verdicts = bearing_xl.check_table(pd.DataFrame([bearing | {id: x} for id, x in trials]))["verdict"]
            cures = [trial for trial, verdict in zip(trials, verdicts, strict=True) if verdict == "pass"]
            assert result.remedy == min(cures, key=lambda c: abs(c[1] / bearing[c[0]] - 1), default=None), bearing
            offered += bool(cures)
    assert offered > 3


def test_check_and_validate_offer_the_remedy(tmp_path):
    schedule = write_schedule(tmp_path / "s.csv", [LAMPIRAN_E | {"plate_thickness": 2}])
    assert "(`plate_thickness`) at 3 mm instead of 2 mm" in run("check", schedule).stdout
    assert bearings("validate", schedule, "--lang", "en")[0]["remedy"] == {"input": "plate_thickness", "value": 3}


def test_a_long_schedule_says_where_remedies_stop():
    table = bearing_xl.check_table(pd.DataFrame([LAMPIRAN_E | {"plate_thickness": 2}] * (MOST_REMEDIES + 1)))
    assert table["messages"].str.contains("would pass").sum() == MOST_REMEDIES
    assert "only for the first" in table["messages"].iloc[-1]


def test_tabel_d1():
    def names(*demand):
        return [each.text.en for each in suitable_types(*demand)]

    assert names(40000, 0, 0.01, 0, 800) == ["Pot", "Disc"]
    assert names(40000, 0, 0.02, 0, 800) == ["Disc"]
    assert names(40000, 50, 0.02, 100, 800) == ["Disc (with a sliding surface, with a separate horizontal restraint)"]
    assert "Knuckle pin (at least 1600 mm long)" in names(40000, 0, 0.01)
    assert "Laminated elastomeric" in names(3000, 50, 0.01) and not any(
        "elastomeric" in n for n in names(3000, 51, 0.01)
    )
