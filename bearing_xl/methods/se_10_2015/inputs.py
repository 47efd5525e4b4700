"""What the engineer gives. The Indonesian labels are Lampiran E's."""

from dataclasses import replace

from bearing_xl.calculation.expression import NOTHING, Expr, given, where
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
from bearing_xl.language import Text, same
from bearing_xl.methods.se_10_2015.clauses import clause_5
from bearing_xl.methods.se_10_2015.formulas import circle_area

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
    aliases="type of elastomer, pad type",
    options=(
        Option("laminated", Text("berlapis", "laminated"),
               "steel reinforced, reinforced, steel laminated, berlapis pelat baja, berlapis baja, laminasi, sreb"),
        Option("plain", Text("polos", "plain"), "pep, plain pep, unreinforced, tanpa pelat, tanpa pelat baja"),
        Option("fgp", same("FGP"), "fibreglass, fiberglass, fiberglass reinforced, berlapis serat", _NO_LIMITS),
        Option("cdp", same("CDP"), "cotton duck, cotton duck reinforced", _NO_LIMITS),
    ),
)
laminated = type.is_("laminated")

dead_load = Input(
    "dead_load", "P_DL", KN, Text("Beban Mati", "Dead load"), symbols="DL P_D R_DL R_D",
    aliases="beban permanen, permanent load, reaksi beban mati, dead load reaction, dead reaction, reaksi mati, "
    "total beban mati, beban mati maksimum",
)
live_load = Input(
    "live_load", "P_LL", KN, Text("Beban Hidup", "Live load"), domain=NOT_NEGATIVE, symbols="LL P_L R_LL R_L",
    aliases="beban lalu lintas, traffic load, reaksi beban hidup, live load reaction, live reaction, reaksi hidup, "
    "total beban hidup, beban hidup maksimum",
)
movement = Input(
    "movement", "Δ_o", MM, Text("Gerakan Horizontal Bangunan Atas", "Horizontal movement of the superstructure"),
    domain=MAGNITUDE, symbols="Δ_s Δ_0 Δ",
    aliases="perpindahan memanjang jembatan, perpindahan memanjang, perpindahan horizontal, deformasi geser rencana, "
    "total deformasi geser rencana, total deformasi geser maksimum pada service limit, total shear deformation, "
    "deformasi geser, shear displacement, total movement, thermal movement, "
    "total perpindahan horizontal",
)
rotation_x = Input(
    "rotation_x", "θ_x", RAD, Text("Rotasi Hasil Perhitungan", "Calculated rotation"), domain=MAGNITUDE, symbols="θ",
    aliases="rotasi, rotasi layan akibat beban total terhadap sumbu melintang, rotation about the transverse axis, "
    "rotasi ujung gelagar, rotasi gelagar, end rotation, rotasi layan, rotation about the x axis, "
    "rotasi arah memanjang",
)
rotation_z = Input(
    "rotation_z", "θ_z", RAD,
    Text("Rotasi Layan akibat Beban Total terhadap Sumbu Memanjang", "Calculated rotation about the longitudinal axis"),
    domain=MAGNITUDE, default=rotation_x,
    aliases="rotation about the longitudinal axis, rotation about the z axis, rotasi arah melintang",
)
rotation_tolerance = Input(
    "rotation_tolerance", "θ_tol", RAD, Text("Toleransi Rotasi", "Rotation tolerance"), domain=NOT_NEGATIVE,
    default=0.005, clause=clause_5("14.4.2.1"),
    aliases="toleransi, toleransi pelaksanaan, toleransi rotasi pelaksanaan, rotation allowance, "
    "allowance for rotation uncertainties",
)
shear_deformation = Input(
    "shear_deformation", "", RATIO, Text("Mengalami Deformasi Geser?", "Subject to shear deformation?"),
    options=YES_NO, default=True, aliases="bearing shears, deformasi geser diijinkan",
)

