"""A method says what is wrong with its declaration."""

import math
from dataclasses import replace

import pytest

from bearing_xl import UserError, methods
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.language import same
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Check, Input, Notice, Refusal, Value
from bearing_xl.calculation.sections import Repeat, Section
from bearing_xl.calculation.trial import try_examples
from bearing_xl.calculation.units import KN, MM
from bearing_xl.methods.pad import geometry

WORDS = same("Words")
load = Input("load", "P", KN, WORDS)
extra = Input("extra", "Q", KN, WORDS, if_absent=WORDS)
double = Value("double", "2P", KN, WORDS, 2 * load)
limit = Check("limit", WORDS, double <= 10)


def method(*rows, **parts):
    sections = (Section(WORDS, rows or (load, double, limit)),)
    usual = dict(id="m", title=WORDS, basis=WORDS, sheet_name="M", sections=sections, examples=({"load": 1},))
    made = Method(**usual | parts)
    try_examples(made)
    return made


@pytest.mark.parametrize(
    ("rows", "parts", "message"),
    [
        ((double, limit), {}, 'Value("double") needs Input("load"), which no section lists'),
        ((limit,), {}, 'Check("limit") needs Input("load")'),
        ((load, load, limit), {}, 'Input("load") is listed 2 times'),
        ((load, double), {}, "no Check and no `headline`"),
        ((load, replace(double, formula=2 * double), limit), {}, 'Value("double") depends on itself'),
        ((load, "double", limit), {}, "The `rows` of Section 1 must be a tuple of Input, Value, Check"),
        ((load, replace(limit, label="Limit")), {}, 'The `label` of Check("limit") must be a Text'),
        ((load, replace(limit, clause="4.1")), {}, 'The `clause` of Check("limit") must be a Text'),
        ((load, replace(limit, rule=double)), {}, 'The `rule` of Check("limit") must be one comparison'),
        ((load, replace(limit, rule=double == 1)), {}, "must be one comparison"),
        ((load, replace(limit, rule=(load < 1) | (load > 2))), {}, "must be one comparison"),
        ((load, replace(limit, when=True)), {}, 'The `when` of Check("limit") must be a condition'),
        ((replace(load, unit="kN"), limit), {}, 'The `unit` of Input("load") must be a unit'),
        ((load, replace(double, formula=lambda: 1), limit), {}, "must be a formula"),
        ((load, replace(extra, id="name"), limit), {}, 'The `id` of Input("name") must be'),
        ((load, replace(extra, default=double), limit), {}, 'Input("extra") may use inputs only'),
        ((load, limit, Repeat(extra, WORDS)), {}, 'Repeat needs Input("extra")'),
        ((load, double, replace(limit, when=load > 5)), {}, 'Check("limit") applies in none of the examples'),
        ((load, extra, replace(limit, rule=load + extra <= 9)), {}, "Example 1: The method m uses `extra` for Words"),
        ((load, replace(limit, rule=load <= replace(double, unit=MM))), {}, "compares kN with mm"),
        ((), {"title": "Title"}, "`title` must be a Text"),
        ((), {"sheet_name": "a/b"}, "`sheet_name` must be 1 to 31 characters"),
        ((), {"sections": Section(WORDS, (load, limit))}, "A tuple of one needs its comma"),
        ((), {"examples": {"load": 1}}, "`examples` must be a tuple of dict"),
        ((), {"examples": ()}, "`examples` is empty"),
        ((), {"examples": ({"lod": 1},)}, "Example 1: `lod` is not one of this method's inputs"),
        ((), {"examples": ({"load": "1"},)}, "Example 1: `load` must be a number"),
        ((), {"examples": ({"load": 1}, {})}, "Example 2: Words is missing"),
        ((), {"refusals": (Refusal(double > 1, load, WORDS),)}, 'may use inputs only, but uses Value("double")'),
        ((), {"notices": (Notice("n", load > 1, same("{double}")),)}, "names {double}. Add that value to its"),
        ((), {"pad": geometry.pad()}, '`pad` needs Input("length")'),
        ((), {"pad": geometry.pad}, "`pad` must be geometry.pad(...)"),
    ],
)
def test_a_fault_is_named(rows, parts, message):
    with pytest.raises(UserError, match="The method m is not declared properly") as raised:
        method(*rows, **parts)
    assert message in str(raised.value)


def test_a_formula_on_a_blank_is_an_error_of_that_bearing():
    made = method(load, extra, replace(limit, rule=load + extra <= 9), examples=({"load": 1, "extra": 1},))
    result = calculator(made).calculate({"load": 1.0})
    assert (result.verdict, "uses `extra`" in result.findings[0].message) == ("error", True)


@pytest.mark.parametrize(("id", "message"), [("no-such", "no file methods/no_such.py"), ("girder", "must hold METHOD")])
def test_an_id_with_no_method_behind_it(monkeypatch, id, message):
    monkeypatch.setattr(methods, "METHOD_IDS", (id,))
    with pytest.raises(UserError, match=message):
        methods.get_method(id)


@pytest.mark.parametrize(
    "forgotten", [Check("fit", WORDS, load < 1), Notice("n", load > 1, WORDS), Refusal(load > 1, load, WORDS)]
)
def test_what_is_declared_but_not_listed_is_refused(monkeypatch, forgotten):
    monkeypatch.setattr("bearing_xl.methods.lrb.values.forgotten", forgotten, raising=False)
    with pytest.raises(UserError, match="so it would never be used"):
        methods.get_method.__wrapped__("lrb")


@pytest.mark.parametrize(("slip", "cure"), [(lambda: min(load, 2), "minimum"), (lambda: math.sqrt(load), "sqrt")])
def test_pythons_own_functions_name_their_replacement(slip, cure):
    with pytest.raises(TypeError, match=cure):
        slip()


def test_a_new_method_exports_its_checks_and_what_they_compare():
    half = Value("half", "h", KN, WORDS, load / 2)
    made = method(load, half, replace(double, formula=4 * half), limit)
    exported = {each.name: [argument.name for argument in each.arguments] for each in made.functions}
    assert exported == {"M_DOUBLE": ["load"], "M_LIMIT_CHECK": ["double"]}
