"""Wordings and layouts that the vocabulary does not list must not let a failing bearing pass."""

import pytest

from tests.bearings import codes
from tests.validation.other_form.test_other_forms import ROWS, judged


def codes_at(result, cell):
    return [finding.code for finding in result.findings if finding.cell == cell]


@pytest.mark.parametrize(
    ("id", "row"),
    [
        ("girder_width", ["Lebar gelgar", 700, "mm"]),
        ("hardness", ["Kekerasn karet", 70]),
        ("yield_strength", ["Yeild strenght", 100, "MPa"]),
        ("fatigue_threshold", ["Fatique treshold", 20, "MPa"]),
        ("shear_modulus_max", ["Modulus geser maksimun", 0.9, "MPa"]),
    ],
)
def test_a_misspelt_label_is_read(tmp_path, id, row):
    result = judged(tmp_path, extra=row)
    assert (result.verdict, result.inputs[id]) == ("fail", row[1])


@pytest.mark.parametrize(
    "row",
    [["Xyzzy", 700, "mm"], ["Xyzzy", 900, "kN"], ["Xyzzy", 0.02, "rad"], ["Rotation due to cross slope", 0.02, "rad"]],
)
def test_a_pass_never_rests_on_a_row_that_was_not_understood(tmp_path, row):
    result = judged(tmp_path, extra=row)
    assert (result.verdict, codes(result)) == ("error", ["ambiguous_input"])
    assert "B12" in result.findings[0].message


def test_a_row_that_was_not_understood_and_changes_nothing_lets_it_pass(tmp_path):
    assert judged(tmp_path, extra=["Xyzzy", 750, "mm"]).verdict == "pass"


@pytest.mark.parametrize(("meaning", "verdict"), [("ignore", "pass"), ("girder_width", "fail")])
def test_a_map_settles_a_resemblance(tmp_path, meaning, verdict):
    result = judged(tmp_path, map=f'[labels]\n"Lebar gelgar" = "{meaning}"', extra=["Lebar gelgar", 700, "mm"])
    assert (result.verdict, codes(result)) == (verdict, [])


@pytest.mark.parametrize(
    "row", [["Rotasi arah melintang", 0.02, "rad"], ["Modulus geser batas atas", 0.9, "MPa"], ["CAFT", 20, "MPa"]]
)
def test_other_wordings_of_optional_inputs_are_read(tmp_path, row):
    assert judged(tmp_path, extra=row).verdict == "fail"


@pytest.mark.parametrize(
    "row", [["Tegangan leleh tulangan", 100, "MPa"], ["Jarak lubang", 90, "mm"], ["Panjang baut angkur", 300, "mm"]]
)
def test_rows_about_other_things_raise_no_alarm(tmp_path, row):
    result = judged(tmp_path, extra=row)
    assert (result.verdict, codes_at(result, "B12")) == ("pass", [])


def test_values_may_stand_left_of_their_labels(tmp_path):
    result = judged(tmp_path, **{id: [*rest, label] for id, (label, *rest) in ROWS.items()})
    assert (result.verdict, result.inputs["dead_load"], codes(result)) == ("pass", 2400, [])


def test_the_row_numbers_of_a_blank_form_are_not_its_values(tmp_path):
    result = judged(tmp_path, **{id: [n, row[0], *row[2:]] for n, (id, row) in enumerate(ROWS.items(), 1)})
    assert (result.verdict, dict(result.sources)) == ("error", {})


def test_a_heading_turns_the_plate_symbol_into_the_thickness_needed(tmp_path):
    steps = {"a": ["Kondisi Layan"], "b": ["hs", 1.342, "mm"], "c": ["Kondisi Fatik"], "d": ["hs", 2.309, "mm"]}
    result = judged(tmp_path, **steps)
    assert (result.verdict, result.inputs["plate_thickness"]) == ("pass", 3)
