"""Every formula of a workbook as nodes. A cell that only repeats another is the same node."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.arithmetic.references import References
from bearing_xl.reading.arithmetic.retyping import nearest_above, retyped_on
from bearing_xl.reading.arithmetic.translation import Translator
from bearing_xl.reading.cells import shown_rounding
from bearing_xl.reading.layout.fields import Field, Placed
from bearing_xl.spreadsheets.formulas.tree import Call, Tree, parse
from bearing_xl.spreadsheets.model import Cell, Place, Workbook

_MAY_ONLY_REPEAT = ("IF", "IFERROR", "SUM", "MAX", "MIN")
_MOST_SLACK = 0.06


class Graph:
    def __init__(self, workbook: Workbook, fields: Sequence[Field]) -> None:
        self.workbook = workbook
        self.at: dict[Place, Node] = {}
        self.of: dict[Field, Node] = {}
        stated = [each for each in fields if not each.blank]
        by_sheet: dict[str, list[Field]] = defaultdict(list)
        for each in stated:
            by_sheet[each.sheet].append(each)
        self._whole = {(each.sheet, each.position): each for each in stated if each.whole}
        self._retyped = {sheet.name: retyped_on(sheet, by_sheet[sheet.name]) for sheet in workbook.sheets}
        self._references = References(workbook)
        self._translator = Translator(self._references, self._node_at, self._original_of)
        self.operations = self._translator.operations
        for sheet in workbook.sheets:
            for position in (position for position, cell in sheet.cells.items() if cell.formula):
                self._build((sheet.name, position))
        for each in stated:
            node = self._node_of(each)
            is_its_own_cell = (each.sheet, each.position) == node.places[0]
            node.fields.insert(0 if is_its_own_cell else len(node.fields), each)

    def is_looked_up(self, each: Placed) -> bool:
        """Whether it stands in a table that some formula searches."""
        row, column = each.position
        areas = (area for sheet, area in self._translator.looked_in if sheet == each.sheet)
        return any(area.top <= row <= area.bottom and area.left <= column <= area.right for area in areas)

    def _node_of(self, field: Field) -> Node:
        place = field.sheet, field.position
        if field not in self.of:
            self.of[field] = self._node_at(place) if field.whole else _typed(place, field.number)
        return self.of[field]

    def _node_at(self, place: Place) -> Node:
        """A formula that is still being built, and so refers to itself, counts as typed."""
        if place not in self.at:
            cell, field = self._references.cell(place), self._whole.get(place)
            value = 0.0 if cell is None else field.number if field else cell.value
            self.at[place] = node = _typed(place, float(value) if isinstance(value, float | bool) else None)
            node.slack = _slack_of(field) if field else 0
            node.words = (cell.value,) if cell and isinstance(cell.value, str) and not field else ()
        return self.at[place]

    def _original_of(self, number: float, place: Place) -> Node | None:
        """The cell that a number in the formula at that place was copied from."""
        sheet, (row, _) = place
        original = nearest_above(self._retyped[sheet].get(number, ()), row)
        return self._node_of(original) if original else None

    def _build(self, first: Place) -> None:
        """Each cell after those that it uses. A long chain must not become a deep recursion."""
        waiting, opened = [first], set()
        while waiting:
            place = waiting[-1]
            cell = self._references.cell(place)
            if place in self.at or cell is None or cell.formula is None:
                waiting.pop()
            elif place not in opened:
                opened.add(place)
                waiting += [
                    each for each in self._references.used_by(parse(cell.formula), place[0]) if each not in opened
                ]
            else:
                self._settle(waiting.pop(), cell, parse(cell.formula))

    def _settle(self, place: Place, cell: Cell, tree: Tree) -> None:
        node = self._translator.node_of(tree, place, cell)
        stored = cell.value if type(cell.value) is float else None
        if node.op == "literal":
            node = Node("typed", (), node.value)
        elif node.value is None and stored is not None:
            node = Node("opaque", node.args, stored)
        elif node.places and node.args and isinstance(tree, Call) and tree.function not in _MAY_ONLY_REPEAT:
            node = Node(node.op, node.args, node.value, node.slack)  # Worked out twice, each with a label of its own.
            self.operations.append(node)
        node.places.append(place)
        node.home = node.places[0]
        self.at[place] = node


def _typed(place: Place, value: float | None) -> Node:
    node = Node("typed", (), value)
    node.places, node.home = [place], place
    return node


def _slack_of(field: Field) -> float:
    """A figure that was typed again from an earlier result is as exact as its digits. Not so a limit or a count."""
    if not field.number or not field.sense.names_a_result or {"stress_cap", "plates"} & field.sense.grades.keys():
        return 0
    return min(shown_rounding(field.cell._replace(number_format="General")) / abs(field.number), _MOST_SLACK)
