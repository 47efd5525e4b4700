import openpyxl
import pytest

import bearing_xl
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import DATA, LAMPIRAN_E, ROOT, codes
from tests.commands import bearings, run

ROWS = {
    "dead_load": ["Beban Mati", 2400, "kN"],
    "live_load": ["Beban Hidup", 1200, "kN"],
    "movement": ["Perpindahan", 100, "mm"],
    "rotation_x": ["Rotasi", 0.005, "rad"],
    "shear_modulus": ["Modulus Geser", 0.6, "MPa"],
    "length": ["Panjang", 740, "mm"],
    "width": ["Lebar", 725, "mm"],
    "layer_thickness": ["Tebal Lapisan", 16, "mm"],
    "cover_thickness": ["Tebal Cover", 4, "mm"],
    "layers": ["Jumlah Lapisan", 12],
    "plate_thickness": ["Tebal Plat", 3, "mm"],
}


def sheet_with(tmp_path, edit=None, **rows):
    """A plain sheet. A row given as None is left out, and one with a new key is added."""
    workbook = openpyxl.Workbook()
    for row in filter(None, (ROWS | rows).values()):
        workbook.active.append(row)
    if edit:
        edit(workbook)
    workbook.save(tmp_path / "a.xlsx")
    return tmp_path / "a.xlsx"


def judged(tmp_path, edit=None, map=None, **rows):
    if map:
        (tmp_path / "map.toml").write_text(map)
    (result,) = bearing_xl.validate(sheet_with(tmp_path, edit, **rows), map=map and tmp_path / "map.toml")
    return result


@pytest.mark.parametrize(
    ("id", "look_alike"),
    [
        ("length", ["Panjang Bentang", "L", 740, "mm"]),
        ("length", ["Panjang", 30, "m"]),
        ("layers", ["Jumlah lapisan penutup", 2]),
        ("plate_thickness", ["Tebal pelat perlu", "hs", 2.309, "mm"]),
        ("plate_thickness", ["Tebal pelat lantai", 20, "cm"]),
        ("dead_load", ["Beban Mati (terfaktor)", 3120, "kN"]),
        ("dead_load", ["Beban Mati", 25, "kN/m"]),
    ],
)
def test_a_look_alike_neither_disturbs_an_input_nor_stands_in_for_it(tmp_path, id, look_alike):
    beside = judged(tmp_path, extra=look_alike)
    assert (beside.verdict, beside.inputs[id]) == ("pass", LAMPIRAN_E[id])
    assert codes(judged(tmp_path, **{id: look_alike})) == ["missing_input"]


@pytest.mark.parametrize(
    ("rows", "inputs"),
    [
        ({"dead_load": ["Beban Mati (DL) : 2400 kN"]}, {"dead_load": 2400}),
        ({"width": ["Lebar (W)", "; 725 mm (disesuaikan dengan lebar yang tersedia)"]}, {"width": 725}),
        (
            {"shear_modulus": ["Modulus Geser (G)", "0.70 s.d 0.91 MPa"]},
            {"shear_modulus": 0.7, "shear_modulus_max": 0.91},
        ),
        ({"extra": ["Hardness", "50 +-5"]}, {"hardness": 50}),
        ({"dead_load": ["Beban Mati", 2400, "kN", 244.7, "ton"]}, {"dead_load": 2400}),
        (
            {"length": None, "width": ["Dimensi Bantalan L x W x H", "74 x 72,5 x 23,9 cm"]},
            {"length": 740, "width": 725},
        ),
        ({"layers": ["Jumlah Lapisan Pelat", 13]}, {"layers": 12}),
        ({"rotation_x": ["Rotasi (termasuk toleransi)", 0.008, "rad"]}, {"rotation_x": 0.003}),
        ({"dead_load": ["Beban Total", 3600, "kN"]}, {"dead_load": 2400}),
        ({"layers": ["Tebal total karet", 200, "mm"]}, {"layers": 12}),
        ({"plate_thickness": ["Tinggi total bantalan", 239, "mm"]}, {"plate_thickness": 3}),
        ({"extra": ["Beban mati tambahan", 300, "kN"]}, {"dead_load": 2700}),
        ({"rotation_x": ["Rotasi (tanpa toleransi)", "°", 0.18]}, {"rotation_x": 0.00314159265}),
    ],
)
def test_ways_of_writing_an_input(tmp_path, rows, inputs):
    result = judged(tmp_path, **rows)
    assert {id: result.inputs.get(id) for id in inputs} == pytest.approx(inputs), result.findings


@pytest.mark.parametrize(
    ("rows", "code", "words"),
    [
        ({"extra": ["Lebar Bantalan", 700, "mm"]}, "conflicting_input", "725 mm in B7 or 700 mm in B12"),
        ({"width": ["Lebar", 725, 700, "mm"]}, "ambiguous_input", "725 mm in B7 or 700 mm in C7"),
        ({"dead_load": ["Beban Mati", 240, "tn"]}, "invalid_input", '"tn"'),
        ({"extra": ["Mutu pelat baja", 200, "mm"]}, "ambiguous_input", "B12"),
        ({"extra": ["Lebar Gelagar", "=1/0", "mm"]}, "invalid_input", "#DIV/0!"),
        ({"extra": ["Tipe Bantalan", "FGP"]}, "invalid_input", "no limits"),
        ({"layers": ["Jumlah Lapisan", None]}, "missing_input", "A10"),
    ],
)
def test_what_is_unclear_is_an_error_that_names_the_cells(tmp_path, rows, code, words):
    result = judged(tmp_path, **rows)
    assert (result.verdict, result.findings[0].code) == ("error", code)
    assert words in result.findings[0].message


