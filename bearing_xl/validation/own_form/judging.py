"""From one of our forms to its result."""

from __future__ import annotations

from dataclasses import replace

from bearing_xl.calculation.details import NAME
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.result import Finding, Frozen, Result, Source
from bearing_xl.form import cells as c
from bearing_xl.language import Text
from bearing_xl.reading.cells import as_text
from bearing_xl.reading.evidence import BY_FORM
from bearing_xl.spreadsheets.model import Spot
from bearing_xl.validation.hygiene import hygiene
from bearing_xl.validation.own_form.additions import additions
from bearing_xl.validation.own_form.audit import audit
from bearing_xl.validation.own_form.disguises import disguises
from bearing_xl.validation.own_form.inputs import read_inputs
from bearing_xl.validation.own_form.placement import Form
from bearing_xl.validation.submission import Submission

_NO_STAMP = Text(
    'Cap formulir hilang, jadi formulir dikenali dari isinya. Ketik kembali "{stamp}".',
    'The form\'s stamp is gone, so the form was known by its content. Type "{stamp}" back in.',
)


def judge_form(submission: Submission, form: Form) -> Result:
    method, entries = form.layout.method, form.layout.entries
    spots = {id: form.spot(position) for id, position in entries.items()}
    typed = {id: as_text(submission.cell(spot).value) for id, spot in spots.items() if id not in method.inputs}
    details = {id: text for id, text in typed.items() if text}
    name = details.pop(NAME.id, submission.workbook.path.stem)
    inputs = read_inputs(submission, form)
    result = calculator(method).calculate(inputs.given, name, inputs.problems)

    findings: list[Finding] = []
    if result.verdict != "error":
        accepted = not any(finding.code == "invalid_input" for finding in inputs.findings)
        findings += audit(submission, form, result, inputs_accepted=accepted)
    findings += inputs.findings
    findings += (
        submission.finding(f.code, "error", f.text, spots[f.input], f.input)
        if f.input and f not in inputs.problems
        else f
        for f in result.findings
    )
    findings += _faults_of_the_sheet(submission, form, result, spots)
    sources = {
        id: Source(form.sheet.name, spots[id].address, spots[id].label, method.inputs[id].unit.symbol).because(BY_FORM)
        for id in result.stated
    }
    return replace(
        result, findings=tuple(findings), details=Frozen(details), sources=Frozen(sources), sheet=form.sheet.name
    )


def _faults_of_the_sheet(submission: Submission, form: Form, result: Result, spots: dict[str, Spot]) -> list[Finding]:
    layout = form.layout
    their_formulas = {
        id: spots[id]
        for id, position in layout.entries.items()
        if submission.cell(spots[id]).formula and not (position in layout.live and form.has_its_formula(position))
    }
    of_inputs = [spot for id, spot in their_formulas.items() if id in layout.method.inputs]
    used = submission.precedents.behind(*of_inputs) if of_inputs else set()
    findings = [*disguises(submission, form, result, used), *additions(submission, form, used)]
    # Its workings are not printed in any case, so hiding them hides nothing.
    printed = (form.spot(at) for at in layout.names.values() if at[0] < layout.last_printed_row)
    findings += hygiene(submission, printed, follow=False)
    if their_formulas:
        findings += hygiene(submission, their_formulas.values())
    if not form.stamped:
        stamp = layout.rows[layout.last_printed_row].cells[c.LABEL]
        spot = Spot(form.sheet.name, form.on_sheet((layout.last_printed_row, c.LABEL)))
        findings.append(submission.finding("no_stamp", "warning", _NO_STAMP.format(stamp=stamp), spot))
    return findings
