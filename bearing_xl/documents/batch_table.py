"""The table that `results_listing` makes, a column at a time, for bearings that were calculated at once."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import compress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bearing_xl.calculation.batch import Batch
from bearing_xl.calculation.columns import Flags, Numbers, as_given
from bearing_xl.calculation.engine import UNUSED
from bearing_xl.calculation.language import Language, join
from bearing_xl.calculation.quantities import Notice
from bearing_xl.calculation.reasons import why_it_fails
from bearing_xl.documents.tables import result_columns
from bearing_xl.reading.schedule.frame import FrameReading

Said = tuple[list[int], Sequence[str]]  # Rows, and a sentence for each.
_STATUSES = np.array(["not_applicable", "pass", "fail"], dtype=object)


def batch_columns(
    batch: Batch, reading: FrameReading, last_words: Mapping[int, str], language: Language
) -> list[NDArray[Any]]:
    """What they hold for a row that is an error has no meaning."""
    method, governing = batch.method, batch.governing
    numbers, _, _ = result_columns([method])
    # The place -1, where no check applies, takes the last of each.
    ids = _objects([*method.checks, None])[governing]
    used = np.array([*(each.utilisation for each in batch.checks.values()), np.full(batch.size, np.nan)])
    columns = [_objects(reading.names), _objects([method.id] * batch.size), batch.verdicts.astype(object), ids]
    columns += [used[governing, np.arange(batch.size)], *(_figures(batch, id) for id in numbers)]
    for each in batch.checks.values():
        columns += [_STATUSES[each.applies.astype(int) + each.fails], each.utilisation]
    messages: list[list[str]] = [[] for _ in range(batch.size)]
    for rows, sentences in _sentences(batch, reading, language):
        for row, sentence in zip(rows, sentences, strict=True):
            messages[row].append(sentence)
    for row, sentence in last_words.items():
        messages[row].append(sentence)
    return [*columns, _by_pattern(batch.defaulted, " ".join), _objects(list(map(" ".join, messages)))]


def _objects(items: Sequence[object]) -> NDArray[np.object_]:
    return np.array(items, dtype=object)


def _figures(batch: Batch, id: str) -> NDArray[Any]:
    """A value comes before an input of the same id."""
    input, value = batch.method.inputs.get(id), batch.method.values.get(id)
    if input and input.options:
        choices, places = np.unique(batch.known[input.key], return_inverse=True)
        return _objects(as_given(input, choices.tolist()))[places]
    first, *others = (batch.known[each.key] for each in (value, input) if each)
    return np.where(np.isnan(first), others[0], first) if others else first.copy()


def _by_pattern(flags: Mapping[str, Flags], words: Callable[[list[str]], str]) -> NDArray[np.object_]:
    """For each row, the words for the ids that are flagged in it. Rows that are alike share the work."""
    table = np.array(list(flags.values())).T
    packed = np.ascontiguousarray(np.packbits(table, axis=1))
    _, firsts, places = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True)
    return _objects([words(list(compress(flags, row))) for row in table[firsts].tolist()])[places]


def _sentences(batch: Batch, reading: FrameReading, language: Language) -> Iterator[Said]:
    """In the order in which a row says them."""
    yield _failures(batch, language)
    for notice, applies in batch.notices:
        if notice.severity == "error":
            rows, sentences = _said(batch, notice, applies, language)
            lead = reading.lead_for(notice.about)(language)
            yield rows, [lead + sentence for sentence in sentences]
    for remark in reading.remarks:
        yield list(range(batch.size)), [remark(language)] * batch.size
    labels = {id: input.label for id, input in batch.method.inputs.items()}
    with_unused = np.flatnonzero(np.any(list(batch.unused.values()), axis=0))
    unused = _by_pattern(batch.unused, lambda ids: UNUSED.format(labels=join(labels[id] for id in ids))(language))
    yield with_unused.tolist(), unused[with_unused].tolist()
    for notice, applies in batch.notices:
        if notice.severity != "error":
            yield _said(batch, notice, applies, language)


def _failures(batch: Batch, language: Language) -> Said:
    rows: list[int] = []
    ranks: list[float] = []
    sentences: list[str] = []
    for id, each in batch.checks.items():
        failing = np.flatnonzero(each.fails & ~batch.is_error)
        demands, limits = (_with_none(numbers[failing]) for numbers in (each.demand, each.limit))
        check = batch.method.checks[id]
        ends = batch.known.holds(check.first_is_nearest, each.applies)[failing].tolist()
        sentences += (why_it_fails(check, *figures, language) for figures in zip(ends, demands, limits, strict=True))
        rows += failing.tolist()
        ranks += each.rank[failing].tolist()
    worst_first = np.argsort(-np.array(ranks), kind="stable").tolist()
    return [rows[n] for n in worst_first], [sentences[n] for n in worst_first]


def _with_none(numbers: Numbers) -> list[float | None]:
    return [None if math.isnan(number) else number for number in numbers.tolist()]


def _said(batch: Batch, notice: Notice, applies: Flags, language: Language) -> Said:
    rows = np.flatnonzero(applies & ~batch.is_error)
    if not notice.figures:
        return rows.tolist(), [notice.text(language)] * len(rows)
    figures = zip(*(batch.known[figure.key][rows].tolist() for figure in notice.figures), strict=True)
    return rows.tolist(), [notice.words(numbers, language) for numbers in figures]
