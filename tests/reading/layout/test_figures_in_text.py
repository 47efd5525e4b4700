import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.reading.layout.figures_in_text import (
    bare_figure,
    figures_in,
    is_a_size,
    is_a_wide_range,
    parts_of,
    side_names,
)

seeded = settings(derandomize=True, deadline=None, database=None)


def tidied(figures):
    """Each as its text and its label's words."""
    return [(figure.text.strip(), " ".join(re.findall(r"\w+", figure.label))) for figure in figures]


@pytest.mark.parametrize(
    ("text", "figure"),
    [
        ("12 mm (assumed)", "12 mm"),
        ("min. 3 mm", "3 mm"),
        ("Maks 50", "50"),
        ("50 ± 5", "50"),
        ("60 +/- 5", "60"),
        ("240 tn", "240 tn"),  # Kept, so that its unit can be refused.
        ("0,7 s/d 0,9 MPa", "0,7 s/d 0,9 MPa"),
        ("400 x 450", "400 x 450"),
        ("D500", "D500"),
    ],
)
def test_a_bare_figure_loses_only_its_remark(text, figure):
    assert bare_figure(text) == figure


@pytest.mark.parametrize("text", ["", "Lebar", "6. n", "3 Design data", "D1", "1 x 2 x 3 x 4", "Lebar 725 mm"])
def test_a_label_is_not_a_bare_figure(text):
    assert bare_figure(text) is None


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("725 mm", [("725 mm", "")]),
        ("5e-3", [("5e-3", "")]),
        ("40 cm x 450 mm", [("40 cm", "length"), ("450 mm", "width")]),
        ("Ø 500", [("500", "diameter")]),
        ("dia. 50 x 9 cm", [("50 cm", "diameter"), ("9 cm", "height")]),
    ],
)
def test_parts_of_a_bare_figure(text, parts):
    assert tidied(parts_of(text, "")) == parts


@pytest.mark.parametrize("to", ["-", " – ", "~", " s.d ", " s/d ", " to ", " sampai dengan ", " hingga ", " ... "])
def test_a_range_gives_its_unit_to_both_ends(to):
    assert tidied(parts_of(f"0,7{to}0,9 MPa", "")) == [("0,7 MPa", ""), ("0,9 MPa", "maximum")]


@pytest.mark.parametrize(("text", "is_wide"), [("0.6 - 1.3 MPa", True), ("0.6 - 1.2", False), ("0.6", False)])
def test_a_range_is_wide_beyond_twice_its_lower_end(text, is_wide):
    assert is_a_wide_range(text) is is_wide


@pytest.mark.parametrize(("text", "is_one"), [("Ø500 x 90", True), ("Ø500", False), ("400", False), ("4 x 5 =", False)])
def test_a_size_has_two_or_three_figures(text, is_one):
    assert is_a_size(text) is is_one


@pytest.mark.parametrize(
    ("label", "first"),
    [
        ("Size", "length"),
        ("L x W x H", "length"),
        ("Ukuran p x l", "length"),
        ("a x b", "length"),
        ("W x L x H", "width"),
        ("Lebar × Panjang", "width"),
        ("Ukuran l x p", "width"),
        ("b x a", "width"),
    ],
)
def test_the_label_gives_the_order_of_the_sides(label, first):
    assert side_names(label) == [first, "width" if first == "length" else "length", "height"]


@seeded
@given(
    st.lists(st.integers(100, 1500), min_size=2, max_size=3),
    st.sampled_from(["x", " x ", " X ", "×", " * "]),
    st.sampled_from(["", "mm", "cm"]),
)
def test_any_size_is_read_back_alone_or_in_a_sentence(sides, times, unit):
    text = f"{times.join(map(str, sides))} {unit}".strip()
    expected = [(f"{n} {unit}".strip(), name) for n, name in zip(sides, ("length", "width", "height"), strict=False)]
    assert (bare_figure(text), is_a_size(text), tidied(parts_of(text, ""))) == (text, True, expected)
    assert tidied(figures_in(f"Bearing {text}")) == [(figure, f"{name} Bearing") for figure, name in expected]


@pytest.mark.parametrize(
    ("sentence", "figures"),
    [
        ("Beban mati = 2.400,5 kN", [("2.400,5 kN", "Beban mati")]),
        ("Jumlah lapis: 6", [("6", "Jumlah lapis")]),
        ("Tebal 12,5 mm dan lebar 450 mm", [("12,5 mm", "Tebal"), ("450 mm", "lebar")]),
        ("6 layers @ 12 mm", [("6", "number layers"), ("12 mm", "thickness layers")]),
        ("Pelat baja 7 x 3 mm", [("7", "number Pelat baja"), ("3 mm", "thickness Pelat baja")]),
        ("4 baut M24", [("4", "number baut"), ("24", "diameter baut")]),
        ("Plates of steel, thickness 4 mm", [("4 mm", "thickness Plates of steel")]),
        ("Bearing W x L 450 x 400", [("450", "width Bearing"), ("400", "length Bearing")]),
        ("Bantalan Ø 500 mm", [("500 mm", "diameter Bantalan")]),
        ("G = 0.7 - 0.9 MPa", [("0.7 MPa", "G"), ("0.9 MPa", "maximum G")]),
        ("Natural rubber, hardness 60", [("60 Shore A", "hardness")]),
    ],
)
def test_figures_in_a_sentence(sentence, figures):
    assert tidied(figures_in(sentence)) == figures


@pytest.mark.parametrize(
    "sentence",
    [
        "No number",
        "Stress < 7 MPa",
        "Tebal ≥ 3 mm",
        "SNI 3967:2008",
        "Pier 2",
        "Tiang Ø 600 mm",
        "Plate 1/8 in",
        "H = L/3",
        "Lebar = 725 mm " + "catatan " * 50,
    ],
    ids=lambda sentence: sentence[:20],
)
def test_a_rule_a_formula_or_a_name_states_no_figure(sentence):
    assert figures_in(sentence) == ()


@seeded
@given(
    st.lists(
        st.tuples(
            st.sampled_from(["Dead load", "Beban hidup", "Movement", "Lebar"]),
            st.from_regex(r"[1-9][0-9]{0,3}([.,][0-9]{1,3})? (kN|ton|mm|cm)", fullmatch=True),
        ),
        min_size=1,
        max_size=4,
    ),
    st.sampled_from([" = ", ": ", " "]),
    st.sampled_from(["; ", ", ", "\n", " and ", " dan "]),
)
def test_each_clause_keeps_its_own_figure(stated, equals, between):
    sentence = between.join(f"{label}{equals}{figure}" for label, figure in stated)
    assert tidied(figures_in(sentence)) == [(figure, label) for label, figure in stated]


@seeded
@given(st.lists(st.sampled_from([*"0157 .,x=-:@(/Ø", "mm", "kN", "plate", "bolt", "G"]), max_size=14).map("".join))
def test_no_text_gives_digits_that_it_does_not_hold(text):
    figures = [*figures_in(text), *(parts_of(bare, "") if (bare := bare_figure(text)) else ())]
    assert all(digits in text for figure in figures for digits in re.findall(r"\d+", figure.text))
