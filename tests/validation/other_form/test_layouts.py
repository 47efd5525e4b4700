"""The reader against generated workbooks, whose wordings were chosen without sight of its vocabulary."""

import pytest

import bearing_xl
from tests.bearings import codes
from tests.forms import close_to
from tests.validation.other_form.layouts.generate import generate


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(200))
def test_a_generated_workbook_is_read_as_a_checker_would(tmp_path, seed):
    case = generate(seed, tmp_path)
    results = bearing_xl.validate(case.path)
    context = "\n".join([case.description, *(finding.message for result in results for finding in result.findings)])

    assert len(results) == len(case.bearings), context
    for result, bearing in zip(results, case.bearings, strict=True):
        if "conflicting_input" in bearing.any_of and "two_readings" in codes(result, "warning"):
            continue  # The verdict is the same under both, so no question is asked.
        assert result.verdict == bearing.verdict, context
        found = {key: result.inputs.get(key) for key in bearing.inputs}
        assert found == close_to(bearing.inputs, 1e-6), context
        if bearing.any_of:
            assert {finding.code for finding in result.findings} & set(bearing.any_of), context
        else:
            assert codes(result) == [], context
