"""What the engineer gives. The Indonesian labels are Lampiran E's."""

from dataclasses import replace

from bearing_xl.calculation.expression import NOTHING, Expr, given, where
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.quantities import (
    COUNTING,
    MAGNITUDE,
    NOT_NEGATIVE,
    WHOLE,
    YES_NO,
    Domain,
    Input,
    Option,
    Refusal,
)
from bearing_xl.calculation.units import COUNT, KN, MM, MPA, RAD, RATIO, SHORE
from bearing_xl.methods.pad.formulas import circle_area
from bearing_xl.methods.se_10_2015.clauses import clause_5

NOT_CHECKED = Text("tidak diperiksa", "not checked")
NONE = Text("tidak ada", "none")
_NO_LIMITS = Text(
    "Batas untuk bantalan berlapis serat (FGP) dan kain (CDP) tidak ada dalam pedoman. Pakai berlapis atau polos.",
    "The guideline gives no limits for fibreglass (FGP) or cotton-duck (CDP) pads. Use laminated or plain.",
)


def _above_zero(input: Input) -> Expr:
    return given(input) & (input > 0)


# fmt: off
type = Input(
    "type", "", RATIO, Text("Tipe Bantalan", "Bearing type"), default="laminated",
    options=(
        Option("laminated", Text("berlapis", "laminated"),
               "steel reinforced, reinforced, steel laminated, berlapis pelat baja, berlapis baja, laminasi, sreb"),
        Option("plain", Text("polos", "plain"), "pep, plain pep, unreinforced, tanpa pelat, tanpa pelat baja"),
        Option("fgp", same("FGP"), "fibreglass, fiberglass, fiberglass reinforced, berlapis serat", _NO_LIMITS),
        Option("cdp", same("CDP"), "cotton duck, cotton duck reinforced", _NO_LIMITS),
    ),
)
laminated = type.is_("laminated")

dead_load = Input("dead_load", "P_DL", KN, Text("Beban Mati", "Dead load"))
live_load = Input("live_load", "P_LL", KN, Text("Beban Hidup", "Live load"), domain=NOT_NEGATIVE)
movement = Input(
    "movement", "Δ_o", MM, Text("Gerakan Horizontal Bangunan Atas", "Horizontal movement of the superstructure"),
    domain=MAGNITUDE,
)
braking_force = Input(
    "braking_force", "H_b", KN,
    Text("Gaya Rem Layan yang dipikul karet", "Service braking force that the rubber carries"), domain=MAGNITUDE,
    default=0,
)
brakes = braking_force > 0
rotation_x = Input("rotation_x", "θ_x", RAD, Text("Rotasi Hasil Perhitungan", "Calculated rotation"), domain=MAGNITUDE)
rotation_z = Input(
    "rotation_z", "θ_z", RAD,
    Text("Rotasi Layan akibat Beban Total terhadap Sumbu Memanjang", "Calculated rotation about the longitudinal axis"),
    domain=MAGNITUDE, default=rotation_x,
)
rotation_tolerance = Input(
    "rotation_tolerance", "θ_tol", RAD, Text("Toleransi Rotasi", "Rotation tolerance"), domain=NOT_NEGATIVE,
    default=0.005, clause=clause_5("14.4.2.1"),
)
shear_deformation = Input(
    "shear_deformation", "", RATIO, Text("Mengalami Deformasi Geser?", "Subject to shear deformation?"),
    options=YES_NO, default=True, cases=(Text("bergeser", "shearing"), Text("tanpa geser", "not shearing")),
)

shape = Input(
    "shape", "", RATIO, Text("Bentuk Bantalan", "Bearing shape"),
    default_text=Text("menurut ukuran yang diisi", "from the dimensions given"),
    options=(
        Option("rectangular", Text("persegi", "rectangular"), "persegi panjang, rectangle, square, kotak, segi empat"),
        Option("circular", Text("bundar", "circular"), "lingkaran, bulat, circle, round"),
    ),
)
rectangular, circular = shape.is_("rectangular"), shape.is_("circular")
length = Input("length", "L", MM, Text("Panjang Bantalan", "Bearing length"), when=rectangular)
width = Input("width", "W", MM, Text("Lebar Bantalan", "Bearing width"), when=rectangular)
diameter = Input("diameter", "D", MM, Text("Diameter Bantalan", "Bearing diameter"), when=circular)
# The shape follows from the dimensions that are given, unless both kinds are.
_sides = _above_zero(length) | _above_zero(width)
shape = replace(shape, default=where(_above_zero(diameter), where(_sides, NOTHING, "circular"), "rectangular"))
girder_width = Input(
    "girder_width", "b_f", MM, Text("Lebar Sayap Gelagar", "Girder flange width"), if_absent=NOT_CHECKED,
)
holes = Input("holes", "n_h", COUNT, Text("Jumlah Lubang", "Number of holes"), domain=WHOLE, default=0)
has_holes = holes > 0
hole_diameter = Input("hole_diameter", "d_h", MM, Text("Diameter Lubang", "Hole diameter"), when=has_holes)