@pytest.mark.parametrize(
    ("shown", "verdict"), [(11.4, "pass"), (11.44, "pass"), ("11,44", "pass"), (11.5, "revise"), (11.49, "revise")]
)
def test_a_result_is_allowed_the_rounding_that_it_shows(tmp_path, shown, verdict):
    assert judged(tmp_path, extra=["Faktor Bentuk", shown]).verdict == verdict


def test_a_workbook_that_itself_says_ng_does_not_pass(tmp_path):
    assert judged(tmp_path, extra=["Kontrol geser pasak", '=IF(B1>1,"NG","OK")']).verdict == "revise"


def test_hidden_parts_and_calculation_settings_are_reported(tmp_path):
    def edit(workbook):
        workbook.active.row_dimensions[2].hidden = True
        workbook.create_sheet("Rahasia").sheet_state = "veryHidden"
        workbook["Rahasia"]["A1"] = 2400
        workbook.calculation.calcMode, workbook.calculation.fullPrecision = "manual", False

    result = judged(tmp_path, edit, dead_load=["Beban Mati", "=Rahasia!A1", "kN"])
    assert codes(result, "warning")[-4:] == [
        "hidden_content",
        "hidden_content",
        "manual_calculation",
        "precision_as_displayed",
    ]


def test_a_map_settles_labels_cells_and_units(tmp_path):
    rows = {"dead_load": ["R1", 244.7], "layers": ["Susunan", 12], "extra": ["Lebar Bantalan", 700, "mm"]}
    assert judged(tmp_path, **rows).verdict == "error"
    text = '[cells]\nlayers = "Sheet!B10"\n[units]\ndead_load = "ton"\n'
    text += '[labels]\nR1 = "dead_load"\n"Lebar Bantalan" = "ignore"'
    result = judged(tmp_path, map=text, **rows)
    assert (result.verdict, result.inputs["dead_load"]) == ("pass", pytest.approx(2399.687))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x", "TOML"),
        ('layers = "B1"', "sections"),
        ('[cells]\nlayer = "B1"', "`layers`"),
        ('[cells]\nlayers = "B"', "not a cell"),
        ('[units]\nwidth = "kN"', "Use mm"),
    ],
)
def test_a_faulty_map_is_refused(tmp_path, text, words):
    with pytest.raises(bearing_xl.UserError, match=words):
        judged(tmp_path, map=text)


def test_a_schedule_can_be_validated_too():
    schedule = ROOT / "workbooks" / "schedule.csv"
    judged, checked = bearings("validate", schedule), bearings("check", schedule)
    assert [(each["name"], each["values"]) for each in judged] == [(each["name"], each["values"]) for each in checked]


def test_a_mixed_folder_is_judged_to_the_end_and_again_without_its_own_reports(tmp_path):
    sheet_with(tmp_path)
    (tmp_path / "~$a.xlsx").write_bytes(b"owner")
    (tmp_path / "b.xlsx").write_bytes((DATA / "submissions" / "cut-short.xlsx").read_bytes())
    openpyxl.Workbook().save(tmp_path / "c.xlsx")
    for options in ([], ["--force"]):
        found = bearings("validate", tmp_path, "-o", tmp_path / "reports", *options)
        assert [each["verdict"] for each in found] == ["pass", "error", "error"]
        assert [each["findings"][0]["code"] for each in found[1:]] == ["unreadable_file", "not_a_bearing_sheet"]
    assert "--force" in run("validate", tmp_path, "-o", tmp_path / "reports").stderr
    assert read_workbook(tmp_path / "reports" / "summary.xlsx").sheets[0].value((4, 1)) == "a"


@pytest.mark.parametrize(
    ("cells", "rows", "inputs"),
    [
        (
            'dead_load = "B12 + B13"',
            {"dead_load": None, "a": ["Lain"], "b": ["X", 1900, "kN"], "c": ["Y", 50, "ton"]},
            {"dead_load": 1900 + 50 * 9.80665},
        ),
        ('dead_load = "B1 / B12"', {"dead_load": ["Q", 12000, "kN"], "b": ["R", 5]}, {"dead_load": 2400}),
        ('live_load = "MAX(B12:B13)"', {"a": ["X", 900, "kN"], "b": ["Y", 1100, "kN"]}, {"live_load": 1100}),
        ('plates = "B10"', {"layers": ["Q", 13]}, {"layers": 12}),
        ('total_load = "B2"', {"live_load": ["Q", 3600, "kN"]}, {"live_load": 1200}),
    ],
)
def test_a_map_takes_arithmetic_and_any_value_of_the_method(tmp_path, cells, rows, inputs):
    result = judged(tmp_path, map=f"[cells]\n{cells}", **rows)
    assert {id: result.inputs[id] for id in inputs} == pytest.approx(inputs)


@pytest.mark.parametrize("cells", ["B1 + B40", "B1 / B12", "B1 + A1"])
def test_arithmetic_in_a_map_never_makes_a_number_of_a_blank_or_a_word(tmp_path, cells):
    assert judged(tmp_path, map=f'[cells]\ndead_load = "{cells}"', extra=["Q", 0]).verdict == "error"


def test_a_hint_never_proposes_another_quantity(tmp_path):
    result = judged(tmp_path, layers=["Panjang bentang", 12, "m"], extra=["Jumlah gelagar", 5])
    (finding,) = [each for each in result.findings if each.code == "missing_input"]
    assert "B10" not in finding.message and "B12" not in finding.message
