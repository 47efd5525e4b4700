"""A result for each bearing that was read, with what is wrong in the cells that it was read from."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.frozen import Frozen
from bearing_xl.calculation.result import Result
from bearing_xl.reading.bearings.calculation import Calculation
from bearing_xl.reading.entry import Entry
from bearing_xl.reading.layout.fields import Field, Phrase, Placed
from bearing_xl.reading.layout.page import Page
from bearing_xl.reading.layout.scanning import scan
from bearing_xl.reading.reader import Reading
from bearing_xl.reading.schedule.table import Row
from bearing_xl.spreadsheets.model import Spot, position_of
from bearing_xl.validation.appearance import misleading_format
from bearing_xl.validation.hygiene import hygiene
from bearing_xl.validation.other_form.audit import Audit
from bearing_xl.validation.submission import Submission


def judge_read(submission: Submission, reading: Reading) -> Iterator[Result]:
    rows = _Rows()
    for entry in reading.entries:
        result, sources = entry.calculate(reading.method), entry.sources()
        inputs = [Spot(each.sheet, position_of(each.cell), each.label) for each in sources.values()]
        figures = _figures_of(entry)
        findings = [
            *(_audited(Audit(submission, reading.method, result), entry, rows) if result.verdict != "error" else ()),
            *_not_as_stored(submission, inputs, figures),
            *filter(None, (misleading_format(submission, spot) for spot in inputs)),
            *result.findings,
            *hygiene(submission, [*inputs, *figures]),
        ]
        yield replace(result, findings=tuple(findings), sources=Frozen(sources))


def _audited(audit: Audit, entry: Entry, rows: "_Rows") -> list[Finding]:
    if isinstance(entry.origin, Calculation):
        return audit.of_a_calculation(entry.origin)
    placed = rows.of(entry.origin) if isinstance(entry.origin, Row) else []
    fields = [each for each in placed if isinstance(each, Field)]
    return audit.of_a_row(fields, [each for each in placed if isinstance(each, Phrase)]) if placed else []


def _figures_of(entry: Entry) -> list[Spot]:
    if not isinstance(entry.origin, Calculation):
        return []
    scope = entry.origin.scope
    worked_out = [Spot(*node.places[0]) for node in scope.down if node.places and node.places[0][0] in scope.sheets]
    labelled = (each for each in scope.fields if each.sense.names_a_result and scope.is_at_hand(each))
    return [*worked_out, *(each.spot for each in labelled if scope.owns(each))]


def _not_as_stored(submission: Submission, inputs: Sequence[Spot], figures: Sequence[Spot]) -> list[Finding]:
    """Each input that cannot be recalculated; and of the stale results only the first, as one key mends them all."""
    of_inputs, of_figures = (
        [found for spot in each if (found := submission.current(spot)[1])] for each in (inputs, figures)
    )
    stale = [each for each in (*of_inputs, *of_figures) if each.severity == "error"]
    return [*stale[:1], *(each for each in of_inputs if each.severity != "error")]


class _Rows:
    """The results and statuses that stand in the rows of plain tables."""

    def __init__(self) -> None:
        self._scanned: dict[Page, dict[int, list[Placed]]] = {}

    def of(self, row: Row) -> list[Placed]:
        page = row.table.page
        if page is None or not row.table.has_results:
            return []
        if page not in self._scanned:
            scan(page)
            self._scanned[page] = defaultdict(list)
            for each in (*page.fields, *page.phrases):
                self._scanned[page][each.row].append(each)
        return self._scanned[page][row.row]
