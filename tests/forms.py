"""Filling, editing and reading forms as a user's program would: by their defined names."""

import openpyxl
import pandas as pd
import pytest

import bearing_xl
from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.model import position_of
from bearing_xl.spreadsheets.readers.read import read_workbook


def fill_one(folder, bearing, **options):
    (result,) = bearing_xl.fill(pd.DataFrame([{"name": "form", **bearing}]), folder, **options)
    return folder / f"{result.name}.xlsx"


def named_positions(sheet):
    return {
        name: position_of(target.rpartition("!")[2])
        for name, target in sheet.names.items()
        if name.startswith(("in_", "out_", "ok_", "verdict"))
    }


def named_values(path, index=0):
    sheet = read_workbook(path).sheets[index]
    return {name: sheet.value(position) for name, position in named_positions(sheet).items()}


def typed_into(form, target, **values):
    """A copy with constants typed into named cells, and every stored result left as it was."""
    sheet, package = read_workbook(form).sheets[0], Package(form.read_bytes())
    for name, value in values.items():
        package.write(sheet.name, named_positions(sheet)[name], float(value) if type(value) is int else value)
    target.write_bytes(package.to_bytes())
    return target


def edited(form, target, edit):
    """A copy changed through openpyxl, which keeps formulas and drops their results."""
    workbook = openpyxl.load_workbook(form)
    sheet = workbook.worksheets[0]
    edit(sheet, lambda name: sheet[sheet.defined_names[name].attr_text.rpartition("!")[2].replace("$", "")])
    workbook.save(target)
    return target


def close_to(values, tolerance=1e-9):
    return {
        key: pytest.approx(value, rel=tolerance) if isinstance(value, float) else value for key, value in values.items()
    }


def assert_form_shows(sheet, result):
    shown = {name: sheet.value(position) for name, position in named_positions(sheet).items()}
    words = {"pass": "OK", "fail": "NG", "not_applicable": "N/A", "revise": "REVISE"}
    expected = {name: "N/A" for name in shown if name.startswith("out_")} | {"verdict": words[result.verdict]}
    expected |= {f"out_{id}": value for id, value in result.values.items()}
    expected |= {f"ok_{check.id}": words[check.status] for check in result.checks}
    assert {name: shown[name] for name in expected} == close_to(expected), result.inputs


def assert_same_results(ours, theirs):
    """Every formula of the sheet: utilisations, notes and the governing check too."""
    formulas = [position for position, cell in ours.cells.items() if cell.formula]
    stored, fresh = ({position: sheet.value(position) for position in formulas} for sheet in (ours, theirs))
    assert [(at, stored[at], fresh[at]) for at, value in close_to(fresh).items() if stored[at] != value] == []
