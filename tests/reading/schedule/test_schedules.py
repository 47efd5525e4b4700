import datetime

import openpyxl
import pytest

from bearing_xl import UserError, check
from bearing_xl.jobs.check import check_schedule
from bearing_xl.methods import get_method
from tests.bearings import LAMPIRAN_E, ROOT, codes, write_schedule
from tests.libreoffice import convert, needs_libreoffice

EXPECTED = check(**LAMPIRAN_E).values
INDONESIAN = """DAFTAR BANTALAN;;
Jembatan Sungai Contoh

No;NAMA;Beban Mati;beban hidup;Perpindahan;Rotasi;Panjang;Lebar;Tebal Lapisan;Tebal Cover;Jumlah Lapis;Tebal Plat;G;Mengalami Deformasi Geser?
;;(kN);(N);mm;rad;m;cm;mm;mm;buah;mm;MPa;-

1;Pilar é;2.400;1.200.000;100;0,005;0,74;72,5;16;4;12;3;0,6;Ya
Catatan: beban layan
"""  # noqa: E501


def checked(path):
    return check_schedule(path, [get_method("se-10-2015")])


def from_rows(tmp_path, *rows):
    return checked(write_schedule(tmp_path / "s.csv", rows))


def workbook_of(tmp_path, edit, rows=1):
    workbook = openpyxl.Workbook()
    for row in (list(LAMPIRAN_E), *[list(LAMPIRAN_E.values())] * rows):
        workbook.active.append(row)
    edit(workbook.active)
    workbook.save(tmp_path / "s.xlsx")
    return tmp_path / "s.xlsx"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_schedule_as_an_indonesian_office_saves_it(tmp_path, encoding):
    (tmp_path / "s.csv").write_bytes(INDONESIAN.replace("\n", "\r\n").encode(encoding))
    (result,) = checked(tmp_path / "s.csv")
    assert (result.name, result.values) == ("Pilar é", EXPECTED)
    assert codes(result, "note") == ["skipped_row"]


@needs_libreoffice
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_every_kind_of_file_gives_the_same_results(tmp_path, kind):
    source = ROOT / "workbooks" / "schedule.csv"
    (converted,) = convert([source], kind, tmp_path)
    assert [(r.name, r.values) for r in checked(converted)] == [(r.name, r.values) for r in checked(source)]


def test_a_number_that_nothing_settles_is_refused_by_name(tmp_path):
    (result,) = checked(workbook_of(tmp_path, lambda sheet: sheet.cell(2, 1, "2.400")))
    assert codes(result) == ["ambiguous_input"]
    assert result.findings[0].cell == "A2"
    assert result.findings[0].message.startswith(
        's.xlsx, sheet Sheet, A2 (dead_load): "2.400" could be 2.4 or 2400 kN.'
    )


@pytest.mark.parametrize(
    ("header", "meant"),
    [
        ("rotaton_z", "rotation_z"),
        ("hardnes", "hardness"),
        ("rotation_y", "rotation_z"),
        ("Kekerasn", "hardness"),
    ],
)
def test_a_misspelt_header_never_gives_way_to_a_default(tmp_path, header, meant):
    filled, blank = from_rows(tmp_path, LAMPIRAN_E | {header: 55}, LAMPIRAN_E)
    assert (filled.verdict, blank.verdict) == ("error", "pass")
    assert f"`{meant}`" in filled.findings[0].message


@pytest.mark.parametrize("header", ["hardness (kN)", "horizontal_force (tn)", "horizontal_force (kN) (ton)"])
def test_a_header_with_a_wrong_unit_is_an_error(tmp_path, header):
    assert from_rows(tmp_path, LAMPIRAN_E | {header: 55})[0].verdict == "error"


def test_an_unrelated_column_is_reported_and_left_out(tmp_path):
    (result,) = from_rows(tmp_path, LAMPIRAN_E | {"Supplier": "X", "# hardnes": 1, "Keterangan": "a"})
    assert (result.verdict, codes(result, "warning").count("unknown_column")) == ("pass", 1)


def test_all_bad_cells_of_a_row_are_reported_and_the_other_rows_go_on(tmp_path):
    bad, good = from_rows(tmp_path, LAMPIRAN_E | {"dead_load": "x", "layers": 0, "width": ""}, LAMPIRAN_E)
    assert sorted(finding.cell for finding in bad.findings) == ["A2", "F2", "J2"]
    assert (good.name, good.verdict) == ("2", "pass")


def test_two_columns_for_one_input_must_agree(tmp_path):
    same, other = from_rows(tmp_path, LAMPIRAN_E | {"L (cm)": 74}, LAMPIRAN_E | {"L (cm)": 75})
    assert (same.verdict, codes(other)) == ("pass", ["conflicting_input"])


def test_decimal_commas_in_a_comma_separated_file_do_not_shift_the_columns_unnoticed(tmp_path):
    path = write_schedule(tmp_path / "s.csv", [LAMPIRAN_E])
    path.write_text(path.read_text().replace("240,31", "240,5,31"))
    assert checked(path)[0].verdict == "error"


@pytest.mark.parametrize("value", ["#DIV/0!", "=1/0", datetime.date(2020, 4, 12), True])
def test_an_error_cell_never_becomes_a_default(tmp_path, value):
    (result,) = checked(workbook_of(tmp_path, lambda sheet: sheet.cell(2, 14, value)))
    assert (codes(result), result.findings[0].cell) == (["invalid_input"], "N2")


def test_formulas_without_results_merged_cells_and_units_in_formats(tmp_path):
    def edit(sheet):
        sheet["A2"] = "=B2*2"
        sheet.merge_cells("A2:A3")
        sheet["G3"], sheet["G3"].number_format = 74, '0 "cm"'

    assert [result.values for result in checked(workbook_of(tmp_path, edit, rows=2))] == [EXPECTED] * 2


@pytest.mark.parametrize(("text", "words"), [("a,b\n1,2\n", "no table"), ("dead_load,live_load\n", "no rows")])
def test_a_file_with_no_bearing_is_refused(tmp_path, text, words):
    (tmp_path / "s.csv").write_text(text)
    with pytest.raises(UserError, match=words):
        checked(tmp_path / "s.csv")