layer_thickness = Input(
    "layer_thickness", "h_ri", MM, Text("Ketebalan Lapisan Karet Internal", "Internal rubber layer thickness"),
)
cover_thickness = Input(
    "cover_thickness", "h_cover", MM,
    Text("Tebal Lapisan Penutup Atas dan Bawah (masing-masing)", "Top and bottom cover thickness (each)"),
    when=laminated, domain=NOT_NEGATIVE,
)
layers = Input(
    "layers", "n_int", COUNT,
    Text("Jumlah Lapisan Karet (Tidak Termasuk Lapisan Luar/Cover)", "Number of internal rubber layers"),
    when=laminated, domain=COUNTING,
)
exterior_layers = Input(
    "exterior_layers", "n_ext", COUNT, Text("Exterior Layer Allowance", "Exterior layer allowance"), when=laminated,
    domain=Domain(Text("0, 0,5 atau 1", "0, 0.5 or 1"), high=1, step=0.5), default=0, clause=same("14.7.6.3.5d"),
)
plate_thickness = Input(
    "plate_thickness", "h_s", MM, Text("Tebal Pelat yang digunakan", "Plate thickness used"), when=laminated,
)
side_cover = Input(
    "side_cover", "c_s", MM, Text("Selimut Samping", "Side cover"), when=laminated, domain=NOT_NEGATIVE,
    if_absent=Text("tidak digambar", "not drawn"),
)

shear_modulus = Input("shear_modulus", "G", MPA, Text("Modulus Geser Elastomer", "Shear modulus of the elastomer"))
shear_modulus_max = Input(
    "shear_modulus_max", "G_max", MPA, Text("Modulus Geser Maksimum", "Upper shear modulus"), default=shear_modulus,
)
hardness = Input(
    "hardness", "H_A", SHORE, Text("Kekerasan Karet", "Hardness"),
    domain=Domain(Text("angka lebih dari 0, sampai 100", "a number above 0, up to 100"), high=100, low_allowed=False),
    if_absent=Text("tidak diperiksa; 50 untuk grafik", "not checked; 50 for the chart"),
)
yield_strength = Input(
    "yield_strength", "F_y", MPA, Text("Batas ulur pelat baja", "Yield strength of the plates"), when=laminated,
    default=240,
)
fatigue_threshold = Input(
    "fatigue_threshold", "ΔF_TH", MPA,
    Text("Constant Amplitude Fatigue Threshold", "Constant amplitude fatigue threshold"), when=laminated, default=31,
    clause=Text("Tabel 6.6.1.2.5-3", "Table 6.6.1.2.5-3"),
)

horizontal_force = Input(
    "horizontal_force", "H_u", KN, Text("Gaya Horizontal Terfaktor", "Factored horizontal force"), domain=MAGNITUDE,
    if_absent=Text("dipakai gaya geser V_s", "the shear force V_s is used"),
)
dead_load_min = Input(
    "dead_load_min", "P_min", KN, Text("Beban Mati Terkecil", "Least dead load"), domain=NOT_NEGATIVE,
    if_absent=Text("sama dengan beban mati", "the dead load"),
)
bolts = Input("bolts", "n_b", COUNT, Text("Jumlah Baut Angkur", "Number of anchor bolts"), domain=WHOLE, if_absent=NONE)
has_bolts = _above_zero(bolts)
bolt_diameter = Input(
    "bolt_diameter", "d_b", MM, Text("Diameter Baut", "Bolt diameter"), domain=NOT_NEGATIVE, if_absent=NONE
)
bolt_yield_strength = Input(
    "bolt_yield_strength", "f_yb", MPA, Text("Batas Ulur Baut", "Bolt yield strength"), domain=NOT_NEGATIVE,
    if_absent=NONE,
)
bolts_described = _above_zero(bolt_diameter) & _above_zero(bolt_yield_strength)
anchored = Input(
    "anchored", "", RATIO, Text("Bantalan Diangkur?", "Is the bearing anchored?"), options=YES_NO,
    default=where(has_bolts, True, NOTHING), clause=clause_5(),
    if_absent=Text("ya bila ada baut; selain itu belum dinyatakan", "yes if there are bolts; else not stated"),
)
is_anchored, is_loose = anchored.is_(True), anchored.is_(False)
# fmt: on

plan_area = where(circular, circle_area(diameter), length * width)
hole_area = holes * circle_area(hole_diameter)


def _spans_the_plan(size: Expr) -> Expr:
    return where(circular, size >= diameter, (size >= length) | (size >= width))


REFUSALS = (
    Refusal(
        has_bolts & ~bolts_described,
        bolts,
        Text(
            "Baut memerlukan diameter dan batas ulur. Isilah `bolt_diameter` dan `bolt_yield_strength`.",
            "Bolts need a diameter and a yield strength. Give `bolt_diameter` and `bolt_yield_strength`.",
        ),
        "missing_input",
    ),
    Refusal(
        ~(rectangular | circular),
        diameter,
        Text(
            "Diameter dan panjang atau lebar sama-sama diisi. Kosongkan salah satunya, atau isi `shape`.",
            "Both a diameter and a length or width are given. Clear one of them, or give `shape`.",
        ),
        "conflicting_input",
    ),
    Refusal(
        shear_modulus_max < shear_modulus,
        shear_modulus_max,
        Text("G_max lebih kecil dari G. Isi G_max paling sedikit G.", "G_max is below G. Make it at least G."),
        "conflicting_input",
    ),
    Refusal(
        has_holes & (rectangular | circular) & (_spans_the_plan(hole_diameter) | (plan_area <= hole_area)),
        hole_diameter,
        Text(
            "Lubang tidak muat dalam bantalan. Periksa jumlah dan diameternya.",
            "The holes do not fit in the bearing. Check their number and diameter.",
        ),
    ),
    Refusal(
        laminated & given(side_cover) & (rectangular | circular) & _spans_the_plan(2 * side_cover),
        side_cover,
        Text(
            "Selimut samping tidak menyisakan tempat untuk pelat. Periksa satuannya.",
            "The side cover leaves no room for the plates. Check its unit.",
        ),
    ),
    Refusal(
        given(dead_load_min) & (dead_load_min > dead_load),
        dead_load_min,
        Text(
            "Beban mati terkecil melebihi beban mati. Periksa keduanya.",
            "The least dead load is above the dead load. Check both.",
        ),
        "conflicting_input",
    ),
)
