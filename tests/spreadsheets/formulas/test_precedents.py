import random
import time
from pathlib import Path

import pytest

from bearing_xl.spreadsheets.formulas.precedents import Precedents
from bearing_xl.spreadsheets.model import Cell, Sheet, Spot, Workbook, address


def precedents_of(cells, **names):
    other = Sheet("Other", {(1, 1): Cell(1.0), (900_000, 1): Cell(2.0), (1, 9000): Cell(3.0)})
    return Precedents(Workbook(Path("a.xlsx"), "xlsx", [Sheet("S", cells), other], names))


@pytest.mark.parametrize(
    ("formula", "used"),
    [
        ("SUM(other!A:A)", {(1, 1), (900_000, 1)}),
        ("SUM(Other!1:2)", {(1, 1), (1, 9000)}),
        ("twice+loop+Gone!A1+[1]Other!A900000", {(1, 1)}),
    ],
)
def test_whole_lines_and_names(formula, used):
    precedents = precedents_of({(1, 1): Cell(None, formula)}, load="Other!$A$1", Twice="2*LOAD", loop="loop")
    assert set(precedents.direct(Spot("S", (1, 1)))) == {("Other", position) for position in used}


@pytest.mark.parametrize("seed", range(20))
def test_behind_is_direct_repeated(seed):
    rng = random.Random(seed)

    def anywhere():
        return rng.randint(1, 12), rng.randint(1, 12)

    cells = {anywhere(): Cell(1.0) for _ in range(40)}
    cells |= {(start := anywhere()): Cell(None, f"SUM({address(anywhere())}:{address(anywhere())})") for _ in range(8)}
    precedents = precedents_of(cells)
    expected = set(precedents.direct(("S", start)))
    for _ in range(8):
        expected |= {further for place in expected for further in precedents.direct(place)}
    assert precedents.behind(("S", start)) == expected


@pytest.mark.parametrize("step", [1, -1], ids=["down", "across"])
def test_a_running_total_takes_linear_time(step):
    count, cells = 8000, {}
    for n in range(1, count + 1):
        cells[(n, 1)[::step]] = Cell(1.0)
        cells[(n, 2)[::step]] = Cell(None, f"SUM($A$1:{address((n, 1)[::step])})")
    totals = [("S", (n, 2)[::step]) for n in range(1, count + 1)]
    precedents, start = precedents_of(cells), time.process_time()
    assert len(precedents.behind(*totals)) == count
    assert len(precedents.origins({("S", position) for position in cells})) == count
    assert time.process_time() - start < 3
