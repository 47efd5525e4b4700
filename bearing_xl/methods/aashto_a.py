"""Method A of current AASHTO LRFD (article 14.7.6), for laminated bearings and plain pads."""

from dataclasses import replace
from functools import partial

from bearing_xl.calculation.expression import given, where
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import NO_CLAUSE, Check, Notice, Value
from bearing_xl.calculation.units import RATIO
from bearing_xl.language import Text
from bearing_xl.methods import aashto
from bearing_xl.methods.aashto import section
from bearing_xl.methods.se_10_2015 import checks as c
from bearing_xl.methods.se_10_2015 import inputs as i
from bearing_xl.methods.se_10_2015 import values as v
from bearing_xl.methods.se_10_2015.closing import strain_chart
from bearing_xl.methods.se_10_2015.pad import PAD
from bearing_xl.methods.se_10_2015.sheet import EXAMPLES

STRAIN_LIMIT = 0.09
_gs = i.shear_modulus * v.shape_factor

# fmt: off
rotation_x = replace(i.rotation_x, if_absent=i.NOT_CHECKED)
hardness = replace(i.hardness, if_absent=Text("50 untuk grafik", "50 for the chart"))
stress_cap = replace(v.stress_cap, formula=where(i.laminated, where(v.shears, 8.62, 1.1 * 8.62), 5.52))
stress_limit_gs = replace(v.stress_limit_gs, formula=where(i.laminated, where(v.shears, 1.25, 1.1 * 1.25) * _gs, _gs))
shape_ratio = Value(
    "shape_ratio", "r_S", RATIO, Text("Rasio Bentuk", "Shape ratio"), v.shape_factor**2 / aashto.equivalent_layers,
    when=i.laminated,
)
within_method = Check(
    "shape_ratio", Text("Batas berlakunya Metode A", "Within the scope of Method A"), shape_ratio < 22, NO_CLAUSE,
    when=i.laminated, detailing=True,
)

SECTIONS = (
    section(
        Text("BEBAN DAN GERAKAN", "LOADS AND MOVEMENT"), "14.4.2", i.dead_load, i.live_load, v.total_load, i.movement,
        i.shear_deformation, rotation_x,
    ),
    aashto.GEOMETRY,
    section(
        Text("BAHAN DAN RUANG LINGKUP", "MATERIAL AND SCOPE"), "14.7.6.1, 14.7.6.2", i.shear_modulus,
        aashto.modulus_between(i.shear_modulus, 0.55, 1.72), shape_ratio, within_method,
    ),
    section(
        Text("TEGANGAN TEKAN", "COMPRESSIVE STRESS"), "14.7.6.3.2", v.stress_total, v.stress_live, stress_cap, c.stress,
        stress_limit_gs, c.stress_gs,
    ),
    section(
        Text("PENURUNAN", "DEFLECTION"), "14.7.6.3.3", hardness, v.compressive_strain,
        replace(c.deflection, rule=v.compressive_strain <= STRAIN_LIMIT), v.deflection,
    ),
    section(Text("DEFORMASI GESER", "SHEAR DEFORMATION"), "14.7.6.3.4", v.required_thickness, c.shear),
    section(Text("STABILITAS", "STABILITY"), "14.7.6.3.6", v.height_limit, c.stability),
    aashto.PLATES,
    aashto.anchorage(v.shear_force),
    aashto.STIFFNESS,
)
# fmt: on

_NO_ROTATION = Notice(
    "rotation_not_checked",
    given(rotation_x) & (rotation_x > 0),
    Text(
        "Metode A tidak memeriksa rotasi. Bila rotasinya besar, pakai Metode B.",
        "Method A does not check rotation. Where it is large, use Method B.",
    ),
    "note",
)
METHOD = Method(
    "aashto-a",
    Text("BANTALAN ELASTOMER: AASHTO METODE A", "ELASTOMERIC BEARING: AASHTO METHOD A"),
    aashto.basis("A", "14.7.6"),
    "AASHTO A",
    SECTIONS,
    i.REFUSALS,
    (
        aashto.ANCHORS_NEEDED,
        c.MOVEMENT_WITHOUT_SHEAR,
        c.IMPLAUSIBLE_STEEL,
        c.DEFLECTION_NOT_CHECKED,
        _NO_ROTATION,
    ),
    examples=EXAMPLES,
    pad=PAD,
    plots=partial(strain_chart, limit=STRAIN_LIMIT),
    link=aashto.LINK,
    function_cases=aashto.CASES,
)
