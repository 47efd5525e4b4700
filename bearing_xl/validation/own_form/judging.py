"""From one of our forms to its result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.frozen import Frozen
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.result import Result
from bearing_xl.documents.form import cells as c
from bearing_xl.documents.form.layout import FORMAT_VERSION
from bearing_xl.reading.answers.answer import Answer
from bearing_xl.reading.answers.answering import Answering
from bearing_xl.spreadsheets.model import Spot
from bearing_xl.validation.hygiene import hygiene
from bearing_xl.validation.own_form.additions import additions
from bearing_xl.validation.own_form.audit import audit
from bearing_xl.validation.own_form.disguises import disguises
from bearing_xl.validation.own_form.entry import FilledForm
from bearing_xl.validation.own_form.placement import Form
from bearing_xl.validation.submission import Submission

_NO_STAMP = Text(
    'Cap formulir hilang, jadi formulir dikenali dari isinya. Ketik kembali "{stamp}".',
    'The form\'s stamp is gone, so the form was known by its content. Type "{stamp}" back in.',
)
_EARLIER = Text(
    "Formulir ini berformat {version}. Isinya dicocokkan dengan rumus format itu, tetapi bantalannya dinilai menurut "
    "aturan sekarang. `bearing-xl fill` dengan berkas ini sebagai daftarnya menulis formulir terbaru.",
    "This form has format {version}. It is held against that format's formulas, but its bearing is judged by today's "
    "rules. Given this file as its schedule, `bearing-xl fill` writes today's form.",
)


def judge_form(submission: Submission, form: Form, answers: Sequence[Answer] = ()) -> Result:
    filled = FilledForm(submission, form)
    inputs = filled.inputs
    entry = filled.as_typed()
    if answers:
        entry = Answering(submission.freshness.workbook, filled.file, answers).answered(filled.method, entry)
    result = calculator(filled.method).calculate(entry.given, filled.name, entry.problems)

    findings: list[Finding] = []
    if result.verdict != "error":
        accepted = not any(finding.code == "invalid_input" for finding in inputs.findings)
        findings += audit(submission, form, result, inputs.typed, inputs_accepted=accepted)
    findings += inputs.findings
    findings += (
        entry.locate(f._replace(severity="error")) if f.input and f not in entry.problems else f
        for f in result.findings
    )
    findings += _faults_of_the_sheet(filled, result)
    sources = Frozen({id: source for id, source in entry.sources().items() if id in result.stated})
    return replace(
        result, findings=tuple(findings), details=Frozen(filled.details), sources=sources, sheet=filled.sheet
    )


def _faults_of_the_sheet(filled: FilledForm, result: Result) -> list[Finding]:
    submission, form, layout, used = filled.submission, filled.form, filled.form.layout, filled.cells_used()
    findings = [*disguises(submission, form, result, used), *additions(submission, form, used)]
    # Its workings are not printed in any case, so hiding them hides nothing.
    printed = (form.spot(at) for at in layout.names.values() if at[0] < layout.last_printed_row)
    findings += hygiene(submission, printed, follow=False)
    if filled.worked_out:
        findings += hygiene(submission, filled.worked_out.values())
    if layout.version < FORMAT_VERSION and result.verdict != "pass":
        text = _EARLIER.format(version=layout.version)
        findings.append(submission.finding("earlier_format", "note", text, None))
    if not form.stamped:
        stamp = layout.rows[layout.last_printed_row].cells[c.LABEL]
        spot = Spot(form.sheet.name, form.on_sheet((layout.last_printed_row, c.LABEL)))
        findings.append(submission.finding("no_stamp", "warning", _NO_STAMP.format(stamp=stamp), spot))
    return findings
