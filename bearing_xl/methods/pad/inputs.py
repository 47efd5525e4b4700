"""What the engineer gives for a pad. The Indonesian labels are Lampiran E's."""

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
)
from bearing_xl.calculation.units import COUNT, KN, MM, MPA, RAD, RATIO, SHORE
from bearing_xl.methods.pad.formulas import BULK_MODULUS, circle_area

ROTATION_TOLERANCE = 0.005  # rad. Clause 5 of the guideline, and AASHTO LRFD 14.4.2.1.
PLATE_YIELD_STRENGTH = 240  # MPa, as in Lampiran E.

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
        Option("laminated", Text("berlapis", "laminated")),
        Option("plain", Text("polos", "plain")),
        Option("fgp", same("FGP"), refusal=_NO_LIMITS),
        Option("cdp", same("CDP"), refusal=_NO_LIMITS),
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
    default=0, may_be=(0.05 * live_load,),
)
brakes = braking_force > 0
rotation_x = Input("rotation_x", "θ_x", RAD, Text("Rotasi Hasil Perhitungan", "Calculated rotation"), domain=MAGNITUDE)
rotation_z = Input(
    "rotation_z", "θ_z", RAD,
    Text("Rotasi Layan akibat Beban Total terhadap Sumbu Memanjang", "Calculated rotation about the longitudinal axis"),
    domain=MAGNITUDE, default=rotation_x, may_be=(0,),
)
rotation_tolerance = Input(
    "rotation_tolerance", "θ_tol", RAD, Text("Toleransi Rotasi", "Rotation tolerance"), domain=NOT_NEGATIVE,
    default=ROTATION_TOLERANCE, may_be=(),
)
shear_deformation = Input(
    "shear_deformation", "", RATIO, Text("Mengalami Deformasi Geser?", "Subject to shear deformation?"),
    options=YES_NO, default=True, cases=(Text("bergeser", "shearing"), Text("tanpa geser", "not shearing")),
    may_be=(where((movement > 0) | brakes, True, False),),
)

shape = Input(
    "shape", "", RATIO, Text("Bentuk Bantalan", "Bearing shape"),
    default_text=Text("menurut ukuran yang diisi", "from the dimensions given"),
    options=(Option("rectangular", Text("persegi", "rectangular")), Option("circular", Text("bundar", "circular"))),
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
    may_be=(1.15 * shear_modulus,),
)
hardness = Input(
    "hardness", "H_A", SHORE, Text("Kekerasan Karet", "Hardness"),
    domain=Domain(Text("angka lebih dari 0, sampai 100", "a number above 0, up to 100"), high=100, low_allowed=False),
    if_absent=Text("tidak diperiksa; 50 untuk grafik", "not checked; 50 for the chart"), may_be=(60,),
)
yield_strength = Input(
    "yield_strength", "F_y", MPA, Text("Batas ulur pelat baja", "Yield strength of the plates"), when=laminated,
    default=PLATE_YIELD_STRENGTH, may_be=(210, 410),
)
# Each standard gives it a default of its own.
fatigue_threshold = Input(
    "fatigue_threshold", "ΔF_TH", MPA,
    Text("Constant Amplitude Fatigue Threshold", "Constant amplitude fatigue threshold"), when=laminated,
    may_be=(31, 165),
)
bulk_modulus = Input(
    "bulk_modulus", "K", MPA, Text("Modulus Bulk Karet", "Bulk modulus of the rubber"), default=BULK_MODULUS,
)

horizontal_force = Input(
    "horizontal_force", "H_u", KN, Text("Gaya Horizontal Terfaktor", "Factored horizontal force"), domain=MAGNITUDE,
    if_absent=Text("dipakai gaya geser V_s", "the shear force V_s is used"), may_be=(0.25 * dead_load,),
)
dead_load_min = Input(
    "dead_load_min", "P_min", KN, Text("Beban Mati Terkecil", "Least dead load"), domain=NOT_NEGATIVE,
    if_absent=Text("sama dengan beban mati", "the dead load"), may_be=(0.5 * dead_load,),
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
    default=where(has_bolts, True, NOTHING), may_be=(),
    if_absent=Text("ya bila ada baut; selain itu belum dinyatakan", "yes if there are bolts; else not stated"),
)
is_anchored, is_loose = anchored.is_(True), anchored.is_(False)
# fmt: on

plan_area = where(circular, circle_area(diameter), length * width)
hole_area = holes * circle_area(hole_diameter)
