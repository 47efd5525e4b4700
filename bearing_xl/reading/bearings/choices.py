"""The inputs that are words: the kind of bearing, and whether it shears."""

from __future__ import annotations

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.quantities import Input
from bearing_xl.reading import evidence
from bearing_xl.reading.bearings.single_inputs import by_hints
from bearing_xl.reading.bearings.statements import Statement, Statements
from bearing_xl.reading.bearings.worded import worded
from bearing_xl.reading.cells import find_option, read_input
from bearing_xl.reading.layout.fields import Phrase, Placed
from bearing_xl.reading.words.lexicon import SOFT, meanings
from bearing_xl.reading.words.senses import OURS, group
from bearing_xl.reading.words.statuses import says_ok
from bearing_xl.reading.words.wording import wording_of
from bearing_xl.spreadsheets.model import Cell

_RAISED = (1.1, 7.7, 6.05)  # The limits of a bearing that does not shear.


def read_choices(read: Statements) -> None:
    for input, each, text in worded(read.scope, read.method):
        if not isinstance(input, Input) or input.id in read.inputs:
            continue
        # The type of a girder, or a bearing of the type "elastomer", says nothing about our choices.
        option = find_option(input, text)
        is_alone = each.abreast == 1 or each.by_row
        is_ours = bool(OURS & meanings(each.label)) or len(meanings(each.label)) > 1
        is_unknown = is_alone and is_ours and _could_be_a_choice(text) and not read.usage.subjects
        try:
            if (option or is_unknown) and (value := read_input(input, Cell(text))) is not None:
                read.inputs[input.id] = Statement(value, each.spot, evidence.BY_LABEL)
        except UserError as error:
            read.problems.append(read.finding(error.code, "error", error.text, each.spot, input.id))
    if read.usage.is_plain and "type" not in read.inputs:
        read.inputs["type"] = Statement("plain", read.scope.anchor.home.spot, evidence.BY_LABEL)


def _could_be_a_choice(text: str) -> bool:
    words = meanings(text) - SOFT
    is_its_support = bool(words & ({"fixed", "free", "movement"} | group("DEAD")))
    return bool(words) and not is_its_support and not any(map(str.isdigit, text)) and says_ok(text) is None


def read_restraint(read: Statements) -> None:
    """A bearing that is given no movement does not shear, if its words or its limits say that it is held."""
    if "shear_deformation" not in read.method.inputs:
        return
    movement, stated = read.inputs.get("movement"), read.inputs.get("shear_deformation")
    if stated is None and not (movement and movement.value):
        raised = (match.node for term, match in read.usage.matches.items() if ("shear_deformation", False) in term.case)
        limits = [node for node in raised if any(not each.args and each.value in _RAISED for each in node.cone)]
        said = next(
            (each for each in (read.scope.anchor.home, *read.scope.phrases) if _says_it_is_held(read, each)), None
        )
        if said or (limits and movement):
            spot = said.spot if said else read.spot_of(limits[0])
            read.inputs["shear_deformation"] = stated = Statement(False, spot, evidence.BY_LIMITS)
    is_awaited = any(
        each.number is None and each.sense.exact and read.scope.near(each) for each in read.scope.named("movement")
    )
    if (
        stated
        and stated.value is False
        and movement is None
        and not is_awaited
        and not by_hints(read, read.method.inputs["movement"])
    ):
        read.inputs["movement"] = Statement(0.0, stated.spot, evidence.BY_LIMITS)


def _says_it_is_held(read: Statements, each: Placed) -> bool:
    texts = (each.text,) if isinstance(each, Phrase) else (*each.above, each.lane_name, each.heading, each.sheet)
    words, label = wording_of(*texts).meanings, wording_of(*each.beside, *each.above).meanings
    if isinstance(each, Phrase) and {"shear", "movement", "deformation"} & label:
        option = find_option(read.method.inputs["shear_deformation"], each.text)
        return option is not None and option.value is False
    is_held = "fixed" in words or ("permanent" in words and ("bearing" in words | label or len(words) == 1))
    is_stated = {"without_shear", "without_deformation", "without_movement"} & words or {"not", "shear"} <= words
    return bool(is_stated) or (is_held and "free" not in words and not group("FORCE") & words)
