from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.utils import get_column_letter, rows_from_range

from bearing_xl.reading.arithmetic.references import References
from bearing_xl.spreadsheets.formulas.tree import UNREADABLE, parse
from bearing_xl.spreadsheets.model import Cell, Sheet, Workbook, address

NAMES = {"Span": "Data!$B$2", "Gravity": "9.81", "Twice": "Data!B2*2", "Round": "Round", "Lost": "#REF!"}
SHEETS = [Sheet("Data", {(2, 2): Cell(30.0)}), Sheet("Pier 1", names={"span": "'Pier 1'!$C$3"})]
REFERENCES = References(Workbook(Path("a.xlsx"), "xlsx", SHEETS, NAMES))


def used(formula, home="Data"):
    return [f"{sheet}!{address(position)}" for sheet, position in REFERENCES.used_by(parse(formula), home)]


@pytest.mark.parametrize(
    ("formula", "home", "cells"),
    [
        ("A1+$B$2", "Pier 1", ["Pier 1!A1", "Pier 1!B2"]),
        ("SUM('PIER 1'!A1:A2)", "Data", ["Pier 1!A1", "Pier 1!A2"]),
        ("SPAN*Gravity", "Data", ["Data!B2"]),
        ("Span", "Pier 1", ["Pier 1!C3"]),
        ("Gone!A1+B1", "Data", ["Data!B1"]),
        ("SUM(A:A)+B1", "Data", ["Data!B1"]),
        ('"A1"&1', "Data", []),
    ],
)
def test_cells_that_a_formula_uses(formula, home, cells):
    assert sorted(used(formula, home)) == cells


def test_a_name_may_stand_for_a_number():
    assert REFERENCES.resolved(parse("gravity"), "Data") == 9.81


@pytest.mark.parametrize("name", ["Twice", "Round", "Lost", "Undefined"])
def test_a_name_for_anything_else_is_unreadable(name):
    assert REFERENCES.resolved(parse(name), "Data") == UNREADABLE


def test_an_empty_place_has_no_cell():
    assert (REFERENCES.cell(("Data", (2, 2))), REFERENCES.cell(("Pier 1", (2, 2)))) == (Cell(30.0), None)


def test_a_range_is_followed_up_to_120_cells():
    assert len(REFERENCES.places(parse("A1:A120"), "Data")) == 120
    assert REFERENCES.places(parse("A1:A121"), "Data") is None


@settings(derandomize=True, deadline=None, database=None)
@given(st.integers(1, 5000), st.integers(1, 800), st.integers(1, 15), st.integers(1, 15))
def test_a_range_has_the_cells_that_openpyxl_gives_it_or_none(top, left, height, width):
    area = f"{get_column_letter(left)}{top}:{get_column_letter(left + width - 1)}{top + height - 1}"
    cells = [f"Data!{cell}" for row in rows_from_range(area) for cell in row]
    assert used(f"SUM({area})") == (cells if height * width <= 120 else [])
