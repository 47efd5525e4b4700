"""What was saved or written with format 1 still works. These samples are never made again."""

from bearing_udfs.catalogue import help_for, scalar_plans
from bearing_udfs.ranges import RANGE_FUNCTIONS

import bearing_xl
from tests.bearings import DATA, LAMPIRAN_E
from tests.commands import bearings

RELEASED = DATA / "format-1"


def test_the_lampiran_e_form_keeps_its_name_and_inputs():
    (result,) = bearing_xl.validate(RELEASED / "se-10-2015.xlsx")
    assert result.name == "Lampiran E"
    assert result.inputs.items() >= LAMPIRAN_E.items()


def test_a_schedule_still_opens_whole():
    (bearing,) = bearings("check", RELEASED / "schedule.xlsx")
    assert (bearing["verdict"], bearing["findings"]) == ("pass", [])


def test_every_excel_function_still_takes_its_arguments():
    helps = [help_for(plan.function) for _, plan in scalar_plans().values()] + [each.help for each in RANGE_FUNCTIONS]
    today = {each.name: each.arguments for each in helps}
    for line in (RELEASED / "functions.txt").read_text("utf-8").splitlines():
        name, *released = line.split()
        assert [each.name for each in today[name][: len(released)]] == [each.strip("[]") for each in released], name
        assert sum(not each.optional for each in today[name]) <= sum("[" not in each for each in released), name
