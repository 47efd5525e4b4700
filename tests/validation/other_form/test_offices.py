"""Whole calculations in offices' own styles, as they are and with their numbers or their words changed."""

import random
import re
import zlib
from dataclasses import replace

import pytest

import bearing_xl
from bearing_xl.calculation.units import find_unit
from bearing_xl.methods import DEFAULT_METHOD
from bearing_xl.reading.freshness import Freshness
from bearing_xl.spreadsheets.readers.read import read_workbook
from bearing_xl.validation.judge import judge_workbook
from tests.bearings import codes
from tests.commands import bearings
from tests.samples import FAULTY_SCHEDULES, FAULTY_WORKBOOKS, OFFICES, assert_as_expected, each_file, expected_in

SOUND = [path for path, cases in expected_in(OFFICES).items() if any(case["verdict"] == "pass" for case in cases)]


@each_file(OFFICES, FAULTY_WORKBOOKS, FAULTY_SCHEDULES)
def test_each_is_judged_as_a_checker_would(path, cases):
    results = bearing_xl.validate(path)
    assert_as_expected(results, cases)
    assert all(len(codes(result)) <= 6 for result in results)
    assert all(source.evidence.en for result in results for source in result.sources.values())


@pytest.mark.slow
@each_file(OFFICES, FAULTY_SCHEDULES)
def test_check_reads_what_validate_reads(path, cases):
    checked, validated = bearings("check", path), bearings("validate", path)
    assert [each["inputs"] for each in checked] == [each["inputs"] for each in validated]
    assert [each["verdict"] for each in checked] == [each["verdict"].replace("revise", "pass") for each in validated]


def with_cells(workbook, change):
    """`change` gives each cell's replacement. The formulas are then calculated again."""
    sheets = [
        replace(sheet, cells={at: change((sheet.name, at), cell) for at, cell in sheet.cells.items()})
        for sheet in workbook.sheets
    ]
    return Freshness(replace(workbook, sheets=sheets)).workbook


def statuses(workbook):
    """The words that the workbook's own comparisons show."""
    return {
        (sheet.name, at): cell.value
        for sheet in workbook.sheets
        for at, cell in sheet.cells.items()
        if re.search("[<>]", cell.formula or "") and isinstance(cell.value, str) and not re.search(r"\d", cell.value)
    }


@pytest.mark.slow
@pytest.mark.parametrize("path", SOUND, ids=lambda path: path.name)
def test_a_retyped_number_that_turns_a_check_to_ng_does_not_pass(path):
    workbook, rng = Freshness(read_workbook(path)).workbook, random.Random(path.name)
    shown, before = statuses(workbook), bearing_xl.validate(path)
    numbers = [
        (sheet.name, at)
        for sheet in workbook.sheets
        for at, cell in sheet.cells.items()
        if type(cell.value) is float and cell.value and not cell.formula
    ]
    usual = max(set(shown.values()), key=list(shown.values()).count, default=None)
    turned = 0
    for place in rng.sample(numbers, min(len(numbers), 60)):
        factor = rng.choice([0.2, 0.5, 2, 3, 10])
        changed = with_cells(workbook, lambda at, c, p=place, f=factor: c._replace(value=c.value * f) if at == p else c)
        if turned < 8 and any(shown[at] == usual != word for at, word in statuses(changed).items() if at in shown):
            turned += 1
            after = judge_workbook(changed, DEFAULT_METHOD)
            affected = [new for old, new in zip(before, after, strict=False) if old.inputs != new.inputs]
            if affected or "set_aside" not in codes(after[0], "note"):  # Otherwise it was an earlier trial's.
                assert any(each.verdict != "pass" for each in affected or after), (place, factor)
    assert turned or not shown


def nonsense(text):
    """The same for the same word, so that a look-up still finds its row. Units and numbers stay."""

    def word(found):
        is_a_unit = find_unit(found[0]) and (len(found[0]) > 1 or found[0] == text.strip())
        return (
            found[0] if is_a_unit else "zq" + "".join("xjkqvw"[int(n) % 6] for n in str(zlib.crc32(found[0].encode())))
        )

    return re.sub(r"(?<![\w,.])(?!x\b)[^\W\d_][\w/²]*", word, text)


@pytest.mark.slow
@each_file(OFFICES)
def test_with_every_label_renamed_the_result_is_the_same_or_a_question(path, cases):
    workbook = read_workbook(path)
    formulas = " ".join(cell.formula or "" for sheet in workbook.sheets for cell in sheet.cells.values())

    def renamed(_, cell):
        is_a_label = type(cell.value) is str and not cell.formula and f'"{cell.value}"' not in formulas
        return cell._replace(value=nonsense(cell.value)) if is_a_label else cell

    verdicts = [each.verdict for each in judge_workbook(with_cells(workbook, renamed), DEFAULT_METHOD)]
    if "error" not in verdicts:
        assert verdicts == [each.verdict for each in bearing_xl.validate(path)]
