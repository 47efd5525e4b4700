"""The dead and the live part of the load that a sheet's stress is worked out from."""

from __future__ import annotations

from bearing_xl.reading.arithmetic.addends import Addend, addends, is_load_factor
from bearing_xl.reading.arithmetic.amounts import Amount, amounts, is_conversion, sense_of
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.bearings.candidates import candidates
from bearing_xl.reading.bearings.demands.pieces import Piece, piece_of
from bearing_xl.reading.bearings.statements import Statements
from bearing_xl.reading.parts import TONNE_AS_TEN
from bearing_xl.reading.words.senses import Grade, group

LOADS = ("dead_load", "live_load")
_MOST_BEARINGS = 40
_TRANSIENT = frozenset({"wind", "seismic", "brake", "temperature"})


class Loads:
    def __init__(self, read: Statements) -> None:
        self._read, self._live = read, read.usage.node_of("live_load")
        self._unsure: list[Piece] = []  # Taken as dead, though they may be live.
        self.pieces: dict[str, list[Piece]] = {}
        has_loads = read.method.inputs.keys() >= set(LOADS) and "total_load" in read.method.values
        if has_loads and (total := read.usage.used.get("total_load") or self._sum_of_both()):
            self._take_apart(total)

    def note_doubts(self) -> None:
        """When both loads are settled."""
        read = self._read
        for piece in self._unsure if read.inputs.keys() >= set(LOADS) else ():
            dead, live = (float(read.inputs[id].value) for id in LOADS)
            changes = {"live_load": live + piece.value, "dead_load": dead - piece.value}
            read.doubt("live_load", changes, read.spot_of(piece.amount.node))

    def _sum_of_both(self) -> Amount | None:
        """Where no formula is ours, as under another standard: the plainest sum of the two that reaches the pad."""
        scope, quantity = self._read.scope, self._read.method.values["total_load"]
        sums = [node for node in scope.nodes if node.op == "+" and node not in scope.follows_from_plan]
        both = [node for node in sums if {self._class_of(each) for each in node.cone} >= set(LOADS)]
        shared = [share for node in both if (share := _per_bearing(node))]
        nodes = [node for node in (*shared, *both) if node in scope.linked] or shared
        found = [amount for node in nodes for amount in amounts(node, quantity)[:1] if amount.is_stated]
        unfactored = [each for each in found if all(part.factored == 1 for part in self._parts_of(each))]
        return max(unfactored or found, key=lambda each: len(self._parts_of(each)), default=None)

    def _take_apart(self, total: Amount) -> None:
        read, parts = self._read, self._parts_of(total)
        if len(parts) == 1 and not self._class_of(parts[0].node):
            if not _is_called_factored(parts[0].node) and parts[0].factored == 1:
                read.instead["total_load"] = read.statement("total_load", total, used_as="total_load")
            return
        classes = [self._class_of(each.node) or self._hinted(each.node) for each in parts]
        is_factored = any(each.factored != 1 for each, id in zip(parts, classes, strict=True) if id != "live_load")
        self.pieces = {id: [] for id in LOADS}
        for part, labelled_as in zip(parts, classes, strict=True):
            id = labelled_as or self._guessed(part, total, is_the_rest=part is parts[-1] and "live_load" not in classes)
            is_typed_over = part.node.op == "literal" and not labelled_as and self._has_a_cell_to_spare(id)
            if not is_typed_over and not _is_called_factored(part.node):
                piece = piece_of(part, total, read.method.inputs[id], is_factored=is_factored)
                self.pieces[id].append(piece)
                if not labelled_as and id == "dead_load" and not self._live and len(parts) > 2:
                    self._unsure.append(piece)
        live, counted = read.usage.used.get("live_load"), self.pieces["live_load"]
        is_short = live and sum(each.value for each in counted) < live.value * (1 - TONNE_AS_TEN)
        if live and counted and is_short and all(each.amount.node in live.node.cone for each in counted):
            self.pieces["live_load"] = [Piece(live, live.value)]  # The total leaves out some. Its own stress has all.
        read.account_for(total.node)

    def _parts_of(self, total: Amount) -> list[Addend]:
        is_ultimate = any(_is_called_factored(node) for node in (total.node, *total.node.cone) if node.op == "+")

        def is_a_part(node: Node) -> bool:
            if is_ultimate and node.op == "*" and any(map(is_load_factor, node.args)) and self._holds_a_load(node):
                return False  # Its row's label is also that of the service load beside it.
            is_plain = node is not total.node and node.op != "+" and not self._holds_a_load(node)
            return is_plain or bool(self._class_of(node))

        return addends(total.node, is_a_part, self._holds_a_load)

    def _class_of(self, node: Node, least: Grade = Grade.LIKELY) -> str | None:
        sense = sense_of(node)
        named = [id for id in LOADS if sense.grade(id) >= least]
        if "total_load" in sense.named:
            return None
        return named[0] if len(named) == 1 else "live_load" if node is self._live and not sense.named else None

    def _holds_a_load(self, node: Node) -> bool:
        behind = (each for each in (node, *node.cone) if each.fields or each is self._live)
        return any(self._class_of(each, Grade.HINT) or "total_load" in sense_of(each).named for each in behind)

    def _hinted(self, node: Node) -> str | None:
        """By its label, unless the formulas know better; or by the name of the load case that it is picked by."""
        if self._is_within_live(node):
            return "live_load"
        sense = self._read.senses.of(node.words)
        return self._class_of(node, Grade.HINT) or next((id for id in LOADS if sense.grade(id)), None)

    def _is_within_live(self, node: Node) -> bool:
        return self._live is not None and (node in self._live.cone or self._live in node.cone)

    def _guessed(self, part: Addend, total: Amount, *, is_the_rest: bool) -> str:
        least = [each for each in total.node.cone if each.op == "+" and "minimum" in sense_of(each).words]
        is_beyond_the_least = bool(least) and not any(part.node in each.cone for each in least)
        is_transient = not _TRANSIENT.isdisjoint(sense_of(part.node).words)
        return "live_load" if is_beyond_the_least or is_transient or (is_the_rest and not self._live) else "dead_load"

    def _has_a_cell_to_spare(self, id: str) -> bool:
        return len(candidates(self._read, self._read.method.inputs[id])) > len(self.pieces[id])


def _per_bearing(total: Node) -> Node | None:
    """The total over a cell that counts the bearings."""
    for user in (user for user in total.users if user.op == "/" and user.args[0] is total):
        count = user.args[1]
        if count.fields and count.value in range(2, _MOST_BEARINGS) and not is_conversion(count):
            return next((each for each in user.users if each.op == "rounded"), user)
    return None


def _is_called_factored(node: Node) -> bool:
    return not group("FACTORED").isdisjoint(sense_of(node).words)
