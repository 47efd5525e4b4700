"""Which of the defaults that were used could change a verdict."""

from collections.abc import Iterator, Sequence
from itertools import compress

import numpy as np

from bearing_xl.calculation import operators as op
from bearing_xl.calculation.batch import Batch
from bearing_xl.calculation.columns import Flags, columns_of
from bearing_xl.calculation.expression import Branch, Constant, Expr, Operation, lift
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Check, Input
from bearing_xl.calculation.result import VERDICT_WORDS, Result
from bearing_xl.calculation.working import in_words, stand_in

_TAKEN_AS = Text("{label} (`{id}`) dianggap {assumed}.", "{label} (`{id}`) is taken as {assumed}.")
_NOT_GIVEN = Text("{label} (`{id}`) tidak diisi.", "{label} (`{id}`) is not given.")
_WOULD_BE = Text(
    '{assumption} Bila nilainya {other}, kesimpulannya menjadi "{verdict}".',
    '{assumption} If it were {other}, the verdict would be "{verdict}".',
)
_NOT_CHECKED = Text(
    "{check}: tidak diperiksa, karena `{id}` tidak diisi.", "{check}: not checked, as `{id}` is not given."
)


def decisive_assumptions(method: Method, results: Sequence[Result]) -> Iterator[tuple[Text, list[Result]]]:
    """Each with the results that it concerns. None of the results may be an error."""
    given = columns_of(method, (result.stated for result in results))
    taken = Batch(method, len(results), given)
    verdicts = taken.verdicts
    for text, concerned in _unchecked(taken):
        if passing := list(compress(results, concerned & (verdicts == "pass"))):
            yield text, passing
    for id, input in method.inputs.items():
        is_open = taken.defaulted[id].copy()
        for other in _alternatives(input):
            numbers = taken.known.numbers(other)
            differs = is_open & (numbers != taken.known[input.key])
            if not differs.any():
                continue
            tried = Batch(method, len(results), given | {id: np.where(differs, numbers, given[id])})
            changes = differs & (tried.verdicts != verdicts) & ~_contradicts(tried, taken)
            is_open &= ~changes
            for verdict, words in VERDICT_WORDS.items():
                if changed := list(compress(results, changes & (tried.verdicts == verdict))):
                    yield (
                        _WOULD_BE.format(assumption=_assumed(input), other=in_words(input, other), verdict=words),
                        changed,
                    )


def _assumed(input: Input) -> Text:
    label = Text(*(words.rstrip("?") for words in input.label))
    return (_NOT_GIVEN if input.if_absent else _TAKEN_AS).format(label=label, id=input.id, assumed=stand_in(input))


def _alternatives(input: Input) -> list[Expr]:
    if input.may_be is not None:
        return [lift(each) for each in input.may_be]
    if input.options:
        return [lift(option.value) for option in input.options if not option.refusal]
    usual = input.fallback.value if isinstance(input.fallback, Constant) else None
    return [lift(usual / 2), lift(usual * 2)] if isinstance(usual, float) else []


def _contradicts(tried: Batch, taken: Batch) -> Flags:
    """Where the rest of the row rules the alternative out, as its plates rule out a plain pad."""
    left_out = [tried.unused[id] & ~taken.unused[id] for id in taken.unused]
    flags: Flags = np.any([tried.is_error, *left_out], axis=0)
    return flags


def _unchecked(batch: Batch) -> Iterator[tuple[Text, Flags]]:
    for id, check in batch.method.checks.items():
        if input := _waits_for(check):
            text = _NOT_CHECKED.format(check=check.label, id=input.id)
            yield text, batch.defaulted[input.id] & ~batch.checks[id].applies


def _waits_for(check: Check) -> Input | None:
    """The input of a check that is made when that input is given."""
    first = check.when.condition if isinstance(check.when, Branch) else check.when
    if isinstance(first, Operation) and first.operator is op.GIVEN and isinstance(first.operands[0], Input):
        return first.operands[0]
    return None
