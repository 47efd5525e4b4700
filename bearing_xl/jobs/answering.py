"""From what a checker clicked to the answers that are kept."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import units_like
from bearing_xl.reading.answers.answer import Answer, marks_in
from bearing_xl.reading.answers.answering import DOUBTFUL, Answering
from bearing_xl.reading.answers.subjects import Subject, subject_of
from bearing_xl.reading.entry import Entry, cells_of
from bearing_xl.reading.mapping import Mapping
from bearing_xl.reading.numbers import Mark, parse_amount
from bearing_xl.reading.parts import IN_PARTS
from bearing_xl.reading.reader import Reading
from bearing_xl.spreadsheets.model import Place
from bearing_xl.spreadsheets.readers.read import read_workbook
from bearing_xl.validation.own_form import FilledForm, forms_in
from bearing_xl.validation.submission import Submission

_QUESTIONS = (*DOUBTFUL, "missing_input", "invalid_input")
_OTHER_SIDE = {"length": "width", "width": "length"}


class Click(NamedTuple):
    """With no input, it says that the question's cell changes nothing. With no cells, that the input is not stated."""

    input: str | None
    cells: tuple[Place, ...] = ()
    unit: str = ""
    decimal_mark: Mark | None = None


class Picker(NamedTuple):
    """What a checker may choose for one input."""

    input: Input
    cells: list[Place]  # Those in use, or else the one that is asked about.
    unit: str
    units: list[str]
    decimal_mark: str
    readings: dict[Mark, float]  # Of a text such as "2.400", by decimal mark.
    may_be_a_sum: bool
    is_chosen: bool

    def is_asked_to_add(self, question: Finding | None) -> bool:
        """Whether the question is about a further part, and not about a cell that is in use."""
        if question is None or question.code == "conflicting_input" or not may_be_dismissed(question):
            return False
        return self.may_be_a_sum and cells_of(question)[0] not in self.cells


def is_a_question(finding: Finding) -> bool:
    return finding.severity == "error" and finding.code in _QUESTIONS and bool(finding.input or finding.cell)


def may_be_dismissed(question: Finding) -> bool:
    return question.code in DOUBTFUL and bool(cells_of(question))


def next_to_dismiss(findings: Sequence[Finding]) -> Finding | None:
    """The question that a "No" would answer."""
    return next((each for each in findings if is_a_question(each) and may_be_dismissed(each)), None)


