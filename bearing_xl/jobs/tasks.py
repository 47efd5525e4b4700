"""A job in the background, whose progress can be watched and which can be stopped."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from threading import Event, Thread
from typing import Any, Generic, TypeVar

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.jobs.batch import Runner
from bearing_xl.jobs.worker import OUT_OF_MEMORY

_Outcome = TypeVar("_Outcome")

_STOPPED = Text("Dihentikan sebelum selesai.", "It was stopped before it had finished.")
_FAILED = Text("Tidak dapat diselesaikan: {cause}.", "It could not be finished: {cause}.")


class _StoppedError(Exception):
    pass


class Task(Generic[_Outcome]):
    """It starts at once. When it is no longer running, it has either an outcome or a failure."""

    def __init__(self, work: Callable[[Runner], _Outcome]) -> None:
        self.done, self.total = 0, 0
        self.outcome: _Outcome | None = None
        self.failure: Text | None = None
        self._stop = Event()
        self._thread = Thread(target=self._run, args=(work,), daemon=True)
        self._thread.start()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    @property
    def was_stopped(self) -> bool:
        return self.failure is _STOPPED

    def stop(self, wait: float = 3) -> None:
        self._stop.set()
        self.wait(wait)

    def wait(self, seconds: float | None = None) -> None:
        self._thread.join(seconds)

    def _run(self, work: Callable[[Runner], _Outcome]) -> None:
        try:
            self.outcome = work(Runner(parallel=True, progress=self._counted, stop=self._stop))
        except _StoppedError:
            self.failure = _STOPPED
        except Exception as error:
            self.failure = failure_of(error)

    def _counted(self, items: Iterable[Any], total: int) -> Iterator[Any]:
        self.done, self.total = 0, total
        for item in items:
            if self._stop.is_set():  # Before the item is passed on, as stopping may have cut it short.
                raise _StoppedError
            self.done += 1
            yield item


def failure_of(error: Exception) -> Text:
    if isinstance(error, UserError):
        return error.text
    if isinstance(error, MemoryError):
        return _FAILED.format(cause=OUT_OF_MEMORY)
    return _FAILED.format(cause=error.strerror if isinstance(error, OSError) and error.strerror else repr(error))
