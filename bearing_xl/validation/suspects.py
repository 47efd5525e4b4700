"""Rows that were not read, but may state an input that took its default. None is used, and none passes in silence."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Finding, Given
from bearing_xl.finder.bearings import Found
from bearing_xl.finder.labels import Certainty
from bearing_xl.finder.sightings import Sighting
from bearing_xl.finder.values import agree, has_foreign_unit, plain_value
from bearing_xl.language import Text
from bearing_xl.validation.found_inputs import FoundInputs
from bearing_xl.validation.submission import Submission

_DECISIVE = Text(
    "Label ini tidak dikenali, tetapi mirip {label} (`{id}`), dan dengan nilai ini bantalan tidak lolos. "
    "Perbaiki labelnya, atau tentukan dengan --map.",
    "This label is not recognised, but resembles {label} (`{id}`), and with this value the bearing does not pass. "
    "Mend the label, or settle it with --map.",
)
_LEFT_OUT = Text(
    "Label ini mirip {label} (`{id}`), tetapi tidak dipakai. Perbaiki labelnya, atau tentukan dengan --map.",
    "This label resembles {label} (`{id}`), but was not used. Mend the label, or settle it with --map.",
)


class Suspect(NamedTuple):
    input: Input
    sighting: Sighting
    value: Given | None  # None if it cannot be read.


def suspect_findings(submission: Submission, method: Method, found: Found, read: FoundInputs) -> Iterator[Finding]:
    """An error where a pass depends on leaving the row out; otherwise a warning."""
    suspects = [each for each in _suspects(method, found, read) if each.input.id not in read.given]
    if not suspects or read.problems:
        return

    def passes_with(*taken: Suspect) -> bool:
        stated = {each.input.id: each.value for each in taken if each.value is not None}
        return len(stated) == len({each.input for each in taken}) and (
            calculator(method).calculate(read.given | stated, found.name).verdict == "pass"
        )

    decisive: list[Suspect] = []
    if passes_with():
        # Some matter only together, as a force does with its bolts.
        decisive = [each for each in suspects if not passes_with(each)] or ([] if passes_with(*suspects) else suspects)
    for suspect in suspects:
        input, spot = suspect.input, suspect.sighting.spot
        text = (_DECISIVE if suspect in decisive else _LEFT_OUT).format(label=input.label, id=input.id)
        if suspect in decisive:
            yield submission.finding("ambiguous_input", "error", text, spot, input.id)
        else:
            yield submission.finding("unused_label", "warning", text, spot, input.id)


def _suspects(method: Method, found: Found, read: FoundInputs) -> Iterator[Suspect]:
    for sighting in found.sightings:
        input = sighting.quantity
        if not isinstance(input, Input) or sighting.blank or has_foreign_unit(sighting):
            continue
        if sighting.guessed:
            yield Suspect(input, sighting, plain_value(sighting))
        elif _is_overruled(sighting, input, read):
            # A second rotation may be the one about the other axis, which otherwise copies the first.
            for copy in (each for each in method.inputs.values() if each.default is input):
                yield Suspect(copy, sighting, plain_value(replace(sighting, quantity=copy)))


def _is_overruled(sighting: Sighting, input: Input, read: FoundInputs) -> bool:
    """Whether a surer label gave the input another value."""
    return sighting.certainty == Certainty.LIKELY and not agree(plain_value(sighting), read.given.get(input.id))
