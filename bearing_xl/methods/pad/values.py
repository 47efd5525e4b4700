"""What follows from a pad's inputs. The Indonesian labels are Lampiran E's where it has the row."""

from bearing_xl.calculation.expression import ALWAYS, PI, Expr, Number, given, maximum, minimum, settle, sqrt, where
from bearing_xl.calculation.functions import decider
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import NOT_NEGATIVE, Value
from bearing_xl.calculation.units import COUNT, KN, KN_PER_M, MM, MM2, MPA, RAD, RATIO
from bearing_xl.methods.pad import formulas as f
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad.chart import CHART_SOURCE, READ_FROM_CHART, read_chart

# Clause 5 of the guideline and AASHTO LRFD 14.7.6.3 agree on these.
RUBBER_PER_MOVEMENT = 2  # The rubber is at least twice as thick as the movement.
SIDE_PER_HEIGHT, DIAMETER_PER_HEIGHT = 3, 4  # The least for stability.
DEAD_LOAD_PER_FRICTION = 5  # Friction holds a fifth of the dead load.

SOFTEST_ON_CHART = 50  # Shore A. It deflects most, so it stands in for a hardness that is not given.

shears = i.shear_deformation.is_(True)


def in_shear(limit: Value) -> Expr:
    """What the limit would be if the bearing sheared."""
    return settle(limit.expr, decider({i.shear_deformation: True}))


# fmt: off
total_load = Value(
    "total_load", "P_T", KN, Text("Total Beban Tekan Unfactored", "Total unfactored compressive load"),
    i.dead_load + i.live_load,
)
area = Value(
    "area", "A", MM2, Text("Luas Area Bantalan", "Bearing area"),
    i.plan_area, decimals=1,
)
net_area = Value(
    "net_area", "A_n", MM2, Text("Luas Bersih (tanpa lubang)", "Net area (less the holes)"),
    where(i.has_holes, area - i.hole_area, area), decimals=1,
)
_outline = where(i.circular, PI * i.diameter, f.rectangle_perimeter(i.length, i.width))
perimeter = Value(
    "perimeter", "I_p", MM, Text("Keliling Elastomer, termasuk lubang", "Perimeter, with the holes"),
    where(i.has_holes, _outline + i.holes * PI * i.hole_diameter, _outline), decimals=1,
)
plan_width = Value(
    "plan_width", "W (D)", MM, Text("Ukuran Melintang Bantalan", "Size across the girder"),
    where(i.circular, i.diameter, i.width),
)

shape_factor = Value(
    "shape_factor", "S", RATIO, Text("Faktor Bentuk", "Shape factor"),
    f.shape_factor(net_area, perimeter, i.layer_thickness),
)
stress_total = Value(
    "stress_total", "σ_s", MPA,
    Text("Tegangan Tekan Rata-rata kondisi layan (Beban Total)", "Average service compressive stress (total load)"),
    f.stress(total_load, net_area),
)
stress_live = Value(
    "stress_live", "σ_L", MPA,
    Text("Tegangan Tekan Rata-rata kondisi Layan (Beban Hidup)", "Average service compressive stress (live load)"),
    f.stress(i.live_load, net_area), domain=NOT_NEGATIVE,
)

elastomer_thickness = Value(
    "elastomer_thickness", "h_rt", MM, Text("Total Tebal Elastomer saja", "Total thickness of elastomer"),
    where(i.laminated, 2 * i.cover_thickness + i.layers * i.layer_thickness, i.layer_thickness),
)
braking_movement = Value(
    "braking_movement", "Δ_Hb", MM, Text("Deformasi karet yang memikul gaya rem", "Deformation of the braked rubber"),
    1000 * i.braking_force / f.stiffness(i.shear_modulus, net_area, elastomer_thickness), when=i.brakes,
)


def with_braking(movement: Number) -> Expr:
    return where(i.brakes, movement + braking_movement, movement)


def force_from(movement: Number) -> Expr:
    return f.stiffness(i.shear_modulus_max, net_area, elastomer_thickness) * with_braking(movement) / 1000


required_thickness = Value(
    "required_thickness", "2Δ_s", MM, Text("Tebal Elastomer yang diperlukan", "Elastomer thickness needed"),
    RUBBER_PER_MOVEMENT * with_braking(i.movement), when=shears, domain=NOT_NEGATIVE,
)

design_rotation_x = Value(
    "design_rotation_x", "θ_s,x", RAD,
    Text("Rotasi Layan Total terhadap sumbu melintang (dengan toleransi)",
         "Rotation about the transverse axis, with tolerance"),
    i.rotation_x + i.rotation_tolerance, domain=NOT_NEGATIVE, decimals=5,
)
design_rotation_z = Value(
    "design_rotation_z", "θ_s,z", RAD,
    Text("Rotasi Layan Total terhadap sumbu memanjang (dengan toleransi)",
         "Rotation about the longitudinal axis, with tolerance"),
    i.rotation_z + i.rotation_tolerance, domain=NOT_NEGATIVE, decimals=5,
)
resultant_rotation = Value(
    "resultant_rotation", "θ_s,r", RAD,
    Text("Rotasi Resultan bantalan bundar (dengan toleransi)", "Resultant rotation if circular, with tolerance"),
    sqrt(i.rotation_x**2 + i.rotation_z**2) + i.rotation_tolerance, when=i.circular, domain=NOT_NEGATIVE, decimals=5,
)

