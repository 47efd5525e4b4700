"""What follows for a lead rubber bearing, in the maximum earthquake."""

from itertools import pairwise

from bearing_xl.calculation.expression import PI, Expr, Number, acos, given, maximum, minimum, sin, sqrt, stepped, where
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import NOT_NEGATIVE, SIGNED, Value
from bearing_xl.calculation.units import KN, KN_PER_M, MM, MM2, MPA, RAD, RATIO
from bearing_xl.methods.earthquake import loop_damping
from bearing_xl.methods.lrb import inputs as i
from bearing_xl.methods.pad.checks import THINNEST_PLATE
from bearing_xl.methods.pad.formulas import circle_area, shape_factor, stiffness

# The figures are from chapter 7 of Manalu's thesis, where no other source is named.
DEAD_FACTOR, LEAST_DEAD_FACTOR, LIVE_FACTOR = 1.25, 0.9, 0.5  # On the loads that act with the earthquake.
MAXIMUM_OVER_DESIGN = 1.5  # The maximum earthquake, over the design earthquake.
MOVEMENT_SHARE = 0.25  # The part of the service movement that acts with it.
ROTATION_SHARE = 0.25  # The part of the strain from rotation that counts in the total (equation 7-10).
ROTATION_FACTOR = 0.375  # f_2 of a circular layer that cannot be compressed. Unconfirmed with a core.
BUCKLING_FACTOR = 0.218  # Of a circular bearing.
PLATE_FACTOR, PLATE_STRESS_FACTOR = 1.65, 1.08  # Equation 7-19.
EXPECTED_OVER_NOMINAL_YIELD = 1.3  # Of the plates' steel (equation 7-19).
ELASTIC_OVER_POST_YIELD = 10  # K_1 / K_d, where the supplier gives no K_1.

# Lindley's table (Tabel 7.24): G, E_0, k and E_B, in MPa.
LINDLEY = ((0.54, 1.80, 0.80, 1000), (0.64, 2.20, 0.73, 1030), (0.81, 3.25, 0.64, 1090), (1.06, 4.45, 0.57, 1150))
_NEAREST_ROW = Text("tabel Lindley, baris terdekat", "Lindley's table, nearest row")
_TERMS, _TERMS_PER_CELL = 36, 3  # Enough for 1e-10 up to b = 50. VBA allows few nested brackets.


def _lindley(column: int) -> Expr:
    halfway = [0.0, *((a[0] + b[0]) / 2 for a, b in pairwise(LINDLEY))]
    return stepped(i.shear_modulus, halfway, [row[column] for row in LINDLEY])


def _bessel_ratio(b: Value) -> Number:
    """b I1(b) / (4 I2(b)), as 1 + b²/4 over 6 + b²/(8 + b²/(10 + ...)). VBA has no Bessel functions."""
    tail: Number = 2.0 * (_TERMS + 3)
    for term in reversed(range(_TERMS)):
        tail = 2 * (term + 3) + b**2 / tail
        if term % _TERMS_PER_CELL == 0:
            label = Text("Pecahan berlanjut untuk f1, suku {n}", "Continued fraction for f1, term {n}").format(
                n=term + 1
            )
            tail = Value(f"fraction_{term}", f"c_{term + 1}", RATIO, label, tail, shown_as=Text("", ""))
    return 1 + b**2 / (4 * tail)


# fmt: off
factored_load = Value(
    "factored_load", "P_u", KN, Text("Beban Terfaktor", "Factored load"),
    DEAD_FACTOR * i.dead_load + LIVE_FACTOR * i.live_load + MAXIMUM_OVER_DESIGN * i.seismic_load,
)
displacement = Value(
    "displacement", "d", MM, Text("Perpindahan pada Gempa Maksimum", "Displacement in the maximum earthquake"),
    MOVEMENT_SHARE * i.movement + MAXIMUM_OVER_DESIGN * i.seismic_displacement,
)
rubber_thickness = Value(
    "rubber_thickness", "T_r", MM, Text("Total Tebal Karet", "Total rubber thickness"), i.layers * i.layer_thickness
)
rubber_area = Value(
    "rubber_area", "A", MM2, Text("Luas Karet", "Rubber area"), PI * (i.diameter**2 - i.lead_diameter**2) / 4,
    decimals=0
)
overlap_angle = Value(
    "overlap_angle", "δ", RAD, Text("Sudut Overlap", "Overlap angle"), 2 * acos(minimum(displacement / i.diameter, 1)),
    domain=NOT_NEGATIVE, decimals=4,
)
overlap_area = Value(
    "overlap_area", "A_r", MM2, Text("Luas Overlap", "Overlap area"),
    rubber_area * (overlap_angle - sin(overlap_angle)) / PI, domain=NOT_NEGATIVE, decimals=0,
)
shape = Value(
    "shape_factor", "S", RATIO, Text("Faktor Bentuk", "Shape factor"),
    shape_factor(rubber_area, PI * i.diameter, i.layer_thickness),
)

