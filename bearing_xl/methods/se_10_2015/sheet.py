"""Lampiran E's sections I to VIII in its order, then what the guideline requires and Lampiran E omits."""

from functools import partial

from bearing_xl.calculation.language import Text
from bearing_xl.calculation.links import Link
from bearing_xl.calculation.method import Method, Repeat, Section
from bearing_xl.methods import DEFAULT_METHOD
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.pad.geometry import PAD
from bearing_xl.methods.se_10_2015 import checks as c
from bearing_xl.methods.se_10_2015.closing import strain_chart, testing
from bearing_xl.methods.se_10_2015.functions import FUNCTIONS


def _article(id: str, en: str, article: str) -> Text:
    return Text(f"{id} (AASHTO LRFD pasal {article})", f"{en} (AASHTO LRFD article {article})")


# fmt: off
SECTIONS = (
    Section(Text("I. INPUT PARAMETER", "I. INPUT PARAMETERS"), (
        i.type, i.dead_load, i.live_load, i.movement, i.rotation_x, i.rotation_tolerance,
        Repeat(v.design_rotation_x, Text("Rotasi Rencana", "Design rotation")), i.shape, i.shear_deformation,
    )),
    Section(Text("II. GEOMETRI BANTALAN", "II. BEARING GEOMETRY"), (
        i.girder_width, i.width, i.diameter, c.girder_width, v.total_load, v.stress_cap, v.required_area,
        v.min_length, i.length, c.min_length, v.area, i.holes, i.hole_diameter, v.net_area, v.perimeter,
    )),
    Section(_article("III. TEGANGAN TEKAN", "III. COMPRESSIVE STRESS", "14.7.6.3.2"), (
        i.shear_modulus, c.shear_modulus, v.shape_factor, v.stress_total, v.stress_live, c.stress,
        v.stress_limit_gs, c.stress_gs,
    )),
    Section(_article("IV. DEFORMASI GESER", "IV. SHEAR DEFORMATION", "14.7.6.3.4"), (
        Repeat(i.movement, Text(
            "Total Deformasi Geser Maksimum Bantalan pada Service Limit", "Greatest shear deformation in service"
        )),
        i.braking_force, v.braking_movement, v.required_thickness, i.layer_thickness, i.cover_thickness, c.cover,
        i.layers, v.elastomer_thickness, c.shear,
    )),
    Section(_article("V. ROTASI", "V. ROTATION", "14.7.6.3.5"), (
        Repeat(i.rotation_x, Text(
            "Rotasi Layan akibat Beban Total terhadap Sumbu Melintang", "Calculated rotation about the transverse axis"
        )),
        v.design_rotation_x, i.rotation_z, v.design_rotation_z, v.resultant_rotation, i.exterior_layers,
        c.exterior_layers, v.equivalent_layers, i.shear_modulus_max, v.rotation_stress_x, c.rotation_x,
        v.rotation_stress_z, c.rotation_z,
    )),
    Section(_article("VI. STABILITAS", "VI. STABILITY", "14.7.6.3.6"), (
        v.height_limit, v.plates, v.height, c.stability,
    )),
    Section(_article("VII. LAPIS BAJA PERKUATAN", "VII. STEEL REINFORCEMENT", "14.7.6.3.7"), (
        v.thickest_layer, i.yield_strength, v.plate_service, i.fatigue_threshold, v.plate_fatigue, v.plate_required,
        i.plate_thickness, c.plate, i.side_cover,
    )),
    Section(Text("VIII. RANGKUMAN HASIL PERHITUNGAN", "VIII. SUMMARY"), (
        Repeat(i.width, i.width.label),
        Repeat(i.length, i.length.label),
        Repeat(i.diameter, i.diameter.label),
        Repeat(i.layer_thickness, Text("Tebal Lapisan Internal", "Internal layer thickness")),
        Repeat(i.cover_thickness, i.cover_thickness.label),
        Repeat(i.layers, Text("Jumlah Lapisan Karet Internal", "Number of internal layers")),
        Repeat(v.elastomer_thickness, v.elastomer_thickness.label),
        Repeat(i.plate_thickness, Text("Tebal Pelat Baja yang digunakan", "Steel plate thickness used")),
        Repeat(v.height, Text("Total Tebal Bantalan", "Total bearing height")),
    )),
    Section(Text("IX. FAKTOR BENTUK, KEKERASAN DAN PENURUNAN", "IX. SHAPE FACTOR, HARDNESS AND DEFLECTION"), (
        v.shape_factor_min, v.shape_factor_max, c.shape_factor, i.hardness, c.hardness, v.compressive_strain,
        c.deflection, v.deflection,
    )),
    Section(Text("X. ANGKUR", "X. ANCHORAGE"), (
        v.shear_force, i.horizontal_force, v.anchor_force, i.dead_load_min, v.friction_force, i.anchored, c.sliding,
        i.bolts, i.bolt_diameter, i.bolt_yield_strength, v.bolts_required, c.anchorage,
    )),
    Section(Text("XI. KEKAKUAN", "XI. STIFFNESS"), (
        v.horizontal_stiffness, v.compression_modulus, v.vertical_stiffness,
    )),
)

_DEMAND = dict(dead_load=2400, live_load=1200, movement=100, rotation_x=0.005, girder_width=750, shear_modulus=0.6)
_BUILD = dict(layer_thickness=16, cover_thickness=4, layers=12, plate_thickness=3)
_LAMPIRAN_E = {**_DEMAND, **_BUILD, "length": 740, "width": 725}
EXAMPLES = (
    _LAMPIRAN_E,
    {**_DEMAND, **_BUILD, "diameter": 750, "layers": 8, "rotation_z": 0.005},
    _LAMPIRAN_E | dict(
        holes=2, hole_diameter=30, hardness=55, exterior_layers=1, cover_thickness=9, horizontal_force=600, bolts=4,
        bolt_diameter=30, bolt_yield_strength=400,
    ),
    _LAMPIRAN_E | dict(
        movement=60, rotation_z=0.002, braking_force=50, dead_load_min=2000, anchored=False, side_cover=5,
    ),
)
# fmt: on

METHOD = Method(
    DEFAULT_METHOD,
    Text("PERANCANGAN BANTALAN ELASTOMER UNTUK PERLETAKAN JEMBATAN", "DESIGN OF AN ELASTOMERIC BRIDGE BEARING"),
    Text(
        "Mengikuti SE 10/SE/M/2015, Lampiran E (AASHTO LRFD edisi ke-4, 2007, Metode A)",
        "Follows SE 10/SE/M/2015, Lampiran E (AASHTO LRFD 4th edition, 2007, Method A)",
    ),
    "Lampiran E",
    SECTIONS,
    i.REFUSALS,
    c.NOTICES,
    FUNCTIONS,
    EXAMPLES,
    PAD,
    partial(strain_chart, limit=c.STRAIN_LIMIT),
    testing,
    link=Link(v.vertical_stiffness, v.horizontal_stiffness),
)
