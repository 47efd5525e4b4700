from pathlib import Path

import pytest

from bearing_xl.methods import get_method
from bearing_xl.spreadsheets.model import Cell, Sheet, Workbook
from bearing_xl.spreadsheets.readers.read import read_workbook
from bearing_xl.validation import judge, screening
from tests.bearings import DATA, codes

METHOD = get_method("se-10-2015")
ANSWERS = ["Laptop", "Rack Server", 24.0, "Type 1 Departments", "Total attendances", 0.95, "G", "Live weight"]


def survey(*more_sheets):
    cells = {(row, column): Cell(value) for row in range(1, 700) for column, value in enumerate(ANSWERS, 1)}
    cells[700, 3] = Cell(16776.0, "SUM(C1:C699)")
    return Workbook(Path("survey.xlsx"), "xlsx", [Sheet("Responses", cells), *more_sheets], formulas_readable=True)


def test_a_large_workbook_about_something_else_is_not_read(monkeypatch):
    monkeypatch.delattr(judge, "Reading")
    (result,) = judge.judge_workbook(survey(), METHOD.id)
    assert codes(result) == ["not_a_bearing_sheet"]


@pytest.mark.parametrize(
    "cells",
    [
        [Cell("Tebal karet")],
        [Cell("h_ri")],
        [Cell(400.0), Cell(450.0), Cell(10.6, "A1*A2/(2*10*(A1+A2))")],
    ],
)
def test_a_word_a_symbol_or_a_shape_factor_is_enough_to_be_read(cells):
    sheet = Sheet("Sheet2", {(row, 1): cell for row, cell in enumerate(cells, 1)})
    assert not screening.is_plainly_unrelated(survey(sheet), METHOD)


def test_no_office_would_be_turned_away_however_large(monkeypatch):
    monkeypatch.setattr(screening, "FEWEST_CELLS", 0)
    paths = sorted((DATA / "offices").glob("*.xls*"))
    assert paths and not [path for path in paths if screening.is_plainly_unrelated(read_workbook(path), METHOD)]
