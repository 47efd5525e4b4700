"""A formula as a tree, which is the same however a program spelled it.

Formualizer does the parsing. Its own nodes cannot be compared or hashed, which is what these are for.
To Python, True is 1.0 and an error is its name as text. To tell two trees apart, compare their `spell`.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.formulas.operands import area_named, spell_area, spell_sheet, split_sheet
from bearing_xl.spreadsheets.model import Area, CellError
from bearing_xl.spreadsheets.panics import NOT_THE_FILES_FAULT


class Reference(NamedTuple):
    sheet: str | None
    area: Area  # A:A and 2:3 run to the last row and the last column.


class Name(NamedTuple):
    sheet: str | None
    name: str


class Call(NamedTuple):
    function: str  # In upper case without _xlfn., or an operator. A sign is "-" with one argument.
    arguments: tuple[Tree, ...]


Tree: TypeAlias = float | str | bool | Reference | Name | Call | None  # None is an omitted argument.

UNREADABLE = Call("?", ())  # A link to another file, a table, a span of sheets, or a formula that cannot be parsed.
UNREADABLE_TEXT = "[?]"
ARRAY, ARRAY_ROW = "{;}", "{,}"  # An array constant is a call of ARRAY on its rows.

# How tightly each operator binds. The last three are the union, the intersection and the span of references.
_BINDING = {
    **dict.fromkeys(["=", "<>", "<", "<=", ">", ">="], 1),
    **{"&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5, "%": 7, ",": 8, " ": 9, ":": 10},
}
_SIGN, _OPERAND = 6, 11
OPERATORS = frozenset(_BINDING)

_NAME = re.compile(r"(?:[^\W\d]|\\)[\w.\\?]*")
_ELSEWHERE = re.compile(r"[\[\]:\\/]")  # No sheet's name has these, but a path or a span of sheets does.


@lru_cache(maxsize=2**15)
def parse(formula: str) -> Tree:
    """Never raises. The formula is in US syntax, without the leading "="."""
    import formualizer

    if len(formula) > limits.MAX_FORMULA_LENGTH:
        return UNREADABLE
    try:
        root = formualizer.parse(f"={formula}").to_dict()
        # The parser gives the error #N/A and the text "#N/A" alike. Only their tokens, which are in order, differ.
        tokens = formualizer.tokenize(f"={formula}").tokens() if "#" in formula else ()
        return _tree(root, (token.value for token in tokens if token.value.startswith(("#", '"#'))))
    except NOT_THE_FILES_FAULT:
        raise
    except BaseException:  # A panic in the parser is no Exception.
        return UNREADABLE


def _tree(node: dict[str, Any], hashed_tokens: Iterator[str]) -> Tree:
    match node["node_type"]:
        case "Reference":
            return _operand(node["reference"])
        case "Literal":
            return _literal(node["value"], hashed_tokens)
        case "Omitted":
            return None
        case "BinaryOp":
            return _binary(node["operator"], _tree(node["left"], hashed_tokens), _tree(node["right"], hashed_tokens))
        case "UnaryOp":
            operand = _tree(node["operand"], hashed_tokens)
            if node["operator"] in ("+", "@"):
                return operand
            return Call(node["operator"], (operand,)) if node["operator"] in OPERATORS else UNREADABLE
        case "Function":
            return _function(node["name"], tuple([_tree(argument, hashed_tokens) for argument in node["args"]]))
        case "Array":
            rows = [Call(ARRAY_ROW, tuple([_tree(item, hashed_tokens) for item in row])) for row in node["rows"]]
            return Call(ARRAY, tuple(rows))
    raise ValueError(node["node_type"])


@lru_cache(maxsize=2**14)
def _operand(token: str) -> Tree:
    sheet, rest = split_sheet(token)
    if sheet is not None and (not sheet or _ELSEWHERE.search(sheet)):
        return UNREADABLE
    if area := area_named(rest):
        return Reference(sheet, area)
    first, colon, last = rest.partition(":")
    if colon:
        return _binary(":", _operand(spell_sheet(sheet) + first), _operand(spell_sheet(sheet) + last))
    return Name(sheet, rest) if _NAME.fullmatch(rest) else UNREADABLE


def _literal(value: float | str | bool, hashed_tokens: Iterator[str]) -> Tree:
    if isinstance(value, str):
        if value.startswith("#") and not (token := next(hashed_tokens)).startswith('"'):
            return CellError(token.upper())
        return value
    if isinstance(value, bool):
        return value
    return float(value) if math.isfinite(value) else CellError("#NUM!")


def _binary(operator: str, left: Tree, right: Tree) -> Tree:
    if operator == ":" and isinstance(left, Reference) and isinstance(right, Reference) and left.sheet == right.sheet:
        tops, lefts, bottoms, rights = zip(left.area, right.area, strict=True)
        return Reference(left.sheet, Area(min(tops), min(lefts), max(bottoms), max(rights)))
    return Call(operator, (left, right)) if operator in OPERATORS else UNREADABLE


def _function(spelled: str, arguments: tuple[Tree, ...]) -> Tree:
    name = spelled.upper().removeprefix("_XLFN.").removeprefix("_XLWS.")
    if name in ("TRUE", "FALSE") and not arguments:
        return name == "TRUE"
    if name == "SINGLE" and len(arguments) == 1:  # How a file stores @.
        return arguments[0]
    return Call(name, arguments) if _NAME.fullmatch(name) else UNREADABLE


def walk(tree: Tree) -> Iterator[Tree]:
    """The tree and all its parts, from left to right."""
    waiting = [tree]
    while waiting:
        part = waiting.pop()
        yield part
        if isinstance(part, Call):
            waiting += reversed(part.arguments)


def references(formula: str) -> list[Reference]:
    """Each cell or range that the formula spells out. Defined names are not followed."""
    return [part for part in walk(parse(formula)) if isinstance(part, Reference)]


def spell(tree: Tree) -> str:
    """As a formula in US syntax, without the leading "=" and without any $."""
    return _spell(tree, 0)


def _spell(tree: Tree, outer_binding: int) -> str:
    if isinstance(tree, Reference):
        return spell_sheet(tree.sheet) + spell_area(tree.area)
    if isinstance(tree, Name):
        return spell_sheet(tree.sheet) + tree.name
    if not isinstance(tree, Call):
        return spell_constant(tree)
    function, arguments = tree
    binding = _BINDING.get(function, _OPERAND)
    if function == "-" and len(arguments) == 1:
        binding, text = _SIGN, "-" + _spell(arguments[0], _SIGN)
    elif function == "%":
        text = _spell(arguments[0], binding) + "%"
    elif function in OPERATORS:
        text = _spell(arguments[0], binding) + function + _spell(arguments[1], binding + 1)
    elif function == ARRAY:
        text = "{" + ";".join([_spell(row, 0) for row in arguments]) + "}"
    elif function == UNREADABLE.function:
        text = UNREADABLE_TEXT
    else:
        listed = ",".join([_spell(argument, 0) for argument in arguments])
        text = listed if function == ARRAY_ROW else f"{function}({listed})"
    # A bare union would read as two arguments.
    return f"({text})" if binding < outer_binding or function == "," else text


def spell_constant(value: float | str | bool | None) -> str:
    if value is None:
        return ""
    if isinstance(value, CellError):
        return str(value)
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    return repr(float(value)).removesuffix(".0").upper()
