import pytest

from bearing_xl.methods import METHOD_IDS, get_method
from bearing_xl.reading.words.vocabulary import vocabulary


def named(label, method="se-10-2015"):
    match = vocabulary(get_method(method)).match(label)
    return match and ([each.id for each in match.candidates], [unit.symbol for unit in match.units])


@pytest.mark.parametrize("method", METHOD_IDS)
def test_every_input_is_known_by_its_id_symbol_and_labels_in_any_case(method):
    for id, input in get_method(method).inputs.items():
        for spelling in filter(None, (id, input.symbol, *input.label)):
            for label in (spelling, spelling.upper(), spelling.lower()):
                assert named(label, method)[0] == [id], label
            if unit := input.unit.symbol:
                assert named(f"{spelling} ({unit})", method) == ([id], [unit]), spelling


@pytest.mark.parametrize(
    ("label", "id", "units"),
    [
        ("Beban Mati (ton)", "dead_load", ["ton"]),
        ("beban mati (DL) [t]", "dead_load", ["t"]),
        ("dead_load_kN", "dead_load", ["kN"]),
        ("DeadLoad", "dead_load", []),
        ("Beban Hidup / Live Load, kN", "live_load", ["kN"]),
        ("1. Tebal plat baja", "plate_thickness", []),
        ("Jumlah Lapis (n)", "layers", []),
        ("Tebal (hri)", "layer_thickness", []),
        ("L (m)", "length", ["m"]),
        ("Lebar Girder cm", "girder_width", ["cm"]),
        ("Fy Pelat", "yield_strength", []),
        ("G (kg/cm2)", "shear_modulus", ["kg/cm2"]),
        ("Rotasi °", "rotation_x", ["°"]),
        ("Length (in)", "length", ["in"]),
        ("Length in cm", "length", ["cm"]),
        ("Rotasi (°)", "rotation_x", ["°"]),
        ("Rotasi Rencana = θs =", "design_rotation_x", []),
        ("Jumlah Lapisan pelat", "plates", []),
    ],
)
def test_label(label, id, units):
    assert named(label) == ([id], units)


@pytest.mark.parametrize("label", ["Panjang Bentang (L)", "Lebar Jembatan", "L/3", "Beban mati terfaktor", "Tebal", ""])
def test_look_alike_names_nothing(label):
    assert named(label) is None
