import zipfile

import openpyxl
import pandas as pd
import pytest
from bearing_udfs.addin.build import standalone_workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.worksheet.formula import ArrayFormula

import bearing_xl
from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import BH114, DATA, LAMPIRAN_B, LAMPIRAN_E, ROCHIM, ROOT, codes
from tests.libreoffice import needs_libreoffice, recalculated
from tests.validation.other_form.layouts.generate import generate

SUBMISSIONS = DATA / "submissions"


def filled(template, bearing, folder, **options):
    (result,) = bearing_xl.fill(pd.DataFrame([{"name": "P1", **bearing}]), folder / "out", template=template, **options)
    return result, next((folder / "out").glob("P1.*"))


def blanked(source, target):
    """The form with its typed numbers taken out."""
    package = Package(source.read_bytes())
    for sheet in read_workbook(source).sheets:
        for position, cell in sheet.cells.items():
            if isinstance(cell.value, float) and not cell.formula:
                package.write(sheet.name, position, None)
    target.write_bytes(package.to_bytes())
    return target


@pytest.mark.parametrize("blank", [False, True])
@pytest.mark.parametrize("name", ["lampiran-e.xlsx", "steps.xlsx", "tonnes-and-cm.xlsx", "never-calculated.xlsx"])
def test_the_copy_states_the_row_and_validates(tmp_path, name, blank):
    template = blanked(SUBMISSIONS / name, tmp_path / name) if blank else SUBMISSIONS / name
    result, form = filled(template, ROCHIM, tmp_path)
    (judged,) = bearing_xl.validate(form)
    assert (result.verdict, result.findings, judged.verdict) == ("pass", (), "pass")
    assert judged.inputs == pytest.approx(result.inputs)


def test_values_go_in_the_forms_units(tmp_path):
    sheet = read_workbook(filled(SUBMISSIONS / "tonnes-and-cm.xlsx", ROCHIM, tmp_path)[1]).sheets[1]
    assert (sheet.value((4, 4)), sheet.value((12, 4))) == (pytest.approx(50 / 9.80665), 20)


@needs_libreoffice
def test_no_stale_result_is_left(tmp_path):
    _, form = filled(SUBMISSIONS / "ok-typed-over.xlsx", ROCHIM | {"rotation_x": 0.02}, tmp_path)
    stored, fresh = (read_workbook(path).sheets[1] for path in (form, *recalculated([form], tmp_path)))
    assert {at: cell.value for at, cell in stored.cells.items()} == pytest.approx(
        {at: fresh.value(at) for at in stored.cells}
    )
    assert (stored.value((48, 4)), stored.value((50, 4))) == ("NG", "NG")


def test_nothing_of_the_example_stays_and_an_input_with_no_place_is_reported(tmp_path):
    result, form = filled(SUBMISSIONS / "tonnes-and-cm.xlsx", BH114 | {"hardness": 50}, tmp_path)
    assert [f.input for f in result.findings if f.code == "unplaced_input"] == ["hardness"]
    assert "girder_width" not in bearing_xl.validate(form)[0].inputs


def test_a_slip_in_the_forms_own_formulas_is_reported(tmp_path):
    result, _ = filled(SUBMISSIONS / "wrong-shape-factor.xlsx", LAMPIRAN_E, tmp_path)
    assert (result.verdict, codes(result)) == ("revise", ["result_mismatch"])


def test_all_else_in_the_file_survives(tmp_path):
    workbook = openpyxl.load_workbook(SUBMISSIONS / "lampiran-e.xlsx")
    chart = BarChart()
    chart.add_data(Reference(workbook["Elastomer"], 4, 6, 4, 7))
    workbook["Elastomer"].add_chart(chart, "H2")
    workbook.save(tmp_path / "chart.xlsx")
    (template := tmp_path / "office.xlsm").write_bytes(standalone_workbook((tmp_path / "chart.xlsx").read_bytes()))
    original = template.read_bytes()
    _, form = filled(template, ROCHIM, tmp_path)
    with zipfile.ZipFile(template) as before, zipfile.ZipFile(form) as after:
        changed = [name for name in before.namelist() if before.read(name) != after.read(name)]
        assert "xl/vbaProject.bin" in after.namelist()
    assert form.suffix == ".xlsm" and set(changed) <= {"xl/workbook.xml", "xl/worksheets/sheet2.xml"}
    assert template.read_bytes() == original


def test_our_own_form_can_be_the_template(tmp_path):
    result, form = filled(ROOT / "workbooks" / "form-en.xlsx", LAMPIRAN_B | {"rotation_z": 0.001}, tmp_path)
    (judged,) = bearing_xl.validate(form)
    assert (judged.name, judged.verdict, judged.inputs, codes(judged)) == ("P1", "fail", result.inputs, [])


@pytest.mark.parametrize(
    ("name", "words"), [("two-bearings.xlsx", "2 bearings"), ("lampiran-e-old-format.xls", "as .xlsx")]
)
def test_a_template_that_will_not_do_is_refused(tmp_path, name, words):
    with pytest.raises(bearing_xl.UserError, match=words):
        filled(SUBMISSIONS / name, ROCHIM, tmp_path)


@pytest.mark.slow
def test_generated_layouts_take_new_values(tmp_path):
    cases = [generate(seed, tmp_path) for seed in range(80)]
    clean = [case for case in cases if len(case.bearings) == 1 and not case.bearings[0].any_of]
    assert len(clean) > 10
    for case in clean:
        inputs = case.bearings[0].inputs
        bearing = inputs | {id: inputs[id] * 0.9 for id in ("dead_load", "movement", "layer_thickness")}
        result, form = filled(case.path, bearing, tmp_path, force=True)
        (judged,) = bearing_xl.validate(form)
        assert (judged.verdict, codes(result)) == (result.verdict, []), case.description
        assert judged.inputs == pytest.approx(result.inputs), case.description


def test_only_the_bearings_own_cells_are_written(tmp_path):
    """A girder has a length, a width and loads too, on the same sheet and on another."""
    workbook = openpyxl.load_workbook(DATA / "offices" / "tonnes-a.xlsx")
    own, girder = workbook["PERLETAKAN"], workbook.create_sheet("Gelagar")
    rows = [["DATA GELAGAR"], ["Panjang", 30, "m"], ["Lebar", 650, "mm"], ["Tebal pelat", 200, "mm"]]
    for row in [*rows, ["Beban mati", 480, "kN"], ["Luas", "=B3*B4", "mm2"]]:
        girder.append(row)
    girder["E1"], girder["F1"], girder["F2"] = ArrayFormula("E1:F2", "=A2:B3"), 30, 650
    workbook.save(tmp_path / "office.xlsx")
    _, form = filled(tmp_path / "office.xlsx", ROCHIM, tmp_path)

    def typed(path):
        sheets = read_workbook(path).sheets
        return {(s.name, at): cell.formula or cell.value for s in sheets for at, cell in s.cells.items()}

    changed = {place for place, _ in typed(tmp_path / "office.xlsx").items() ^ typed(form).items()}
    assert {sheet for sheet, _ in changed} == {own.title}
    assert len(changed) <= len(ROCHIM) + 2


def test_an_input_that_the_form_states_another_way_is_written_so(tmp_path):
    result, form = filled(DATA / "offices" / "two-trials-a.xlsx", ROCHIM, tmp_path)
    (judged,) = bearing_xl.validate(form)
    assert judged.inputs["layers"] == ROCHIM["layers"]
    assert "layers" not in [each.input for each in result.findings if each.code == "unplaced_input"]
