"""The stand-alone add-in's VBA, written from the same plans that Python runs."""

import re
from collections.abc import Iterable
from importlib.resources import files

from bearing_udfs.addin.vba_text import declaration, module, string
from bearing_udfs.catalogue import help_for
from bearing_xl.calculation import operators as op
from bearing_xl.calculation.expression import NOTHING, Branch, Constant, Expr, Operation, Scalar, Variable
from bearing_xl.calculation.functions import Argument
from bearing_xl.calculation.notation import spell
from bearing_xl.calculation.plan import Plan
from bearing_xl.calculation.quantities import Domain, Value

_LONGEST_STEP = 20  # Lines. VBA refuses a whole module if one procedure compiles to more than 64 kB.


def functions_module(name: str, plans: Iterable[Plan]) -> str:
    helpers = files(__package__).joinpath("helpers.bas").read_text("ascii")
    return module(name, [*(each for plan in plans for each in _Writer(plan).procedures()), helpers.splitlines()])


def _literal(value: Scalar) -> str:
    if value is None or isinstance(value, bool):
        return "Empty" if value is None else str(value)
    # The # makes it a Double: whole numbers would be multiplied as 16-bit integers.
    return re.sub(r"\.0$", "#", repr(value).upper()) if isinstance(value, float) else string(str(value))


def _within(cell: str, domain: Domain) -> str:
    limits = (float(domain.low), domain.low_allowed, float(domain.high), float(domain.step or 0), domain.by_size)
    return f"NumberWithin({cell}, {', '.join(map(_literal, limits))})"


def _dims(names: Iterable[str]) -> list[str]:
    return [f"    Dim {name} As Variant" for name in names]


class _Writer:
    """Branches become If blocks, because VBA's IIf, And and Or evaluate both sides."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._lines: list[str] = []
        self._locals: dict[str, None] = {}
        self._depth = 1
        self._may_be_empty: set[str] = set()
        self._parts: list[list[str]] = []

    def procedures(self) -> list[list[str]]:
        """The function, and those of its steps that are long enough to be functions of their own."""
        return [self._function(), *self._parts]

    def _function(self) -> list[str]:
        plan, name = self._plan, self._plan.function.name
        stand_ins = {quantity.key: expr for quantity, expr in plan.inputs}
        for argument in plan.function.arguments:
            read = f"{self._local(argument.quantity.key)} = {self._read(argument)}"
            self._write(f"If Not IsMissing({argument.name}) Then {read}" if argument.optional else read)
        optional = {argument.quantity.key for argument in plan.function.arguments if argument.optional}
        for key, expr in stand_ins.items():
            if key in optional and expr is NOTHING:
                self._may_be_empty.add(key)
            elif key in optional:
                self._block(f"If IsEmpty({key}) Then", key, expr)
                self._write("End If")
            else:
                self._assign(key, expr)
        for refusal in plan.refusals:
            self._write(f"If {self._text(refusal.when)} Then GoTo failed")
        for quantity, expr in plan.steps:
            self._step(quantity.key, expr)
        self._step("answer", plan.result)
        target = plan.function.target
        self._write(f"{name} = {_within('answer', target.domain) if isinstance(target, Value) else 'answer'}")
        return declaration(
            help_for(plan.function), [*_dims(self._locals), "    On Error GoTo failed", *self._lines], "ValueError()"
        )

    def _step(self, target: str, expr: Expr) -> None:
        start, known = len(self._lines), list(self._locals)
        self._assign(target, expr)
        body = self._lines[start:]
        if len(body) <= _LONGEST_STEP:
            return
        own, words = list(self._locals)[len(known) :], set(re.findall(r"\w+", " ".join(body)))
        name, read = f"Part_{self._plan.function.name}_{len(self._parts) + 1}", [key for key in known if key in words]
        head = f"Private Function {name}({', '.join(f'{key} As Variant' for key in read)}) As Variant"
        self._parts.append([head, *_dims(own), *body, f"    {name} = {target}", "End Function"])
        self._lines[start:], self._locals = [], dict.fromkeys(known)
        self._write(f"{self._local(target)} = {name}({', '.join(read)})")

    def _read(self, argument: Argument) -> str:
        if not argument.options:
            return _within(argument.name, argument.quantity.domain)
        words, values = ", ".join(map(string, argument.options)), ", ".join(map(_literal, argument.options.values()))
        return f"ChoiceAmong({argument.name}, Array({words}), Array({values}))"

    def _write(self, line: str) -> None:
        self._lines.append("    " * self._depth + line)

    def _local(self, name: str) -> str:
        self._locals[name] = None
        return name

    def _block(self, opening: str, target: str, expr: Expr) -> None:
        self._write(opening)
        self._depth += 1
        self._assign(target, expr)
        self._depth -= 1

    def _assign(self, target: str, expr: Expr) -> None:
        if isinstance(expr, Branch):
            self._block(f"If {self._text(expr.condition)} Then", target, expr.then)
            self._block("Else", target, expr.otherwise)
            self._write("End If")
            return
        text = self._text(expr)
        if text == _literal(None):
            self._may_be_empty.add(target)
        self._write(f"{self._local(target)} = {text}")

    def _text(self, expr: Expr) -> str:
        match expr:
            case Variable(key=key):
                return f"Needed({key})" if key in self._may_be_empty else key
            case Constant(value):
                return _literal(value)
            case Operation(op.GIVEN, (Variable(key=key),)):
                return op.GIVEN.vba.format(key)
            case Operation(operator):
                return spell(expr, operator.vba, self._text)
        case = self._local(f"case_{len(self._locals)}")
        self._assign(case, expr)
        return case
