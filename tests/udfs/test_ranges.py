import pytest

from tests.bearings import LAMPIRAN_B, LAMPIRAN_E
from tests.udfs.com_server import FAILED, MISSING, NOT_AVAILABLE, SPILL, Range, call_in_excel


def block(bearing):
    return Range(tuple((id, float(value) if value in LAMPIRAN_E.values() else value) for id, value in bearing.items()))


HEADER, ROW = tuple(LAMPIRAN_E), tuple(map(float, LAMPIRAN_E.values()))
RETYPED = (
    ("DATA BANTALAN", None, None, None, None),
    ("Beban Mati", "P_DL", "=", 244.7, "ton"),
    (None, None, None, None, None),
    *((id, None, ":", float(value), None) for id, value in LAMPIRAN_E.items() if id != "dead_load"),
)


def test_a_bearing_may_be_a_block_or_a_header_and_a_row():
    shapes = [[block(LAMPIRAN_E)], [Range((HEADER, ROW))], [Range((HEADER,)), Range((ROW,))], [Range(RETYPED)]]
    assert call_in_excel([("BEARING_VERDICT", each) for each in [*shapes, [block(LAMPIRAN_B)]]]) == [*["OK"] * 4, "NG"]


def test_the_table_and_the_explanation():
    english = [block(LAMPIRAN_B), MISSING, MISSING, "en"]
    table, why, fine = call_in_excel(
        [("BEARING_CHECK", english), ("BEARING_EXPLAIN", english), ("BEARING_EXPLAIN", [block(LAMPIRAN_E)])]
    )
    rows = {row[-1]: row for row in table[1:]}
    assert rows["rotation_x"][:4] == [
        "Rotation about x",
        "NG",
        pytest.approx(12.24, abs=0.005),
        pytest.approx(6.71, abs=0.005),
    ]
    assert rows["anchorage"][1:4] == ["N/A", "", ""]
    assert why.startswith("NG: Rotation about x fails")
    assert fine.startswith("OK: Deformasi geser menentukan, dengan rasio 1,000.")


@pytest.mark.slow
def test_bad_cells_give_an_error_and_the_explanation_says_why():
    changes = [
        {"dead_load": None},
        {"layers": True},
        {"hardnes": 55.0},
        {"hardness": "soft"},
        {"length": "abc"},
        {"width": -1.0},
    ]
    changes += [{"rotation_z": error} for error in (NOT_AVAILABLE, SPILL)]
    bad = [[block(LAMPIRAN_E | change)] for change in changes] + [[Range((HEADER, ROW, ROW))], [Range(None)], [5.0]]
    for name in ("BEARING_CHECK", "BEARING_VERDICT"):
        assert call_in_excel([(name, each) for each in bad]) == [FAILED] * len(bad)
    assert all(answer.startswith("ERROR: ") for answer in call_in_excel([("BEARING_EXPLAIN", each) for each in bad]))


@pytest.mark.slow
def test_design_and_the_types_of_tabel_d1():
    demand = {
        id: LAMPIRAN_E[id]
        for id in ("dead_load", "live_load", "movement", "rotation_x", "girder_width", "shear_modulus")
    }
    size, no_fit, types, *bad = call_in_excel(
        [
            ("DESIGN_BEARING", [block(demand)]),
            ("DESIGN_BEARING", [block(demand | {"rotation_x": 0.05})]),
            ("BEARING_TYPES", [Range(40000.0), 0.0, 0.005, MISSING, "en"]),
            *(("BEARING_TYPES", [bad, 0.0, 0.005]) for bad in (Range(None), "1", True, -5.0, SPILL, NOT_AVAILABLE)),
        ]
    )
    assert size[-1] == ["Volume", pytest.approx(126.48, abs=0.005), "L"]
    assert call_in_excel(
        [("BEARING_VERDICT", [Range(tuple((*row, None)[:3] for row in (*block(demand).Value, *size)))])]
    ) == ["OK"]
    assert types[:2] == [["Pot", ""], ["Disc", ""]]
    assert {no_fit, *bad} == {FAILED}