compressibility = Value(
    "compressibility", "b", RATIO, Text("Indeks Kemampatan", "Compressibility index"),
    shape * sqrt(48 * i.shear_modulus / i.bulk_modulus), decimals=3,
)
f1 = Value(
    "f1", "f_1", RATIO, Text("Faktor regangan tekan", "Factor on the axial strain"),
    where(given(i.f1), i.f1, _bessel_ratio(compressibility)), decimals=4,
    shown_as=Text("diisi, atau b · I_1(b) / (4 · I_2(b))", "given, or b · I_1(b) / (4 · I_2(b))"),
)
f2 = Value(
    "f2", "f_2", RATIO, Text("Faktor regangan rotasi", "Factor on the rotation strain"),
    where(given(i.f2), i.f2, ROTATION_FACTOR / f1), decimals=4,
)
strain_axial = Value(
    "strain_axial", "γ_c", RATIO, Text("Regangan Geser akibat Tekan", "Shear strain from compression"),
    1000 * factored_load * f1 / (overlap_area * i.shear_modulus * shape), when=overlap_area > 0, decimals=3,
)
service_strain = Value(
    "service_strain", "γ_ser", RATIO, Text("Regangan Geser akibat Gerakan Layan", "Shear strain from service movement"),
    i.movement / rubber_thickness, domain=NOT_NEGATIVE, decimals=3,
)
strain_shear = Value(
    "strain_shear", "γ_s", RATIO, Text("Regangan Geser akibat Perpindahan", "Shear strain from displacement"),
    displacement / rubber_thickness, decimals=3,
)
strain_rotation = Value(
    "strain_rotation", "γ_r", RATIO, Text("Regangan Geser akibat Rotasi", "Shear strain from rotation"),
    i.diameter**2 * i.rotation_x * f2 / (i.layer_thickness * rubber_thickness), domain=NOT_NEGATIVE, decimals=3,
)
strain_total = Value(
    "strain_total", "γ", RATIO, Text("Regangan Geser Total", "Total shear strain"),
    strain_axial + strain_shear + ROTATION_SHARE * strain_rotation, when=given(strain_axial), decimals=3,
)

core_ratio = Value("core_ratio", "x", RATIO, Text("Rasio Inti", "Core ratio"), i.lead_diameter / i.diameter, decimals=3)
core_factor = Value(
    "core_factor", "f", RATIO, Text("Faktor Lubang Inti", "Factor for the core's hole"),
    (1 - core_ratio) * (1 - core_ratio**2) / (1 + core_ratio**2), decimals=4,
)
buckling_load = Value(
    "buckling_load", "P_cr", KN, Text("Beban Tekuk", "Buckling load"),
    BUCKLING_FACTOR * i.shear_modulus * i.diameter**4 * core_factor / (i.layer_thickness * rubber_thickness) / 1000,
)
buckling_load_displaced = Value(
    "buckling_load_displaced", "P_cr,d", KN, Text("Beban Tekuk saat Berpindah", "Buckling load when displaced"),
    buckling_load * overlap_area / rubber_area, domain=NOT_NEGATIVE,
)

