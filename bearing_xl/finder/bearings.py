"""Which parts of a workbook, on whichever sheets, make up each bearing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import POSITIVE, Input
from bearing_xl.finder.labels import Certainty, LabelReader, mentions_a_bearing
from bearing_xl.finder.mapping import Mapping
from bearing_xl.finder.page import Page
from bearing_xl.finder.parts import Part, joined, key_input, parts_of
from bearing_xl.finder.scanning import scan
from bearing_xl.finder.sightings import Sighting
from bearing_xl.finder.values import weigh
from bearing_xl.spreadsheets.formulas.precedents import Precedents
from bearing_xl.spreadsheets.model import Workbook

_label_reader = cache(LabelReader)


@dataclass
class Found:
    """One bearing: all that the workbook says about it."""

    name: str
    sheet: str
    sightings: list[Sighting]
    shared: set[Sighting] = field(default_factory=set)  # Those of its sightings that other bearings have too.


def find_bearings(workbook: Workbook, method: Method, mapping: Mapping | None = None) -> list[Found]:
    """The workbook's formulas must have their results."""
    pages = [Page(sheet, mapping.reader if mapping else _label_reader(method)) for sheet in workbook.sheets]
    by_sheet = {page.name: scan(page) for page in pages}
    for sighting in (each for found in by_sheet.values() for each in found):
        weigh(sighting)
    if mapping:
        mapping.apply(workbook, by_sheet)
    parts: list[Part] = []
    about_bearings: set[str] = set()
    for page in pages:
        headings = {n: row[0].text for n, row in page.rows.items() if len(row) == 1 and row[0].kind == "text"}
        parts += [part for part in parts_of(method, page.name, by_sheet[page.name], headings) if part.sightings]
        titles = [page.name, *list(headings.values())[:3]]
        if any(map(mentions_a_bearing, titles)) or any(s.mapped for s in by_sheet[page.name]):
            about_bearings.add(page.name)
    return _Assembly(method, joined(method, parts), Precedents(workbook), about_bearings).bearings() if parts else []