shape = Input(
    "shape", "", RATIO, Text("Bentuk Bantalan", "Bearing shape"), aliases="plan shape",
    default_text=Text("menurut ukuran yang diisi", "from the dimensions given"),
    options=(
        Option("rectangular", Text("persegi", "rectangular"), "persegi panjang, rectangle, square, kotak, segi empat"),
        Option("circular", Text("bundar", "circular"), "lingkaran, bulat, circle, round"),
    ),
)
rectangular, circular = shape.is_("rectangular"), shape.is_("circular")
length = Input(
    "length", "L", MM, Text("Panjang Bantalan", "Bearing length"), when=rectangular, plausible=2500,
    aliases="panjang efektif, length along the bridge, panjang arah memanjang",
)
width = Input(
    "width", "W", MM, Text("Lebar Bantalan", "Bearing width"), when=rectangular, symbols="B", plausible=2500,
    aliases="lebar efektif, width across the bridge, lebar arah melintang",
)
diameter = Input(
    "diameter", "D", MM, Text("Diameter Bantalan", "Bearing diameter"), when=circular, symbols="Ø", plausible=2500
)
# The shape follows from the dimensions that are given, unless both kinds are.
_sides = _above_zero(length) | _above_zero(width)
shape = replace(shape, default=where(_above_zero(diameter), where(_sides, NOTHING, "circular"), "rectangular"))
girder_width = Input(
    "girder_width", "b_f", MM, Text("Lebar Sayap Gelagar", "Girder flange width"), if_absent=NOT_CHECKED,
    aliases="flange width, bottom flange width, girder bottom flange width, lebar bawah gelagar",
)
holes = Input("holes", "n_h", COUNT, Text("Jumlah Lubang", "Number of holes"), domain=WHOLE, default=0)
has_holes = holes > 0
hole_diameter = Input("hole_diameter", "d_h", MM, Text("Diameter Lubang", "Hole diameter"), when=has_holes)

layer_thickness = Input(
    "layer_thickness", "h_ri", MM, Text("Ketebalan Lapisan Karet Internal", "Internal rubber layer thickness"),
    symbols="t_i t_e h_r", plausible=300,
    aliases="tebal dalam, tebal satu lapis karet, tebal lapisan antara, tebal efektif lapisan karet",
)
cover_thickness = Input(
    "cover_thickness", "h_cover", MM,
    Text("Tebal Lapisan Penutup Atas dan Bawah (masing-masing)", "Top and bottom cover thickness (each)"),
    when=laminated, domain=NOT_NEGATIVE, symbols="h_c h_re h_r,cover t_c",
    aliases="cover, cover layer, tebal lapisan penutup, tebal lapisan luar, tebal cover atas, tebal cover bawah, "
    "tebal cover atas bawah, tebal luar, "
    "tebal lapisan penutup atas, tebal lapisan penutup bawah, top and bottom cover thickness, top and bottom cover",
)
layers = Input(
    "layers", "n_int", COUNT,
    Text("Jumlah Lapisan Karet (Tidak Termasuk Lapisan Luar/Cover)", "Number of internal rubber layers"),
    when=laminated, domain=COUNTING, symbols="n n_i",
    aliases="jumlah lapisan, internal layers, number of layers excluding covers",
)
exterior_layers = Input(
    "exterior_layers", "n_ext", COUNT, Text("Exterior Layer Allowance", "Exterior layer allowance"), when=laminated,
    domain=Domain(Text("0, 0,5 atau 1", "0, 0.5 or 1"), high=1, step=0.5), default=0, clause=same("14.7.6.3.5d"),
    aliases="tambahan lapisan luar",
)
plate_thickness = Input(
    "plate_thickness", "h_s", MM, Text("Tebal Pelat yang digunakan", "Plate thickness used"), when=laminated,
    symbols="h_st t_s t_p", plausible=40,
    aliases="tebal pelat baja, tebal baja, tebal lapisan pelat, tebal lapisan baja, tebal lapisan pelat baja, "
    "reinforcement thickness, steel reinforcement thickness, tebal pelat perkuatan, tebal pelat internal",
)

