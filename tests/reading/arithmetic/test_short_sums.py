import random
from pathlib import Path

import pytest

from bearing_xl.calculation.units import find_unit
from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.arithmetic.short_sums import skipped_by
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.words.senses import Sense
from bearing_xl.spreadsheets.model import Cell, Sheet, Workbook, address, position_of

LIST = {"B1": 350, "B2": 280, "B3": 80, "B4": 40}


def skipped(cells, total, **traits):
    """By its address, whether each number that `total` passes over is surely a part. `traits` are a cell's own."""
    fields = []
    for at, content in cells.items():
        cell = Cell(None, content) if isinstance(content, str) else Cell(float(content))
        more = {"unit": find_unit("kN")} | traits.get(at, {})
        fields.append(Field("S", position_of(at), cell, number=cell.value, **more))
    sheet = Sheet("S", {each.position: each.cell for each in fields})
    graph = Graph(Workbook(Path("a.xlsx"), "xlsx", [sheet]), fields)
    found = list(skipped_by([graph.at["S", position_of(total)]], graph))
    assert all(each.total_cell == ("S", position_of(total)) for each in found)
    return {address(each.node.places[0][1]): each.is_certain for each in found}


@pytest.mark.parametrize(
    ("formula", "cells"),
    [
        ("SUM(B1:B4)", []),
        ("B1+B2+B3+B4", []),
        ("SUM(B1:B3)", ["B4"]),
        ("B1+B2", ["B3", "B4"]),
        ("SUM(B1:B2,B4)", ["B3"]),
        ("MAX(B1:B3)", []),
        ("B1*B2", []),
    ],
)
def test_numbers_that_a_sum_passes_over(formula, cells):
    assert skipped(LIST | {"B5": formula}, "B5") == dict.fromkeys(cells, True)


@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize("seed", range(15))
def test_whatever_is_left_out_after_the_first_part_is_found(seed, across):
    rng = random.Random(seed)
    *places, total = (f"{'ABCDEFGHIJKLMNOP'[n]}3" if across else f"C{n + 1}" for n in range(rng.randint(4, 16)))
    summed = [places[0], *rng.sample(places[1:], rng.randint(1, len(places) - 1))]
    cells = {at: rng.randint(1, 500) for at in places} | {total: f"SUM({','.join(summed)})"}
    assert skipped(cells, total) == {at: True for at in places if at not in summed}


@pytest.mark.parametrize(
    ("last", "traits"),
    [(0, {}), (40, {"retired": True}), (40, {"unit": find_unit("mm")}), ("B1+B2", {})],
    ids=["nil", "retired", "another-unit", "subtotal"],
)
def test_what_is_no_part_is_rightly_left_out(last, traits):
    assert skipped(LIST | {"B4": last, "B5": "SUM(B1:B3)"}, "B5", B4=traits) == {}


def test_a_number_that_goes_into_a_part_is_not_left_out():
    assert skipped({"B1": 350, "B2": 140, "B3": "2*B2", "B4": "B1+B3"}, "B4") == {}


def test_an_empty_row_ends_the_list():
    assert skipped({"B1": 350, "B2": 280, "B4": 40, "B5": "B1+B2"}, "B5") == {}


def test_parts_from_here_and_there_are_no_list():
    assert skipped(LIST | {"D2": 15, "B5": "B1+D2"}, "B5") == {}


@pytest.mark.parametrize("formula", ["B4*2", "B4"])
def test_a_number_that_is_used_elsewhere_may_be_left_out_on_purpose(formula):
    assert skipped(LIST | {"B5": "SUM(B1:B3)", "D9": formula}, "B5") == {"B4": False}


def test_a_sum_of_one_part_is_surely_short_only_if_it_is_called_a_total():
    cells = {"B1": 350, "B2": 280, "B3": "SUM(B1:B1)"}
    assert skipped(cells, "B3") == {"B2": False}
    assert skipped(cells, "B3", B3={"sense": Sense(words=frozenset({"total"}))}) == {"B2": True}
