"""Alter any one input, formula or stored result of a filled form."""

import re
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bearing_xl
from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.model import address
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import codes, varied_bearings
from tests.forms import named_positions

SHEET = "Lampiran E"
forms = st.integers(0, 23)
seeded = settings(derandomize=True, deadline=None, max_examples=120)


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    results = bearing_xl.fill(pd.DataFrame(varied_bearings(24, seed=9)), tmp_path_factory.mktemp("forms"))
    assert {result.verdict for result in results} >= {"pass", "fail"}
    return results


def opened(result):
    return read_workbook(Path(result.file)).sheets[0], Package(Path(result.file).read_bytes())


def judged(result, package):
    (path := Path(result.file).with_name("altered.bin")).write_bytes(package.to_bytes())
    return bearing_xl.validate(path)[0]


def test_no_untouched_form_is_flagged(filled):
    for result in filled:
        (again,) = bearing_xl.validate(result.file)
        assert (again.verdict, [each.code for each in again.findings]) == (
            result.verdict,
            [each.code for each in result.findings],
        )


@pytest.mark.slow
@seeded
@given(forms, st.data(), st.sampled_from([0.3, 0.9, 1.1, 2, 10]))
def test_an_altered_input_is_judged_as_it_now_stands(filled, index, data, factor):
    result = filled[index]
    id = data.draw(st.sampled_from([id for id, value in result.inputs.items() if isinstance(value, float)]))
    sheet, package = opened(result)
    package.write(SHEET, named_positions(sheet)[f"in_{id}"], result.inputs[id] * factor)
    truth, again = bearing_xl.check(**result.stated | {id: result.inputs[id] * factor}), judged(result, package)
    assert again.verdict in (("pass", "revise") if truth.verdict == "pass" else (truth.verdict,))
    assert again.verdict != "pass" or truth.values == pytest.approx(result.values)


@pytest.mark.slow
@seeded
@given(forms, st.data(), st.sampled_from(["stored", "typed", "formula"]))
def test_an_altered_formula_or_result_is_found_and_never_changes_a_failure(filled, index, data, how):
    result = filled[index]
    sheet, package = opened(result)
    inputs = {at for name, at in named_positions(sheet).items() if name.startswith("in_")}
    position = data.draw(st.sampled_from([at for at, cell in sheet.cells.items() if cell.formula and at not in inputs]))
    before = sheet.value(position)
    other = before * 1.001 + 1e-6 if isinstance(before, float) else "NG" if before == "OK" else "OK"
    if how == "formula":
        start = rf'(<c r="{address(position)}"[^>]*><f>)'.encode()
        package.set_sheet_xml(SHEET, re.sub(start, rb"\g<1>0+", package.sheet_xml(SHEET)))
    else:
        (package.store if how == "stored" else package.write)(SHEET, position, other)
    again = judged(result, package)
    assert again.verdict == ("fail" if result.verdict == "fail" else "revise")
    new = (finding for finding in again.findings if finding.severity == "error" and finding.code not in codes(result))
    assert {finding.cell for finding in new} == {address(position)}
    assert {"stored": "result_mismatch", "typed": "formula_overwritten", "formula": "formula_changed"}[how] in codes(
        again
    )
