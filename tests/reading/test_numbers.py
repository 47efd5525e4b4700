import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl import check
from bearing_xl.reading.numbers import decimal_mark, parse_amount
from tests.bearings import LAMPIRAN_E, codes


@pytest.mark.parametrize(
    ("input", "text", "number"),
    [
        ("dead_load", "2400,5", 2400.5),
        ("dead_load", "2.400,5", 2400.5),
        ("dead_load", "2,400.5", 2400.5),
        ("dead_load", "2\xa0400", 2400),
        ("dead_load", "2.400.000 N", 2400),
        ("dead_load", "100 ton", 980.665),
        ("dead_load", "1000kg", 9.80665),
        ("length", "74 CM", 740),
        ("length", "0,07 m", 70),
        ("shear_modulus", "10 kg/cm²", 0.980665),
        ("rotation_x", "0,18°", 0.00314159265359),
        ("rotation_x", "5,000E-03", 0.005),
        ("rotation_x", "−0.005", 0.005),
        ("movement", "± 50", 50),
        ("layers", "12 lapis", 12),
        ("hardness", '55 Shore "A"', 55),
    ],
)
def test_number_as_people_type_it(input, text, number):
    assert check(**LAMPIRAN_E | {input: text}).inputs[input] == pytest.approx(number, rel=1e-11)


@pytest.mark.parametrize(
    "value",
    [
        "nan",
        "inf",
        "1_0",
        "10²",
        "12-16",
        "1,2,3",
        "24 00",
        "5 mm",
        "5 tn",
        "#N/A",
        "1e999",
        True,
        float("nan"),
        10**400,
    ],
)
def test_what_is_not_a_force_is_an_error_even_where_a_default_exists(value):
    assert codes(check(**LAMPIRAN_E, horizontal_force=value)) == ["invalid_input"]


@pytest.mark.parametrize(
    ("texts", "mark"), [(["0,6"], ","), (["0.005"], "."), (["1.200", "12"], None), (["0,6", "0.7"], None)]
)
def test_decimal_mark_comes_from_unambiguous_numbers(texts, mark):
    assert decimal_mark(texts) == mark


@settings(derandomize=True)
@given(st.integers(0, 10**11), st.integers(0, 5), st.booleans(), st.sampled_from(".,"))
def test_any_formatted_number_is_read_back_or_left_open(digits, decimals, grouped, mark):
    text = f"{digits / 10**decimals:{',' if grouped else ''}.{decimals}f}"
    amount = parse_amount(text if mark == "." else text.translate(str.maketrans(".,", ",.")))
    assert amount.number(mark) == pytest.approx(digits / 10**decimals)
    assert amount.number(None) in (None, amount.number(mark))


@settings(derandomize=True, deadline=None)
@given(st.text(max_size=12) | st.floats())
def test_no_input_raises(value):
    result = check(**LAMPIRAN_E | {"dead_load": value})
    assert (result.verdict == "error") == (not result.values) == bool(set(codes(result)) - {"anchors_needed"})
