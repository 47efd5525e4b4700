"""What a sheet says of itself: which standard it follows, and that a check fails."""

import pytest

from tests.bearings import codes
from tests.validation.other_form.test_habits import with_rows
from tests.validation.other_form.worked_sheet import ROWS, blamed, judged

_KEYS = list(ROWS)
# The same pad to EN 1337-3: its plates are 4 mm short of each edge, and it limits the strains instead of the stress.
EUROCODE = {key: ROWS[key] for key in _KEYS[: _KEYS.index("area")]} | {
    "title": ["Elastomeric bearing to EN 1337-3"],
    "side": ["Side cover", 4, "mm"],
    "a": ["Effective length", "={length}-2*{side}", "mm"],
    "b": ["Effective width", "={width}-2*{side}", "mm"],
    "shape": ["Shape factor", "={a}*{b}/(2*({a}+{b})*{layer})"],
    "rubber": ROWS["rubber"],
    "reduced": ["Reduced area", "={a}*{b}*(1-{movement}/{a})", "mm2"],
    "pressed": ["Strain from compression", "=1.5*{load}*1000/({modulus}*{reduced}*{shape})"],
    "sheared": ["Strain from shear", "={movement}/{rubber}"],
    "total_ok": ["Check of the total strain", '=IF({pressed}+{sheared}<=7,"OK","NG")'],
    "shear_ok": ["Check of the shear strain", '=IF({sheared}<=1,"OK","NG")'],
}


@pytest.mark.parametrize(("live", "verdict"), [(400, "pass"), (600, "fail")])
def test_another_standards_sheet_is_named_and_judged_to_the_guideline(tmp_path, live, verdict):
    result = judged(tmp_path, EUROCODE, live=live)
    (warning,) = (each for each in result.findings if each.code == "other_standard")
    assert (result.verdict, result.inputs["length"], "EN 1337-3" in warning.message) == (verdict, 400, True)
    assert verdict == "fail" or codes(result) == []


@pytest.mark.parametrize(
    "row",
    [
        ["Check of the pedestal", '=IF({stress}<=5,"OK","NG")'],
        [None, None, None, '=IF({stress}<=5,"OK","NG")'],
        [*[None] * 20, '=IF({stress}<=5,"OK","NG")'],
        ["Check of the girder's concrete", '=IF({stress}<=5,"OK","NG")'],
        ["Check of uplift", "NG"],
    ],
)
def test_an_ng_that_we_cannot_explain_withholds_the_pass(tmp_path, row):
    assert judged(tmp_path, with_rows("plate_ok", own=row)).verdict == "revise"


def test_a_typed_conclusion_is_held_against_every_check(tmp_path):
    result = judged(tmp_path, with_rows("plate_ok", end=["Conclusion", "OK"]), modulus=1.4, rotation_x=0, layers=7)
    assert (result.verdict, f"B{len(ROWS) + 1}" in blamed(result)) == ("fail", True)
