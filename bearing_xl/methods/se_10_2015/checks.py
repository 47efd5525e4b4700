"""What a bearing must satisfy, and the remarks that leave its verdict alone."""

from dataclasses import replace

from bearing_xl.calculation.expression import ALWAYS, Expr, given, interpolate, maximum, where
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.quantities import Check, Notice, Value
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.pad.conditions import ANCHORS, moving_without_shear, needs_anchors
from bearing_xl.methods.se_10_2015.clauses import LAMPIRAN_E, LAMPIRAN_F, clause_5, equation

STRAIN_LIMIT = 0.07
THINNEST_PLATE, THINNEST_COVER = 1.9, 2.5  # AASHTO M 251 and EN 1337-3. The guideline has no such limits.

# fmt: off
girder_width = Check(
    "girder_width", Text("Lebar terhadap gelagar", "Width on the girder"), i.girder_width >= v.plan_width, LAMPIRAN_E,
    when=given(i.girder_width), detailing=True,
)
min_length = Check(
    "min_length", Text("Panjang minimum", "Minimum length"), i.length >= v.min_length, LAMPIRAN_E,
    when=i.rectangular, detailing=True,
)
shear_modulus = Check(
    "shear_modulus", Text("Rentang modulus geser", "Range of the shear modulus"),
    (i.shear_modulus >= 0.6) & (i.shear_modulus <= 1.3), clause_5("14.7.6.2"), detailing=True,
)
hardness = Check(
    "hardness", Text("Rentang kekerasan", "Range of the hardness"), (i.hardness >= 50) & (i.hardness <= 60),
    clause_5(), when=given(i.hardness), detailing=True,
)
shape_factor = Check(
    "shape_factor", Text("Rentang faktor bentuk", "Range of the shape factor"),
    (v.shape_factor > v.shape_factor_min) & (v.shape_factor <= v.shape_factor_max), equation("6, 7"), detailing=True,
)
stress = Check(
    "stress", Text("Tegangan tekan", "Compressive stress"), v.stress_total <= v.stress_cap,
    equation("8", "14.7.6.3.2-4"),
)
stress_gs = Check(
    "stress_gs", Text("Tegangan tekan terhadap GS", "Compressive stress against GS"),
    v.stress_total <= v.stress_limit_gs, equation("9", "14.7.6.3.2-4"),
)
cover = Check(
    "cover", Text("Lapisan penutup", "Cover layer"), i.cover_thickness <= 0.7 * i.layer_thickness,
    clause_5("14.7.6.1"), when=i.laminated, detailing=True,
)
shear = Check(
    "shear", Text("Deformasi geser", "Shear deformation"), v.elastomer_thickness >= v.required_thickness,
    clause_5("14.7.6.3.4-1"), when=v.shears,
)
exterior_layers = Check(
    "exterior_layers", Text("Syarat tambahan lapisan luar", "Cover thick enough for the allowance"),
    i.cover_thickness > i.layer_thickness / 2, same("14.7.6.3.5d"), when=i.laminated & (i.exterior_layers > 0),
    detailing=True,
)
rotation_x = Check(
    "rotation_x", Text("Rotasi terhadap sumbu x", "Rotation about x"), v.stress_total >= v.rotation_stress_x,
    equation("10", "14.7.6.3.5d-1"),
)
rotation_z = Check(
    "rotation_z", Text("Rotasi terhadap sumbu z", "Rotation about z"), v.stress_total >= v.rotation_stress_z,
    equation("11", "14.7.6.3.5d-2"),
)
stability = Check("stability", Text("Stabilitas", "Stability"), v.height <= v.height_limit, clause_5("14.7.6.3.6"))
plate = Check(
    "plate", Text("Tebal pelat", "Plate thickness"), i.plate_thickness >= v.plate_required,
    equation("12, 13", "14.7.6.3.7"), when=i.laminated,
)
deflection = Check(
    "deflection", Text("Penurunan tiap lapisan", "Deflection of each layer"), v.compressive_strain <= STRAIN_LIMIT,
    LAMPIRAN_F, when=given(v.compressive_strain),
)
sliding = Check(
    "sliding", Text("Gelincir tanpa angkur", "Sliding without anchors"), v.anchor_force <= v.friction_force, clause_5(),
    when=i.is_loose,
)
anchorage = Check(
    "anchorage", Text("Angkur", "Anchorage"), i.bolts >= v.bolts_required, clause_5(), when=i.has_bolts & needs_anchors
)
# fmt: on
# Asked directly, the question is whether the bolts carry the force, needed or not.
bolts_suffice = replace(anchorage, when=ALWAYS)

