import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.reading.parts import TONNE_AS_TEN, Part, Sum, add_up, is_cyclic, is_extra, is_same, kind_of

seeded = settings(derandomize=True, deadline=None, database=None)


def words(text):
    return frozenset(text.split("_"))


def added(id, **parts):
    """Each keyword is a label's meanings, joined by underscores."""
    return add_up(id, [Part(words(label), value) for label, value in parts.items()])


@pytest.mark.parametrize(
    ("id", "label", "kind", "extra"),
    [
        ("dead_load", "dead_load", set(), False),
        ("dead_load", "slab_weight", {"slab"}, False),
        ("dead_load", "additional_dead_load", {"additional"}, True),
        ("dead_load", "total_additional_dead_load", {"additional"}, True),
        ("dead_load", "total_self_weight", set(), False),
        ("dead_load", "self_additional", set(), False),
        ("live_load", "truck_load", {"truck"}, False),
        ("movement", "creep_shrinkage", {"creep", "shrinkage"}, False),
        ("movement", "static_cyclic", set(), False),
        ("rotation_x", "dead_live", set(), False),
        ("rotation_x", "camber", {"camber"}, False),
        ("rotation_z", "camber", set(), False),
    ],
)
def test_a_label_names_the_whole_or_a_part(id, label, kind, extra):
    assert (kind_of(id, words(label)), is_extra(id, words(label))) == (kind, extra)


def test_only_what_traffic_alone_causes_is_cyclic():
    labels = ["live", "truck", "cyclic", "temperature", "dead_live", "static_cyclic", "total_live"]
    assert [label for label in labels if is_cyclic(words(label))] == ["live", "truck", "cyclic"]


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (dict(slab=300, asphalt=80), Sum(380, [0, 1])),
        (dict(dead=500, dead_load=600), Sum(500, [0])),
        (dict(slab=300, asphalt=80, dead=380), Sum(380, [2])),
        (dict(dead=500, additional=80, railing=20), Sum(600, [0, 1, 2])),
        (dict(total=500, additional=80), Sum(500, [0])),
        (dict(dead=500, slab=300), Sum(500, [0], otherwise=800)),
        (dict(total=500, slab=450, asphalt=80), Sum(500, [0], otherwise=530)),
    ],
    ids=lambda each: "+".join(each) if isinstance(each, dict) else "",
)
def test_a_whole_takes_only_the_parts_that_it_cannot_include(parts, expected):
    assert added("dead_load", **parts) == expected


def test_a_load_keeps_its_sign():
    assert added("dead_load", slab=300, additional=-50).value == 250


@seeded
@given(st.dictionaries(st.sampled_from(["temperature", "creep", "shrinkage", "brake"]), st.integers(-99, 99)))
def test_movements_never_cancel_one_another(parts):
    assert added("movement", **parts) == Sum(sum(map(abs, parts.values())), list(range(len(parts))))


@seeded
@given(st.lists(st.integers(1, 999), min_size=4, max_size=4), st.permutations(range(4)))
def test_the_greater_of_the_lane_and_the_truck_counts_in_any_order(loads, order):
    spread, line, truck, footway = loads
    parts = list(zip(["lane_spread", "lane_line", "truck", "footway"], loads, strict=True))
    total = added("live_load", **dict(parts[n] for n in order))
    assert total.value == max(spread + line, truck) + footway == sum(loads[order[n]] for n in total.counted)


def test_figures_are_the_same_within_rounding_and_a_tonne_as_ten_only_on_request():
    assert is_same(2400, -244.7 * 9.80665)
    assert not is_same(1000, 980.665)
    assert is_same(1000, 980.665, TONNE_AS_TEN)
    assert not is_same(1000, 970, TONNE_AS_TEN)
    assert not is_same(float("nan"), float("nan"))
