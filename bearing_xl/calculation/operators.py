"""Each operation a formula may use, with its spelling in every target."""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

# Comparisons allow this relative error, so that 200 >= 200 survives floating point. Nothing is rounded first.
TOLERANCE = 1e-9
SLACK = 1 + TOLERANCE

COMPARISON, SUM, PRODUCT, POWER, CALL = range(5)


class Operator(NamedTuple):
    precedence: int
    compute: Callable[..., Any]
    text: str
    excel: str
    vba: str
    numpy: str | None = None  # The NumPy function to use where `compute` does not take arrays.


ADD = Operator(SUM, operator.add, "{} + {}", "{}+{}", "{} + {}")
SUBTRACT = Operator(SUM, operator.sub, "{} − {}", "{}-{}", "{} - {}")
MULTIPLY = Operator(PRODUCT, operator.mul, "{} · {}", "{}*{}", "{} * {}")
DIVIDE = Operator(PRODUCT, operator.truediv, "{} / {}", "{}/{}", "{} / {}")
RAISE = Operator(POWER, math.pow, "{}^{}", "{}^{}", "{} ^ {}", "power")

AT_MOST = Operator(COMPARISON, lambda a, b: a <= b * SLACK, "{} ≤ {}", "{}<=({})*(1+1E-9)", "{} <= ({}) * (1 + 1E-9)")
AT_LEAST = Operator(COMPARISON, lambda a, b: a * SLACK >= b, "{} ≥ {}", "({})*(1+1E-9)>={}", "({}) * (1 + 1E-9) >= {}")
BELOW = Operator(COMPARISON, lambda a, b: a * SLACK < b, "{} < {}", "({})*(1+1E-9)<{}", "({}) * (1 + 1E-9) < {}")
ABOVE = Operator(COMPARISON, lambda a, b: a > b * SLACK, "{} > {}", "{}>({})*(1+1E-9)", "{} > ({}) * (1 + 1E-9)")
IS = Operator(COMPARISON, operator.eq, "{} = {}", "{}={}", "{} = {}")

NOT = Operator(CALL, operator.not_, "not({})", "NOT({})", "(Not ({}))", "logical_not")
GIVEN = Operator(CALL, lambda a: a is not None, "given({})", "ISNUMBER({})", "(Not IsEmpty({}))", "isfinite")
MIN = Operator(CALL, min, "min({}; {})", "MIN({},{})", "Least({}, {})", "minimum")
MAX = Operator(CALL, max, "max({}; {})", "MAX({},{})", "Greatest({}, {})", "maximum")
SQRT = Operator(CALL, math.sqrt, "√({})", "SQRT({})", "Sqr({})", "sqrt")