height_limit = Value(
    "height_limit", "H_max", MM,
    Text("Ketebalan Total Bantalan Tidak Boleh Melebihi", "The total height may not exceed"),
    where(i.circular, i.diameter / DIAMETER_PER_HEIGHT, minimum(i.length / SIDE_PER_HEIGHT, i.width / SIDE_PER_HEIGHT)),
)
plates = Value(
    "plates", "n_s", COUNT, Text("Jumlah Lapisan Pelat", "Number of plates"),
    i.layers + 1, when=i.laminated, decimals=0,
)
height = Value(
    "height", "H", MM, Text("Ketebalan Total Bantalan", "Total bearing height"),
    where(i.laminated, elastomer_thickness + i.plate_thickness * plates, elastomer_thickness),
)

thickest_layer = Value(
    "thickest_layer", "h_max", MM, Text("Tebal lapisan karet terbesar", "Thickest rubber layer"),
    maximum(i.layer_thickness, i.cover_thickness), when=i.laminated,
)
plate_service = Value(
    "plate_service", "h_s,ser", MM, Text("Tebal pelat perlu, Service Limit State", "Plate needed, service limit state"),
    f.plate_service(thickest_layer, stress_total, i.yield_strength), when=i.laminated, decimals=3,
)
plate_fatigue = Value(
    "plate_fatigue", "h_s,fat", MM, Text("Tebal pelat perlu, Fatigue Limit State", "Plate needed, fatigue limit state"),
    f.plate_fatigue(thickest_layer, stress_live, i.fatigue_threshold), when=i.laminated, domain=NOT_NEGATIVE,
    decimals=3,
)
plate_required = Value(
    "plate_required", "h_s,min", MM, Text("Ketebalan pelat minimum", "Minimum plate thickness"),
    maximum(plate_service, plate_fatigue), when=i.laminated, decimals=3,
)

chart_hardness = Value(
    "chart_hardness", "H_chart", i.hardness.unit, Text("Kekerasan untuk grafik", "Hardness for the chart"),
    where(given(i.hardness), i.hardness, SOFTEST_ON_CHART),
)
_on_chart, _strain = read_chart(stress_total, shape_factor, chart_hardness)
compressive_strain = Value(
    "compressive_strain", "ε_c", RATIO, Text("Regangan Tekan", "Compressive strain"),
    _strain, when=i.laminated & _on_chart, shown_as=READ_FROM_CHART, clause=CHART_SOURCE, decimals=4,
)
deflection = Value(
    "deflection", "δ", MM, Text("Penurunan Seketika", "Instantaneous deflection"),
    compressive_strain * elastomer_thickness, when=given(compressive_strain), clause=CHART_SOURCE,
)

shear_force = Value(
    "shear_force", "V_s", KN, Text("Gaya Geser akibat Gerakan", "Shear force from the movement"),
    force_from(i.movement), domain=NOT_NEGATIVE,
)
anchor_force = Value(
    "anchor_force", "V_a", KN, Text("Gaya Horizontal yang ditahan", "Horizontal force to resist"),
    where(given(i.horizontal_force), maximum(i.horizontal_force, shear_force), shear_force), domain=NOT_NEGATIVE,
)
friction_force = Value(
    "friction_force", "V_f", KN, Text("Gaya terbesar tanpa angkur", "Greatest force without anchors"),
    where(given(i.dead_load_min), i.dead_load_min, i.dead_load) / DEAD_LOAD_PER_FRICTION, domain=NOT_NEGATIVE,
)
bolts_required = Value(
    "bolts_required", "n_b,min", COUNT, Text("Jumlah Baut yang diperlukan", "Number of bolts needed"),
    f.bolts_required(anchor_force, i.bolt_diameter, i.bolt_yield_strength), when=i.bolts_described,
    domain=NOT_NEGATIVE, decimals=3,
)

compression_modulus = Value(
    "compression_modulus", "E_c", MPA, Text("Modulus Tekan", "Compression modulus"),
    f.compression_modulus(i.shear_modulus, shape_factor), decimals=1,
)
horizontal_stiffness = Value(
    "horizontal_stiffness", "K_h", KN_PER_M, Text("Kekakuan Horizontal", "Horizontal stiffness"),
    f.stiffness(i.shear_modulus, net_area, elastomer_thickness), decimals=1,
)
vertical_stiffness = Value(
    "vertical_stiffness", "K_v", KN_PER_M, Text("Kekakuan Vertikal", "Vertical stiffness"),
    f.stiffness(compression_modulus, net_area, elastomer_thickness), decimals=0,
)


# Each standard has a formula of its own for the rest.
def stress_cap(formula: Number) -> Value:
    return Value("stress_cap", "σ_max", MPA, Text("Batas Tegangan Delaminasi", "Delamination stress limit"), formula)


def stress_limit_gs(formula: Number) -> Value:
    label = Text("Batas Tegangan menurut G dan S", "Stress limit from G and S")
    return Value("stress_limit_gs", "σ_GS", MPA, label, formula)


def equivalent_layers(formula: Number, when: Expr = ALWAYS) -> Value:
    label = Text("Jumlah lapisan karet ekuivalen", "Equivalent number of layers")
    return Value("equivalent_layers", "n", COUNT, label, formula, when=when, decimals=1)
# fmt: on
