"""One sheet's sightings cut into parts: a part for each column, row or block that describes a bearing."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from bearing_xl.calculation.details import NAME
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Quantity
from bearing_xl.calculation.result import Given
from bearing_xl.finder.labels import Certainty
from bearing_xl.finder.sightings import Lane, Sighting
from bearing_xl.finder.values import agree, plain_value
from bearing_xl.reading.cells import as_text

_FEWEST_IN_A_PART = 3


@dataclass(eq=False)
class Part:
    sheet: str
    sightings: list[Sighting]
    name: str = ""
    siblings: list[Part] = field(default_factory=list)  # The parts of its table or its run of blocks, with itself.

    @cached_property
    def inputs(self) -> dict[str, Sighting]:
        """The first, surest sighting of each input that has a value."""
        surest_first = sorted(filter(_is_stated, self.sightings), key=lambda s: -s.certainty)
        return {s.quantity.id: s for s in surest_first[::-1] if s.quantity}

    @cached_property
    def values(self) -> dict[str, Given | None]:
        return {id: plain_value(sighting) for id, sighting in self.inputs.items()}

    @cached_property
    def in_table(self) -> bool:
        return any(sighting.lane for sighting in self.sightings)

    def absorb(self, other: Part) -> None:
        self.sightings += other.sightings
        for cached in ("inputs", "values"):
            vars(self).pop(cached, None)

    def compare(self, other: Part) -> tuple[int, int]:
        """Of the inputs that both have: how many agree, and how many do not."""
        verdicts = [agree(value, other.values[id]) for id, value in self.values.items() if id in other.values]
        return sum(verdicts), len(verdicts) - sum(verdicts)


def key_input(method: Method) -> Input:
    """The first that is required: every bearing states its own, and a summary seldom repeats it."""
    return next(input for input in method.inputs.values() if input.required)


def parts_of(method: Method, sheet: str, sightings: Sequence[Sighting], headings: dict[int, str]) -> list[Part]:
    """The first part is what the others share; it may be empty. `headings` are the lone texts, by row."""
    lanes, rest = _lanes(sightings)
    tables: dict[tuple[str, int], list[Part]] = defaultdict(list)
    for (way, _), found in sorted(lanes.items()):
        for block in _stacked(method, found)[0] or [found]:
            table = way, min(s.label_at[0] for s in block if s.lane) if way == "row" else _block_number(block, found)
            name = next((s.lane_name for s in block if s.lane_name), "")
            tables[table].append(Part(sheet, block, _name(block) or name))
    runs = list(tables.values())
    blocks, shared = _blocks(method, rest)
    if blocks:
        runs.append([Part(sheet, block, _name(block) or _heading_over(block, headings)) for block in blocks])
    for run in runs:
        for part in run:
            part.siblings = run
    return [Part(sheet, shared, _name(shared)), *(part for run in runs for part in run)]


def _block_number(block: list[Sighting], lane: list[Sighting]) -> int:
    return 0 if block[0] is lane[0] else block[0].label_at[0]


def _name(sightings: Iterable[Sighting]) -> str:
    return next((as_text(s.cell.value) for s in sightings if s.quantity is NAME and not s.blank), "")


def _heading_over(block: Sequence[Sighting], headings: dict[int, str]) -> str:
    """Of the headings directly above a block, the first that no other block has."""
    top = block[0].label_at[0]
    near = [headings[row] for row in range(top - 3, top + 1) if row in headings]
    return next((text for text in reversed(near) if list(headings.values()).count(text) == 1), "")


def _lanes(sightings: Sequence[Sighting]) -> tuple[dict[Lane, list[Sighting]], list[Sighting]]:
    """Values side by side are bearings only if several labels have them, and not merely in another unit."""
    lanes: dict[Lane, list[Sighting]] = defaultdict(list)
    for sighting in sightings:
        if sighting.lane:
            lanes[sighting.lane].append(sighting)
    lanes = {lane: found for lane, found in lanes.items() if len({s.quantity for s in found if s.quantity}) > 1}
    columns = sorted(lane for lane in lanes if lane[0] == "column")
    for before, lane in reversed(list(pairwise(columns))):
        if _only_converts(lanes[before], lanes[lane]):
            del lanes[lane]
    if sum(way == "column" for way, _ in lanes) == 1:
        lanes = {lane: found for lane, found in lanes.items() if lane[0] == "row"}
    rows = [s.label_at[0] for lane, found in lanes.items() if lane[0] == "column" for s in found]
    rest = []
    for sighting in sightings:
        # A lone value amid the table is its own column's: the other bearings have left theirs blank.
        own: Lane = ("column", sighting.spot.position[1])
        amid = own in lanes and min(rows) < sighting.label_at[0] < max(rows) and not sighting.blank
        if sighting.lane is None and amid and not sighting.merged:
            lanes[own].append(sighting)
        elif sighting.lane not in lanes:
            rest.append(sighting)
    return {lane: sorted(found, key=lambda s: s.label_at) for lane, found in lanes.items()}, rest


def _only_converts(first: Sequence[Sighting], second: Sequence[Sighting]) -> bool:
    by_label = {s.label_at: s for s in first}
    pairs = [(by_label.get(s.label_at), s) for s in second if s.quantity]
    return all(a and a.unit != b.unit for a, b in pairs)


def _blocks(method: Method, sightings: Sequence[Sighting]) -> tuple[list[list[Sighting]], list[Sighting]]:
    """The blocks that each hold a bearing, side by side or one under another, and what is left."""
    key = key_input(method)
    starts = [s.label_at for s in sightings if s.quantity is key and not s.blank and s.certainty == Certainty.SURE]
    edges = sorted({column for row, column in starts if sum(abs(row - other) < 3 for other, _ in starts) > 1})
    if len(edges) < 2:
        return _stacked(method, sightings)
    bands: dict[int, list[Sighting]] = defaultdict(list)
    top = min(row for row, _ in starts)
    repeated = {s.quantity for s in sightings if s.label_at[1] >= edges[1] - 1}
    shared = [
        s for s in sightings if s.quantity not in repeated and (s.label_at[0] < top or isinstance(s.quantity, Input))
    ]
    for sighting in sightings:
        if sighting not in shared:
            bands[max((edge for edge in edges if edge <= sighting.label_at[1] + 1), default=edges[0])].append(sighting)
    blocks = [block for band in bands.values() for block in _stacked(method, band)[0] or [band]]
    return sorted(blocks, key=lambda block: (block[0].label_at[0] // 3, block[0].label_at[1])), shared


def _stacked(method: Method, sightings: Sequence[Sighting]) -> tuple[list[list[Sighting]], list[Sighting]]:
    """Cut wherever the label that opens the most whole sets of inputs comes again."""
    starts: dict[Quantity, list[int]] = defaultdict(list)
    for n, s in enumerate(sightings):
        if s.quantity and s.certainty == Certainty.SURE and (_is_stated(s) or (s.quantity is NAME and not s.blank)):
            starts[s.quantity].append(n)
    options = (
        [n for n, end in pairwise([*places, len(sightings)]) if _is_a_set(method, sightings[n:end])]
        for places in starts.values()
    )
    cuts = max(options, key=len, default=[])
    if len(cuts) < 2:
        return [], list(sightings)
    # Where one block lacks its first input, a later one opens them all: take back what stands just above it.
    repeated = {quantity for quantity, places in starts.items() if len(places) > 1}
    for index, (cut, end) in enumerate(pairwise([*cuts, len(sightings)])):
        inside = {s.quantity for s in sightings[cut:end][: len(method.inputs) // 4]}
        while cut and (above := sightings[cut - 1]).quantity in repeated - inside:
            if above.label_at[0] < sightings[cut].label_at[0] - 1 or (index and not _opens(sightings, cuts[0], above)):
                break
            cuts[index] = cut = cut - 1
    blocks = [list(sightings[start:end]) for start, end in pairwise([*cuts, len(sightings)])]
    return blocks, [*sightings[: cuts[0]], *_common_tail(blocks)]


def _opens(sightings: Sequence[Sighting], first_cut: int, sighting: Sighting) -> bool:
    """Whether the first block has this input among its first few, or not at all."""
    earlier = [s.quantity for s in sightings[first_cut : sightings.index(sighting)]]
    return sighting.quantity not in earlier or earlier.index(sighting.quantity) < _FEWEST_IN_A_PART


def _is_stated(sighting: Sighting) -> bool:
    return isinstance(sighting.quantity, Input) and not sighting.blank and bool(sighting.certainty)


def _is_a_set(method: Method, sightings: Sequence[Sighting]) -> bool:
    """A summary repeats dimensions, but only a new bearing repeats a load."""
    inputs = {s.quantity for s in sightings if _is_stated(s) and isinstance(s.quantity, Input)}
    kind = key_input(method).unit
    return len(inputs) >= _FEWEST_IN_A_PART and any(each.required and each.unit == kind for each in inputs)


def joined(method: Method, parts: Sequence[Part]) -> list[Part]:
    """Tables of loads, of sizes and of results that list the same bearings become one."""
    key = key_input(method).id
    kept: list[Part] = []
    by_mark: dict[str | tuple[int, int], list[Part]] = defaultdict(list)
    places = {part: n for first in parts if first.siblings[:1] == [first] for n, part in enumerate(first.siblings)}
    for part in parts:
        alike = (
            by_mark[part.name.casefold() or (len(part.siblings), places[part])]
            if part.in_table and part in places
            else []
        )
        others = (other for other in alike if other.siblings is not part.siblings)
        if home := next(
            (o for o in others if not (key in o.inputs and key in part.inputs and part.compare(o)[1])), None
        ):
            home.absorb(part)
        else:
            alike.append(part)
            kept.append(part)
    return kept


def _common_tail(blocks: list[list[Sighting]]) -> list[Sighting]:
    """Takes from the last block the inputs that follow it after a gap, and that no other block has."""
    earlier = {s.quantity for block in blocks[:-1] for s in block}
    last = blocks[-1]
    end = max(n for n, s in enumerate(last) if s.quantity in earlier) + 1
    if end == len(last) or last[end].label_at[0] <= last[end - 1].label_at[0] + 1:
        return []
    blocks[-1] = last[:end]
    return last[end:]
