"""Gives a bearing the answers that hold for it. An answer settles what it was given for, and no other doubt."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import LANGUAGES, Text, join
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Given, Input
from bearing_xl.calculation.source import Source
from bearing_xl.calculation.units import Unit, find_unit
from bearing_xl.calculation.working import amount
from bearing_xl.reading import evidence
from bearing_xl.reading.answers.answer import Answer, spelt
from bearing_xl.reading.answers.subjects import Choice, Subject, subject_of
from bearing_xl.reading.answers.surroundings import around
from bearing_xl.reading.cells import located, read_input, unit_in_format
from bearing_xl.reading.entry import Doubt, Entry, cells_of
from bearing_xl.reading.numbers import parse_amount
from bearing_xl.reading.parts import IN_PARTS
from bearing_xl.spreadsheets.model import Cell, Place, Spot, Workbook

_ALL_DIGITS = 8
CHECKER_CHOSE = "checker_chose"
# What a checker may wave aside. A fault of any other kind stays until its input is given a sound cell.
DOUBTFUL = ("ambiguous_input", "conflicting_input", "unknown_column")

_CHOSE = Text(
    "Pemeriksa memilih {cells} sebagai {label}{unit}: {value}.", "The checker chose {cells} as {label}{unit}: {value}."
)
_LEFT_OUT = Text("Karena itu {cells} tidak lagi dihitung untuknya.", "So {cells} no longer counts towards it.")
_IN_UNIT = Text(", dalam {unit}", ", in {unit}")
_NOT_STATED = Text(
    "Pemeriksa menetapkan bahwa buku kerja ini tidak menyebut {label}.",
    "The checker decided that this workbook does not state {label}.",
)
_DISMISSED = Text(
    "Pemeriksa menetapkan bahwa sel ini tidak mengubah pembacaan.",
    "The checker decided that this cell does not change the reading.",
)
_CHANGED = Text(
    "Jawaban tersimpan untuk bantalan ini tidak dipakai, karena label, rumus atau urutan angkanya berbeda.",
    "A remembered answer for this bearing was not used, because its labels, formulas or largest figure differ.",
)
_BLANK = Text("Sel yang dipilih ini kosong. Pilih sel lain.", "This chosen cell is empty. Choose another.")
_ONE_CELL = Text("Pilihan tidak dapat dijumlahkan. Pilih satu sel.", "A choice cannot be added up. Choose one cell.")


class Answering:
    """For the bearings of one workbook."""

    def __init__(self, workbook: Workbook, path: Path | None, answers: Sequence[Answer]) -> None:
        self._workbook, self._path, self._answers = workbook, path, answers
        self._sheets = {sheet.name: sheet for sheet in workbook.sheets}
        self._around: dict[object, list[str]] = {}  # The rows of a table share theirs.

    def guard(self, subject: Subject, answer: Answer) -> tuple[str, ...]:
        """What must be the same in another workbook. Were the reader to add another part there, it is not."""
        is_for_a_table = answer.bearing == subject.table_home
        places = frozenset([*answer.cells, *answer.settles] or [answer.bearing])
        if (key := (places, is_for_a_table, subject.method)) not in self._around:
            self._around[key] = around(self._workbook, subject.method, places, is_for_a_table)
        read = subject.cells_of(answer.input) if answer.input and not is_for_a_table else []
        parts = [f"read from {spelt(place)}" for place in read if place not in places]
        return (f"method {subject.method.id}", *parts, *self._around[key])

    def holding(self, subject: Subject) -> list[Answer]:
        """Those that are for this bearing, and whose surroundings are the same."""
        alike = (each for each in self._aimed_at(subject) if each.around == self.guard(subject, each))
        return [each for each in alike if self._is_in_the_same_order(_in_its_row(subject, each))]

    def _is_in_the_same_order(self, answer: Answer) -> bool:
        return all(self.is_no_larger(place, answer.than) for place in answer.smaller)

    def is_no_larger(self, place: Place, others: Iterable[Place]) -> bool:
        return self._size(place) <= sum(map(self._size, others))

    def _size(self, place: Place) -> float:
        value = self._sheets[place[0]].value(place[1]) if place[0] in self._sheets else None
        if isinstance(value, str) and (typed := parse_amount(value)):
            return max(abs(typed.with_point or 0), abs(typed.with_comma or 0))
        return abs(value) if isinstance(value, int | float) else 0

    def _aimed_at(self, subject: Subject) -> list[Answer]:
        known = (None, *subject.method.inputs)
        return [a for a in self._answers if a.bearing in (subject.home, subject.table_home) and a.input in known]

    def answered(self, method: Method, entry: Entry) -> Entry:
        subject = subject_of(method, entry) if self._answers else None
        if subject is None or not self._aimed_at(subject):
            return entry
        answers = [_in_its_row(subject, each) for each in self.holding(subject)]
        if not answers:
            note = located(Finding("unused_map_entry", "note", _CHANGED), self._path, None, None)
            return replace(entry, problems=[*entry.problems, note])
        choices: dict[str, Choice] = {}
        said: list[Finding] = []
        for id, answer in {each.input: each for each in answers if each.input}.items():  # The latest counts.
            choices[id], finding = self._choice(subject, method.inputs[id], answer)
            said.append(finding)
        dismissed = dict.fromkeys(place for each in answers if not each.input for place in each.settles)
        said += [self._finding(subject, CHECKER_CHOSE, _DISMISSED, place) for place in dismissed]
        before, again = entry.given, subject.with_choices(choices)
        doubts = (each for each in again.doubts if not any(_settles(answer, each) for answer in answers))
        return replace(
            again,
            problems=[*(each for each in again.problems if not any(_mends(a, each) for a in answers)), *said],
            doubts=[_on_top_of(each, before, again.given) if each in entry.doubts else each for each in doubts],
            chosen={id: _source(choice) for id, choice in choices.items()},
        )

    def _choice(self, subject: Subject, input: Input, answer: Answer) -> tuple[Choice, Finding]:
        spots = [Spot(*place, subject.label_at(place)) for place in answer.cells]
        if not spots:
            text = _NOT_STATED.format(label=input.label)
            return Choice(None, []), self._finding(subject, CHECKER_CHOSE, text, None, input.id)
        parts = []
        for place in answer.cells:
            try:
                parts.append(self._read(subject, input, answer, place))
            except UserError as error:
                return Choice(None, [Spot(*place)]), self._finding(subject, error.code, error.text, place, input.id)
        values, units, are_known = zip(*parts, strict=True)
        value = values[0] if len(values) == 1 else sum(abs(x) if input.domain.by_size else x for x in values)
        cells = join((spot.seen_from(spots[0]) for spot in spots), " + ")
        unit = answer.unit and _IN_UNIT.format(unit=answer.unit)
        in_words = Text(*(amount(input, value, language, _ALL_DIGITS) for language in LANGUAGES))
        text = _CHOSE.format(cells=cells, label=input.label, unit=unit, value=in_words)
        if replaced := [Spot(*place) for place in subject.cells_of(input.id) if place not in answer.cells]:
            left_out = join(spot.seen_from(spots[0]) for spot in replaced)
            text = join([text, _LEFT_OUT.format(cells=left_out)], " ")
        chosen = self._finding(subject, CHECKER_CHOSE, text, answer.cells[0], input.id)
        return Choice(value, spots, units[0], all(are_known)), chosen

    def _read(self, subject: Subject, input: Input, answer: Answer, place: Place) -> tuple[Given, Unit | None, bool]:
        """The value, its unit, and whether that is known."""
        sheet = self._sheets.get(place[0])
        cell = subject.part_at(place, input) or (sheet.cells.get(place[1], Cell(None)) if sheet else Cell(None))
        typed = parse_amount(cell.value) if isinstance(cell.value, str) else None
        written = find_unit(typed.unit) if typed and typed.unit else unit_in_format(cell.number_format)
        if input.options:
            if len(answer.cells) > 1:
                raise UserError(_ONE_CELL)
            unit, is_known = None, True
        elif answer.unit:  # It comes before what the cell itself says.
            unit, is_known = find_unit(answer.unit), True
            bare = str(cell.value).strip().removesuffix(typed.unit) if typed else cell.value
            cell = Cell(bare, cell.formula)
        else:
            unit, is_known = (written, True) if written else subject.unit_at(place, input)
        value = read_input(input, cell, unit, answer.mark_for(cell.value))
        if value is None:
            raise UserError(_BLANK, "missing_input")
        return value, None if input.options else unit or input.unit, is_known

    def _finding(self, subject: Subject, code: str, text: Text, place: Place | None, id: str | None = None) -> Finding:
        finding = Finding(code, "note" if code == CHECKER_CHOSE else "error", text, input=id)
        if place is None:
            return located(finding, self._path, None, None)
        return located(finding, self._path, place[0], Spot(*place).address, subject.label_at(place))


def _in_its_row(subject: Subject, answer: Answer) -> Answer:
    """An answer for a table names the header's cells. A question may be about those, or about the row's."""
    if answer.bearing != subject.table_home:
        return answer

    def moved(places: Iterable[Place]) -> Iterator[Place]:
        return ((sheet, (subject.home[1][0], column)) for sheet, (_, column) in places)

    settles = (*answer.settles, *moved(answer.settles), *answer.cells)
    cells, smaller, than = (tuple(moved(each)) for each in (answer.cells, answer.smaller, answer.than))
    return answer._replace(cells=cells, settles=settles, smaller=smaller, than=than)


def _settles(answer: Answer, doubt: Doubt) -> bool:
    is_about_it = answer.input is None or answer.input in doubt.changes
    # A doubt about several inputs at once, such as their unit, outlasts an answer for one of them.
    is_answered_whole = answer.input is None or doubt.question.input is not None
    return is_about_it and is_answered_whole and not {*answer.settles, *answer.cells}.isdisjoint(doubt.cells)


def _mends(answer: Answer, problem: Finding) -> bool:
    if {*answer.settles, *answer.cells}.isdisjoint(cells_of(problem)):
        return False
    if answer.input is None:
        return problem.code in DOUBTFUL
    return problem.input == answer.input or (problem.code == "unknown_column" and problem.input is None)


def _on_top_of(doubt: Doubt, before: dict[str, Given], now: dict[str, Given]) -> Doubt:
    """A part that may have to be added is added to what was chosen."""
    changes = dict(doubt.changes)
    for id in changes.keys() & before.keys() & now.keys() & set(IN_PARTS):
        more = float(changes[id]) - abs(float(before[id]))
        if more > 0:
            changes[id] = max(float(changes[id]), abs(float(now[id])) + more)
    return doubt._replace(changes=changes)


def _source(choice: Choice) -> Source | None:
    if not choice.spots:
        return None
    first, unit = choice.spots[0], choice.unit.symbol if choice.unit and choice.is_unit_known else ""
    summed = evidence.SUMMED.format(cells=", ".join(spot.seen_from(first) for spot in choice.spots))
    how = join([evidence.BY_CHECKER, summed], " ") if len(choice.spots) > 1 else evidence.BY_CHECKER
    return Source(first.sheet, first.address, first.label, unit).because(how)
