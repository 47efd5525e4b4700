"""An Excel function is a slice of a method: from some of its quantities to one value or check."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from bearing_xl.calculation.evaluation import evaluate
from bearing_xl.calculation.expression import Constant, Expr, Scalar, settle, variables, where
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.notation import in_excel
from bearing_xl.calculation.quantities import Check, Input, Quantity, Value

Case = dict[Input, Scalar]
_RENAMED = {"type": "bearing_type"}  # Keywords of VBA.


class Argument(NamedTuple):
    name: str
    quantity: Quantity
    optional: bool = False  # Left out, the input takes its default.
    label: Text | None = None  # Where the quantity's own would mislead.

    @property
    def options(self) -> dict[str, str | bool]:
        """For a choice, its value by each word that may be typed, in lower case."""
        offered = self.quantity.options if isinstance(self.quantity, Input) else ()
        return {word.lower(): option.value for option in offered if not option.refusal for word in option.on_form}


class Function(NamedTuple):
    name: str
    target: Value | Check
    arguments: tuple[Argument, ...]
    fixed: tuple[tuple[Input, Scalar], ...] = ()  # The case that the function stands for.
    label: Text | None = None


def function(
    name: str,
    target: Value | Check,
    *arguments: Quantity | Argument,
    optional: tuple[Input | Argument, ...] = (),
    fixed: Case | None = None,
    label: Text | None = None,
) -> Function:
    """Declare a function. A bare quantity makes an argument named by its id."""
    named = [each if isinstance(each, Argument) else Argument(each.id, each) for each in (*arguments, *optional)]
    marked = tuple(each._replace(optional=index >= len(arguments)) for index, each in enumerate(named))
    return Function(name, target, marked, tuple((fixed or {}).items()), label)


def derived_functions(
    prefix: str, targets: Iterable[Value | Check], listed: Mapping[str, Quantity], cases: Mapping[str, Case]
) -> Iterator[Function]:
    """A function for each target, of the quantities that its formula names; and one more for each case that differs."""
    for target in targets:
        seen: list[tuple[str, list[Argument]]] = []
        # An input of a value's own name only overrides it, and the function is there to calculate it.
        override = listed.get(Input.prefix + target.id) if isinstance(target, Value) else None
        named = {each.key for each in _named_by(answer_of(target), listed, decider({}))}
        for suffix, case in cases.items() if _applies_in_any(target, cases.values()) else [("", {})]:
            fixed: Case = {input: value for input, value in case.items() if input.key in named}
            if isinstance(override, Input):
                fixed[override] = None
            expr = settle(answer_of(target), decider(fixed))
            arguments = _arguments(target, expr, listed, fixed)
            applies = not isinstance(expr, Constant) or isinstance(expr.value, float)
            if applies and (form := (in_excel(expr, str, "en"), arguments)) not in seen:
                stem = prefix if target.id.upper() == prefix else f"{prefix}_{target.id.upper()}"
                name = f"{stem}{suffix}_CHECK" if isinstance(target, Check) else stem + suffix
                yield Function(name, target, tuple(arguments), tuple(fixed.items()))
                seen.append(form)


def _applies_in_any(target: Value | Check, cases: Iterable[Case]) -> bool:
    return any(decider(case)(target.when) is not False for case in cases)


def _arguments(target: Value | Check, expr: Expr, listed: Mapping[str, Quantity], fixed: Case) -> list[Argument]:
    settled, essential = {input.key for input in fixed}, {each.key for each in variables(target.when)}

    def optional(quantity: Quantity) -> bool:
        if not isinstance(quantity, Input):
            return False
        if quantity.required:
            return _unneeded_by_default(quantity, fixed)
        return isinstance(quantity.fallback, Constant) and not (quantity.if_absent and quantity.key in essential)

    decide = decider(fixed)
    used = dict.fromkeys(_named_by(expr, listed, decide))
    # A check takes what it compares first, in the order of its rule, and then what decides whether it applies.
    sides = (
        [side for left, _, right in target.comparisons for side in (left, right)] if isinstance(target, Check) else []
    )
    compared = (each for side in sides for each in _named_by(settle(side, decide), listed, decide))
    named = (each for each in dict.fromkeys((*compared, *used)) if each in used and each.key not in settled)
    return sorted((Argument(_RENAMED.get(q.id, q.id), q, optional(q)) for q in named), key=lambda each: each.optional)


def _unneeded_by_default(input: Input, fixed: Case) -> bool:
    """Like a hole's diameter, which matters only to someone who has given holes."""
    defaults: Case = {
        each: each.fallback.value
        for each in variables(input.when)
        if isinstance(each, Input) and not each.required and isinstance(each.fallback, Constant)
    }
    return decider(defaults | fixed)(input.when) is False


def answer_of(target: Value | Check) -> Expr:
    return where(target.when, where(target.rule, "OK", "NG"), "N/A") if isinstance(target, Check) else target.expr


def decider(case: Case) -> Callable[[Expr], bool | None]:
    """Answers the conditions that a case settles."""
    known = {input.key: value for input, value in case.items()}

    def decide(condition: Expr) -> bool | None:
        return bool(evaluate(condition, known)) if all(each.key in known for each in variables(condition)) else None

    return decide


def _named_by(expr: Expr, listed: Mapping[str, Quantity], decide: Callable[[Expr], bool | None]) -> Iterator[Quantity]:
    """A working is no argument: what it is made of stands in for it."""
    for variable in variables(expr):
        if variable.key in listed:
            yield listed[variable.key]
        elif isinstance(variable, Value):
            yield from _named_by(settle(variable.expr, decide), listed, decide)