shear_modulus = Input(
    "shear_modulus", "G", MPA, Text("Modulus Geser Elastomer", "Shear modulus of the elastomer"), symbols="G_min",
    aliases="minimum shear modulus, mutu elastomer",
)
shear_modulus_max = Input(
    "shear_modulus_max", "G_max", MPA, Text("Modulus Geser Maksimum", "Upper shear modulus"), default=shear_modulus,
    symbols="G_maks", aliases="maximum G, G atas, modulus geser atas",
)
hardness = Input(
    "hardness", "H_A", SHORE, Text("Kekerasan Karet", "Hardness"), symbols="IRHD",
    domain=Domain(Text("angka lebih dari 0, sampai 100", "a number above 0, up to 100"), high=100, low_allowed=False),
    if_absent=Text("tidak diperiksa; 50 untuk grafik", "not checked; 50 for the chart"),
    aliases="mutu karet, durometer, shore, shore a, kekerasan nominal, shore hardness, durometer hardness",
)
yield_strength = Input(
    "yield_strength", "F_y", MPA, Text("Batas ulur pelat baja", "Yield strength of the plates"), when=laminated,
    default=240,
    aliases="tegangan leleh, tegangan leleh baja, tegangan leleh pelat, tegangan leleh pelat baja, kuat leleh baja, "
    "kuat leleh pelat baja, batas ulur, batas ulur baja, batas ulur pelat, mutu pelat baja, mutu pelat, mutu baja",
)
fatigue_threshold = Input(
    "fatigue_threshold", "ΔF_TH", MPA,
    Text("Constant Amplitude Fatigue Threshold", "Constant amplitude fatigue threshold"), when=laminated, default=31,
    clause=Text("Tabel 6.6.1.2.5-3", "Table 6.6.1.2.5-3"), symbols="F_TH CAFT CAFL",
    aliases="batas fatik, batas patah, konstanta amplitudo fatik, ambang batas fatik, tegangan fatik, "
    "batas fatik baja, fatigue threshold stress",
)

horizontal_force = Input(
    "horizontal_force", "H_u", KN, Text("Gaya Horizontal Terfaktor", "Factored horizontal force"), domain=MAGNITUDE,
    if_absent=Text("dipakai gaya geser V_s", "the shear force V_s is used"),
    aliases="beban horizontal, gaya lateral, beban lateral, gaya gempa horizontal, beban gempa horizontal",
)
bolts = Input(
    "bolts", "n_b", COUNT, Text("Jumlah Baut Angkur", "Number of anchor bolts"), domain=WHOLE, if_absent=NONE,
    aliases="anchor bolts",
)
has_bolts = _above_zero(bolts)
bolt_diameter = Input(
    "bolt_diameter", "d_b", MM, Text("Diameter Baut", "Bolt diameter"), domain=NOT_NEGATIVE, if_absent=NONE
)
bolt_yield_strength = Input(
    "bolt_yield_strength", "f_yb", MPA, Text("Batas Ulur Baut", "Bolt yield strength"), domain=NOT_NEGATIVE,
    if_absent=NONE, aliases="mutu baut, tegangan leleh baut, fy baut, kuat leleh baut, bolt yield",
)
bolts_described = _above_zero(bolt_diameter) & _above_zero(bolt_yield_strength)
# fmt: on

plan_area = where(circular, circle_area(diameter), length * width)
hole_area = holes * circle_area(hole_diameter)
_too_wide = where(circular, hole_diameter >= diameter, (hole_diameter >= length) | (hole_diameter >= width))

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
        has_holes & (rectangular | circular) & (_too_wide | (plan_area <= hole_area)),
        hole_diameter,
        Text(
            "Lubang tidak muat dalam bantalan. Periksa jumlah dan diameternya.",
            "The holes do not fit in the bearing. Check their number and diameter.",
        ),
    ),
)
