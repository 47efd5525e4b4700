"""LibreOffice recalculates the form from scratch, and must agree with Python."""

import re
import subprocess

import openpyxl
import pandas as pd
import pytest

import bearing_xl
from bearing_xl.jobs.template import write_blank_form
from bearing_xl.methods import get_method
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import LAMPIRAN_E, codes, failing, varied_bearings
from tests.forms import assert_form_shows, assert_same_results, fill_one, named_positions, named_values, typed_into
from tests.libreoffice import convert, needs_libreoffice, recalculated

METHOD = get_method("se-10-2015")
EVERYTHING = LAMPIRAN_E | {
    "holes": 1,
    "hole_diameter": 20,
    "hardness": 55,
    "horizontal_force": 600,
    "rotation_z": 0.004,
}
EVERYTHING |= {"bolts": 4, "bolt_diameter": 30, "bolt_yield_strength": 400, "shear_modulus_max": 0.61}
REQUIRED = {"dead_load", "live_load", "movement", "rotation_x", "length", "width", "hole_diameter", "shear_modulus"}
REQUIRED |= {"layer_thickness", "cover_thickness", "layers", "plate_thickness"}
SIGNED = {"movement", "rotation_x", "rotation_z", "horizontal_force", "braking_force"}


@needs_libreoffice
@pytest.mark.parametrize(("lang", "seed"), [("id", 1), ("en", 2)])
def test_libreoffice_agrees_on_varied_forms(tmp_path, lang, seed):
    results = bearing_xl.fill(pd.DataFrame(varied_bearings(120, seed)), tmp_path, single=True, lang=lang)
    assert len({(r.inputs["type"], r.inputs["shape"], r.verdict) for r in results}) >= 10
    assert len(set().union(*map(failing, results))) >= 14
    (fresh,) = recalculated([tmp_path / "forms.xlsx"], tmp_path / "fresh")
    ours, theirs = read_workbook(tmp_path / "forms.xlsx"), read_workbook(fresh)
    for result, stored, sheet in zip(results, ours.sheets[1:], theirs.sheets[1:], strict=True):
        assert_form_shows(sheet, result)
        assert_same_results(stored, sheet)
    assert [r.verdict for r in bearing_xl.validate(fresh)] == [r.verdict for r in results]


@needs_libreoffice
def test_changing_type_and_shape_updates_everything(tmp_path):
    form = fill_one(tmp_path, LAMPIRAN_E)
    changes = [
        {"type": "polos"},
        {"shape": "circular", "diameter": 700},
        {"diameter": 700, "length": None, "width": "-"},
        {"shear_deformation": "tidak", "rotation_x": 0.015, "shear_modulus": 0.9},
    ]
    copies = [
        typed_into(form, tmp_path / f"{n}.xlsx", **{f"in_{k}": v for k, v in each.items()})
        for n, each in enumerate(changes)
    ]
    for change, fresh in zip(changes, recalculated(copies, tmp_path / "fresh"), strict=True):
        assert_form_shows(read_workbook(fresh).sheets[0], bearing_xl.check(**LAMPIRAN_E | change))


@needs_libreoffice
def test_a_wrong_input_or_a_required_one_left_blank_never_leaves_ok(tmp_path):
    form = fill_one(tmp_path, EVERYTHING)
    assert named_values(form)["verdict"] == "OK"
    cases = [{f"in_{id}": "abc"} for id in METHOD.inputs] + [{f"in_{id}": None} for id in REQUIRED]
    cases += [{f"in_{id}": -1} for id in METHOD.inputs.keys() - SIGNED]
    cases += [{"in_dead_load": "2400"}, {"in_yield_strength": " "}, {"in_layers": 11.5}, {"in_hole_diameter": 900}]
    cases += [{"in_diameter": 700}, {"in_shear_modulus_max": 0.5}, {"in_type": "FGP"}, {"in_movement": "-"}]
    cases += [{"in_dead_load_min": 2401}, {"in_side_cover": 400}]
    copies = [typed_into(form, tmp_path / f"{n}.xlsx", **case) for n, case in enumerate(cases)]
    for case, fresh in zip(cases, recalculated(copies, tmp_path / "fresh"), strict=True):
        shown = named_values(fresh)
        assert shown["verdict"] == "ERROR", case
        assert {value for name, value in shown.items() if name.startswith(("out_", "ok_"))} == {"-"}, case
        assert bearing_xl.validate(fresh)[0].verdict != "pass", case


@needs_libreoffice
def test_an_optional_input_may_be_blank_or_a_dash_and_a_sign_is_dropped(tmp_path):
    form = fill_one(tmp_path, EVERYTHING | {"braking_force": 5, "anchored": True, "yield_strength": 300})
    required = {id: EVERYTHING[id] for id in REQUIRED - {"hole_diameter"}}
    optional = METHOD.inputs.keys() - required.keys()
    signed = {
        "movement": -90,
        "rotation_x": -0.004,
        "rotation_z": -0.003,
        "horizontal_force": -550,
        "braking_force": -9,
    }
    cases = [dict.fromkeys(optional), dict.fromkeys(optional, "-"), dict.fromkeys(optional) | signed]
    copies = [
        typed_into(form, tmp_path / f"{n}.xlsx", **{f"in_{id}": value for id, value in case.items()})
        for n, case in enumerate(cases)
    ]
    for case, fresh in zip(cases, recalculated(copies, tmp_path / "fresh"), strict=True):
        expected = bearing_xl.check(**required | case)
        assert_form_shows(read_workbook(fresh).sheets[0], expected)
        (judged,) = bearing_xl.validate(fresh)
        assert (judged.inputs, codes(judged)) == (expected.inputs, codes(expected))


