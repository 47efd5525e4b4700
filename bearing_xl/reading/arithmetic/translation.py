"""From one formula's tree to its nodes. Arithmetic is followed; any other function counts by its result."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial, reduce
from itertools import islice

from bearing_xl.reading.arithmetic.nodes import COMPARISONS, Node, computed
from bearing_xl.reading.arithmetic.references import References
from bearing_xl.spreadsheets.formulas.recalculate import evaluate
from bearing_xl.spreadsheets.formulas.tree import Call, Reference, Tree, parse
from bearing_xl.spreadsheets.model import Area, Cell, CellValue, Place

_MOST_PIECES = 3000
_PLAIN = {sign: sign for sign in ("+", "-", "*", "/", "^", *COMPARISONS)}
_PLAIN |= {"POWER": "^", "ABS": "abs", "TAN": "tan", "ATAN": "atan", "SIN": "sin", "COS": "cos"}
_OVER_RANGES = {"SUM": "+", "AVERAGE": "+", "SUMSQ": "+", "MAX": "max", "MIN": "min", "PRODUCT": "*"}
_WITH_A_CONSTANT = {
    "%": ("*", 0.01),
    "RADIANS": ("*", math.pi / 180),
    "DEGREES": ("*", 180 / math.pi),
    "SQRT": ("^", 0.5),
}
_TO_DECIMALS = {"ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC"}
_ROUNDINGS = _TO_DECIMALS | {"INT", "CEILING", "FLOOR", "MROUND", "CEILING.MATH", "FLOOR.MATH"}
_LOGIC = {"AND", "OR", "NOT", "=", "<>"}
_TEXTS = {"&", "TEXT", "FIXED", "CONCATENATE", "CONCAT", "TEXTJOIN", "CHAR", "REPT"}
# The value of each of these is worked out here, with no need of the formula engine.
_COMPUTED = {*_PLAIN, *_WITH_A_CONSTANT, *_LOGIC, *_TEXTS, "PI", "IF", "IFERROR", "ROUND"}


class Translator:
    def __init__(
        self,
        references: References,
        node_at: Callable[[Place], Node],
        original_of: Callable[[float, Place], Node | None],
    ) -> None:
        self._references, self._node_at, self._original_of = references, node_at, original_of
        self.operations: list[Node] = []
        self.looked_in: set[tuple[str, Area]] = set()
        self._alike: dict[tuple[object, ...], Node] = {}  # The same thing is one node, wherever it is typed.
        self._place: Place = ("", (0, 0))

    def node_of(self, tree: Tree, place: Place, cell: Cell) -> Node:
        self._place = place
        return self._node(tree, cell)

    def _node(self, tree: Tree, whole: Cell | None = None) -> Node:
        """`whole` is the cell, if the tree gives its result."""
        tree = self._references.resolved(tree, self._place[0])
        if isinstance(tree, Reference):
            places = self._references.places(tree, self._place[0]) or []
            return self._node_at(places[0]) if len(places) == 1 else self._new("opaque", (), None)
        if isinstance(tree, Call):
            return self._followed(tree, whole) or self._opaque(tree, whole)
        if isinstance(tree, str):
            return self._new("text", (), None, words=(tree,))
        number = tree if isinstance(tree, float) else float(tree is True)
        return self._original_of(number, self._place) or self._literal(number)

    def _new(
        self, op: str, args: Sequence[Node], value: float | None, slack: float = 0, words: tuple[str, ...] = ()
    ) -> Node:
        node = Node(op, tuple(args), value, slack)
        node.home, node.words = self._place, words
        return node

    def _literal(self, value: float) -> Node:
        key = (self._place[0], value)
        if key not in self._alike:
            self._alike[key] = self._new("literal", (), value)
        return self._alike[key]

    def _operation(self, op: str, *args: Node) -> Node:
        key = (op, *args)
        if key not in self._alike:
            self._alike[key] = node = computed(op, args)
            node.home = self._place
            self.operations.append(node)
        return self._alike[key]

    def _followed(self, call: Call, whole: Cell | None) -> Node | None:
        name, arguments = call
        if name in _OVER_RANGES:
            return self._over(name, self._numbers(arguments))
        if name == "SUMPRODUCT":
            return self._sum_of_products(arguments)
        if name == "PI":
            return self._literal(math.pi)
        if not arguments or (name not in _COMPUTED and name not in _ROUNDINGS):
            return None
        args = [self._node(each) for each in arguments]
        if _PLAIN.get(name) == "^" and args[0].value == 10 and all(each.op == "literal" for each in args):
            return self._literal(computed("^", tuple(args)).value or 0)  # 10^3 changes a unit, as 1000 does.
        if name in _PLAIN:
            return self._operation("neg" if name == "-" and len(args) == 1 else _PLAIN[name], *args)
        if name in _WITH_A_CONSTANT:
            op, constant = _WITH_A_CONSTANT[name]
            return self._operation(op, args[0], self._literal(constant))
        if name in _LOGIC or name in _TEXTS:
            return self._new("text", args, self._truth(name, args) if name in _LOGIC else None)
        return self._rounded(call, args, whole) if name in _ROUNDINGS else self._branch(name, args, whole)

    def _numbers(self, arguments: Sequence[Tree]) -> list[Node]:
        """Nothing, if a range is too large to follow."""
        nodes, references = [], self._references
        for tree in (references.resolved(each, self._place[0]) for each in arguments):
            if not isinstance(tree, Reference):
                nodes.append(self._node(tree))
            elif (places := references.places(tree, self._place[0])) is None:
                return []
            else:
                cells = ((place, references.cell(place)) for place in places)
                nodes += [self._node_at(place) for place, cell in cells if cell and type(cell.value) is float]
        return nodes

    def _over(self, name: str, nodes: list[Node]) -> Node | None:
        if name == "SUMSQ":
            nodes = [self._operation("^", node, self._literal(2)) for node in nodes]
        if len(nodes) < 2:
            return next(iter(nodes), None)
        if name == "PRODUCT":
            return reduce(partial(self._operation, "*"), nodes)
        result = self._operation(_OVER_RANGES[name], *nodes)
        return self._operation("/", result, self._literal(len(nodes))) if name == "AVERAGE" else result

    def _sum_of_products(self, arguments: Sequence[Tree]) -> Node | None:
        lists = [self._numbers([each]) for each in arguments if isinstance(each, Reference)]
        if len(lists) < len(arguments) or len({len(each) for each in lists}) != 1:
            return None
        return self._over("SUM", [reduce(partial(self._operation, "*"), each) for each in zip(*lists, strict=True)])

    def _truth(self, name: str, args: Sequence[Node]) -> float | None:
        values = [arg.value for arg in args]
        if name in ("=", "<>"):
            sides = [self._text_of(arg) if arg.value is None else arg.value for arg in args]
            return None if None in sides else float((sides[0] == sides[-1]) == (name == "="))
        if None in values:
            return None
        return float(all(values) if name == "AND" else any(values) if name == "OR" else not values[0])

    def _text_of(self, node: Node) -> str | None:
        cell = self._references.cell(node.places[0]) if node.places else None
        value = cell.value if cell else next(iter(node.words), None)
        return value.casefold() if isinstance(value, str) else None

    def _branch(self, name: str, args: list[Node], whole: Cell | None) -> Node:
        """The side that is taken."""
        if name == "IFERROR":
            return args[0] if args[0].value is not None or args[0].op == "text" else args[-1]
        condition, *sides = args
        if condition.value is not None:
            taken = next(iter(sides if condition.value else sides[1:]), None)
        else:
            taken = next((each for each in sides if whole and each.value == whole.value), None)
        if taken is None or taken.value is None or taken.op == "text":
            return self._new("text", args, None)
        return self._new("chosen", [condition], taken.value) if taken.op == "literal" else taken

    def _rounded(self, call: Call, args: list[Node], whole: Cell | None) -> Node:
        number, digits = args[0].value, int(args[1].value or 0) if len(args) > 1 else 0
        value: float | None
        if call.function == "ROUND" and number is not None and abs(digits) < 20 and abs(number) < 1e100:
            value = math.copysign(math.floor(abs(number) * 10**digits + 0.5 + 1e-9), number) / 10**digits
        else:
            value = self._result_of(call, whole)
        if not value or number is None:
            return self._new("stepped", args[:1], value)
        slack = args[0].slack + abs(value - number) / abs(value)
        is_fine = call.function in _TO_DECIMALS and (digits > 0 or slack < 0.01)
        return self._new("rounded" if is_fine else "stepped", args[:1], value, slack)

    def _opaque(self, call: Call, whole: Cell | None) -> Node:
        home = self._place[0]
        if (home, call) in self._alike and not whole:
            return self._alike[home, call]
        args: list[Node] = []
        for tree in self._references.leaves(call, home):
            if isinstance(tree, Reference) and tree.area[:2] != tree.area[2:]:
                sheet = self._references.sheet_of(tree, home)
                self.looked_in.add((sheet.name if sheet else "", tree.area))
            elif isinstance(tree, Reference | str):
                args.append(self._node(tree))
        cell = self._references.cell(self._place)
        only_chooses_a_word = call.function.startswith(("COUNT", "IS")) and cell and isinstance(cell.value, str)
        value = None if only_chooses_a_word else self._result_of(call, whole)
        self._alike[home, call] = self._new("opaque", args, value, words=tuple(w for arg in args for w in arg.words))
        return self._alike[home, call]

    def _result_of(self, call: Call, whole: Cell | None) -> float | None:
        """Of a function that we do not follow: the stored result, or else the formula engine's."""
        value = whole.value if whole else self._pieces.get((self._place[0], call))
        return float(value) if isinstance(value, float | bool) else None

    @cached_property
    def _pieces(self) -> dict[tuple[str, Tree], CellValue]:
        """All at once, as starting the engine costs more than running it."""
        pieces = list(islice(dict.fromkeys(self._nested_calls()), _MOST_PIECES))
        return dict(zip(pieces, evaluate(self._references.workbook, pieces), strict=True))

    def _nested_calls(self) -> Iterator[tuple[str, Tree]]:
        followed = {*_COMPUTED, *_ROUNDINGS, *_OVER_RANGES}
        for sheet in self._references.workbook.sheets:
            waiting = [parse(cell.formula) for cell in sheet.cells.values() if cell.formula]
            for tree in waiting:
                if isinstance(tree, Call) and tree.function in followed:
                    calls = [each for each in tree.arguments if isinstance(each, Call)]
                    waiting += calls
                    yield from ((sheet.name, each) for each in calls if each.function not in _COMPUTED)
