"""Work done in child processes, so that an item which crashes, hangs or fills the memory is the only one lost.

The standard pools cannot stop one item, break as a whole when a process dies, and run the user's script again.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from queue import SimpleQueue
from typing import Any, TypeVar

import psutil

from bearing_xl.calculation.language import Text
from bearing_xl.jobs.worker import Stopped
from bearing_xl.spreadsheets.limits import MEGABYTE

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")

_START = "import sys; sys.path[:] = sys.argv[1:]; from bearing_xl.jobs.worker import serve; serve()"
_SECONDS_BETWEEN_LOOKS = 0.05
_TOO_SLOW = Text("waktunya melebihi {limit} detik", "it took more than {limit} seconds")
_TOO_LARGE = Text("perlu memori lebih dari {limit} MB", "it needed more than {limit} MB of memory")
_CRASHED = Text(
    "prosesnya mati dengan status {status}, mungkin kehabisan memori",
    "its process died with status {status}, perhaps for lack of memory",
)
_NOT_STARTED = Text("prosesnya tidak dapat dimulai, {cause}", "its process could not be started, {cause}")


def supervised(
    work: Callable[[_Item], _Outcome],
    items: Sequence[_Item],
    processes: int,
    seconds: float,
    memory: int,
    stop: threading.Event | None = None,
) -> Generator[_Outcome | Stopped, None, None]:
    """In the order of the items. Each has `seconds`, in a process of at most `memory` bytes."""
    over = threading.Event()
    workers = [_Worker(work, seconds, memory, over) for _ in range(processes)]
    idle: SimpleQueue[_Worker] = SimpleQueue()
    for worker in workers:
        idle.put(worker)

    def outcome_of(item: _Item) -> Any:
        worker = idle.get()
        try:
            return worker.outcome_of(item)
        finally:
            idle.put(worker)

    def watch() -> None:
        while not over.wait(_SECONDS_BETWEEN_LOOKS):
            if stop and stop.is_set():
                over.set()
            for worker in workers:
                if over.is_set():
                    worker.kill()
                else:
                    worker.enforce_limits()

    threads = ThreadPoolExecutor(processes)
    threading.Thread(target=watch, daemon=True).start()
    try:
        yield from threads.map(outcome_of, items)
    finally:
        over.set()
        for worker in workers:
            worker.kill()
        threads.shutdown(cancel_futures=True)
        for worker in workers:
            worker.retire()


class _Worker:
    """One child process at a time. It serves many items, and is replaced after one that it did not finish."""

    def __init__(self, work: object, seconds: float, memory: int, over: threading.Event) -> None:
        self._work, self._seconds, self._memory, self._over = work, seconds, memory, over
        self._child: subprocess.Popen[bytes] | None = None
        self._interpreter: psutil.Process | None = None
        self._deadline: float | None = None  # None between items.
        self._breach: Stopped | None = None
        self._lock = threading.RLock()  # So that no item is stopped for what the one before it did.

    def outcome_of(self, item: object) -> object:
        was_fresh = self._child is None
        outcome = self._attempt(item)
        deserves_a_fresh_process = isinstance(outcome, Stopped) and not outcome.is_final and not was_fresh
        return self._attempt(item) if deserves_a_fresh_process else outcome

    def enforce_limits(self) -> None:
        with self._lock:
            if self._deadline is None or self._breach:
                return
            if time.monotonic() > self._deadline:
                self._breach = Stopped(_TOO_SLOW.format(limit=self._seconds), is_final=True)
            elif self._memory_in_use() > self._memory:
                self._breach = Stopped(_TOO_LARGE.format(limit=self._memory // MEGABYTE))
            if self._breach:
                self.kill()

    def kill(self) -> None:
        with self._lock:
            with suppress(psutil.Error):
                if self._interpreter:
                    self._interpreter.kill()
            with suppress(OSError):
                if self._child:
                    self._child.kill()

    def retire(self) -> int | None:
        """Returns the exit status."""
        with self._lock:
            self.kill()
            child, self._child, self._interpreter = self._child, None, None
        if child is None:
            return None
        for pipe in filter(None, (child.stdin, child.stdout)):
            with suppress(OSError):
                pipe.close()
        return child.wait()

    def _attempt(self, item: object) -> object:
        with self._lock:
            self._deadline, self._breach = time.monotonic() + self._seconds, None
        try:
            if self._child is None:
                self._start()
            self._send(item)
            outcome = self._receive()
        except (OSError, EOFError, pickle.UnpicklingError, psutil.NoSuchProcess) as error:
            status = self.retire()
            outcome = Stopped(_NOT_STARTED.format(cause=error) if status is None else _CRASHED.format(status=status))
        with self._lock:
            self._deadline = None
        if self._breach or isinstance(outcome, Stopped):
            self.retire()
        return self._breach or outcome

    def _start(self) -> None:
        with self._lock:
            if self._over.is_set():
                raise InterruptedError
            self._child = subprocess.Popen(
                [sys.executable, "-P", "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},  # NumPy's idle threads would cost time and memory.
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        self._interpreter = psutil.Process(self._receive())
        self._send((self._work, self._seconds))

    def _send(self, message: object) -> None:
        assert self._child and self._child.stdin
        self._child.stdin.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
        self._child.stdin.flush()

    def _receive(self) -> Any:
        assert self._child and self._child.stdout
        return pickle.load(self._child.stdout)

    def _memory_in_use(self) -> int:
        with suppress(psutil.Error):
            if self._interpreter:
                use = self._interpreter.memory_info()
                return max(use.rss, getattr(use, "private", 0))  # Windows also tells what has been paged out.
        return 0
