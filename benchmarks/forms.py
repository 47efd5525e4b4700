"""`fill` and `validate` on 300 forms against openpyxl alone, then on 3,000: python -m benchmarks.forms

Memory is read from /proc, so this runs on Linux.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from benchmarks.measuring import BEARING_XL, LOAD, for_each_form, report, seconds
from tests.bearings import varied_bearings, write_schedule

LOAD_AND_SAVE = "openpyxl.load_workbook(path).save(io.BytesIO())"


def megabytes(pid):
    """Of a process and all its children."""
    with suppress(OSError):
        children = [
            child for task in Path(f"/proc/{pid}/task").iterdir() for child in (task / "children").read_text().split()
        ]
        return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 1e6 + sum(map(megabytes, children))
    return 0


def time_and_peak(command):
    start, peak = time.perf_counter(), 0
    with subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, megabytes(process.pid))
            time.sleep(0.1)
    return time.perf_counter() - start, peak


def commands(folder, count):
    schedule, forms = write_schedule(folder / f"{count}.csv", varied_bearings(count, seed=1)), folder / str(count)
    return {
        "fill": [*BEARING_XL, "fill", schedule, "-o", forms, "--force"],
        "validate": [*BEARING_XL, "validate", forms],
        "validate -o": [*BEARING_XL, "validate", forms, "-o", folder / "reports", "--force"],
    }


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    ours = {what: seconds(command) for what, command in commands(folder, 300).items()}
    loading = seconds(for_each_form(folder / "300", LOAD), repeats=1)
    met = [report("fill", ours["fill"], seconds(for_each_form(folder / "300", LOAD_AND_SAVE), repeats=1), 5)]
    met += [report("validate", ours["validate"], loading, 10), report("validate -o", ours["validate -o"], loading, 3)]
    for what, command in commands(folder, 3000).items():
        elapsed, peak = time_and_peak(command)
        print(f"{what}, 3,000 forms: {elapsed / ours[what]:.1f} times as long as 300; {peak:.0f} MB in all processes")
        met.append(elapsed < 12 * ours[what] and peak < 500)
sys.exit(not all(met))
