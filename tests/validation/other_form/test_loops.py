import pytest

from bearing_xl.spreadsheets.model import Cell
from bearing_xl.spreadsheets.readers.read import read_workbook
from bearing_xl.validation.judge import judge_workbook
from tests.bearings import DATA


@pytest.mark.parametrize(
    ("length", "chain"),
    [
        (1, "D12 > X!A1 > D12"),
        (3, "D12 > X!A1 > X!A2 > X!A3 > D12"),
        (1500, "X!A8 > X!A9 > ... > X!A1500 > D12"),
    ],
)
def test_a_circular_reference_names_its_cells(length, chain):
    workbook = read_workbook(DATA / "faults" / "workbooks" / "circular-reference.xlsx")
    cells = workbook.sheets[-1].cells
    cells[length, 1] = last = cells[1, 1]
    cells.update({(row, 1): Cell(last.value, f"A{row + 1}") for row in range(1, length)})
    (result,) = judge_workbook(workbook, "se-10-2015")
    (finding,) = (each for each in result.findings if each.code == "circular_reference")
    assert (finding.severity, result.verdict) == ("error", "revise")
    assert all(chain in text for text in finding.text)
