"""Each operation a formula may use, with its spelling in every target."""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

# Comparisons allow this relative error, so that 200 >= 200 survives floating point. Nothing is rounded first.
TOLERANCE = 1e-9
SLACK = 1 + TOLERANCE

COMPARISON, SUM, PRODUCT, POWER, CALL = range(5)


@dataclass(frozen=True, eq=False)
class Operator:
    precedence: int
    compute: Callable[..., Any]
    text: str
    excel: str
    vba: str


ADD = Operator(SUM, operator.add, "{} + {}", "{}+{}", "{} + {}")
SUBTRACT = Operator(SUM, operator.sub, "{} − {}", "{}-{}", "{} - {}")
MULTIPLY = Operator(PRODUCT, operator.mul, "{} · {}", "{}*{}", "{} * {}")
DIVIDE = Operator(PRODUCT, operator.truediv, "{} / {}", "{}/{}", "{} / {}")
RAISE = Operator(POWER, math.pow, "{}^{}", "{}^{}", "{} ^ {}")

AT_MOST = Operator(COMPARISON, lambda a, b: a <= b * SLACK, "{} ≤ {}", "{}<=({})*(1+1E-9)", "{} <= ({}) * (1 + 1E-9)")
AT_LEAST = Operator(COMPARISON, lambda a, b: a * SLACK >= b, "{} ≥ {}", "({})*(1+1E-9)>={}", "({}) * (1 + 1E-9) >= {}")
BELOW = Operator(COMPARISON, lambda a, b: a * SLACK < b, "{} < {}", "({})*(1+1E-9)<{}", "({}) * (1 + 1E-9) < {}")
ABOVE = Operator(COMPARISON, lambda a, b: a > b * SLACK, "{} > {}", "{}>({})*(1+1E-9)", "{} > ({}) * (1 + 1E-9)")
INEQUALITIES = (AT_MOST, AT_LEAST, BELOW, ABOVE)
IS = Operator(COMPARISON, operator.eq, "{} = {}", "{}={}", "{} = {}")

NOT = Operator(CALL, operator.not_, "not({})", "NOT({})", "(Not ({}))")
GIVEN = Operator(CALL, lambda a: a is not None, "given({})", "ISNUMBER({})", "(Not IsEmpty({}))")
MIN = Operator(CALL, min, "min({}; {})", "MIN({},{})", "Least({}, {})")
MAX = Operator(CALL, max, "max({}; {})", "MAX({},{})", "Greatest({}, {})")
SQRT = Operator(CALL, math.sqrt, "√({})", "SQRT({})", "Sqr({})")
SIN = Operator(CALL, math.sin, "sin({})", "SIN({})", "Sin({})")
ACOS = Operator(CALL, math.acos, "acos({})", "ACOS({})", "ArcCosine({})")
LN = Operator(CALL, math.log, "ln({})", "LN({})", "Log({})")
