import pytest

from bearing_xl.calculation.expression import Constant, where
from bearing_xl.methods import METHOD_IDS, get_method


@pytest.mark.parametrize("id", METHOD_IDS)
def test_a_method_and_its_parts_have_a_short_repr(id):
    method = get_method(id)
    expressions = [each for quantity in method.quantities.values() for each in quantity.expressions]
    assert repr(method) == f"Method({id!r})"
    assert max(len(repr(each)) for each in (*method.rows, *expressions, *method.functions, method.pad)) < 5000


def test_shared_parts_are_not_written_out():
    expr = Constant(1.0)
    for _ in range(100):
        expr = where(expr > 0, expr + expr, expr)
    assert len(repr(expr)) < 200
