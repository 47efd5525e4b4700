"""From a workbook's pages to its bearings, and to a note on each thing that was set aside."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.bearings.anchors import by_arithmetic, by_labels, without_twins
from bearing_xl.reading.bearings.calculation import Calculation
from bearing_xl.reading.bearings.division import Division
from bearing_xl.reading.bearings.scope import Scope
from bearing_xl.reading.bearings.siblings import with_siblings
from bearing_xl.reading.bearings.sifting import Sifter
from bearing_xl.reading.bearings.versions import earlier_copies, is_unexplained, superseded
from bearing_xl.reading.bearings.vetoes import veto_labels
from bearing_xl.reading.cells import located
from bearing_xl.reading.layout.fields import Field, Placed
from bearing_xl.reading.layout.page import Page
from bearing_xl.spreadsheets.model import Spot, Workbook

_SUPERSEDED = Text(
    'Perhitungan ini dikesampingkan karena sudah diganti ("{words}").',
    'This calculation is set aside, as it is superseded ("{words}").',
)
_TRIAL_OR_BEARING = Text(
    'Apakah ini percobaan yang diganti oleh ukuran di {cell}, atau bantalan lain? Beri judul, misalnya "Percobaan 1".',
    'Is this a trial that the size in {cell} replaces, or another bearing? Give it a heading, such as "Trial 1".',
)
_NO_LOADS = Text(
    "Sebanyak {count} ukuran di sini tidak punya beban sendiri, dan dikesampingkan sebagai katalog atau tabel rujukan.",
    "The {count} sizes here have no loads of their own, and are set aside as a catalogue or a look-up table.",
)
_UNUSED_SHEET = Text(
    "Lembar ini memuat angka yang mirip data bantalan ({labels}), tetapi bukan bagian dari perhitungannya.",
    "This sheet has numbers like a bearing's ({labels}), but is no part of its calculation.",
)


class Survey:
    def __init__(self, workbook: Workbook, path: Path | None, pages: Sequence[Page], method: Method) -> None:
        self.path, self.method, self.pages = path, method, {page.name: page for page in pages}
        self.fields = [each for page in pages for each in page.fields]
        self.graph = Graph(workbook, self.fields)
        self.notes: list[Finding] = []
        veto_labels(self.fields, self.graph, method)
        self._division = Division(self.pages, self.fields, self.graph, method)
        self._sifter = Sifter(self._division)
        self.calculations = self._calculations(self._current(self._with_loads(self._sizes())))
        if self.calculations:
            self.notes += self._unused_sheets()

    def names(self) -> list[str]:
        """For bearings that state none: that of the row or column, of the sheet, of the heading, or of the file."""
        homes = [each.scope.anchor.home for each in self.calculations]
        stem = self.path.stem if self.path else "1"
        if len(homes) == 1:
            return [(homes[0].lane_name if homes[0].by_row else "") or stem]
        for names in zip(*((home.lane_name, home.sheet, home.heading) for home in homes), strict=True):
            if all(names) and len(set(names)) == len(names):
                return list(names)
        return [home.lane_name or f"{stem} {number}" for number, home in enumerate(homes, 1)]

    def _sizes(self) -> list[Scope]:
        """Those that formulas work on as a pad, and then those that only labels name."""
        division, sifter = self._division, self._sifter
        drawn = [each for each in by_arithmetic(self.graph, self.method) if each.home.sheet in self.pages]
        drawn = without_twins([each for each in drawn if each.layer or sifter.is_among_ours(each)])
        worked_out = [scope.anchor for scope in division.among(drawn) if sifter.is_a_pad(scope)]
        labelled = filter(sifter.is_among_ours, by_labels(self.fields, self.graph, self.method, worked_out))
        return division.among([*worked_out, *sifter.without_summaries(list(labelled))])

    def _with_loads(self, scopes: list[Scope]) -> list[Scope]:
        """Any other size is a summary's, a catalogue's, or another part's."""
        kept = self._sifter.with_loads(scopes) if len(scopes) > 1 else scopes
        sizes = {scope.anchor.size for scope in kept}
        tables: dict[object, list[Scope]] = defaultdict(list)
        for scope in sorted(set(scopes) - set(kept), key=scopes.index):
            if scope.anchor.home.is_listed:
                tables[scope.anchor.home.grid].append(scope)
        for grid, listed in tables.items():
            if len(listed) > 1 and any(scope.anchor.size not in sizes for scope in listed):
                self._note(_NO_LOADS.format(count=len(listed)), listed[0].anchor.home)
                self._division.set_aside(each for scope in listed for each in scope.own if each.grid is grid)
        kept = self._division.among([scope.anchor for scope in kept] or self._sifter.first_input())
        is_about_any = any(map(self._sifter.is_a_bearing, kept))
        return self._division.among(with_siblings(kept, self._division)) if is_about_any else []

    def _current(self, scopes: list[Scope]) -> list[Scope]:
        """Without earlier trials and revisions, and without what is too little to be a bearing."""
        old = superseded([scope.anchor for scope in scopes], self.pages) if len(scopes) > 1 else {}
        for anchor, words in old.items():
            self._note(_SUPERSEDED.format(words=words[:80]), anchor.home)
        earlier = [scope for scope in scopes if scope.anchor in old]
        current = [_inheriting(scope, earlier) if earlier else scope for scope in scopes if scope.anchor not in old]
        return [scope for scope in current if scope.anchor.home.is_listed or self._sifter.is_a_bearing(scope)]

    def _calculations(self, scopes: list[Scope]) -> list[Calculation]:
        found = [Calculation(self.path, self._division.usage(scope)) for scope in scopes]
        copied = earlier_copies({each.scope.anchor: each.read.given for each in found}) if len(found) > 1 else {}
        for anchor, words in copied.items():
            self._note(_SUPERSEDED.format(words=words), anchor.home)
        kept = [each for each in found if each.scope.anchor not in copied]
        for earlier, later in pairwise(kept):
            if _share_their_loads(earlier, later) and is_unexplained(
                earlier.scope.anchor, self.pages[earlier.sheet or ""]
            ):
                spots = (each.scope.anchor.home.spot for each in (earlier, later))
                earlier.read.problems.append(_trial_or_bearing(earlier, *spots))
        return kept

    def _note(self, text: Text, at: Placed) -> None:
        self.notes.append(located(Finding("set_aside", "note", text), self.path, at.sheet, at.spot.address))

    def _unused_sheets(self) -> Iterator[Finding]:
        scopes = [each.scope for each in self.calculations]
        used = {each.sheet for scope in scopes for each in scope.fields if scope.near(each)}
        used.update(note.sheet for note in self.notes if note.sheet)
        for page in (page for name, page in self.pages.items() if name not in used):
            found: dict[str, str] = {}
            for each in (each for each in page.fields if not each.blank):
                for id in filter(self.method.inputs.__contains__, each.sense.named):
                    found.setdefault(id, each.label[:30])
            if len(found) > 2:
                text = _UNUSED_SHEET.format(labels=", ".join(list(found.values())[:3]))
                yield located(Finding("set_aside", "note", text), self.path, page.name, None)


def _share_their_loads(one: Calculation, other: Calculation) -> bool:
    loads = [each.read.inputs.get("live_load") for each in (one, other)]
    return one.sheet == other.sheet and all(loads) and len({each.spot for each in loads if each}) == 1


def _trial_or_bearing(calculation: Calculation, spot: Spot, later: Spot) -> Finding:
    return calculation.read.finding("ambiguous_input", "error", _TRIAL_OR_BEARING.format(cell=later.address), spot)


def _inheriting(scope: Scope, earlier: Sequence[Scope]) -> Scope:
    """A second trial states only what it changes. The rest is as in the first, on the same sheet."""
    near = (each for each in scope.fields if scope.near(each) and not each.blank)
    stated = {id for each in near if scope.graph.of[each] not in scope.follows_from_plan for id in each.sense.named}

    def is_kept(each: Field) -> bool:
        return bool(each.sense.named) and stated.isdisjoint(each.sense.named) and not each.sense.names_a_result

    trials = (each for each in earlier[::-1] if each.anchor.home.sheet == scope.anchor.home.sheet)
    kept = [each for trial in list(trials)[:1] for each in trial.fields if each in trial.own and is_kept(each)]
    return replace(scope, placed=[*scope.placed, *kept]) if kept else scope
