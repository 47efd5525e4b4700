"""What the console shows unasked, and what the help offers."""

import pytest

import bearing_xl
from bearing_xl.calculation.assumptions import decisive_assumptions
from bearing_xl.methods import get_method
from tests.bearings import BH114, LAMPIRAN_E, ROOT, varied_bearings, write_schedule
from tests.commands import bearings, run

COMMANDS = ["check", "fill", "validate", "design", "report", "template", "demands", "isolation", "links", "addin"]
DEMANDS = ROOT / "workbooks" / "demands.csv"


def test_only_the_assumptions_that_could_change_a_verdict_are_shown(tmp_path):
    schedule = write_schedule(tmp_path / "s.csv", [LAMPIRAN_E | {"name": "E"}, BH114 | {"name": "B"}])
    shown, everything = run("check", schedule).stdout, run("check", schedule, "--verbose").stdout
    # E has exactly twice its movement in rubber, so any braking is too much. B has plenty.
    assert 'is taken as 0 kN. If it were 0.05 · P_LL, the verdict would be "fail". [E]' in shown
    assert "Width on the girder: not checked, as `girder_width` is not given. [B]" in shown
    assert ("Rotation tolerance" in shown, "--verbose" in shown) == (False, True)
    assert ("Rotation tolerance = 0.005 rad [all]" in everything, "--verbose" in everything) == (True, False)


@pytest.mark.parametrize(
    ("label", "id", "other"),
    [
        ("Upper shear modulus", "shear_modulus_max", lambda row: 1.15 * row["shear_modulus"]),
        ("Least dead load", "dead_load_min", lambda row: row["dead_load"] / 2),
    ],
)
def test_an_assumption_is_named_for_just_the_rows_whose_verdict_it_changes(label, id, other):
    rows = [row for row in varied_bearings(200, seed=8) if id not in row]
    results = [bearing_xl.check(**row) for row in rows]
    changed = [bearing_xl.check(**row, **{id: other(row)}) for row in rows]
    expected = [before.name for before, after in zip(results, changed, strict=True) if before.verdict != after.verdict]
    said = decisive_assumptions(get_method("se-10-2015"), results)
    named = [result.name for text, concerned in said if text.en.startswith(label) for result in concerned]
    assert sorted(named) == sorted(expected) != []


def test_a_method_that_checks_nothing_shows_the_defaults_in_its_figures():
    assert "Load factor on temperature = 1.2" in run("demands", ROOT / "workbooks" / "spans.csv").stdout


def test_runners_up_are_shown_when_asked_for_and_stay_in_the_json():
    counts = [run("design", DEMANDS, *more).stdout.count("runner-up") for more in ([], ["--runners-up", 1], ["-v"])]
    assert counts == [0, 3, 9]
    assert len(bearings("design", DEMANDS)[0]["design"]["runners_up"]) == 3


@pytest.mark.parametrize("command", [[], ["addin", "install"], *([each] for each in COMMANDS)], ids=" ".join)
def test_the_help_shows_no_value_after_a_flag(command):
    shown = run(*command, "--help").stdout
    assert "--help" in shown and "bool" not in shown.lower() and "{methods}" not in shown


@pytest.mark.parametrize("command", COMMANDS)
def test_the_help_has_an_example(command):
    assert f"bearing-xl {command} " in run(command, "--help").stdout.partition("Examples:")[2]


@pytest.mark.parametrize(("command", "offered", "refused"), [("design", "aashto-b", "lrb"), ("links", "lrb", "loads")])
def test_the_help_offers_only_the_methods_that_the_command_takes(command, offered, refused):
    shown = run(command, "--help").stdout
    assert (offered in shown, refused in shown) == (True, False)
