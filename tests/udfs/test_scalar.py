import datetime
import inspect
from decimal import Decimal

import bearing_udfs
import pytest
from bearing_udfs.catalogue import scalar_plans

from bearing_xl.methods import METHOD_IDS, get_method
from tests.bearings import SINCE_FORMAT_1
from tests.udfs.cases import bad_calls, good_calls
from tests.udfs.com_server import DIVISION_BY_ZERO, FAILED, NOT_AVAILABLE, SPILL, Range, call_in_excel


def test_the_two_published_signatures():
    assert str(inspect.signature(bearing_udfs.SHAPE_FACTOR)) == "(length, width, layer_thickness)"
    rotation = "(stress, shear_modulus, shape_factor, side, layer_thickness, rotation, layers, tolerance=0.005)"
    assert str(inspect.signature(bearing_udfs.ROTATION_CHECK)) == rotation


@pytest.mark.parametrize("method", METHOD_IDS)
def test_every_value_and_check_has_a_function(method):
    declared = get_method(method)
    values = declared.values.values() if method in SINCE_FORMAT_1 else declared.chief_values
    assert {each.key for each in (*values, *declared.checks.values())} <= {f.target.key for f in declared.functions}


def test_lampiran_e_as_typed_in_cells():
    rotation = [6.71, 0.6, 11.44, 740.0, 16.0]
    calls = {
        ("SHAPE_FACTOR", 740.0, Decimal(725), 16): pytest.approx(11.44, abs=0.005),
        ("ROTATION_STRESS", *rotation[1:], 0.005, 12.0): pytest.approx(6.12, abs=0.005),
        ("ROTATION_CHECK", *rotation, 0.005, 12.0): "OK",
        ("ROTATION_CHECK", *rotation, -0.010, 12.0): "NG",
        ("ROTATION_CHECK", *rotation, 0.010, 12.0, 0.0): "OK",
        ("STRESS_CHECK", 7.5): "NG",
        ("STRESS_CHECK", 7.5, "Berlapis", "tidak"): "OK",
        ("COMPRESSIVE_STRAIN", 6.71, 13.0): FAILED,
        ("NET_AREA", 1000.0, 4.0, 30.0): FAILED,
        ("NET_AREA", 1000.0, 1.0): FAILED,
        ("SHAPE_FACTOR_HOLES", 1000.0, 100.0, 10.0, 1.0, 120.0): FAILED,
        ("SHAPE_FACTOR", -740.0, -725.0, 16.0): FAILED,
    }
    assert call_in_excel([(call[0], call[1:]) for call in calls]) == list(calls.values())


@pytest.mark.slow
def test_every_function_agrees_with_the_whole_calculation_through_xlwings():
    calls = good_calls(per_function=5)
    assert {name for name, _, _ in calls} == set(scalar_plans())
    for wrap in (lambda value: value, Range):
        answers = call_in_excel([(name, [wrap(each) for each in arguments]) for name, arguments, _ in calls])
        assert answers == pytest.approx([expected for _, _, expected in calls])


@pytest.mark.slow
def test_no_bad_argument_gives_an_answer():
    bad = [Range(None), "", "12,5", True, NOT_AVAILABLE, Range(DIVISION_BY_ZERO), Range(SPILL), 1e13]
    calls = bad_calls([*bad, Range(((1.0,), (2.0,))), datetime.datetime(2020, 1, 1)])
    assert [call for call, answer in zip(calls, call_in_excel(calls), strict=True) if answer != FAILED] == []
