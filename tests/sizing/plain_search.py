"""Every size of the default grid, tried with NumPy, from the rules written out a second time."""

import numpy as np

SIDES, THICKNESSES, LAYERS, COVER, SLACK = (
    np.arange(100.0, 1201, 5),
    np.arange(6.0, 26),
    np.arange(1.0, 31),
    4,
    1 + 1e-9,
)


def least_volume(d):
    """In litres, or None. Deflection is left out: it never fails where the stress is within G S."""
    circular, plain = d.get("shape") == "circular", d.get("type") == "plain"
    length, width, h, n = np.ix_(SIDES, SIDES[:1] if circular else SIDES, THICKNESSES, LAYERS[:1] if plain else LAYERS)
    g, x = d["shear_modulus"], d["rotation_x"]
    z, width = d.get("rotation_z", x), length if circular else width
    area = length * width * (np.pi / 4 if circular else 1)
    s = length / (4 * h) if circular else area / (2 * h * (length + width))
    stress, live = (d["dead_load"] + d["live_load"]) * 1e3 / area, d["live_load"] * 1e3 / area
    needed = np.maximum(3 * h * stress / d.get("yield_strength", 240), 2 * h * live / d.get("fatigue_threshold", 31))
    rubber = h * n + (0 if plain else 2 * COVER)
    height = rubber + (0 if plain else np.maximum(2, np.ceil(needed / SLACK)) * (n + 1))
    turns = [(0.375, length, np.hypot(x, z))] if circular else [(0.5, length, x), (0.5, width, z)]
    low, high = (1, 4) if plain else (4, 12)
    ok = (s > low * SLACK) & (s <= high * SLACK) & (width <= d.get("girder_width", np.inf))
    ok = (
        ok
        & (stress <= (5.5 if plain else 7) * SLACK)
        & (stress <= g * s * SLACK)
        & (rubber * SLACK >= 2 * d["movement"])
    )
    ok = ok & (height <= (length / 4 if circular else np.minimum(length, width) / 3) * SLACK)
    for factor, side, rotation in turns:
        ok = ok & (stress * SLACK >= factor * g * s * (side / h) ** 2 * (rotation + 0.005) / n)
    best = np.where(ok, area * height, np.inf).min() / 1e6
    return best if best < np.inf else None


def varied_demands(count, seed):
    rng, demands = np.random.default_rng(seed), []
    for _ in range(count):
        plain = rng.random() < 0.1
        load = float(np.exp(rng.uniform(np.log(20), np.log(200 if plain else 7000))))
        demand = {"dead_load": round(0.65 * load, 1), "live_load": round(0.35 * load, 1)}
        demand |= {
            "movement": round(rng.uniform(0, 12 if plain else 2.2 * load**0.5), 1),
            "rotation_x": round(rng.uniform(0, 0.008), 4),
        }
        demand["shear_modulus"] = round(rng.uniform(0.6, 1.3), 2)
        extras = [
            {"girder_width": round(rng.uniform(15, 30) * load**0.5)},
            {"rotation_z": 0.001},
            {"shape": "circular"},
        ]
        for extra in extras + [{"yield_strength": 345, "fatigue_threshold": 165}] * (not plain):
            demand |= extra if rng.random() < 0.2 else {}
        demands.append(demand | ({"type": "plain"} if plain else {}))
    return demands
