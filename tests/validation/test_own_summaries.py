import bearing_xl
from tests.bearings import LAMPIRAN_B, LAMPIRAN_E, codes


def test_a_summary_caught_by_a_pattern_is_skipped(tmp_path):
    bearing_xl.fill([LAMPIRAN_E, LAMPIRAN_B], tmp_path)
    assert [result.verdict for result in bearing_xl.validate(sorted(tmp_path.glob("*.xlsx")))] == ["pass", "fail"]
    assert codes(bearing_xl.validate(tmp_path / "summary.xlsx")[0]) == ["not_a_bearing_sheet"]
