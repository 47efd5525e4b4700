import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.reading.words.lexicon import all_meanings, data, fold, gist, has_a_slip, is_word, meanings, squash

WORDS = {"tebal": "thickness", "shim": "plate", "karet": "rubber", "width": "width", "rotasi": "rotation"}


@pytest.mark.parametrize(
    ("text", "folded"),
    [("Épaisseur", "epaisseur"), ("θs", "thetas"), ("ΔF", "deltaf"), ("mm²", "mm2"), ("Maß", "mass")],
)
def test_folding_drops_case_and_accents_and_names_greek_letters(text, folded):
    assert fold(text) == folded


@pytest.mark.parametrize(
    ("texts", "squashed"),
    [(["h_ri", "H ri", "h.ri"], "hri"), (["θ_x", "teta x", "Tetha-X"], "thetax"), (["Tetap"], "tetap")],
)
def test_spellings_of_a_symbol_are_squashed_alike(texts, squashed):
    assert {squash(text) for text in texts} == {squashed}


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Tebal pelat yang digunakan", {"thickness", "plate"}),
        ("Thickness of each shim", {"thickness", "plate"}),
        ("Rotasi termasuk toleransi", {"rotation", "with", "tolerance"}),
        ("Rotasi tidak termasuk toleransi", {"rotation", "without", "tolerance"}),
        ("Rotation + tolerance", {"rotation", "with", "tolerance"}),
        ("Dynamic load allowance", {"impact"}),
        ("Xyzzy table width", {"xyzzy", "table", "width"}),
        ("Thicknes", {"thicknes"}),
    ],
)
def test_meanings_take_the_longest_phrase_and_guess_nothing(text, meant):
    assert meanings(text) == meant


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.sampled_from(sorted(WORDS)), unique=True), st.sampled_from(" _-/"), st.booleans())
def test_order_case_and_punctuation_change_no_meaning(words, between, in_capitals):
    text = between.join(words).upper() if in_capitals else between.join(words)
    assert meanings(text) == {WORDS[word] for word in words}
    assert gist(text) == tuple(WORDS[word] for word in words)
    assert not has_a_slip(text)


@pytest.mark.parametrize("text", ["Espesor", "épaisseur", "Dicke", "chiều dày", "Толщина", "두께"])
def test_the_gist_is_the_same_in_other_languages(text):
    assert gist(text) == ("thickness",)


@pytest.mark.parametrize(
    ("text", "meant"),
    [("bearingwidth", ("bearing", "width")), ("tebalpelat", ("thickness", "plate")), ("长度宽度", ("length", "width"))],
)
def test_a_compound_is_taken_apart(text, meant):
    assert (gist(text), has_a_slip(text)) == (meant, True)


@pytest.mark.parametrize("word", ["thickness", "rotation", "tolerance", "hardness", "diameter"])
def test_any_one_slip_after_the_first_letter_is_seen_through(word):
    rng = random.Random(word)
    for n in range(1, len(word) - 1):
        head, letter, tail, stray = word[:n], word[n], word[n + 1 :], rng.choice("qxz")
        for slip in (
            head + tail,
            head + stray + tail,
            head + stray + letter + tail,
            head + tail[0] + letter + tail[1:],
        ):
            assert gist(slip) == (word,), slip


@pytest.mark.parametrize("word", ["later", "place", "tabel", "lebih", "lod", "xidth", "wxdtx", "lo", "xyzzywidthxyzzy"])
def test_a_look_alike_stands_for_itself(word):
    assert (gist(word), has_a_slip(word)) == ((word,), False)


def test_a_short_foreign_word_needs_its_accent():
    assert gist("lỗ") == ("hole",)


@pytest.mark.parametrize(("text", "is_one"), [("LEBAR", True), ("the", False), ("table", False), ("hri", False)])
def test_a_word_is_one_that_tells_labels_apart(text, is_one):
    assert is_word(text) is is_one


@pytest.mark.parametrize("language", ["id", "other"])
def test_every_language_uses_the_meanings_of_the_english_list(language):
    assert set(data(language)) <= set(data("en"))
    assert all_meanings() <= set(data("en")) - {"filler", "unrelated"}