class OpenBearing:
    """One bearing of a workbook, by its place among the results that `validate` gives for that file."""

    def __init__(self, path: Path, method: Method, place: int, answers: Sequence[Answer]) -> None:
        submission = Submission(read_workbook(path))
        self._answering = Answering(submission.freshness.workbook, path, answers)
        self._sheets = {sheet.name: sheet for sheet in submission.freshness.workbook.sheets}
        forms, ours = forms_in(submission.workbook)
        if place < len(forms):
            form = FilledForm(submission, forms[place])
            method, unanswered = form.method, form.as_typed()
            self._entry = self._answering.answered(method, unanswered)
        else:
            unanswered, self._entry = (
                Reading(submission.freshness, method, mapping, leaving_out=ours).entries[place - len(forms)]
                for mapping in (None, Mapping(method.id, {}, {}, {}, answers))
            )
        self._subject: Subject = subject_of(method, unanswered)
        self.holding = self._answering.holding(self._subject)

    def cells_of(self, id: str) -> list[Place]:
        """From which the input is taken now. Of a table, they are in this bearing's row."""
        latest = next((each for each in reversed(self.holding) if each.input == id), None)
        if latest is None:
            return self._subject.cells_of(id)
        row = self._subject.home[1][0]
        is_for_a_table = latest.bearing == self._subject.table_home
        return [(sheet, (row, at[1]) if is_for_a_table else at) for sheet, at in latest.cells]

    def picker(self, input: Input, question: Finding | None) -> Picker:
        latest = next((each for each in reversed(self.holding) if each.input == input.id), None)
        cells = self.cells_of(input.id) or list(cells_of(question) if question else ())
        values = (self._sheets[sheet].value(position) for sheet, position in cells if sheet in self._sheets)
        amounts = (parse_amount(value) for value in values if isinstance(value, str))
        unclear = next((each for each in amounts if each and each.number(None) is None), None)
        readings: dict[Mark, float] = {".": unclear.with_point or 0, ",": unclear.with_comma or 0} if unclear else {}
        unit, mark = (latest.unit, latest.decimal_mark or "") if latest else ("", "")
        return Picker(input, cells, unit, units_like(input.unit), mark, readings, input.id in IN_PARTS, bool(latest))

    def answers_for(self, click: Click, findings: Sequence[Finding]) -> list[Answer]:
        """`findings` are those that the checker had before them."""
        if click.input:
            asked = [each for each in findings if is_a_question(each) and each.input == click.input]
        else:
            asked = [first] if (first := next_to_dismiss(findings)) else []
        settles = [place for question in asked for place in _cells_behind(question, self._entry)]
        if click.input is None:
            return [self._with_order(self._answer(click, settles), click, asked)] if settles else []
        earlier = [place for each in self.holding if each.input == click.input for place in each.settles]
        dropped = [] if click.cells else self.cells_of(click.input)
        answer = self._answer(click, [*earlier, *settles, *dropped])._replace(seen_marks=self._seen_marks(click))
        answers = [self._with_order(answer, click, asked)]
        # A side that takes the other's cell leaves it its own.
        other, own = _OTHER_SIDE.get(click.input), self.cells_of(click.input)
        if other and len(own) == 1 and own != list(click.cells) == self.cells_of(other):
            answers.append(self._answer(click._replace(input=other, cells=tuple(own)), []))
        return answers

    def _with_order(self, answer: Answer, click: Click, asked: Sequence[Finding]) -> Answer:
        """A load may be chosen for being the larger, or left out as part of a larger one. That lasts while it is so."""
        id = click.input or next((each.input for each in asked), None)
        if id is None or id not in IN_PARTS:
            return answer
        in_use = click.cells or tuple(self.cells_of(id))
        doubted = (place for doubt in self._entry.doubts if doubt.question in asked for place in doubt.cells)
        aside = dict.fromkeys([*doubted, *(place for each in asked for place in cells_of(each)), *self.cells_of(id)])
        smaller = tuple(each for each in aside if each not in in_use and self._answering.is_no_larger(each, in_use))
        return answer._replace(smaller=smaller, than=in_use) if smaller else answer

    def _seen_marks(self, click: Click) -> str:
        if click.decimal_mark is None:
            return ""
        alike = (each for each in self.holding if (each.input, each.decimal_mark) == (click.input, click.decimal_mark))
        typed = [self._sheets[sheet].value(position) for sheet, position in click.cells if sheet in self._sheets]
        return "".join(sorted(set().union(*map(marks_in, [*typed, *(each.seen_marks for each in alike)]))))

    def _answer(self, click: Click, settles: Sequence[Place]) -> Answer:
        subject, table = self._subject, self._subject.table_home
        answer = Answer(subject.home, *click, settles=tuple(dict.fromkeys(settles)))
        own_rows = {(subject.sheet, subject.home[1][0]), table and (table[0], table[1][0])}
        if table and all((sheet, row) in own_rows for sheet, (row, _) in (*answer.cells, *answer.settles)):
            cells, settled = (
                tuple(dict.fromkeys((sheet, (table[1][0], column)) for sheet, (_, column) in places))
                for places in (answer.cells, answer.settles)
            )
            answer = answer._replace(bearing=table, cells=cells, settles=settled)
        return answer._replace(around=self._answering.guard(subject, answer))


def _cells_behind(question: Finding, entry: Entry) -> tuple[Place, ...]:
    doubt = next((each for each in entry.doubts if each.question == question), None)
    return doubt.cells[:1] if doubt else cells_of(question)
