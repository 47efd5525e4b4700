"""What all jobs on many bearings share: progress, the use of all cores, and safe output."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from threading import Event
from typing import Any, TypeVar

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.jobs.worker import OUT_OF_MEMORY, Stopped
from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.output.saving import refuse_existing
from bearing_xl.spreadsheets.output.writing import require_suffix

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")
_MOST_WORKERS = 8

_OWN_INPUT = Text(
    "{path} adalah berkas masukan, dan tidak pernah ditimpa. Pilih nama atau folder lain.",
    "{path} is one of the inputs, and is never replaced. Choose another name or folder.",
)


@dataclass(frozen=True)
class Runner:
    """The plain one is silent and stays in this process. A parallel one holds each item to the limits."""

    parallel: bool = False
    progress: Callable[[Iterable[Any], int], Iterable[Any]] = lambda items, total: items
    seconds: float = limits.MAX_SECONDS_PER_FILE
    memory: int = limits.MAX_PROCESS_BYTES
    stop: Event | None = None  # Once it is set, the child processes are ended.

    def each(self, work: Callable[[_Item], _Outcome], items: Sequence[_Item]) -> Iterator[_Outcome]:
        yield from self.progress(map(work, items), len(items))

    def across_cores(
        self,
        work: Callable[[_Item], _Outcome],
        items: Sequence[_Item],
        if_stopped: Callable[[_Item, Text], _Outcome],
        worth: int = 40,
    ) -> Iterator[_Outcome]:
        """The outcomes come in the order of the items. Both, and `work`, must be picklable.

        `if_stopped` makes the outcome of an item that was not finished, from the reason.
        Starting a process costs about as much as `worth` items.
        """
        if self.parallel:
            from bearing_xl.jobs.supervision import supervised

            cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
            processes = max(1, min(cores, _MOST_WORKERS, len(items) // worth))
            outcomes = supervised(work, items, processes, self.seconds, self.memory, self.stop)
        else:
            outcomes = (_in_this_process(work, item) for item in items)
        with closing(outcomes):
            for outcome, item in zip(self.progress(outcomes, len(items)), items, strict=True):
                yield if_stopped(item, outcome.why) if isinstance(outcome, Stopped) else outcome


def _in_this_process(work: Callable[[_Item], _Outcome], item: _Item) -> _Outcome | Stopped:
    try:
        return work(item)
    except MemoryError:
        return Stopped(OUT_OF_MEMORY)


QUIET = Runner()


def guard_outputs(outputs: Sequence[Path], inputs: Iterable[Path], force: bool) -> None:
    """Refuse, before anything is written, to replace an input, or any other file without `force`."""
    originals = {identity for path in inputs if (identity := _identity(path))}
    for path in outputs:
        if _identity(path) in originals:
            raise UserError(_OWN_INPUT.format(path=path), "output_error")
    refuse_existing(outputs, force)


def guard_table(output: Path | None, inputs: Iterable[Path], force: bool) -> None:
    if output:
        require_suffix(output, ".xlsx", ".csv")
        guard_outputs([output], inputs, force)


def _identity(path: Path) -> object:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return (status.st_dev, status.st_ino) if status.st_ino else path.resolve()  # Some network drives have no numbers.
