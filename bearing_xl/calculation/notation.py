"""An expression as text: in symbols, with the numbers put in, or as a cell formula."""

import re
from collections.abc import Callable

from bearing_xl.calculation import operators as op
from bearing_xl.calculation.evaluation import Known, evaluate
from bearing_xl.calculation.expression import (
    ALWAYS,
    NEVER,
    PI,
    Branch,
    Constant,
    Expr,
    Operation,
    Scalar,
    Variable,
    parts,
    settle,
    where,
)
from bearing_xl.calculation.language import Language, Text, number_text
from bearing_xl.calculation.quantities import Input

NOT_APPLICABLE = "N/A"
_SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴"}


def spell(operation: Operation, template: str, render: Callable[[Expr], str]) -> str:
    """Put the operands into the operator's template, bracketed so that every target keeps the order of the tree."""
    precedence = operation.operator.precedence
    spelled = []
    for index, operand in enumerate(operation.operands):
        inner = operand.operator.precedence if isinstance(operand, Operation) else op.CALL
        looser = inner < precedence or (inner == precedence and (index > 0 or precedence == op.POWER))
        text = render(operand)
        spelled.append(f"({text})" if (looser or text.startswith("-")) and precedence != op.CALL else text)
    return template.format(*spelled)


def _written(expr: Expr, language: Language, name: Callable[[Variable], str]) -> str:
    def render(node: Expr) -> str:
        match node:
            case Variable():
                return name(node)
            case Constant(float(value)):
                return "π" if node is PI else number_text(value, language, 6)
            case Operation(operator):
                return spell(node, operator.text, render)
        return NOT_APPLICABLE

    return re.sub(r"\^([234])(?![\d.,])", lambda power: _SUPERSCRIPTS[power[1]], render(expr))


def taken(expr: Expr, known: Known) -> Expr:
    """The expression as it applies to one bearing, with every branch decided."""
    return settle(expr, lambda condition: bool(evaluate(condition, known)))


def in_symbols(expr: Expr, language: Language) -> str:
    return _written(expr, language, lambda variable: variable.symbol)


def in_numbers(expr: Expr, known: Known, language: Language) -> str:
    return _written(expr, language, lambda variable: number_text(known[variable.key], language, 5))


def symbols_by_case(expr: Expr, write: Callable[[Expr], str]) -> Expr:
    """An expression that chooses, as `expr` does, among the written forms of its cases."""
    condition = _first_condition(expr)
    if condition is None:
        return Constant(write(expr))
    then, otherwise = (
        symbols_by_case(settle(expr, {condition: answer}.get), write)  # Conditions are told apart by identity.
        for answer in (True, False)
    )
    return where(condition, then, otherwise)


def _first_condition(expr: Expr) -> Expr | None:
    if isinstance(expr, Branch):
        return expr.condition
    return next((found for part in parts(expr) if (found := _first_condition(part)) is not None), None)


def excel_literal(value: Scalar) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return f"{value:.15G}"
    return '"' + (NOT_APPLICABLE if value is None else str(value)).replace('"', '""') + '"'


def in_excel(expr: Expr, cell_of: Callable[[str], str], language: Language) -> str:
    """A formula in US syntax, of scalar functions that Excel 2016 has, without the leading "="."""

    def render(node: Expr) -> str:
        match node:
            case Variable(key=key):
                return cell_of(key)
            case Constant(value):
                return "PI()" if node is PI else excel_literal(value(language) if isinstance(value, Text) else value)
            case Operation(op.IS, (Input() as choice, Constant(value))):
                tests = [f"{render(choice)}={excel_literal(word)}" for word in choice.option(value).on_form]
                return f"OR({','.join(tests)})" if len(tests) > 1 else tests[0]
            case Operation(operator):
                # The comparisons bracket an operand whatever it is; a lone cell or number reads better without.
                return re.sub(r"(?<![A-Z])\(([A-Z]*[\d.]+)\)", r"\1", spell(node, operator.excel, render))
            case Branch(condition, then, otherwise):
                if otherwise is NEVER and _cannot_fail(then):
                    return f"AND({render(condition)},{render(then)})"
                if then is ALWAYS and _cannot_fail(otherwise):
                    return f"OR({render(condition)},{render(otherwise)})"
                return f"IF({render(condition)},{render(then)},{render(otherwise)})"
        raise TypeError(node)

    return render(expr)


def _cannot_fail(condition: Expr) -> bool:
    if isinstance(condition, Operation) and condition.operator is not op.NOT:
        return condition.operator in (op.IS, op.GIVEN)
    return all(map(_cannot_fail, parts(condition)))
