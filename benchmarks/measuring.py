"""Timing whole commands, start-up included, against a baseline in the same run."""

import compileall
import subprocess
import sys
import time
from pathlib import Path

BEARING_XL = [sys.executable, "-m", "bearing_xl"]
LOAD = "openpyxl.load_workbook(path); openpyxl.load_workbook(path, data_only=True)"

# As installing does, and as it has done for the baseline.
compileall.compile_dir(Path(__file__).parent.parent / "bearing_xl", quiet=1)


def seconds(command, repeats=3):
    """The best of a few runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        finished = subprocess.run([str(part) for part in command], stdout=subprocess.DEVNULL)
        times.append(time.perf_counter() - start)
        assert finished.returncode in (0, 1), command
    return min(times)


def for_each_form(folder, statement, pattern="B*.xlsx"):
    """A script that runs the statement on each form, as `path`."""
    loop = f"import io, sys, openpyxl, pathlib\nfor path in pathlib.Path(sys.argv[1]).glob({pattern!r}): {statement}"
    return [sys.executable, "-c", loop, folder]


def report(what, ours, baseline, target):
    ratio = baseline / ours
    print(f"{what}: {ours:.3g} s against {baseline:.3g} s, {ratio:.2f} times as fast (target {target:.2g})")
    return ratio >= target
