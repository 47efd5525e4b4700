"""Filling the user's own form, and reading each copy back as a checker would."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Language, Text, join
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.result import Result
from bearing_xl.jobs.office_form.filling import OfficeForm, agree
from bearing_xl.methods import get_method
from bearing_xl.reading.mapping import Mapping, read_mapping
from bearing_xl.spreadsheets.output.saving import save
from bearing_xl.validation.judge import judge_file

_READS_OTHERWISE = Text(
    "{file} masih memuat nilai lain untuk {labels}, di sel yang tidak dapat ditulisi. Perbaiki templatnya.",
    "{file} still states another value for {labels}, in a cell that cannot be written to. Mend the template.",
)
_forms: dict[tuple[Path, str], OfficeForm] = {}  # So that each process finds the cells once.


def template_writer(
    template: Path, method: Method, language: Language, map_file: Path | None
) -> tuple[Callable[[Result, Path], Result], str]:
    """The writer, and the ending of its files. A template that will not do is refused here."""
    mapping = read_mapping(map_file, method.id) if map_file else None
    _forms.clear()
    form = _forms[template, method.id] = OfficeForm(template, method, language, mapping)
    return partial(_write, template=template, language=language, mapping=mapping), form.suffix


def _write(result: Result, path: Path, template: Path, language: Language, mapping: Mapping | None) -> Result:
    method = get_method(result.method)
    if (template, method.id) not in _forms:
        _forms[template, method.id] = OfficeForm(template, method, language, mapping)
    data, findings = _forms[template, method.id].filled(result)
    save(path, data, force=True)
    judged = judge_file(path, method.id, mapping)[0]
    differing = {
        id for id in judged.stated if id in result.inputs and not agree(judged.inputs[id], result.inputs[id], 1e-8)
    }
    differing |= {f.input for f in judged.findings if f.input and f.code in ("conflicting_input", "ambiguous_input")}
    if differing:
        labels = join(method.inputs[id].label for id in sorted(differing))
        findings.append(Finding("conflicting_input", "error", _READS_OTHERWISE.format(file=path.name, labels=labels)))
    elif not any(finding.code == "unplaced_input" for finding in findings):
        findings += [finding for finding in judged.findings if finding.severity == "error"]  # The form's own slips.
    return replace(result, findings=(*findings, *result.findings), sheet=judged.sheet)