# The range of G that rubber of 50 and of 60 Shore A may have.
_lowest_g, _highest_g = (interpolate(i.hardness, (50, 60), ends) for ends in ((0.66, 0.90), (0.90, 1.38)))
_hardness_in_range = given(i.hardness) & hardness.rule
_rotation_stress = maximum(v.rotation_stress_x, v.rotation_stress_z)


def would_pass_in_shear(required_thickness: Value, *stress_limits: Value) -> Expr:
    passes = v.elastomer_thickness >= v.in_shear(required_thickness)
    for limit in stress_limits:
        passes &= v.stress_total <= v.in_shear(limit)
    return passes


LOW_TOLERANCE = Notice(
    "low_tolerance",
    i.rotation_tolerance < i.rotation_tolerance.fallback,
    Text(
        "Toleransi rotasi kurang dari 0,005 rad yang disebut pedoman (pasal 5).",
        "The rotation tolerance is below the guideline's 0.005 rad (clause 5).",
    ),
)
IMPLAUSIBLE_STEEL = Notice(
    "implausible_steel",
    i.laminated & ((i.yield_strength > 1000) | (i.fatigue_threshold > 200)),
    Text(
        "F_y atau ΔF_TH terlalu tinggi untuk pelat baja. Apakah satuannya kg/cm², bukan MPa?",
        "F_y or ΔF_TH is too high for a steel plate. Is it in kg/cm² instead of MPa?",
    ),
)
DEFLECTION_NOT_CHECKED = Notice(
    "deflection_not_checked",
    ~given(v.compressive_strain),
    Text(
        "Penurunan tidak diperiksa: bantalan polos, atau titiknya di luar Gambar F.1.",
        "Deflection is not checked: the pad is plain, or its point lies off Figure F.1.",
    ),
    "note",
)
NOTICES = (
    *ANCHORS,
    *moving_without_shear(would_pass_in_shear(v.required_thickness, v.stress_cap, v.stress_limit_gs)),
    Notice(
        "beyond_typical_load",
        v.total_load > where(i.laminated, 5000, 1500),
        Text(
            "Beban melebihi kisaran tipikal Tabel 1 (berlapis 5000 kN, polos 1500 kN).",
            "The load is beyond the typical range of Tabel 1 (laminated 5000 kN, plain 1500 kN).",
        ),
    ),
    Notice(
        "beyond_typical_movement",
        i.movement > where(i.laminated, 50, 12),
        Text(
            "Gerakan melebihi kisaran tipikal Tabel 1 (berlapis 50 mm, polos 12 mm).",
            "The movement is beyond the typical range of Tabel 1 (laminated 50 mm, plain 12 mm).",
        ),
    ),
    Notice(
        "modulus_outside_hardness",
        _hardness_in_range & ((i.shear_modulus < _lowest_g) | (i.shear_modulus > _highest_g)),
        Text(
            "G di luar rentang untuk kekerasannya (50 Shore A: 0,66 sampai 0,90 MPa; 60: 0,90 sampai 1,38 MPa).",
            "G is outside the range for its hardness (50 Shore A: 0.66 to 0.90 MPa; 60: 0.90 to 1.38 MPa).",
        ),
    ),
    Notice(
        "rotation_at_upper_modulus",
        _hardness_in_range
        & (v.stress_total >= _rotation_stress)
        & (v.stress_total < _rotation_stress * _highest_g / i.shear_modulus_max),
        Text(
            "Rotasi tidak memenuhi bila G mencapai batas atas untuk kekerasannya. Tetapkan G_max dalam spesifikasi.",
            "Rotation would fail with G at the top of the range for its hardness. Specify G_max.",
        ),
    ),
    Notice(
        "thin_plate_or_cover",
        i.laminated & ((i.plate_thickness < THINNEST_PLATE) | (i.cover_thickness < THINNEST_COVER)),
        Text(
            "Pelat kurang dari 1,9 mm atau penutup kurang dari 2,5 mm. AASHTO M 251 dan EN 1337-3 melarangnya.",
            "The plates are under 1.9 mm or the cover is under 2.5 mm. AASHTO M 251 and EN 1337-3 forbid that.",
        ),
    ),
    Notice(
        "thin_plate_with_holes",
        i.laminated & i.has_holes & (i.plate_thickness < 2 * v.plate_required),
        Text(
            "Dengan lubang, EN 1337-3 meminta pelat dua kali tebal yang diperlukan.",
            "With holes, EN 1337-3 asks for plates of twice the thickness needed.",
        ),
    ),
    LOW_TOLERANCE,
    IMPLAUSIBLE_STEEL,
    DEFLECTION_NOT_CHECKED,
)
