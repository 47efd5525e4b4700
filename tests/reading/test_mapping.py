"""Arithmetic in a map's [cells]."""

import random

import pytest

from bearing_xl import UserError
from bearing_xl.reading.mapping import read_mapping
from tests.validation.other_form.test_other_forms import judged

TONNE = 9.80665


def mapped(tmp_path, formula, *rows, more="", edit=None):
    """The live load, where the rows stand from B12 down."""
    extra = {f"row_{n}": ["Q" + "xyzw"[n], *row] for n, row in enumerate(rows)}
    return judged(tmp_path, edit, map=f'[cells]\nlive_load = "{formula}"\n{more}', **extra)


@pytest.mark.parametrize(
    ("formula", "load"),
    [
        ("=B12 - B13 - B14", 900 - 200 - 4),
        ("B12 + B13 * B14", 900 + 200 * 4),
        ("(B12 + B13) / B14", (900 + 200) / 4),
        ("B12 + B14^2", 900 + 16),
        ("-B13 + $B$12", 700),
        ("ABS(B13 - B12)", 700),
        ("min(B12:B13)", 200),
        ("SUM(B12:B13, 50)", 1150),
        ("sheet!B12 * 1.3", 1170),
        ("1100", 1100),
    ],
)
def test_arithmetic_follows_excel(tmp_path, formula, load):
    assert mapped(tmp_path, formula, [900, "kN"], [200, "kN"], [4]).inputs["live_load"] == pytest.approx(load)


def expression(rng, values, depth):
    """Its text and its value, which is positive."""
    if not depth:
        return rng.choice(list(values.items()))
    (one, a), (other, b) = expression(rng, values, depth - 1), expression(rng, values, rng.randrange(depth))
    return rng.choice(
        [
            (f"({one} + {other})", a + b),
            (f"(ABS({one} - {other}) + 10)", abs(a - b) + 10),
            (f"({one} * 1.5 + {other} / 4)", a * 1.5 + b / 4),
            (f"SUM({one}, {other})", a + b),
            (f"MAX({one}, {other})", max(a, b)),
            (f"MIN({one}, {other})", min(a, b)),
        ]
    )


@pytest.mark.parametrize("seed", range(20))
def test_any_expression_is_worked_out_in_the_inputs_own_unit(tmp_path, seed):
    rng = random.Random(seed)
    kilonewtons, tonnes, newtons = rng.randrange(50, 500), rng.randrange(5, 50), rng.randrange(50_000, 500_000)
    formula, load = expression(rng, {"B12": kilonewtons, "B13": tonnes * TONNE, "B14": newtons / 1000}, 3)
    result = mapped(tmp_path, formula, [kilonewtons, "kN"], [tonnes, "ton"], [newtons, "N"])
    assert result.inputs["live_load"] == pytest.approx(load), formula


def test_the_maps_unit_is_for_cells_that_have_none(tmp_path):
    result = mapped(tmp_path, "B12 + B13", [100], [200, "kN"], more='[units]\nlive_load = "ton"')
    assert result.inputs["live_load"] == pytest.approx(100 * TONNE + 200)


def test_a_blank_within_a_range_is_passed_over_and_is_not_nil(tmp_path):
    assert mapped(tmp_path, "MIN(B12:B14)", [900, "kN"], [], [1100, "kN"]).inputs["live_load"] == 900


def test_a_sheets_name_needs_no_quotes(tmp_path):
    def edit(workbook):
        workbook.create_sheet("Pier's loads")["C3"] = 1100

    result = mapped(tmp_path, "Pier's loads!C3", more='[units]\nlive_load = "kN"', edit=edit)
    assert result.inputs["live_load"] == 1100


def test_arithmetic_on_a_sheet_that_is_not_there_is_passed_over(tmp_path):
    assert mapped(tmp_path, "B12 + Gone!B1", [900, "kN"]).inputs["live_load"] == 1200


@pytest.mark.parametrize(
    ("formula", "second"),
    [
        ("SUM(B12:B13)", "=1/0"),
        ("MAX(B12:B13)", "#N/A"),
        ("SUM(B12:B13)", "later"),
        ("MAX(B40:B45)", 1),
        ("B12 * 1e308", 1),
        ("B12 ^ B13", 900),
        ("(B13 - B12) ^ 0.5", 1),
        ("B12:B13 * 2", 1),
    ],
)
def test_what_cannot_be_worked_out_never_gives_way_to_the_labelled_cell(tmp_path, formula, second):
    result = mapped(tmp_path, formula, [900, "kN"], [second, "kN"])
    assert (result.verdict, result.inputs.get("live_load")) == ("error", None)


@pytest.mark.parametrize(
    "formula", ["", "B1 +", "SQRT(B1)", "B1 > B2", "B1 & B2", "TRUE", "SUM(A1:B2)", "SUM(B:B)", "Load"]
)
def test_anything_but_arithmetic_on_cells_is_refused(tmp_path, formula):
    (tmp_path / "map.toml").write_text(f'[cells]\nlive_load = "{formula}"')
    with pytest.raises(UserError, match="not a cell, nor arithmetic"):
        read_mapping(tmp_path / "map.toml", "se-10-2015")
