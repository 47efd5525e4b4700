import math

import numpy as np
import pytest

from bearing_xl import check
from tests.bearings import codes, varied_inputs

GIRDER = dict(span=30, girder_spacing=2, elastic_modulus=30_000, inertia=0.5, self_weight=30, added_dead_load=5)


def beam(span, stiffness, uniform=0.0, points=()):
    """The left reaction and rotation of a simple beam, by finite elements."""
    nodes = sorted({0.0, span, *(x for x, _ in points if x < span)})
    matrix, loads = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes))
    for n, a in enumerate(np.diff(nodes)):
        shape = [
            [12, 6 * a, -12, 6 * a],
            [6 * a, 4 * a * a, -6 * a, 2 * a * a],
            [-12, -6 * a, 12, -6 * a],
            [6 * a, 2 * a * a, -6 * a, 4 * a * a],
        ]
        matrix[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += stiffness / a**3 * np.array(shape)
        loads[2 * n : 2 * n + 4] += uniform * np.array([a / 2, a * a / 12, a / 2, -a * a / 12])
    for x, force in points:
        if x < span:
            loads[2 * nodes.index(x)] += force
    free = [n for n in range(len(loads)) if n not in (0, len(loads) - 2)]
    moves = np.zeros(len(loads))
    moves[free] = np.linalg.solve(matrix[np.ix_(free, free)], loads[free])
    return (loads - matrix @ moves)[0], moves[1]


def lever_rule(spacing):
    """A row of trucks slid across the deck, a centimetre at a time."""
    wheels = np.array([2.75 * lane + side for lane in range(-4, 5) for side in (0, 1.75)])
    return max(np.maximum(0, 1 - abs(wheels + shift / 100) / spacing).sum() / 2 for shift in range(275))


def slid_along(span, stiffness):
    """The greatest end rotation from one truck, moved a centimetre at a time in either direction.

    By reciprocity, a load's rotation of the end is the deflection under that load from a unit moment at the end.
    """
    first = np.arange(-9, span + 9, 0.01)

    def rotation(x):
        u = np.clip(x / span, 0, 1)
        return span**2 / stiffness * (u / 3 - u**2 / 2 + u**3 / 6)

    axles = ((0, 225), (4, 225), (9, 50))
    return max(sum(load * rotation(first + way * gap) for gap, load in axles).max() for way in (1, -1))


@pytest.mark.parametrize("span", [3, 5, 6.5, 7, 8, 9, 10, 11, 12, 12.5, 13, 14, 16, 20, 30, 60])
def test_the_truck_stands_where_it_turns_the_end_most(span):
    girder = GIRDER | {"span": span, "truck_share": 1, "dynamic_allowance": False}
    assert check(method="loads", **girder).values["rotation_truck"] == pytest.approx(slid_along(span, 1.5e7), rel=1e-5)
    assert slid_along(3, 1.5e7) == pytest.approx(beam(3, 1.5e7, points=[(3 - 3**0.5, 225)])[1], rel=1e-5)


@pytest.mark.parametrize("terrain", ["open", "suburban", "city"])
def test_more_wind_or_more_height_never_gives_less_pressure(terrain):
    def pressure(elevation, speed):
        return check(method="loads", **GIRDER, terrain=terrain, elevation=elevation, wind_speed=speed).values[
            "wind_pressure"
        ]

    table = np.array([[pressure(z, speed) for speed in (90, 108, 126)] for z in (5, 10, 11, 15, 30, 80)])
    assert table[0] == pytest.approx([2.4, 2.4 * 1.44, 2.4 * 1.96])
    assert table[:, 2] == pytest.approx(1.96 * table[:, 0])
    assert (np.diff(table, axis=0) >= 0).all()


def test_reactions_and_rotations_agree_with_a_beam_analysis():
    for g in varied_inputs("loads", 60, seed=1):
        span, s, stiffness = g["span"], g["girder_spacing"], g["elastic_modulus"] * 1e3 * g["inertia"]
        weight = g.get("self_weight") or 0.6 * (78.5 if "material" in g else 25) + s * 0.22 * 25
        dead = beam(span, stiffness, weight + (g.get("added_dead_load") or s * 0.12 * 22))
        dynamic, footway = g.get("dynamic_allowance", True), 5 * g.get("footway_width", 0)
        lane, line = s * min(9, 4.5 + 135 / span), s * 49 * (1 + dynamic * np.interp(span, [50, 90], [0.4, 0.3]))
        share = g.get("truck_share") or lever_rule(s)
        truck = beam(
            span, stiffness, footway, [(x, p * share * (1 + 0.3 * dynamic)) for x, p in ((0, 225), (4, 225), (9, 50))]
        )
        live = max(beam(span, stiffness, lane + footway, [(0, line)])[0], truck[0])
        by_lane = beam(span, stiffness, lane + footway, [(span / 2, line)])[1]
        by_truck = slid_along(span, stiffness) * share * (1 + 0.3 * dynamic) + beam(span, stiffness, footway)[1]
        turn = max(by_lane, by_truck)
        expected = dict(
            dead_load=dead[0], live_load=live, rotation_dead=dead[1], rotation_live=turn, rotation_x=dead[1] + turn
        )
        values = check(method="loads", **g).values
        assert {id: values[id] for id in expected} == pytest.approx(expected, rel=1e-5), g


def test_braking_wind_and_their_combinations():
    low = check(method="loads", **GIRDER, girders=5, lanes=2).values
    assert (low["braking_force"], low["horizontal_force"]) == pytest.approx((50, 90))
    high = check(method="loads", **GIRDER | {"span": 60}, girders=5, lanes=1, elevation=30, exposed_height=4).values
    pressure = 2.4 * (2.5 * 13.2 * math.log(30_000 / 70) / 90) ** 2
    assert (high["wind_pressure"], high["horizontal_force"]) == pytest.approx((pressure, 1.4 * pressure * 4 * 30 / 5))


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"self_weight": None}, "missing_input"),
        ({"girder_spacing": 1850}, "invalid_input"),
        ({"wind_speed": 20}, "invalid_input"),
        ({"temperature_min": 45}, "invalid_input"),
    ],
)
def test_inputs_outside_a_formulas_range(change, code):
    assert set(codes(check(method="demands", **GIRDER | change))) == {code}


