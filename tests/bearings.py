"""Bearings that many tests share: the published ones, and seeded varied ones."""

import csv
import json
import random
from pathlib import Path

DATA = Path(__file__).parent / "data"
ROOT = Path(__file__).parent.parent
EXAMPLES = {example["id"]: example for example in json.loads((DATA / "examples.json").read_text("utf-8"))}
LAMPIRAN_E, ROCHIM, BH114 = (EXAMPLES[id]["inputs"] for id in ("lampiran-e", "rochim", "bh114"))
LAMPIRAN_B = EXAMPLES["lampiran-b-as-printed"]["inputs"]


def varied_bearing(rng):
    """Proportioned so that about a third pass, and each check fails now and then."""
    side = rng.randrange(150, 900, 5)
    plain, circular = rng.random() < 0.25, rng.random() < 0.3
    bearing = {"diameter": side} if circular else {"length": side, "width": round(side * rng.uniform(0.8, 1.3))}
    shape = rng.uniform(1.5, 4.2) if plain else rng.uniform(3.8, 12.3)
    thickness, modulus = round(side / 4 / shape, 1), round(rng.uniform(0.58, 1.32), 2)
    load = min(modulus * shape, 7) * rng.uniform(0.7, 1.05) * side**2 * (0.785 if circular else 1) / 1000
    layers = max(1, round(side / 3.6 / (thickness + 4) * rng.uniform(0.7, 1.1)))
    bearing |= {
        "dead_load": round(0.65 * load, 2),
        "live_load": round(0.35 * load, 2) * (rng.random() > 0.05),
        "movement": round(rng.uniform(-0.3, 0.55) * thickness * (1 if plain else layers), 2),
        "rotation_x": round(rng.uniform(-0.002, 0.004), 5),
        "layer_thickness": thickness,
        "shear_modulus": modulus,
    }
    if plain:
        bearing["type"] = "plain"
    else:
        bearing |= {"layers": layers, "plate_thickness": rng.choice([2, 3, 4, 5])}
        bearing["cover_thickness"] = round(thickness * rng.uniform(0.2, 0.74), 1)
    extras = [
        {"rotation_z": round(rng.uniform(0, 0.003), 5)},
        {"rotation_tolerance": rng.choice([0, 0.003, 0.006])},
        {"shear_deformation": False},
        {"girder_width": round(side * rng.uniform(1, 1.8))},
        {"hardness": rng.choice([48, 50, 52, 55, 60, 60, 62])},
        {"shear_modulus_max": round(modulus * 1.15, 3)},
        {"holes": rng.choice([1, 2, 4]), "hole_diameter": rng.choice([15, 25])},
        {"horizontal_force": round(load * rng.uniform(0, 0.4), 1)},
        {"bolts": rng.choice([2, 4, 6]), "bolt_diameter": rng.choice([12, 22]), "bolt_yield_strength": 400},
    ]
    if not plain:
        extras += [{"exterior_layers": rng.choice([0.5, 1])}, {"yield_strength": 345, "fatigue_threshold": 165}]
    for extra in extras:
        if rng.random() < 0.25:
            bearing |= extra
    return bearing


def varied_inputs(method, count, seed):
    rng, varied = random.Random(seed), {"se-10-2015": varied_bearing}[method]
    return [{"name": f"B{number}", **varied(rng)} for number in range(count)]


def varied_bearings(count, seed):
    return varied_inputs("se-10-2015", count, seed)


def write_schedule(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def codes(result, severity="error"):
    return [finding.code for finding in result.findings if finding.severity == severity]


def failing(result):
    return {check.id for check in result.checks if check.status == "fail"}
