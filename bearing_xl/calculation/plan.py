"""The steps from a function's arguments to its result. Python runs them, and the VBA is written from them."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from bearing_xl.calculation.engine import outside_domain
from bearing_xl.calculation.evaluation import evaluate
from bearing_xl.calculation.expression import NOTHING, Expr, lift, settle, variables, where
from bearing_xl.calculation.functions import Function
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Check, Input, Quantity, Refusal, Value
from bearing_xl.calculation.result import Given
from bearing_xl.errors import UserError


class Plan(NamedTuple):
    function: Function
    inputs: tuple[tuple[Quantity, Expr], ...]  # Those that may be left out, with what then stands in.
    refusals: tuple[Refusal, ...]
    steps: tuple[tuple[Quantity, Expr], ...]
    result: Expr  # Gives None where the value does not apply.

    def run(self, arguments: Mapping[str, Given]) -> float | str | None:
        """The arguments go by their quantity's key. Impossible ones raise UserError or an arithmetic error."""
        known: dict[str, Any] = dict(arguments)
        for argument in self.function.arguments:
            quantity = argument.quantity
            if isinstance(number := known.get(quantity.key), float):
                known[quantity.key] = number = abs(number) if quantity.domain.by_size else number
                if not quantity.domain.holds(number):
                    raise UserError(outside_domain(quantity, number))
        for quantity, expr in self.inputs:
            if quantity.key not in known:
                known[quantity.key] = evaluate(expr, known)
        for refusal in self.refusals:
            if evaluate(refusal.when, known):
                raise UserError(refusal.text, refusal.code)
        for quantity, expr in self.steps:
            known[quantity.key] = evaluate(expr, known)
        result: float | str | None = evaluate(self.result, known)
        if isinstance(result, float) and not math.isfinite(result):
            raise OverflowError(self.function.name)
        return result


def plan(method: Method, function: Function) -> Plan:
    fixed = {input.key: value for input, value in function.fixed}
    optional = {argument.quantity.key for argument in function.arguments if argument.optional}
    reached = {argument.quantity.key for argument in function.arguments} - optional
    inputs: list[tuple[Quantity, Expr]] = []
    steps: list[tuple[Quantity, Expr]] = []

    def decide(condition: Expr) -> bool | None:
        decided = all(variable.key in fixed for variable in variables(condition))
        return bool(evaluate(condition, fixed)) if decided else None

    def reach(expr: Expr) -> Expr:
        expr = settle(expr, decide)
        for variable in variables(expr):
            if variable.key not in reached:
                reached.add(variable.key)
                quantity = method.quantities[variable.key]
                if isinstance(quantity, Value):
                    steps.append((quantity, reach(quantity.expr)))
                elif isinstance(quantity, Input):
                    inputs.append((quantity, reach(stand_in(quantity))))
        return expr

    def stand_in(input: Input) -> Expr:
        if input.key in fixed:
            return lift(fixed[input.key])
        if input.required and input.key not in optional:
            raise TypeError(f"{function.name} needs an argument for {input.id}.")
        return NOTHING if input.required else input.fallback

    target = function.target
    if isinstance(target, Check):
        result = reach(where(target.when, where(target.rule, "OK", "NG"), "N/A"))
    else:
        result = reach(target.expr)
    settled = [refusal._replace(when=settle(refusal.when, decide)) for refusal in method.refusals]
    refusals = [
        refusal
        for refusal in settled
        if refusal.blames.key in reached and all(variable.key in reached for variable in variables(refusal.when))
    ]
    return Plan(function, tuple(inputs), tuple(refusals), tuple(steps), result)
