"""A child process that does one item of work after another. `supervision` starts it, and speaks to it in pickles."""

from __future__ import annotations

import faulthandler
import gc
import os
import pickle
import signal
import sys
from typing import Any, NamedTuple, NoReturn

from bearing_xl.calculation.language import Text

OUT_OF_MEMORY = Text("memori habis", "the memory ran out")
_OUR_FAULT = Text("terjadi kesalahan bearing-xl, {cause}", "there was a fault in bearing-xl, {cause}")
_GRACE_SECONDS = 30


class Stopped(NamedTuple):
    """In place of the outcome of an item that was not finished."""

    why: Text
    is_final: bool = False  # Otherwise what earlier items left in the process may be to blame.


def serve() -> NoReturn:
    """Sends its process id, takes the work and its time limit, and then answers each item."""
    requests, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a library prints must not pass for an answer.
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which then ends its workers.
    gc.set_threshold(200_000)  # A workbook is many small objects, which the default goes through too often.
    try:
        answers.write(pickle.dumps(os.getpid()))  # In a Windows venv, the parent only knows that of a launcher.
        answers.flush()
        work, seconds = pickle.load(requests)
        while True:
            item = pickle.load(requests)
            # Ends even a loop in native code, should the parent be killed meanwhile.
            faulthandler.dump_traceback_later(seconds + _GRACE_SECONDS, exit=True)
            answers.write(_answer(work, item))
            answers.flush()
            faulthandler.cancel_dump_traceback_later()
            gc.collect(0)  # A few objects in a cycle can hold a whole XML tree, and would not reach the threshold.
    finally:
        os._exit(1)


def _answer(work: Any, item: object) -> bytes:
    try:
        return pickle.dumps(work(item), pickle.HIGHEST_PROTOCOL)
    except MemoryError:
        stopped = Stopped(OUT_OF_MEMORY)
    except BaseException as error:  # A panic in native code is no Exception.
        stopped = Stopped(_OUR_FAULT.format(cause=repr(error)), is_final=True)
    return pickle.dumps(stopped)
