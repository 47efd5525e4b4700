"""`check_table` on 10,000 rows, against a bare Python loop over the same formulas: python -m benchmarks.table

The loop is written out from the method's declaration as straight lines of arithmetic. It reads no text, refuses no
input, and writes no reason or remedy.
"""

import math
import sys
import timeit

import pandas as pd

import bearing_xl
from bearing_xl.calculation import operators as op
from bearing_xl.calculation.expression import Branch, Constant, Operation
from bearing_xl.calculation.quantities import Input
from bearing_xl.methods import DEFAULT_METHOD, get_method
from benchmarks.measuring import report
from tests.bearings import varied_bearings

SPELLINGS = {
    **{op.ADD: "{} + {}", op.SUBTRACT: "{} - {}", op.MULTIPLY: "{} * {}", op.DIVIDE: "{} / {}", op.RAISE: "{} ** {}"},
    **{op.AT_MOST: "{} <= {}", op.AT_LEAST: "{} >= {}", op.BELOW: "{} < {}", op.ABOVE: "{} > {}", op.IS: "{} == {}"},
    **{op.NOT: "not {}", op.GIVEN: "{} is not None", op.MIN: "min({}, {})", op.MAX: "max({}, {})", op.SQRT: "sqrt({})"},
}


def in_python(expr):
    if isinstance(expr, Operation):
        return f"({SPELLINGS[expr.operator].format(*map(in_python, expr.operands))})"
    if isinstance(expr, Branch):
        return f"({in_python(expr.then)} if {in_python(expr.condition)} else {in_python(expr.otherwise)})"
    return repr(expr.value) if isinstance(expr, Constant) else expr.key


def bare_function(method):
    """From a row to its values, and to each check's outcome and utilisation."""
    lines = [f"{input.key} = row.get({id!r})" for id, input in method.inputs.items()]
    for key, quantity in method.quantities.items():
        if not isinstance(quantity, Input):
            lines.append(f"{key} = {in_python(quantity.expr)}")
        elif not quantity.required:
            lines.append(f"if {key} is None: {key} = {in_python(quantity.fallback)}")
        elif quantity.domain.by_size:
            lines.append(f"{key} = abs({key})")
    figures = [f"{id!r}: {value.key}" for id, value in method.values.items()]
    for id, check in method.checks.items():
        when, rule, demand, limit = map(in_python, (check.when, check.rule, check.demand, check.limit))
        figures += [f"'ok_{id}': {rule} if {when} else None", f"'used_{id}': {demand} / {limit} if {when} else None"]
    names = {"sqrt": math.sqrt}
    exec("def bare(row):\n    " + "\n    ".join([*lines, f"return {{{', '.join(figures)}}}"]), names)
    return names["bare"]


def best(work):
    return min(timeit.repeat(work, number=1, repeat=7))


bare, rows = bare_function(get_method(DEFAULT_METHOD)), varied_bearings(10_000, seed=1)
frame = pd.DataFrame(rows)
table = bearing_xl.check_table(frame)
assert (table["shape_factor"] - [bare(row)["shape_factor"] for row in rows]).abs().max() < 1e-9
print(table["verdict"].value_counts().to_dict())
ours, baseline = best(lambda: bearing_xl.check_table(frame)), best(lambda: [bare(row) for row in rows])
print(f"It takes {ours / baseline:.1f} times as long as the loop.")
sys.exit(not report("check_table", ours, baseline, 1 / 5))
