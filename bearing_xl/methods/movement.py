"""The movement at a bearing from creep, shrinkage and temperature, after the paper on bridge BH114."""

from bearing_xl.calculation.expression import sqrt, where
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import NOT_NEGATIVE, Domain, Input, Refusal, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import CELSIUS, DAYS, MM, MPA, PER_DEGREE, RATIO
from bearing_xl.methods.girder import concrete, material, span

# The paper's figures for concrete. Creep grows with time as t^0.6 / (10 + t^0.6), and shrinkage as t / (35 + t).
CREEP_EXPONENT, CREEP_TIME, SHRINKAGE_TIME = 0.6, 10, 35
SUSTAINED_STRESS, ELASTIC_MODULUS = 0.7, 4700  # In MPa, each times √f_c.
CONCRETE_EXPANSION, STEEL_EXPANSION = 1e-5, 1.2e-5  # Per °C.
LONG_TERM = 365_000  # Days: the paper's 1000 years, by when both have all but run their course.
SHARE = Domain(Text("angka lebih dari 0, sampai 1", "a number above 0, up to 1"), high=1, low_allowed=False)
_STRAIN = Domain(Text("angka dari 0 sampai 0,002", "a number from 0 to 0.002"), high=0.002)
_EXPANSION = Domain(
    Text("angka lebih dari 0, sampai 0,0001", "a number above 0, up to 0.0001"), high=1e-4, low_allowed=False
)
_TEMPERATURE = Domain(Text("angka dari -60 sampai 100", "a number from -60 to 100"), low=-60, high=100)
_SNI = same("SNI 1725")

# fmt: off
concrete_strength = Input(
    "concrete_strength", "f_c", MPA, Text("Kuat Tekan Beton", "Concrete strength"), when=concrete, default=30,
)
creep_days = Input(
    "creep_days", "t_cr", DAYS, Text("Lama Rangkak", "Duration of creep"), when=concrete, domain=NOT_NEGATIVE,
    default=LONG_TERM,
)
creep_coefficient = Input(
    "creep_coefficient", "C_u", RATIO, Text("Koefisien Rangkak", "Creep coefficient"), when=concrete,
    domain=NOT_NEGATIVE, default=2.5,
)
shrinkage_days = Input(
    "shrinkage_days", "t_sh", DAYS, Text("Lama Susut", "Duration of shrinkage"), when=concrete, domain=NOT_NEGATIVE,
    default=LONG_TERM,
)
shrinkage_strain = Input(
    "shrinkage_strain", "ε_sh", RATIO, Text("Regangan Susut Akhir", "Final shrinkage strain"), when=concrete,
    domain=_STRAIN, default=0.00017,
)
temperature_min = Input(
    "temperature_min", "T_min", CELSIUS, Text("Suhu Minimum", "Lowest temperature"), domain=_TEMPERATURE, default=15
)
temperature_max = Input(
    "temperature_max", "T_max", CELSIUS, Text("Suhu Maksimum", "Highest temperature"), domain=_TEMPERATURE, default=40
)
thermal_coefficient = Input(
    "thermal_coefficient", "α", PER_DEGREE, Text("Koefisien Muai", "Coefficient of expansion"), domain=_EXPANSION,
    default=where(concrete, CONCRETE_EXPANSION, STEEL_EXPANSION),
    default_text=Text("beton 1E-5, baja 1,2E-5", "concrete 1E-5, steel 1.2E-5"),
)
thermal_share = Input(
    "thermal_share", "k_T", RATIO, Text("Bagian Rentang Suhu", "Share of the temperature range"), domain=SHARE,
    default=0.5,
)
thermal_factor = Input(
    "thermal_factor", "γ_T", RATIO, Text("Faktor Beban Suhu", "Load factor on temperature"), default=1.2, clause=_SNI
)
movement_share = Input(
    "movement_share", "k_Δ", RATIO,
    Text("Bagian Gerakan (1 bila satu ujung tetap; 0,5 bila keduanya bergeser)",
         "Share of the movement (1 with one end fixed; 0.5 if both shear)"),
    domain=SHARE, default=1,
)

elastic_strain = Value(
    "elastic_strain", "ε_e", RATIO,
    Text("Regangan Elastis akibat Tegangan Tetap", "Elastic strain under sustained stress"),
    SUSTAINED_STRESS * sqrt(concrete_strength) / (ELASTIC_MODULUS * sqrt(concrete_strength)), when=concrete, decimals=6,
)
_creep_so_far = creep_days**CREEP_EXPONENT / (CREEP_TIME + creep_days**CREEP_EXPONENT)
_shrinkage_so_far = shrinkage_days / (SHRINKAGE_TIME + shrinkage_days)
creep_movement = Value(
    "creep_movement", "Δ_cr", MM, Text("Gerakan akibat Rangkak", "Movement from creep"),
    where(concrete, _creep_so_far * creep_coefficient * elastic_strain * span * 1000, 0), domain=NOT_NEGATIVE,
)
shrinkage_movement = Value(
    "shrinkage_movement", "Δ_sh", MM, Text("Gerakan akibat Susut", "Movement from shrinkage"),
    where(concrete, _shrinkage_so_far * shrinkage_strain * span * 1000, 0), domain=NOT_NEGATIVE,
)
thermal_movement = Value(
    "thermal_movement", "Δ_T", MM, Text("Gerakan akibat Suhu", "Movement from temperature"),
    thermal_coefficient * thermal_share * (temperature_max - temperature_min) * span * 1000,
)
movement = Value(
    "movement", "Δ_o", MM, Text("Gerakan pada Bantalan", "Movement at the bearing"),
    movement_share * (creep_movement + shrinkage_movement + thermal_factor * thermal_movement),
)

SECTIONS = (
    Section(Text("RANGKAK DAN SUSUT", "CREEP AND SHRINKAGE"), (
        concrete_strength, creep_days, creep_coefficient, elastic_strain, creep_movement, shrinkage_days,
        shrinkage_strain, shrinkage_movement,
    )),
    Section(Text("SUHU", "TEMPERATURE"), (
        temperature_min, temperature_max, thermal_coefficient, thermal_share, thermal_movement,
    )),
    Section(Text("GERAKAN", "MOVEMENT"), (thermal_factor, movement_share, movement)),
)
# fmt: on

METHOD = Method(
    "movement",
    Text("GERAKAN PADA BANTALAN", "MOVEMENT AT A BEARING"),
    Text("Rangkak, susut dan suhu pada bentang sederhana", "Creep, shrinkage and temperature of a simple span"),
    "Movement",
    (Section(Text("BENTANG", "SPAN"), (span, material)), *SECTIONS),
    refusals=(
        Refusal(
            temperature_max - temperature_min <= 0,
            temperature_max,
            Text("Suhu maksimum harus di atas suhu minimum.", "The highest temperature must be above the lowest."),
        ),
    ),
    examples=({"span": 26.9, "concrete_strength": 29.05, "movement_share": 0.5},),
    headline=(creep_movement, shrinkage_movement, thermal_movement, movement),
    exports_every_value=True,
)