def test_movements_agree_with_a_separate_calculation():
    for m in varied_inputs("movement", 60, seed=1):
        creep_days, shrinkage_days, is_steel = m.get("creep_days"), m.get("shrinkage_days"), "material" in m
        if is_steel or creep_days:  # The long term has a test of its own.
            creep = 0 if is_steel else 2.5 * 0.7 / 4700 / (1 + 10 / creep_days**0.6)
            shrinkage = 0 if is_steel else 0.00017 * shrinkage_days / (35 + shrinkage_days)
            heat = (12e-6 if is_steel else 10e-6) * m.get("thermal_share", 0.5) * (40 - m.get("temperature_min", 15))
            expected = m.get("movement_share", 1) * (creep + shrinkage + 1.2 * heat) * m["span"] * 1e3
            assert check(method="movement", **m).values["movement"] == pytest.approx(expected), m


def test_movement_is_long_term_by_default_and_steel_has_only_temperature():
    concrete, steel = (check(method="movement", span=30, material=material).values for material in ("beton", "baja"))
    assert concrete["movement"] == pytest.approx(30e3 * (2.5 * 0.7 / 4700 + 0.00017 + 1.2e-5 * 12.5), rel=0.005)
    assert (steel["creep_movement"], steel["movement"]) == (0, pytest.approx(30e3 * 1.2 * 1.2e-5 * 12.5))


@pytest.mark.parametrize("span", [30, 150])
def test_a_girder_takes_the_braking_of_the_lane_width_that_it_carries(span):
    lane = max(0.25 * 500, 0.05 * (500 + min(9, 4.5 + 135 / span) * 2.75 * span))
    assert check(method="loads", **GIRDER | {"span": span}).values["braking_force"] == pytest.approx(lane * 2 / 2.75)