characteristic_strength = Value(
    "characteristic_strength", "Q_d", KN, Text("Kekuatan Karakteristik", "Characteristic strength"),
    circle_area(i.lead_diameter) * i.lead_yield_stress / 1000,
)
post_yield_stiffness = Value(
    "post_yield_stiffness", "K_d", KN_PER_M, Text("Kekakuan Pascaleleh", "Post-yield stiffness"),
    stiffness(i.shear_modulus, rubber_area, rubber_thickness), decimals=1,
)
least_load = Value("least_load", "P", KN, Text("Beban Terkecil", "Least load"), LEAST_DEAD_FACTOR * i.dead_load)
net_load = Value(
    "net_load", "P_net", KN, Text("Beban Terkecil dalam gempa maksimum", "Least load in the maximum earthquake"),
    least_load - MAXIMUM_OVER_DESIGN * i.seismic_uplift, domain=SIGNED,
)
rollover_displacement = Value(
    "rollover_displacement", "D_cr", MM, Text("Perpindahan Kritis (Guling)", "Rollover displacement"),
    (least_load * i.diameter - characteristic_strength * i.height)
    / (post_yield_stiffness * i.height / 1000 + least_load),
    domain=SIGNED,
)

plate_reserve = Value(
    "plate_reserve", "r_s", RATIO, Text("Cadangan Kuat Pelat", "Reserve of the plates"),
    PLATE_STRESS_FACTOR * (EXPECTED_OVER_NOMINAL_YIELD * i.yield_strength) * overlap_area / (1000 * factored_load) - 2,
    domain=SIGNED, decimals=3,
)
plate_required = Value(
    "plate_required", "t_s,min", MM, Text("Tebal Pelat yang diperlukan", "Plate thickness needed"),
    maximum(PLATE_FACTOR * i.layer_thickness / plate_reserve, THINNEST_PLATE), when=plate_reserve > 0, decimals=3,
)

young_modulus = Value(
    "young_modulus", "E_0", MPA, Text("Modulus Young Karet", "Young's modulus of the rubber"), _lindley(1),
    shown_as=_NEAREST_ROW,
)
lindley_factor = Value(
    "lindley_factor", "k", RATIO, Text("Faktor Lindley", "Lindley's factor"), _lindley(2), shown_as=_NEAREST_ROW,
)
lindley_bulk_modulus = Value(
    "lindley_bulk_modulus", "E_B", MPA, Text("Modulus Bulk Lindley", "Lindley's bulk modulus"), _lindley(3),
    shown_as=_NEAREST_ROW, decimals=0,
)
compression_modulus = Value(
    "compression_modulus", "E_c", MPA, Text("Modulus Tekan", "Compression modulus"),
    young_modulus * (1 + 2 * lindley_factor * shape**2), decimals=1,
)
vertical_stiffness = Value(
    "vertical_stiffness", "K_v", KN_PER_M, Text("Kekakuan Vertikal", "Vertical stiffness"),
    stiffness(1 / (1 / compression_modulus + 1 / lindley_bulk_modulus), rubber_area, rubber_thickness), decimals=0,
)

elastic_stiffness = Value(
    "elastic_stiffness", "K_1", KN_PER_M, Text("Kekakuan Awal", "Initial stiffness"),
    where(given(i.elastic_stiffness), i.elastic_stiffness, ELASTIC_OVER_POST_YIELD * post_yield_stiffness), decimals=1,
)
stiffness_ratio = Value(
    "stiffness_ratio", "r", RATIO, Text("Rasio Kekakuan Pascaleleh", "Post-yield stiffness ratio"),
    post_yield_stiffness / elastic_stiffness, decimals=4,
)
yield_force = Value(
    "yield_force", "Q_y", KN, Text("Gaya Leleh", "Yield force"), characteristic_strength / (1 - stiffness_ratio)
)
yield_displacement = Value(
    "yield_displacement", "d_y", MM, Text("Perpindahan Leleh", "Yield displacement"),
    1000 * yield_force / elastic_stiffness
)
yields = displacement > yield_displacement
effective_stiffness = Value(
    "effective_stiffness", "K_eff", KN_PER_M, Text("Kekakuan Efektif", "Effective stiffness"),
    where(yields, post_yield_stiffness + 1000 * characteristic_strength / displacement, elastic_stiffness), decimals=1,
)
damping = Value(
    "damping", "ξ", RATIO, Text("Rasio Redaman Efektif", "Effective damping ratio"),
    where(yields,
        loop_damping(characteristic_strength * (displacement - yield_displacement), effective_stiffness, displacement),
        0),
    domain=NOT_NEGATIVE, decimals=3,
)
# fmt: on
