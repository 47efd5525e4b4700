"""Work that goes wrong on demand. A child process imports it from here."""

import os
import time
from pathlib import Path

_done = []


def misbehave(item):
    """Returns the process's id, unless the item names a mishap."""
    if item == "abort":
        os.abort()
    if item == "hang":
        time.sleep(3600)
    if item == "swell":
        _done.append(b"x" * 300 * 2**20)
        time.sleep(3600)
    if item == "litter":
        cycle = [b"x" * 50 * 2**20]
        cycle.append(cycle)
    if item == "no memory":
        raise MemoryError
    if item == "bug":
        raise KeyError("slip")
    if item == "print":
        os.write(1, b"noise")
    if item == "dies unless first" and _done:
        os._exit(3)
    _done.append(item)
    return os.getpid()


def die_on_p2(*arguments, **keywords):
    """Stands in for a writer, whose task is a result or a copy followed by where it goes."""
    task = arguments[-1]
    if "P2" in str(task[1]):
        os._exit(3)
    return None if isinstance(task[0], str | Path) else task[0]
