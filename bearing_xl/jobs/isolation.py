"""The response of isolated bridges, from a table with one row per support."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from bearing_xl.calculation.details import GROUP
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.quantities import Given
from bearing_xl.calculation.result import Result
from bearing_xl.documents.tables import results_listing
from bearing_xl.jobs.batch import guard_table
from bearing_xl.jobs.schedule_output import uses_decimal_comma
from bearing_xl.jobs.sources import read_bearings
from bearing_xl.methods.isolation import bridge, support
from bearing_xl.reading.entry import Entry
from bearing_xl.reading.reader import Schedule, schedule_files
from bearing_xl.spreadsheets.output.saving import save
from bearing_xl.spreadsheets.output.writing import table_bytes

MOST_TRIALS = 500
_CLOSE = 1e-10
_FIRST_GUESS = 250  # mm for each g of S_D1, as the guide starts.
_DIFFERS = Text(
    "Tumpuan-tumpuan satu jembatan memberi nilai berbeda untuk {label}. Samakan, atau pisahkan dengan `group`.",
    "The supports of one bridge give different values for {label}. Make them agree, or part them by `group`.",
)
_WAITS = Text("Tumpuan {name} bermasalah. Perbaiki dahulu.", "Support {name} has an error. Mend it first.")
_NO_DAMPING = Text(
    "Metode ini memerlukan berat, dan isolator yang meleleh. Isi W dan Q_d pada sedikitnya satu tumpuan.",
    "The method needs a weight, and isolators that yield. Give W and Q_d at one support at least.",
)
_DIVERGES = Text(
    "Iterasi tidak konvergen dalam {count} langkah. Periksa satuan Q_d, K_d dan K_sub; isolator mungkin tak leleh.",
    "The iteration did not converge in {count} steps. Check the units of Q_d, K_d and K_sub; they may not yield.",
)


def isolated_response(
    supports: Schedule, output: Path | None = None, language: Language = "id", force: bool = False
) -> list[Result]:
    """For each bridge, which is the rows of one `group`: its own result, then one for each support."""
    guard_table(output, schedule_files(supports), force)
    entries = read_bearings(supports, support.METHOD)
    bridges: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        bridges[entry.details.get(GROUP.id, "").casefold()].append(entry)
    results = [result for group in bridges.values() for result in _bridge(group)]
    if output:
        listing = results_listing([bridge.METHOD, support.METHOD], results, language)
        save(output, table_bytes(output, [listing], decimal_comma=uses_decimal_comma(entries)), force=force)
    return results


def _bridge(entries: Sequence[Entry]) -> list[Result]:
    name = entries[0].details.get(GROUP.id, "bridge")
    try:
        return _iterate(name, entries, _site(entries))
    except UserError as error:
        # The supports' responses at a displacement that did not converge are no results either.
        return [Result(name, bridge.METHOD.id, findings=(Finding(error.code, "error", error.text),))]


def _site(entries: Sequence[Entry]) -> dict[str, Given]:
    """The spectrum, which any of the rows may give."""
    site = {}
    for input in (bridge.sd1, bridge.sds):
        values = {entry.given[input.id] for entry in entries if input.id in entry.given}
        if len(values) > 1:
            raise UserError(_DIFFERS.format(label=input.label), "conflicting_input")
        if values:
            site[input.id] = values.pop()
    return site


def _iterate(name: str, entries: Sequence[Entry], site: dict[str, Given]) -> list[Result]:
    trial = _FIRST_GUESS * abs(float(site.get(bridge.sd1.id, 1))) or 1.0
    for _ in range(MOST_TRIALS):
        state = site | {bridge.displacement.id: trial}
        supports = [entry.calculate(support.METHOD, state) for entry in entries]
        if faulty := [each for each in supports if each.verdict == "error"]:
            return [
                Result(
                    name,
                    bridge.METHOD.id,
                    findings=(Finding("invalid_input", "error", _WAITS.format(name=faulty[0].name)),),
                ),
                *faulty,
            ]
        sums = _sums(supports)
        if not sums[bridge.work.id]:  # Nothing yields yet, so nothing damps it.
            trial *= 2
            continue
        whole = calculator(bridge.METHOD).calculate(state | sums, name)
        if whole.verdict == "error":
            return [whole]
        response = whole.values[bridge.response.id]
        if abs(response - trial) <= _CLOSE * trial:
            return [whole, *supports]
        trial = (trial + response) / 2  # Half a step, as whole ones can swing for ever.
    raise UserError(_DIVERGES.format(count=MOST_TRIALS), "not_converged")


def _sums(supports: Sequence[Result]) -> dict[str, Given]:
    def total(*ids: str, among: Sequence[Result] = supports) -> float:
        return sum((float({**each.inputs, **each.values}[id]) for each in among for id in ids), 0.0)

    weight = total(support.weight.id, support.substructure_weight.id)
    if not weight or not total(support.characteristic_strength.id):
        raise UserError(_NO_DAMPING)
    fixed = [each for each in supports if each.inputs[support.fixed.id]]
    return {
        bridge.weight.id: weight,
        bridge.stiffness.id: total(support.effective_stiffness.id),
        bridge.work.id: total(support.work.id),
        bridge.fixed_stiffness.id: total(support.substructure_stiffness.id, among=fixed),
    }