def test_an_open_condition_stands_under_the_verdict(tmp_path):
    sheet = read_workbook(fill_one(tmp_path, LAMPIRAN_E | {"horizontal_force": 900}, lang="en")).sheets[0]
    row, column = named_positions(sheet)["verdict"]
    assert sheet.value((row, column)) == "REVISE"
    assert "must be anchored" in sheet.value((row + 1, 1))


def test_symbols_have_real_subscripts(tmp_path):
    sheet = openpyxl.load_workbook(fill_one(tmp_path, LAMPIRAN_E), rich_text=True).active
    cells = [cell.value for row in sheet.iter_rows(min_col=2, max_col=3) for cell in row if cell.data_type == "s"]
    lowered = {run.text for cell in cells if not isinstance(cell, str) for run in cell if run.font.vertAlign}
    assert lowered >= {"ri", "cover", "DL", "s,x"}
    assert [cell for cell in cells if "_" in str(cell)] == []


@needs_libreoffice
def test_the_blank_form_waits_and_then_works(tmp_path):
    blank = tmp_path / "blank.xlsx"
    write_blank_form(blank, METHOD, "id", force=False)
    typed = typed_into(blank, tmp_path / "typed.xlsx", **{f"in_{id}": value for id, value in LAMPIRAN_E.items()})
    still_blank, filled = (read_workbook(path).sheets[0] for path in recalculated([blank, typed], tmp_path / "fresh"))
    assert named_values(blank)["verdict"] == "ERROR"
    assert_same_results(read_workbook(blank).sheets[0], still_blank)
    assert_form_shows(filled, bearing_xl.check(**LAMPIRAN_E))


@needs_libreoffice
@pytest.mark.parametrize("lang", ["id", "en"])
def test_it_prints_legibly_on_four_even_a4_pages_with_every_label(tmp_path, lang):
    (pdf,) = convert([fill_one(tmp_path, EVERYTHING, lang=lang)], "pdf", tmp_path)
    info, text, boxes = (
        subprocess.run(command, capture_output=True, text=True, check=True).stdout
        for command in (["pdfinfo", pdf], ["pdftotext", "-raw", pdf, "-"], ["pdftotext", "-bbox", pdf, "-"])
    )
    assert int(re.search(r"Pages: +(\d+)", info)[1]) == 4 and "(A4)" in info
    pages = [re.findall(r'yMin="([\d.]+)".*yMax="([\d.]+)">(.*)<', page) for page in boxes.split("<page")[1:]]
    above_the_footer = [max(float(bottom) for _, bottom, _ in words if float(bottom) < 800) for words in pages]
    assert min(above_the_footer) > 0.65 * 842
    assert min(float(bottom) - float(top) for top, bottom, word in pages[0] if word == "kN") > 9.5  # About 8 points.
    assert "###" not in text
    assert [row.id for row in METHOD.rows if "".join(row.label(lang).split()) not in "".join(text.split())] == []


def test_results_are_stored_and_only_inputs_are_unlocked(tmp_path):
    form = fill_one(tmp_path, LAMPIRAN_E, project="=Jembatan")
    assert_form_shows(read_workbook(form).sheets[0], bearing_xl.check(**LAMPIRAN_E))
    assert 536500 in pd.read_excel(form, engine="openpyxl").iloc[:, 3].tolist()
    sheet = openpyxl.load_workbook(form).active
    cells = {
        name: sheet[each.attr_text.split("!")[1].replace("$", "")]
        for name, each in sheet.defined_names.items()
        if "!" in each.attr_text
    }
    validated = {str(rule.sqref) for rule in sheet.data_validations.dataValidation}
    assert sheet.protection.sheet and not sheet.protection.password
    assert all(cell.protection.locked != name.startswith("in_") for name, cell in cells.items())
    assert all(cell.data_type == "f" for name, cell in cells.items() if name.startswith(("out_", "ok_", "verdict")))
    assert {cells[f"in_{id}"].coordinate for id in METHOD.inputs} == validated
    assert (cells["in_project"].value, cells["in_project"].data_type) == ("=Jembatan", "s")


def test_formulas_use_only_what_excel_2016_has_and_accepts(tmp_path):
    formulas = [
        cell.formula for cell in read_workbook(fill_one(tmp_path, LAMPIRAN_E)).sheets[0].cells.values() if cell.formula
    ]
    used = {name for formula in formulas for name in re.findall(r"([A-Z.]+)\(", re.sub(r'"[^"]*"', "", formula))}
    old = "ABS AND CHAR COUNT COUNTIF IF IFERROR INDEX ISNUMBER MATCH MAX MIN MOD NOT OR PI SQRT SUM"
    assert used <= set(old.split())
    assert max(map(len, formulas)) < 8192
    assert max(len(text) for formula in formulas for text in re.findall(r'"((?:[^"]|"")*)"', formula)) <= 255
