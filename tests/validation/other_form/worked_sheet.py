"""A small calculation with live formulas, into which a test puts one slip.

The pad is 400 x 450 mm, with 6 layers of 12 mm and 7 plates of 3 mm. It carries 1150 kN, or 6.39 MPa of the 7 allowed.
The rotations need 5.88 and 5.58 MPa. It is 103 mm high, where 133 mm would be stable.
"""

import openpyxl

import bearing_xl


def _check(label, comparison):
    return [label, f'=IF({comparison},"OK","NG")']


# In a formula, {key} is the cell of that row's value.
ROWS = {
    "title": ["Elastomeric bearing design"],
    "girder": ["Girder self weight", 350, "kN"],
    "slab": ["Deck slab weight", 280, "kN"],
    "asphalt": ["Asphalt weight", 80, "kN"],
    "railing": ["Railing weight", 40, "kN"],
    "dead": ["Total dead load", "=SUM({girder}:{railing})", "kN"],
    "live": ["Live load", 400, "kN"],
    "load": ["Total load", "={dead}+{live}", "kN"],
    "movement": ["Movement", 30, "mm"],
    "rotation_x": ["Rotation about the transverse axis", 0.003, "rad"],
    "rotation_z": ["Rotation about the longitudinal axis", 0.001, "rad"],
    "tolerance": ["Rotation tolerance", 0.005, "rad"],
    "length": ["Bearing length", 400, "mm"],
    "width": ["Bearing width", 450, "mm"],
    "layer": ["Internal layer thickness", 12, "mm"],
    "cover": ["Cover thickness", 5, "mm"],
    "layers": ["Number of internal layers", 6],
    "plates": ["Number of plates", "={layers}+1"],
    "plate": ["Plate thickness", 3, "mm"],
    "modulus": ["Shear modulus", 0.9, "MPa"],
    "fy": ["Yield strength of the plates", 240, "MPa"],
    "fatigue": ["Fatigue threshold", 165, "MPa"],
    "area": ["Plan area", "={length}*{width}", "mm2"],
    "shape": ["Shape factor", "={area}/(2*{layer}*({length}+{width}))"],
    "stress": ["Stress from total load", "={load}*1000/{area}", "MPa"],
    "live_stress": ["Stress from live load", "={live}*1000/{area}", "MPa"],
    "stress_limit": ["Allowable stress", "=MIN(7,{modulus}*{shape})", "MPa"],
    "stress_ok": _check("Check of compressive stress", "{stress}<={stress_limit}"),
    "cover_ok": _check("Check of the cover", "{cover}<=0.7*{layer}"),
    "rubber": ["Total elastomer thickness", "={layers}*{layer}+2*{cover}", "mm"],
    "rubber_needed": ["Required elastomer thickness", "=2*{movement}", "mm"],
    "shear_ok": _check("Check of shear deformation", "{rubber}>={rubber_needed}"),
    "needed_x": [
        "Stress needed for rotation about x",
        "=0.5*{modulus}*{shape}*({length}/{layer})^2*({rotation_x}+{tolerance})/{layers}",
        "MPa",
    ],
    "x_ok": _check("Check of rotation about x", "{stress}>={needed_x}"),
    "needed_z": [
        "Stress needed for rotation about z",
        "=0.5*{modulus}*{shape}*({width}/{layer})^2*({rotation_z}+{tolerance})/{layers}",
        "MPa",
    ],
    "z_ok": _check("Check of rotation about z", "{stress}>={needed_z}"),
    "height": ["Total bearing height", "={rubber}+{plates}*{plate}", "mm"],
    "height_limit": ["Allowable height", "=MIN({length}/3,{width}/3)", "mm"],
    "stability_ok": _check("Check of stability", "{height}<={height_limit}"),
    "plate_needed": [
        "Required plate thickness",
        "=MAX(3*{layer}*{stress}/{fy},2*{layer}*{live_stress}/{fatigue})",
        "mm",
    ],
    "plate_ok": _check("Check of the plates", "{plate}>={plate_needed}"),
}


def cells_of(rows):
    return {key: f"B{n}" for n, key in enumerate(rows, 1)}


CELLS = cells_of(ROWS)


def judged(tmp_path, rows=ROWS, method="se-10-2015", **changes):
    """A change is a row's new value or formula; or, as a list, the whole row."""
    workbook, cells = openpyxl.Workbook(), cells_of(rows)
    assert changes.keys() <= rows.keys()
    for key, row in rows.items():
        if key in changes:
            row = changes[key] if isinstance(changes[key], list) else [row[0], changes[key], *row[2:]]
        workbook.active.append([each.format(**cells) if isinstance(each, str) else each for each in row])
    workbook.save(tmp_path / "a.xlsx")
    (result,) = bearing_xl.validate(tmp_path / "a.xlsx", method=method)
    return result


def blamed(result):
    """The keys of the rows that errors point at."""
    keys = {cell: key for key, cell in CELLS.items()}
    return {keys.get(finding.cell, finding.cell) for finding in result.findings if finding.severity == "error"}
