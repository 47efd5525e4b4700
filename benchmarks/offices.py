"""`validate` on offices' own workbooks against openpyxl alone, and how it grows: python -m benchmarks.offices"""

import shutil
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

import openpyxl

import bearing_xl
from benchmarks.measuring import BEARING_XL, LOAD, for_each_form, report, seconds
from tests.bearings import varied_bearings

OFFICES = Path(__file__).parent.parent / "tests" / "data" / "offices"
COLUMNS = {
    "dead_load": "Beban mati (kN)",
    "live_load": "Beban hidup (kN)",
    "movement": "Gerakan (mm)",
    "rotation_x": "Rotasi (rad)",
    "length": "Panjang (mm)",
    "width": "Lebar (mm)",
    "layer_thickness": "Tebal lapis dalam (mm)",
    "cover_thickness": "Tebal penutup (mm)",
    "layers": "Jumlah lapis",
    "plate_thickness": "Tebal pelat (mm)",
}
FORMULAS = ("=F{0}*G{0}/(2*H{0}*(F{0}+G{0}))", "=(B{0}+C{0})*1000/(F{0}*G{0})", '=IF(M{0}<=7,"OK","NG")')


def many_bearings(path, count):
    """A row for each, with its own formulas."""
    workbook = openpyxl.Workbook()
    workbook.active.append(["Bantalan", *COLUMNS.values(), "Faktor bentuk", "Tegangan (MPa)", "Kontrol"])
    bearings = [each for each in varied_bearings(4 * count, seed=1) if all(each.get(id) for id in COLUMNS)]
    for row, bearing in enumerate(bearings[:count], 2):
        workbook.active.append([f"B{row}", *map(bearing.get, COLUMNS), *(each.format(row) for each in FORMULAS)])
    workbook.save(path)


def long_girder(path, count):
    """One bearing, beside a long calculation of something else."""
    workbook = openpyxl.load_workbook(OFFICES / "tonnes-a.xlsx")
    sheet = workbook.create_sheet("Gelagar")
    sheet.append(["Jarak (m)", "Momen (kNm)", "Geser (kN)", "Lendutan (mm)"])
    for row in range(2, 20 * count):
        sheet.append([row / 100, f"=25*A{row}*(30-A{row})/2", f"=25*(15-A{row})", f"=B{row}*A{row}/4800"])
    workbook.save(path)


def time_and_memory(path):
    start = time.process_time()
    bearing_xl.validate(path)
    elapsed = time.process_time() - start
    tracemalloc.start()
    bearing_xl.validate(path)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return elapsed, peak


with tempfile.TemporaryDirectory() as name:
    folder = Path(name, "offices")
    shutil.copytree(OFFICES, folder, ignore=lambda _, names: [each for each in names if not each.endswith(".xlsx")])
    commands = [*BEARING_XL, "validate", folder], for_each_form(folder, LOAD, "*")
    in_turn = [[seconds(command, repeats=1) for command in commands] for _ in range(5)]
    met = [report("validate", *map(min, zip(*in_turn, strict=True)), 0.5)]
    bearing_xl.validate(OFFICES / "tonnes-a.xlsx")  # So that neither size pays for the imports.
    for build in (many_bearings, long_girder):
        for count in (50, 500):
            build(Path(name, f"{count}.xlsx"), count)
        small, large = (time_and_memory(Path(name, f"{count}.xlsx")) for count in (50, 500))
        slower, larger = (after / before for before, after in zip(small, large, strict=True))
        print(f"{build.__name__}, 10 times the cells: {slower:.1f} times as long, {larger:.1f} times the memory")
        met.append(max(slower, larger) < 14)
sys.exit(not all(met))
