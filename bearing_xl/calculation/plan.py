"""The steps from a function's arguments to its result. Python runs them, and the VBA is written from them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bearing_xl.calculation.evaluation import Evaluator, Known, evaluate, evaluator
from bearing_xl.calculation.expression import NOTHING, Expr, lift, settle, variables
from bearing_xl.calculation.functions import Function, answer_of, decider
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Quantity, Refusal, Value


class _OnDemand(dict[str, Any]):
    """Works out a quantity when it is first asked for: a chart has many curves, and a call needs few."""

    formulas: dict[str, Evaluator]

    def __missing__(self, key: str) -> Any:
        self[key] = value = self.formulas[key](self)
        return value


@dataclass(frozen=True, eq=False)
class Plan:
    function: Function
    inputs: tuple[tuple[Quantity, Expr], ...]  # Those that may be left out, with what then stands in.
    refusals: tuple[Refusal, ...]
    steps: tuple[tuple[Quantity, Expr], ...]
    result: Expr  # Gives None where the value does not apply.

    @cached_property
    def _formulas(self) -> dict[str, Evaluator]:
        return {quantity.key: evaluator(expr) for quantity, expr in (*self.inputs, *self.steps)}

    def run(self, arguments: Known) -> float | str:
        """From arguments that are within their domains, by key. Raises ValueError where there is no answer."""
        known = _OnDemand(arguments)
        known.formulas = self._formulas
        try:
            for refusal in self.refusals:
                if evaluate(refusal.when, known):
                    raise ValueError(refusal.text.en)
            result: float | str | None = evaluate(self.result, known)
        except (ArithmeticError, TypeError) as error:  # A TypeError is arithmetic on something that was left out.
            raise ValueError(f"{self.function.name} cannot be calculated from these arguments.") from error
        target = self.function.target
        if result is None or (isinstance(target, Value) and not target.domain.holds(float(result))):
            raise ValueError(f"{self.function.name} has no value for these arguments.")
        return result


def plan(method: Method, function: Function) -> Plan:
    fixed = {input.key: value for input, value in function.fixed}
    optional = {argument.quantity.key for argument in function.arguments if argument.optional}
    reached = {argument.quantity.key for argument in function.arguments} - optional
    inputs: list[tuple[Quantity, Expr]] = []
    steps: list[tuple[Quantity, Expr]] = []

    decide = decider(dict(function.fixed))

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

    result = reach(answer_of(function.target))
    settled = [refusal._replace(when=settle(refusal.when, decide)) for refusal in method.refusals]
    refusals = [
        refusal
        for refusal in settled
        if refusal.blames.key in reached - fixed.keys() and all(each.key in reached for each in variables(refusal.when))
    ]
    return Plan(function, tuple(inputs), tuple(refusals), tuple(steps), result)
