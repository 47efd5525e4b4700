import random

import pytest

from bearing_xl.methods import get_method
from bearing_xl.reading.derivation import derived
from tests.bearings import LAMPIRAN_E


def worked_back(missing, bearing=LAMPIRAN_E, **stated):
    given = {id: value for id, value in bearing.items() if id not in missing.split()}
    return {each.id: each.value for each in derived(get_method("se-10-2015"), given, stated)}


@pytest.mark.parametrize("seed", range(10))
def test_an_input_comes_back_from_each_value_that_fixes_it(seed):
    rng = random.Random(seed)
    dead, live, rotation = rng.randrange(500, 3000), rng.randrange(100, 1500), rng.randrange(1, 20) / 1000
    layers, layer, cover, plate = (
        rng.randrange(2, 15),
        rng.randrange(16, 40) / 2,
        rng.randrange(3, 7),
        rng.randrange(2, 6),
    )
    stack = dict(layers=layers, layer_thickness=layer, cover_thickness=cover, plate_thickness=plate)
    bearing = LAMPIRAN_E | stack | dict(dead_load=dead, live_load=live, rotation_x=rotation)
    rubber = layers * layer + 2 * cover
    for value, number, ids in [
        ("total_load", dead + live, ["dead_load", "live_load"]),
        ("design_rotation_x", rotation + 0.005, ["rotation_x"]),
        ("plates", layers + 1, ["layers"]),
        ("elastomer_thickness", rubber, ["layers", "layer_thickness", "cover_thickness"]),
        ("height", rubber + (layers + 1) * plate, stack),
    ]:
        for id in ids:
            assert worked_back(id, bearing, **{value: number}) == {id: pytest.approx(bearing[id])}, value


def test_one_input_leads_to_the_next_and_each_names_its_source():
    given = {id: x for id, x in LAMPIRAN_E.items() if id not in ("layers", "layer_thickness", "plate_thickness")}
    before = dict(given)
    found = derived(get_method("se-10-2015"), given, {"height": 239, "elastomer_thickness": 200, "plates": 13})
    assert [(each.id, each.value, each.source.id) for each in found] == [
        ("layers", 12, "plates"),
        ("layer_thickness", 16, "elastomer_thickness"),
        ("plate_thickness", 3, "height"),
    ]
    assert given == before


@pytest.mark.parametrize(
    ("missing", "stated"),
    [
        ("", {"total_load": 5000, "plates": 20}),
        ("dead_load live_load", {"total_load": 3600}),
        ("layers layer_thickness", {"elastomer_thickness": 200}),
        ("width", {"total_load": 3600, "height": 239}),
        ("dead_load", {"total_load": 1000}),  # Less than its live part.
        ("layers", {"elastomer_thickness": 208}),  # 12.5 layers.
        ("layers", {"plates": 500}),
        ("plate_thickness", {"height": 200}),  # All of it is rubber.
    ],
)
def test_nothing_is_made_up_or_overruled(missing, stated):
    assert worked_back(missing, **stated) == {}


def test_a_count_is_allowed_the_rounding_of_its_source():
    assert worked_back("layers", elastomer_thickness=200.2) == {"layers": 12}


def test_a_rotation_that_is_all_tolerance_is_exactly_nil():
    assert worked_back("rotation_x", design_rotation_x=0.005) == {"rotation_x": 0}


def test_the_sheets_own_tolerance_is_taken_off():
    bearing = LAMPIRAN_E | {"rotation_tolerance": 0.002}
    assert worked_back("rotation_x", bearing, design_rotation_x=0.009) == {"rotation_x": 0.007}


def test_a_stated_second_rotation_takes_the_place_of_a_copy_of_the_first():
    assert worked_back("", design_rotation_z=0.025) == {"rotation_z": 0.02}