class _Assembly:
    """Each bearing has one part as its owner. The other parts are its workings, its summary, or data in common."""

    def __init__(self, method: Method, parts: list[Part], precedents: Precedents, about_bearings: set[str]) -> None:
        self.method, self.parts, self.about_bearings = method, parts, about_bearings
        self._key = key_input(method).id
        self._required = {id for id, input in method.inputs.items() if input.required}
        self._order = {part: n for n, part in enumerate(parts)}
        home = {s.spot[:2]: part for part in parts for s in part.sightings}
        # For each sighting that is a formula, and for each part, the other parts that it draws on.
        self._draws_on = {
            s: {home[place] for place in precedents.behind(s.spot) if place in home} - {part}
            for part in parts
            for s in part.sightings
            if s.cell.formula
        }
        self._sources = {p: {other for s in p.sightings for other in self._draws_on.get(s, ())} for p in parts}

    def bearings(self) -> list[Found]:
        owners = self._owners()
        company = {owner: [owner] for owner in owners}
        found = {owner: Found(owner.name, owner.sheet, [*owner.sightings]) for owner in owners}
        others = [part for part in self.parts if part not in company]
        for part in sorted(others, key=lambda part: part.sheet not in self.about_bearings):
            takers = self._belongs_to(part, owners)
            for owner in takers:
                relevant = self._relevant(part, company[owner])
                found[owner].sightings += relevant
                if relevant is part.sightings:
                    company[owner].append(part)
                if len(takers) > 1:
                    found[owner].shared.update(relevant)
                elif relevant:
                    found[owner].name = found[owner].name or part.name
        return list(found.values()) if any(map(self._is_a_bearing, found.values())) else []

    def _is_a_bearing(self, found: Found) -> bool:
        """A few stray labels, as on any sheet about a bridge, do not make one."""
        labelled = {s.quantity.id for s in found.sightings if isinstance(s.quantity, Input) and s.certainty}
        return 2 * len(labelled & self._required) >= len(self._missing([]))

    def _linked(self, one: Part, other: Part) -> bool:
        return one in self._sources[other] or other in self._sources[one]

    def _missing(self, parts: Sequence[Part]) -> set[str]:
        values = {id: value for part in parts for id, value in part.values.items()}
        given = {id: value for id, value in values.items() if value is not None}
        _, _, faults = calculator(self.method).resolve(given, values.keys() - given.keys())
        return {finding.input for finding in faults if finding.input and finding.code == "missing_input"}

    def _repeats(self, part: Part, other: Part) -> bool:
        """Whether the part is the other's workings or summary, rather than a bearing of its own."""
        same, different = part.compare(other)
        echoes = {id for id, s in part.inputs.items() if other in self._draws_on.get(s, ())}
        slips_allowed = 1 if 2 * len(echoes) > len(part.inputs) else 0
        if self._key in echoes and different <= slips_allowed:
            return True
        return same > 2 * different and len(part.inputs) < len(other.inputs) and bool(self._missing([part]))

    def _is_original(self, part: Part, among: Sequence[Part]) -> bool:
        """The rows of one table never repeat each other. Of two parts that do, the first is the original."""
        rivals = (o for o in among if o is not part and not (part.in_table and o.siblings is part.siblings))
        repeated = (other for other in rivals if self._repeats(part, other))
        return all(self._order[part] < self._order[other] and self._repeats(other, part) for other in repeated)

    def _owners(self) -> list[Part]:
        """Those that hold the required input which is stated most often."""
        fullest = max(len(part.inputs) for part in self.parts)
        serious = [p for p in self.parts if p.sheet in self.about_bearings or p.siblings or 2 * len(p.inputs) > fullest]
        originals = [part for part in serious if part.inputs and self._is_original(part, serious)]
        holders = (
            [part for part in originals if id in part.inputs and part.inputs[id].certainty == Certainty.SURE]
            for id in self.method.inputs
            if id in self._required
        )
        several = [each for each in holders if sum(map(self._stands_alone, each)) > 1]
        if not several:
            return [
                max(originals or self.parts, key=lambda p: (len(p.inputs.keys() & self._required), len(p.sightings)))
            ]
        most = max(several, key=len)
        best = set(most)
        # A column or row that lacks just that input is still a bearing.
        tables = {id(part.siblings) for part in best if part.siblings}
        return [part for part in originals if part in best or id(part.siblings) in tables]

    def _stands_alone(self, part: Part) -> bool:
        """Two lone parts that share only an input or two are one bearing, which contradicts itself."""
        has_loads = self._key in part.inputs and len(part.inputs) > 2
        return bool(part.siblings) or has_loads or 2 * len(part.inputs.keys() & self._required) >= len(self._required)

    def _belongs_to(self, part: Part, owners: list[Part]) -> list[Part]:
        if len(owners) == 1:
            return owners
        neighbours = [] if part.siblings else [owner for owner in owners if owner.sheet == part.sheet]
        # Common data that only some of the bearings refer to is still common.
        if not neighbours and (linked := [owner for owner in owners if self._linked(part, owner)]):
            return linked
        if named := [
            o for o in owners if o.name and o.name.casefold() in (part.name.casefold(), part.sheet.casefold())
        ]:
            return named
        if len(part.siblings) == len(owners):
            return [owners[part.siblings.index(part)]]
        if neighbours:
            return neighbours
        scores = [same - different for same, different in map(part.compare, owners)]
        if (best := max(scores)) > 1:
            return [owner for owner, score in zip(owners, scores, strict=True) if score == best]
        return [] if part.siblings and not part.inputs else owners

    def _relevant(self, part: Part, company: list[Part]) -> list[Sighting]:
        """A sheet on the girder has its own "dead load" and "Fy", which are none of our business."""
        owner = company[0]
        same, different = part.compare(owner)
        if part.sheet == owner.sheet or part.sheet in self.about_bearings or self._linked(part, owner) or same > 1:
            return part.sightings
        sure = {id: s for id, s in part.inputs.items() if s.certainty == Certainty.SURE}
        missing = self._missing(company)
        if sure.keys() & missing and not different:
            return part.sightings
        # A dimension that only adds a check, as the girder's width does, is welcome from anywhere.
        inputs, have = self.method.inputs, {id for each in company for id in each.inputs}
        adds_a_check = {id for id, input in inputs.items() if input.if_absent and input.domain == POSITIVE}
        guesses = [s for s in part.sightings if s.guessed and s.quantity and s.quantity.id in adds_a_check]
        return [s for id, s in sure.items() if id in (missing | adds_a_check) - have] + guesses
