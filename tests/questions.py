"""Workbooks about which the reader has a question."""

import openpyxl

from tests.validation.other_form.worked_sheet import ROWS, cells_of

# Below the movement: the bearing passes, unless the unexplained 300 kN is more dead load.
STRAY = {"stray": ["Xq", 300, "kN"]}


def write_sheet(path, after=None, **changes):
    """The worked sheet. A change is a row's value, or the whole row; `after` adds rows below the one of that key."""
    rows = {}
    for key, row in ROWS.items():
        change = changes.get(key, row)
        rows[key] = change if isinstance(change, list) else [row[0], change, *row[2:]]
        rows |= (after or {}).get(key, {})
    workbook, cells = openpyxl.Workbook(), cells_of(rows)
    for row in rows.values():
        workbook.active.append([each.format(**cells) if isinstance(each, str) else each for each in row])
    path.parent.mkdir(parents=True, exist_ok=True)
    workbook.save(path)
    return path


def write_rows(path, rows):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    workbook.save(path)
    return path


def values_only(path, **changes):
    """Labels and values, of a bearing that passes with 6 layers. A change is a whole row."""
    rows = {
        "title": ["Bantalan elastomer"],
        "dead": ["Beban mati", 750, "kN"],
        "live": ["Beban hidup", 400, "kN"],
        "movement": ["Gerakan", 30, "mm"],
        "rotation": ["Rotasi", 0.001, "rad"],
        "length": ["Panjang bantalan", 400, "mm"],
        "width": ["Lebar bantalan", 450, "mm"],
        "layer": ["Tebal lapisan internal", 12, "mm"],
        "cover": ["Tebal lapisan penutup", 5, "mm"],
        "layers": ["Jumlah lapisan internal", 6],
        "plate": ["Tebal pelat", 3, "mm"],
        "modulus": ["Modulus geser", 0.9, "MPa"],
    }
    return write_rows(path, (rows | changes).values())
