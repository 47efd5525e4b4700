"""Each table, typed again from its source."""

import csv
import math

import pytest

from bearing_xl import check
from bearing_xl.methods.pad.bearing_types import TYPES
from tests.bearings import DATA, EXAMPLES, LAMPIRAN_E
from tests.methods.test_loads import GIRDER

# Manalu (2015), Tabel 5.7 and 5.8, after SNI 2833: F_PGA and F_a, then F_v.
SITE_FACTORS = {
    "SA": ([0.8, 0.8, 0.8, 0.8, 0.8], [0.8, 0.8, 0.8, 0.8, 0.8]),
    "SB": ([1.0, 1.0, 1.0, 1.0, 1.0], [1.0, 1.0, 1.0, 1.0, 1.0]),
    "SC": ([1.2, 1.2, 1.1, 1.0, 1.0], [1.7, 1.6, 1.5, 1.4, 1.3]),
    "SD": ([1.6, 1.4, 1.2, 1.1, 1.0], [2.4, 2.0, 1.8, 1.6, 1.5]),
    "SE": ([2.5, 1.7, 1.2, 0.9, 0.9], [3.5, 3.2, 2.8, 2.4, 2.4]),
}


@pytest.mark.parametrize("site_class", SITE_FACTORS)
def test_site_factors(site_class):
    columns = [check(method="spectrum", site_class=site_class, pga=n / 10, ss=n / 4, s1=n / 10) for n in range(1, 6)]
    short, long = SITE_FACTORS[site_class]
    for id, row in (("fpga", short), ("fa", short), ("fv", long)):
        assert [each.values[id] for each in columns] == pytest.approx(row), id


# Manalu (2015), Tabel 7.24. With each row, the least and the greatest G that it is the nearest to.
@pytest.mark.parametrize(
    ("moduli", "young", "k", "bulk"),
    [
        ((0.4, 0.589), 1.80, 0.80, 1000),
        ((0.591, 0.724), 2.20, 0.73, 1030),
        ((0.726, 0.934), 3.25, 0.64, 1090),
        ((0.936, 1.2), 4.45, 0.57, 1150),
    ],
)
def test_lindleys_table(moduli, young, k, bulk):
    area = math.pi * (700**2 - 70**2) / 4
    compression = young * (1 + 2 * k * (area / (math.pi * 700 * 8)) ** 2)
    for modulus in moduli:
        values = check(method="lrb", **EXAMPLES["kukar-abutment"]["inputs"] | {"shear_modulus": modulus}).values
        assert values["vertical_stiffness"] == pytest.approx(area / 192 / (1 / compression + 1 / bulk))


# SNI 1725: the friction speed in km/h, and the friction length in m.
@pytest.mark.parametrize(
    ("terrain", "speed", "length"), [("open", 13.2, 0.07), ("suburban", 17.6, 1), ("city", 19.3, 2.5)]
)
def test_the_wind_by_terrain(terrain, speed, length):
    values = check(method="loads", **GIRDER, terrain=terrain, elevation=60).values
    assert values["wind_pressure"] == pytest.approx(2.4 * (2.5 * speed * math.log(60 / length) / 90) ** 2)


def test_the_load_combinations():
    """SNI 1725's Kuat I, III and V and Daya Layan I, with 50 kN of braking, and 21.6 and 4.38 kN of wind."""
    values = check(method="loads", **GIRDER, girders=5, lanes=2, exposed_height=3).values
    combinations = [values[id] for id in ("strength_1", "strength_3", "strength_5", "service_1")]
    assert combinations == pytest.approx([1.8 * 50, 1.4 * 21.6, 0.4 * 21.6 + 4.38, math.hypot(50, 0.3 * 21.6 + 4.38)])


def test_the_types_of_bearing():
    """The guideline's Tabel D.1: vertical and longitudinal load in kN (or kN/mm), movement in mm, rotation in rad."""
    free = math.inf
    assert {each.name.en: (each.load, each.horizontal, each.movement, each.rotation) for each in TYPES} == {
        "Roller": (16000, 0, free, 0.05),
        "Line rocker": (15000, 1500, 0, 0.05),
        "Point rocker": (20000, 1000, 0, 0.01),
        "Knuckle pin": (25, 2.5, 0, 0.05),
        "Knuckle leaf": (12, 12, 0, 0.09),
        "Saddle hinge": (6, 3, 0, 0.09),
        "Freyssinet hinge": (10, 2.5, 0, free),
        "Plane sliding": (3000, None, free, 0),
        "Cylindrical sliding": (15000, 1500, 0, 0.03),
        "Spherical sliding": (30000, 3000, 0, 0.05),
        "Pot": (50000, 2500, 0, 0.01),
        "Disc": (45000, 4500, 0, 0.04),
        "Plain elastomeric": (1500, None, 12, free),
        "Laminated elastomeric": (5000, None, 50, free),
        "Fabric": (1000, None, 0, 0.01),
    }


def test_every_point_of_figure_f1():
    with (DATA / "compressive-strain.csv").open() as file:
        points = [[float(each) for each in row] for row in list(csv.reader(file))[1:]]
    # No load is no bearing, so the origin is tested halfway to the first point.
    halfway = [[hardness, shape, 0.5, percent / 2] for hardness, shape, stress, percent in points if stress == 1]
    for hardness, shape, stress, percent in (point for point in points + halfway if point[2]):
        square = dict(length=400, width=400, layer_thickness=100 / shape, dead_load=160 * stress, live_load=0)
        result = check(**LAMPIRAN_E | square, hardness=hardness)
        assert result.values["compressive_strain"] == pytest.approx(percent / 100), (hardness, shape, stress)
