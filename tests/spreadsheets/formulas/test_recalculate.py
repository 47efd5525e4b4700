import datetime
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.spreadsheets.formulas.recalculate import evaluate, recalculate
from bearing_xl.spreadsheets.formulas.tree import parse
from bearing_xl.spreadsheets.model import Cell, CellError, Sheet, Workbook

NAMES = {"load": "'P''1'!$A$1", "k": "1+1", "scoped": "100", "loop": "loop+1", "moving": "S!A1", "lost": "#REF!"}


def result_of(formula: str, number_format: str = "General"):
    """Also checks that the formula takes no other down with it, and that stored results count for nothing."""
    cells = {
        (1, 1): Cell(2.0),
        (2, 1): Cell(999.0, "A1*3"),
        (3, 1): Cell(CellError("#N/A")),
        (4, 1): Cell("=1+1"),
        (5, 1): Cell(datetime.datetime(2023, 3, 15)),
        (9, 9): Cell(999.0, formula, number_format),
    }
    sheets = [Sheet("S", cells, names={"Scoped": "5"}), Sheet("P'1", {(1, 1): Cell(7.0)}, names={"scoped": "8"})]
    results = recalculate(Workbook(Path("a.xlsx"), "xlsx", sheets, NAMES))
    assert results.keys() == {("S", (2, 1)), ("S", (9, 9))}
    assert results["S", (2, 1)] == 6.0
    return results["S", (9, 9)]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("A2+1E1", 16.0),
        ("LOAD*k", 14.0),
        ("scoped+'P''1'!scoped", 13.0),
        ('IF(A1>1,"load [kN]","")', "load [kN]"),
        ("AND(TRUE,A1=2)", True),
        ("COUNT(A1:A2)", 2.0),
        ("A4", "=1+1"),
        ("A5+0", 45000.0),
        ("Z1", 0.0),
        ('SUBSTITUTE("1,5",",",".")&" kN"', "1.5 kN"),
        ("SUBSTITUTE(101,1,A1,2)", "102"),
        ('SUBSTITUTE(A3,"a","b")', CellError("#N/A")),
        ('SUBSTITUTE("a","a","b","x")', CellError("#VALUE!")),
        ('A3&"a"', CellError("#N/A")),
        ('IF(A1>1,A1,A1&"a")', 2.0),
        ('IF(A1>1,Z1,A1&"a")', 0.0),
        ("1/0", CellError("#DIV/0!")),
        ("SUM(A1:A3)", CellError("#N/A")),
        ("lost", CellError("#REF!")),
        ("IFERROR(SHAPE_FACTOR(A1),0)", CellError("#NAME?")),
        ("IFERROR([1]S!A1,0)", CellError("#REF!")),
        ("IFERROR(Gone!A1,0)", CellError("#REF!")),
        ("I9+1", CellError("#CIRC!")),
    ],
)
def test_results(formula, expected):
    result = result_of(formula)
    assert (type(result), result) == (type(expected), expected)


def test_a_date_formatted_result_is_a_date_as_the_stored_one_is():
    assert result_of("A5+1", "d-mmm") == datetime.datetime(2023, 3, 16)


@pytest.mark.parametrize(
    "formula",
    [
        *[
            "",
            "1+",
            "loop",
            "moving",
            "nameless",
            "@A1:A2*2",
            "T[a]",
            "[1]!F(1)",
            "'c:\\a.xlam'!F(1)",
            "SUM(A1:'P''1'!A2)",
        ],
        *["SUM(SEQUENCE(1E6,1E4))", "SUM('P''1'!B2:XFD1048576*1)", "(" * 3000 + "1" + ")" * 3000, "1+" * 4000 + "1"],
        'SUBSTITUTE(REPT("a",32000),"a",REPT("b",32000))',
    ],
    ids=lambda formula: formula[:20],
)
def test_odd_formulas_are_errors(formula):
    assert isinstance(result_of(formula), CellError)


def test_text_cannot_double_without_end():
    cells = {(1, 1): Cell("ab")} | {(row, 1): Cell(None, f"A{row - 1}&A{row - 1}") for row in range(2, 22)}
    assert isinstance(recalculate(Workbook(Path("a.xlsx"), "xlsx", [Sheet("S", cells)]))["S", (21, 1)], CellError)


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.sampled_from([*"()+-,:!\"'{}[]#%@& 1", "A1", "S", "SUM(", "IF(", "load"]), max_size=8).map("".join))
def test_no_formula_raises_or_comes_back_blank(formula):
    assert result_of(formula) is not None


def test_whole_columns_are_summed_unless_they_span_billions_of_cells():
    far = Sheet("Far", {(1, 1): Cell(20.0), (1_048_576, 16_384): Cell(30.0)})
    sums = Sheet("S", {(1, 1): Cell(None, "SUM(Far!A:A)"), (2, 1): Cell(None, "SUM(Far!A:XFD)")})
    results = recalculate(Workbook(Path("a.xlsx"), "xlsx", [sums, far]))
    assert results == {("S", (1, 1)): 20.0, ("S", (2, 1)): "#CALC!"}


def test_pieces_are_evaluated_on_their_own_sheet_from_stored_values():
    table = {(1, 1): Cell("a"), (1, 2): Cell(5.0, "1+1"), (2, 1): Cell("b"), (2, 2): Cell(7.0), (3, 3): Cell(None, "1")}
    sheets = [Sheet("S", table), Sheet("P'1", {(1, 1): Cell(9.0)})]
    good = {'VLOOKUP("a",A:B,2,FALSE)': 5.0, 'SUMIF(A:A,"b",B:B)': 7.0, "SUM(1:1)*load": 45.0, 'A1&"!"': "a!"}
    bad = ["C3+1", "ROW()", 'INDIRECT("B1")', "A1:B1", "IFERROR(F(1),0)", "T[a]", "B1:B2*2"]
    pieces = [("P'1", parse("A1")), *(("S", parse(formula)) for formula in [*good, *bad])]
    results = evaluate(Workbook(Path("a.xlsx"), "xlsx", sheets, NAMES), pieces)
    assert results[:5] == [9.0, *good.values()]
    assert [type(result) for result in results[5:]] == [CellError] * len(bad)
