import formualizer
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from bearing_xl.calculation.evaluation import evaluate
from bearing_xl.calculation.expression import PI, interpolate, lift, maximum, where
from bearing_xl.calculation.language import same
from bearing_xl.calculation.notation import in_excel, in_numbers, in_symbols, symbols_by_case
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import MM

a, b = (Input(name, name, MM, same(name)) for name in "ab")
KNOWN = {"in_a": 3.0, "in_b": 0.5}


def test_one_formula_gives_the_number_and_the_texts():
    expr = PI * (a - (b - 1)) ** 2 / (2 * b)
    assert evaluate(expr, KNOWN) == pytest.approx(38.48451)
    assert in_symbols(expr, "en") == "π · (a − (b − 1))² / (2 · b)"
    assert in_numbers(expr, KNOWN, "id") == "π · (3 − (0,5 − 1))² / (2 · 0,5)"
    assert in_excel(expr, {"in_a": "D1", "in_b": "D2"}.get, "en") == "PI()*(D1-(D2-1))^2/(2*D2)"


def test_only_the_chosen_side_is_evaluated():
    assert evaluate(where(a > b, a, a / 0), KNOWN) == 3
    assert evaluate((a < b) & (a / 0 > 1), KNOWN) is False


def test_python_conditions_are_refused_rather_than_frozen_into_the_formula():
    with pytest.raises(TypeError, match="where"):
        max(a, b)


def test_comparisons_forgive_floating_point_and_nothing_more():
    assert evaluate(b * 0.2 + 0.2 <= 0.3, KNOWN)
    assert not evaluate(b * 0.2 + 0.2 > 0.3, KNOWN)
    assert not evaluate(a <= 3 - 1e-8, KNOWN)


def test_the_printed_formula_follows_the_case():
    cases = symbols_by_case(2 * where(a > b, a, b), lambda case: in_symbols(case, "en"))
    assert [evaluate(cases, {"in_a": x, "in_b": 1.0}) for x in (0.0, 2.0)] == ["2 · b", "2 · a"]


@pytest.mark.parametrize(("x", "y"), [(-1, 10), (0, 10), (0.5, 15), (1, 20), (2, 10), (3, 0), (9, 0)])
def test_interpolation(x, y):
    assert evaluate(interpolate(a, (0, 1, 3), (10, 20, 0)), {"in_a": x}) == pytest.approx(y)


COMBINATIONS = [
    lambda x, y: x + y,
    lambda x, y: x - y,
    lambda x, y: x * y,
    lambda x, y: x / y,
    lambda x, y: (x - y) ** 2,
    lambda x, y: where(x <= y, x, 2 * y),
    maximum,
]
expressions = st.recursive(
    st.sampled_from([a, b, lift(-2), lift(7)]),
    lambda inner: st.builds(lambda combine, x, y: combine(x, y), st.sampled_from(COMBINATIONS), inner, inner),
    max_leaves=8,
)


@settings(derandomize=True, deadline=None)
@given(expressions)
def test_a_formula_engine_gets_the_same_number_from_the_cell_formula(expr):
    try:
        expected = evaluate(expr, KNOWN)
    except ArithmeticError:
        assume(False)
    book = formualizer.Workbook()
    book.add_sheet("S")
    book.set_formula("S", 1, 1, "=" + in_excel(expr, {"in_a": "3", "in_b": "0.5"}.get, "en"))
    assert book.evaluate_cell("S", 1, 1) == pytest.approx(expected)
