"""The remarks that the guideline's method makes beside its checks."""

from bearing_xl.calculation.expression import given, interpolate, maximum, where
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Notice
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.pad.bearing_types import LAMINATED, PLAIN
from bearing_xl.methods.pad.checks import THINNEST_PLATE
from bearing_xl.methods.pad.notices import ANCHORS, IMPLAUSIBLE_STEEL, low_tolerance, moving_without_shear
from bearing_xl.methods.se_10_2015 import values as own
from bearing_xl.methods.se_10_2015.checks import HARDEST, SOFTEST, hardness

THINNEST_COVER = 2.5  # mm (EN 1337-3). The guideline has no such limit, and none for the plates.
PLATE_FACTOR_WITH_HOLES = 2  # EN 1337-3.
# The least and the greatest G, in MPa, of the softest rubber and of the hardest (AASHTO LRFD 14.7.6.2).
LOWEST_MODULI, HIGHEST_MODULI = (0.66, 0.90), (0.90, 1.38)

_lowest_g = interpolate(i.hardness, (SOFTEST, HARDEST), LOWEST_MODULI)
_highest_g = interpolate(i.hardness, (SOFTEST, HARDEST), HIGHEST_MODULI)
_hardness_in_range = given(i.hardness) & hardness.rule
_rotation_stress = maximum(own.rotation_stress_x, own.rotation_stress_z)

NOTICES = (
    *ANCHORS,
    *moving_without_shear(v.required_thickness, own.stress_cap, own.stress_limit_gs),
    Notice(
        "beyond_typical_load",
        v.total_load > where(i.laminated, LAMINATED.load, PLAIN.load),
        Text(
            "Beban melebihi kisaran tipikal Tabel 1 (berlapis 5000 kN, polos 1500 kN).",
            "The load is beyond the typical range of Tabel 1 (laminated 5000 kN, plain 1500 kN).",
        ),
    ),
    Notice(
        "beyond_typical_movement",
        i.movement > where(i.laminated, LAMINATED.movement, PLAIN.movement),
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
        i.laminated & i.has_holes & (i.plate_thickness < PLATE_FACTOR_WITH_HOLES * v.plate_required),
        Text(
            "Dengan lubang, EN 1337-3 meminta pelat dua kali tebal yang diperlukan.",
            "With holes, EN 1337-3 asks for plates of twice the thickness needed.",
        ),
    ),
    low_tolerance(
        Text(
            "Toleransi rotasi kurang dari 0,005 rad yang disebut pedoman (pasal 5).",
            "The rotation tolerance is below the guideline's 0.005 rad (clause 5).",
        )
    ),
    IMPLAUSIBLE_STEEL,
    Notice(
        "deflection_not_checked",
        ~given(v.compressive_strain),
        Text(
            "Penurunan tidak diperiksa: bantalan polos, atau titiknya di luar Gambar F.1.",
            "Deflection is not checked: the pad is plain, or its point lies off Figure F.1.",
        ),
        "note",
    ),
)
