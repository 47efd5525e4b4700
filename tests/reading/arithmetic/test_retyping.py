import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.calculation.units import MM
from bearing_xl.reading.arithmetic.retyping import nearest_above, retyped_on
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.words.senses import NO_SENSE, Grade, Sense
from bearing_xl.spreadsheets.model import Cell, Sheet

NAMED = Sense({"length": Grade.SURE})


def field(row, number, formula=None, **more):
    return Field("S", (row, 2), Cell(float(number), formula), number=float(number), **{"sense": NAMED} | more)


def retyped(formula, *fields):
    """The rows that a formula in row 10 has copied, by their number."""
    sheet = Sheet("S", {each.position: each.cell for each in fields} | {(10, 3): Cell(None, formula)})
    return {number: [each.row for each in found] for number, found in retyped_on(sheet, fields).items()}


def test_two_copies_are_a_habit():
    assert retyped("320*360", field(1, 320), field(2, 360), field(3, 725)) == {320: [1], 360: [2]}


@pytest.mark.parametrize(
    ("number", "is_a_copy"), [(725, True), (12.5, True), (0.00315, True), (320, False), (4000, False)]
)
def test_a_lone_copy_needs_three_digits(number, is_a_copy):
    assert retyped(f"A1*{number}", field(1, number)) == ({number: [1]} if is_a_copy else {})


@pytest.mark.parametrize("number", [2, 3, 7, 0.5, 0.005, 1.25, 7.7, 12, 100, 1000])
def test_a_number_that_formulas_have_anyway_is_no_copy(number):
    assert retyped(f"725*{number}", field(1, 725), field(2, number)) == {725: [1]}


@pytest.mark.parametrize(
    "fields",
    [
        [field(1, 725, "700+25")],
        [field(1, 725, sense=NO_SENSE)],
        [field(1, 725, retired=True)],
        [field(1, 725, in_sentence=True)],
        [field(10, 725)],
        [field(11, 725)],
        [field(1, 725), field(2, 725)],
    ],
    ids=["worked-out", "unnamed", "retired", "no-unit-in-a-sentence", "same-row", "below", "twice"],
)
def test_an_original_is_typed_named_alone_and_above(fields):
    assert retyped("725*2", *fields) == {}


def test_a_sentence_is_the_original_only_where_no_cell_is():
    sentence = field(1, 725, in_sentence=True, unit=MM)
    assert retyped("725*2", sentence) == {725: [1]}
    assert retyped("725*2", sentence, field(2, 725)) == {725: [2]}


def test_digits_in_an_address_or_a_text_are_no_copy():
    assert retyped('A725&"725"', field(1, 725)) == {}


@pytest.mark.parametrize(("second", "is_alone"), [(21, False), (22, True)])
def test_the_same_number_over_20_rows_higher_is_of_an_earlier_calculation(second, is_alone):
    fields = [field(1, 725), field(second, 725)]
    assert nearest_above(fields, 30) is (fields[1] if is_alone else None)


@settings(derandomize=True, deadline=None, database=None)
@given(st.sets(st.integers(1, 90), max_size=5), st.integers(1, 100))
def test_the_nearest_above_is_what_a_plain_search_finds(rows, row):
    above = [each for each in rows if each < row]
    rivals = [each for each in above if max(above) - each <= 20]
    found = nearest_above([field(each, 725) for each in sorted(rows)], row)
    assert (found and found.row) == (rivals[0] if len(rivals) == 1 else None)
