"""Anyone's own sheet: the bearings are found by their labels, calculated again, and audited."""

from collections.abc import Iterator
from dataclasses import replace

from bearing_xl.calculation.details import NAME, Detail
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.result import Finding, Frozen, Result
from bearing_xl.finder.bearings import Found
from bearing_xl.language import Text, join
from bearing_xl.reading.cells import as_text
from bearing_xl.validation.claims import Audit
from bearing_xl.validation.found_inputs import FoundInputs, mark_of, read_found, take_equals
from bearing_xl.validation.hygiene import hygiene
from bearing_xl.validation.submission import Submission
from bearing_xl.validation.suspects import suspect_findings

_NOT_FOUND = Text(
    "Tidak ada sel berlabel {label} (`{id}`). Tambahkan, atau tunjuk selnya dengan --map.",
    "No cell is labelled {label} (`{id}`). Add one, or name its cell with --map.",
)
_UNFIT = Text(
    "Satuan, besar atau judul di atasnya tidak cocok; bila memang ini, tunjuk dengan --map.",
    "This cell's unit, size or heading does not fit it; if it is the one, say so with --map.",
)


def judge_found(submission: Submission, method: Method, bearings: list[Found]) -> Iterator[Result]:
    mark, stem = mark_of(bearings), submission.workbook.path.stem
    sheets = [found.sheet for found in bearings]
    for number, found in enumerate(bearings, 1):
        by_place = stem if len(bearings) == 1 else found.sheet if sheets.count(found.sheet) == 1 else f"{stem} {number}"
        read = read_found(submission, method, found, mark)
        take_equals(submission, method, found, read)
        for finding in list(suspect_findings(submission, method, found, read)):
            (read.problems if finding.severity == "error" else read.findings).append(finding)
        result = calculator(method).calculate(read.given, found.name or by_place, read.problems)
        findings = [f if f in read.problems else _placed(submission, method, f, read) for f in result.findings]
        if result.verdict != "error":
            findings = Audit(submission, method, found, result, mark).findings() + findings
        spots = [s.spot for s in found.sightings if not s.blank and s.certainty and not isinstance(s.quantity, Detail)]
        findings += [*read.findings, *hygiene(submission, spots)]
        details = {
            s.quantity.id: as_text(s.cell.value)
            for s in found.sightings
            if isinstance(s.quantity, Detail) and not s.blank
        }
        details.pop(NAME.id, None)
        yield replace(
            result, findings=tuple(findings), details=Frozen(details), sources=Frozen(read.sources()), sheet=found.sheet
        )


def _placed(submission: Submission, method: Method, finding: Finding, read: FoundInputs) -> Finding:
    """A fault that the calculation found, pointed at its cell."""
    if finding.input is None:
        return finding
    sighting, text = read.used.get(finding.input) or read.hints.get(finding.input), finding.text
    if sighting is None:
        text = _NOT_FOUND.format(label=method.inputs[finding.input].label, id=finding.input)
    elif finding.input not in read.used and not sighting.blank:
        text = join([text, _UNFIT], " ")
    return submission.finding(finding.code, finding.severity, text, sighting.spot if sighting else None, finding.input)
