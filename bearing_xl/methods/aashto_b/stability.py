"""Method B's buckling, and what rotation does at the bearing's edge: it lifts off, or pulls on the rubber."""

from dataclasses import replace

from bearing_xl.calculation.expression import Expr, Number, given, maximum, sqrt, where
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import NOT_NEGATIVE, SIGNED, YES_NO, Check, Input, Value
from bearing_xl.calculation.units import MPA, RAD, RATIO
from bearing_xl.methods.aashto import equivalent_layers as n
from bearing_xl.methods.aashto_b import strains
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v

# Buckling (14.7.5.3.4).
A_FACTOR, B_FACTOR = 1.92, 2.67  # Of the article's terms A and B.
SIDE_PER_DIAMETER = 0.8  # A circle counts as a square of this side.
SWAY_FIXED, SWAY_FREE = 1, 2  # On A, for a deck that is held against translation and one that is not.
# The edge (14.7.5.3.3 and 14.7.5.4).
BULGE_FACTOR = 1.6  # B_a: the compression modulus is 3 B_a G S².
TENSION_PER_G = 2.25  # The greatest hydrostatic tension.

G, S = i.shear_modulus, v.shape_factor


def _a(side: Number, other: Number) -> Expr:
    return A_FACTOR * (v.elastomer_thickness / side) / sqrt(1 + 2 * side / other)


def _b(side: Number, other: Number) -> Expr:
    return B_FACTOR / ((S + 2) * (1 + side / (4 * other)))


def _no_by_default(id: str, label: Text) -> Input:
    return Input(id, "", RATIO, label, options=YES_NO, default=False)


_square = SIDE_PER_DIAMETER * i.diameter
_is_long = i.rectangular & (i.length > i.width)

# fmt: off
deck_fixed = replace(
    _no_by_default("deck_fixed", Text("Lantai Ditahan terhadap Translasi?", "Deck fixed against translation?")),
    cases=(Text("lantai tetap", "fixed deck"), Text("lantai bebas", "free deck")),
)
a = Value(
    "stability_a", "A_st", RATIO, Text("Suku stabilitas A", "Stability term A"),
    where(i.circular, _a(_square, _square), _a(i.length, i.width)), decimals=4,
)
b = Value(
    "stability_b", "B_st", RATIO, Text("Suku stabilitas B", "Stability term B"),
    where(i.circular, _b(_square, _square), _b(i.length, i.width)), decimals=4,
)
a_across = Value(
    "stability_a_across", "A_W", RATIO, Text("Suku A arah W (berlaku bila L > W)", "Term A along W (counts if L > W)"),
    _a(i.width, i.length), when=i.rectangular, decimals=4,
)
b_across = Value(
    "stability_b_across", "B_W", RATIO, Text("Suku B arah W (berlaku bila L > W)", "Term B along W (counts if L > W)"),
    _b(i.width, i.length), when=i.rectangular, decimals=4,
)
_sway = where(deck_fixed.is_(True), SWAY_FIXED, SWAY_FREE)
slenderness = Value(
    "slenderness", "λ", RATIO,
    Text("Kelangsingan (stabil bila tidak di atas 0)", "Slenderness (stable if not above 0)"),
    where(_is_long, maximum(_sway * a - b, _sway * a_across - b_across), _sway * a - b), domain=SIGNED,
    decimals=4,
)
stress_stability = Value(
    "stress_stability", "σ_st", MPA, Text("Batas Tegangan terhadap Tekuk", "Stress limit against buckling"),
    G * S / slenderness, when=slenderness > 0,
)
BUCKLING = (
    deck_fixed, a, b, a_across, b_across, slenderness, stress_stability,
    Check(
        "stability", Text("Stabilitas", "Stability"), v.stress_total <= stress_stability, when=given(stress_stability),
    ),
)

bonded_plates = _no_by_default("bonded_plates", Text("Dengan Pelat Luar yang Direkat?", "With bonded external plates?"))
restrained = _no_by_default("restrained", Text("Dengan Penahan terhadap Gelincir?", "Restrained against walking out?"))
_bonded = bonded_plates.is_(True)
rotation = Value(
    "combined_rotation", "θ_c", RAD, Text("Rotasi gabungan terbesar", "Greatest combined rotation"),
    where(
        i.circular,
        strains.combined(v.resultant_rotation, strains.resultant_cyclic),
        maximum(
            strains.combined(v.design_rotation_x, strains.rotation_x_cyclic),
            strains.combined(v.design_rotation_z, strains.rotation_z_cyclic),
        ),
    ),
    domain=NOT_NEGATIVE, decimals=5,
)
axial_strain = Value(
    "combined_compression", "ε_a", RATIO, Text("Regangan tekan gabungan", "Combined compressive strain"),
    strains.combined(strains.stress_dead, v.stress_live) / (3 * (BULGE_FACTOR * G * S**2)), decimals=5,
)
lift_off_rotation = Value(
    "lift_off_rotation", "θ_0", RAD, Text("Rotasi saat tepi terangkat", "Rotation at which the edge lifts"),
    3 * axial_strain * n / S, decimals=5,
)
alpha = Value(
    "hydrostatic_ratio", "α", RATIO, Text("Rasio tekan terhadap rotasi", "Ratio of compression to rotation"),
    axial_strain * n / (S * rotation), when=_bonded & (rotation > lift_off_rotation), decimals=4,
)
hydrostatic_stress = Value(
    "hydrostatic_stress", "σ_hyd", MPA, Text("Tegangan Tarik Hidrostatik", "Hydrostatic tension"),
    4 * G * S**3 * rotation / n * maximum(0, (alpha**2 + 1 / 3) ** 1.5 - alpha * (1 - alpha**2)), when=given(alpha),
    domain=NOT_NEGATIVE,
)
EDGE = (
    bonded_plates, restrained, rotation, axial_strain, lift_off_rotation,
    Check(
        "restraint", Text("Rotasi tanpa penahan", "Rotation with no restraint"), rotation < lift_off_rotation,
        when=~(_bonded | restrained.is_(True)),
    ),
    alpha, hydrostatic_stress,
    Check(
        "hydrostatic", Text("Tarik hidrostatik", "Hydrostatic stress"), hydrostatic_stress <= TENSION_PER_G * G,
        when=given(hydrostatic_stress),
    ),
)
# fmt: on
