from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from bearing_xl.calculation.errors import UserError
from bearing_xl.jobs import report
from bearing_xl.methods import get_method
from tests.bearings import LAMPIRAN_E, write_schedule

METHOD = get_method("se-10-2015")


def reported(folder, rows, method=METHOD, **options):
    schedule = write_schedule(folder / "s.csv", [LAMPIRAN_E | row for row in rows])
    return report.write_calculation_reports(schedule, folder / "out", method, language="en", **options)


def written(folder):
    return sorted(path.name for path in (folder / "out").iterdir())


def quantities(folder):
    return list(openpyxl.load_workbook(folder / "out" / "quantities.xlsx").active.values)[1:]


def test_each_bearing_gets_three_files_and_an_error_none(tmp_path):
    results = reported(tmp_path, [{"name": "A.1"}, {"name": "../B", "layers": 11}, {"name": "C", "width": "wide"}])
    assert [result.verdict for result in results] == ["pass", "fail", "error"]
    assert [result.file and Path(result.file).name for result in results] == ["A.1.pdf", "_._B.pdf", None]
    assert written(tmp_path) == [f"{s}.{e}" for s in ("A.1", "_._B") for e in ("dxf", "pdf", "svg")] + [
        "quantities.xlsx"
    ]
    for suffix in ("svg", "dxf"):
        assert b"NOT FOR MANUFACTURE" in (tmp_path / "out" / f"_._B.{suffix}").read_bytes()
        assert b"NOT FOR MANUFACTURE" not in (tmp_path / "out" / f"A.1.{suffix}").read_bytes()


def test_quantities_total_only_what_passes(tmp_path):
    rows = [
        {"name": "=A", "quantity": 4},
        {"name": "B", "dead_load": 2390},
        {"name": "overloaded", "dead_load": 5000, "quantity": 2},
        {"name": "other steel", "yield_strength": 400},
        {"name": "unread", "width": "wide"},
    ]
    reported(tmp_path, rows)
    shared, other, total, failing, unread = quantities(tmp_path)
    # 0.74 m × 0.725 m is 0.5365 m², with 200 mm of rubber and 13 plates of 3 mm.
    litres, kilograms = 107.3, 164.249475
    assert shared[:6] == ("=A, B", "pass", "740 × 725 × 239", "12 × 16", "2 × 4", "13 × 3")
    assert shared[8:13] == pytest.approx((5, litres, kilograms, 5 * litres, 5 * kilograms))
    assert other[0] == "other steel"
    assert (total[8], *total[11:13]) == pytest.approx((6, 6 * litres, 6 * kilograms))
    assert (failing[:2], unread[:2]) == (("overloaded", "fail"), ("unread", "error"))
    assert all(row[13].startswith("DO NOT ORDER") for row in (failing, unread))


def test_holes_are_taken_out_of_the_rubber_and_the_steel(tmp_path):
    reported(tmp_path, [{"holes": 2, "hole_diameter": 50}])
    row = next(row for row in quantities(tmp_path) if row[2])
    assert row[9:11] == pytest.approx((106.5146, 163.0472), abs=1e-4)  # 532573.0 mm² net


@pytest.mark.parametrize("quantity", ["0", "-2", "2.5", "many", "1.000"])
def test_a_count_that_is_not_whole_is_an_error(tmp_path, quantity):
    (result,) = reported(tmp_path, [{"quantity": quantity}])
    assert (result.verdict, result.findings[0].input, written(tmp_path)) == ("error", "quantity", ["quantities.xlsx"])


def test_too_many_plates_to_draw_stop_only_their_row(tmp_path):
    assert [result.verdict for result in reported(tmp_path, [{"layers": 10**9}, {}])] == ["error", "pass"]


def test_earlier_files_are_kept_without_force_and_named_when_stale(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "A.dxf").write_text("mine")
    with pytest.raises(UserError, match="already exists"):
        reported(tmp_path, [{"name": "A"}])
    assert written(tmp_path) == ["A.dxf"]
    (result,) = reported(tmp_path, [{"name": "A", "width": "wide"}])
    assert any(finding.code == "stale_output" and "A.dxf" in finding.message for finding in result.findings)


def test_a_method_with_no_pad_gets_only_the_pdf(tmp_path, monkeypatch):
    method = replace(METHOD, pad=None)
    monkeypatch.setattr(report, "get_method", lambda id: method)
    reported(tmp_path, [{"name": "A"}], method)
    assert written(tmp_path) == ["A.pdf"]
