"""What has been settled about one bearing so far, and what is left in doubt."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import LANGUAGES, Text
from bearing_xl.calculation.quantities import Given, Quantity, Severity
from bearing_xl.calculation.source import Source
from bearing_xl.calculation.units import Unit
from bearing_xl.calculation.working import amount as in_words
from bearing_xl.reading import evidence
from bearing_xl.reading.arithmetic.amounts import Amount, amounts, grade_of
from bearing_xl.reading.arithmetic.nodes import Node
from bearing_xl.reading.arithmetic.short_sums import Skipped
from bearing_xl.reading.bearings.usage import Usage
from bearing_xl.reading.cells import located
from bearing_xl.reading.entry import Doubt
from bearing_xl.reading.layout.fields import Field
from bearing_xl.reading.words.senses import Grade, senses
from bearing_xl.spreadsheets.model import Spot

_WHICH = Text(
    "{label} bisa {first} atau {second}, dan kesimpulannya berbeda. Manakah yang benar? "
    "Perbaiki, atau pakai validate --map.",
    "{label} could be {first} or {second}, and the verdict differs. Which is it? Mend it, or use validate --map.",
)
_EITHER = Text(
    "{label} bisa {first} atau {second}. Yang pertama dipakai; kesimpulannya sama untuk keduanya.",
    "{label} could be {first} or {second}. The first is used; the verdict is the same for both.",
)
_VALUE_AT = Text("{value} di {cell}", "{value} in {cell}")


@dataclass
class Statement:
    value: Given
    spot: Spot
    evidence: Text
    nodes: list[Node] = field(default_factory=list)  # What it is read from: one, or the parts of a sum.
    unit: Unit | None = None
    has_unit: bool = True  # The workbook writes one.
    omitted: float = 0  # How much of it the sheet's own sum leaves out.
    skipped: list[Skipped] = field(default_factory=list)  # The parts that some sum on the way passes over.
    is_derived: bool = False

    @property
    def is_typed_in_a_formula(self) -> bool:
        """No cell states it, so it may be a copy that was left behind when its cell changed."""
        behind = [each for node in self.nodes for each in (node, *node.cone)]
        return bool(behind) and not any(each.places for each in behind if not each.args)

    @property
    def source(self) -> Source:
        unit = self.unit.symbol if self.unit and self.has_unit else ""
        return Source(self.spot.sheet, self.spot.address, self.spot.label, unit).because(self.evidence)


class Statements:
    def __init__(self, path: Path | None, usage: Usage) -> None:
        self.path, self.usage, self.scope, self.method = path, usage, usage.scope, usage.method
        self.graph, self.senses = self.scope.graph, senses(self.method)
        self.inputs: dict[str, Statement] = {}
        self.instead: dict[str, Statement] = {}  # Values that are stated in place of an input.
        self.doubts: list[tuple[Doubt, Field | None]] = []  # Each with the field that gives rise to it.
        self.problems: list[Finding] = []
        self.accounted: set[Node] = set()

    @property
    def given(self) -> dict[str, Given]:
        return {id: statement.value for id, statement in self.inputs.items()}

    @property
    def spots(self) -> list[Spot]:
        return [statement.spot for statement in self.inputs.values()]

    def finding(self, code: str, severity: Severity, text: Text, spot: Spot | None, id: str | None = None) -> Finding:
        finding = Finding(code, severity, text, input=id)
        return located(finding, self.path, *((spot.sheet, spot.address, spot.label) if spot else (None, None)))

    def spot_of(self, node: Node) -> Spot:
        """Its cell; or, of a piece of a formula, the cell that it is worked out from or typed in."""
        labelled = (each for each in node.fields if each.sense.named and self.scope.near(each))
        if found := next(labelled, None) or next(iter(node.fields), None):
            return found.spot
        cells = [arg for arg in node.args if arg.op != "literal"]
        if not node.places and node.op != "opaque" and cells:
            return self.spot_of(cells[0])
        return Spot(*(node.home or (self.scope.anchor.home.sheet, self.scope.anchor.home.position)))

    def cells(self, nodes: Iterable[Node], seen_from: Spot, most: int = 3) -> str:
        spots = (Spot(*node.home) if node.home else self.spot_of(node) for node in nodes)
        return ", ".join(list(dict.fromkeys(spot.seen_from(seen_from) for spot in spots))[:most])

    def amount_of(self, each: Field, quantity: Quantity) -> Amount | None:
        found = (
            [] if each.blank else amounts(self.graph.of[each], quantity, preferring=self.usage.plan_unit, as_in=each)
        )
        return found[0] if found else None

    def statement(self, id: str, amount: Amount, *, used_as: str = "") -> Statement:
        """`used_as` is the id under which the formulas use it, if they do."""
        spot, is_labelled = self.spot_of(amount.node), grade_of(amount.node, id) >= Grade.LIKELY
        how = evidence.BY_MAP if any(each.mapped for each in amount.node.fields) else evidence.BY_LABEL
        if how is not evidence.BY_MAP and (users := self.usage.cells_using(used_as)):
            how = evidence.BY_LABEL_AND_FORMULAS if is_labelled else evidence.BY_FORMULAS
            how = how.format(cells=self.cells(users, spot))
        self.account_for(amount.node)
        return Statement(amount.value, spot, how, [amount.node], amount.unit, amount.is_stated)

    def account_for(self, node: Node) -> None:
        self.accounted |= {node, *node.cone}

    def doubt(
        self,
        id: str,
        changes: Mapping[str, Given],
        other: Field | Spot,
        *,
        even: bool = False,
        code: str = "ambiguous_input",
    ) -> None:
        """That the input is not as it was taken, but as `other` has it."""
        input, taken = self.method.inputs[id], self.inputs[id]
        field, spot = (other, other.spot) if isinstance(other, Field) else (None, other)
        first, second = (
            _VALUE_AT.format(value=Text(*(in_words(input, value, lang, 8) for lang in LANGUAGES)), cell=cell)
            for value, cell in ((taken.value, taken.spot.address), (changes[id], spot.seen_from(taken.spot)))
        )
        which, either = (text.format(label=input.label, first=first, second=second) for text in (_WHICH, _EITHER))
        question = self.finding(code, "error", which, taken.spot, id)
        remark = self.finding("two_readings", "warning" if even else "note", either, taken.spot, id)
        self.doubts.append((Doubt(changes, question, remark, even, ((spot.sheet, spot.position),)), field))
