"""`check` on 10,000 rows, against openpyxl loading 100 of the forms: python -m benchmarks.check"""

import sys
import tempfile
from pathlib import Path

import bearing_xl
from benchmarks.measuring import BEARING_XL, for_each_form, report, seconds
from tests.bearings import varied_bearings, write_schedule

with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    bearings = varied_bearings(10_000, seed=1)
    bearing_xl.fill(write_schedule(folder / "some.csv", bearings[:100]), folder)
    command = [*BEARING_XL, "check", write_schedule(folder / "all.csv", bearings)]
    baseline = seconds(for_each_form(folder, "openpyxl.load_workbook(path)"))
    met = [
        report("check", seconds(command), baseline, 1),
        report("check --json", seconds([*command, "--json"]), baseline, 1),
    ]
    print(f"--help: {seconds([*BEARING_XL, '--help']):.2f} s")
sys.exit(not all(met))
