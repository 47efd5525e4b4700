import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.spreadsheets.formulas.shared import SharedFormula
from bearing_xl.spreadsheets.formulas.tree import UNREADABLE, Call, Name, Reference, parse, references, spell
from bearing_xl.spreadsheets.limits import LAST_COLUMN, LAST_ROW
from bearing_xl.spreadsheets.model import Area, CellError

A1 = Reference(None, Area(1, 1, 1, 1))
seeded = settings(derandomize=True, deadline=None, database=None)


@pytest.mark.parametrize(
    ("formula", "tree"),
    [
        ("$A:a", Reference(None, Area(1, 1, LAST_ROW, 1))),
        ("'P''1!'!2:$3", Reference("P'1!", Area(2, 1, 3, LAST_COLUMN))),
        ("S!B2:S!A1", Reference("S", Area(1, 1, 2, 2))),
        ("S!σ_s", Name("S", "σ_s")),
        ("YEN1", Name(None, "YEN1")),
        ("+@A1", A1),
        ("_xlfn.SINGLE(A1)", A1),
        ("-A1^2%", Call("^", (Call("-", (A1,)), Call("%", (2.0,))))),
        ("_xlfn.ifs(true(),,FALSE)", Call("IFS", (True, None, False))),
        ("A1*[1]S!A1", Call("*", (A1, UNREADABLE))),
        *[(odd, UNREADABLE) for odd in ("", "1+", "T[a]", "[1]!F(1)", "'[a.xls]S'!x", "Sa:Sb!A1", "A1#", "-" * 999)],
    ],
)
def test_trees(formula, tree):
    assert repr(parse(formula)) == repr(tree)


def test_an_error_is_told_from_its_name_as_text():
    arguments = parse('F("#N/A",#N/A,S!#REF!,"#")').arguments
    assert [type(argument) for argument in arguments] == [str, CellError, CellError, str]


@pytest.mark.parametrize(
    "formula",
    [
        '{1,-2;"a""b",TRUE}',
        "SUM((A1,B2),A1:B2 B1:C3)",
        "A1:INDEX(B:B,2)",
        "1-(2-3)",
        "-(A1^2)",
        "1E-07*'P 1'!A1",
        "[?]+1",
    ],
)
def test_spelling(formula):
    assert spell(parse(formula)) == formula


def test_references_are_in_order_and_never_in_text():
    assert references('IF(A1,"B2",LOG10(S!C:C))') == [A1, Reference("S", Area(1, 3, LAST_ROW, 3))]


LEAVES = st.one_of(
    st.floats(0, 1e300).map(abs),
    st.text("a\"'#!σ ,", max_size=3),
    st.sampled_from([True, False, CellError("#DIV/0!"), A1, Name(None, "h_r"), Name("P 1", "load"), UNREADABLE]),
    st.builds(
        Reference, st.sampled_from([None, "A1", "é'!"]), st.sampled_from([Area(2, 1, 9, 28), Area(1, 2, LAST_ROW, 2)])
    ),
)
TREES = st.recursive(
    LEAVES,
    lambda parts: st.one_of(
        st.builds(Call, st.sampled_from([*"+-*/^&=<>", "<>", "<=", ">="]), st.tuples(parts, parts)),
        st.builds(Call, st.sampled_from(["-", "%", "ABS"]), st.tuples(parts)),
        st.builds(Call, st.just("IF"), st.tuples(parts, st.none() | parts, st.none() | parts)),
    ),
    max_leaves=12,
)


@seeded
@given(TREES)
def test_a_spelled_tree_parses_to_itself(tree):
    assert repr(parse(spell(tree))) == repr(tree)
    assert SharedFormula(spell(tree), (3, 3)).at((3, 3)) == spell(tree)


@seeded
@given(
    st.lists(st.sampled_from([*"()+-,;:!\"'{}[]#%@$& 1σ\ud800", "A1", "S", "SUM(", "#REF!"]), max_size=8).map("".join)
)
def test_nothing_raises(formula):
    spell(parse(formula))
    SharedFormula(formula, (1, 1)).at((2, 2))


def test_the_parser_is_loaded_only_when_needed():
    code = "import sys, bearing_xl.spreadsheets.formulas.recalculate; sys.exit('formualizer' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
