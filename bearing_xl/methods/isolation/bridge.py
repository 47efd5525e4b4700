"""The whole bridge, from the sums over its supports at a trial displacement."""

from bearing_xl.calculation.expression import PI, Number, given, minimum, sqrt
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import NOT_NEGATIVE, Input, Notice, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import GRAVITY, KN, KN_MM, KN_PER_M, MM, RATIO, SECONDS
from bearing_xl.methods.earthquake import ACCELERATION, SD1_LABEL, SDS_LABEL, loop_damping

BASIS = Text("Metode sederhana pedoman isolasi AASHTO", "The simplified method of AASHTO's isolation guide")
_G = 9.80665  # m/s².
# The guide's damping factor: B = (ξ / 0.05)^0.3, and at most 1.7.
SPECTRUM_DAMPING, DAMPING_EXPONENT, GREATEST_DAMPING_FACTOR = 0.05, 0.3, 1.7
# Beyond these the guide asks for a time-history analysis. The period is in s.
GREATEST_DAMPING, LONGEST_PERIOD = 0.3, 3


def period_of(weight: Number, stiffness: Number) -> Number:
    return 2 * PI * sqrt(weight / (_G * stiffness))


# fmt: off
sd1 = Input("sd1", "S_D1", GRAVITY, SD1_LABEL, domain=ACCELERATION)
sds = Input(
    "sds", "S_DS", GRAVITY, SDS_LABEL, domain=ACCELERATION,
    if_absent=Text("tanpa pembanding", "no comparison"),
)
displacement = Input("trial_displacement", "d", MM, Text("Perpindahan coba terakhir", "Last trial displacement"))
weight = Input("weight", "W", KN, Text("Berat Total", "Total weight"))
stiffness = Input("stiffness", "K_eff", KN_PER_M, Text("Jumlah Kekakuan Efektif", "Sum of the effective stiffnesses"))
work = Input("work", "E_d", KN_MM, Text("Jumlah seperempat luas kurva histeresis", "Sum of the loops' quarter areas"))
fixed_stiffness = Input(
    "fixed_stiffness", "K_fix", KN_PER_M, Text("Kekakuan tanpa Isolasi", "Stiffness if not isolated"),
    domain=NOT_NEGATIVE
)

period = Value(
    "period", "T", SECONDS, Text("Periode Efektif", "Effective period"), period_of(weight, stiffness), decimals=3,
)
damping = Value(
    "damping", "ξ", RATIO, Text("Rasio Redaman", "Damping ratio"), loop_damping(work, stiffness, displacement),
    decimals=3,
)
damping_factor = Value(
    "damping_factor", "B", RATIO, Text("Faktor Redaman", "Damping factor"),
    minimum((damping / SPECTRUM_DAMPING) ** DAMPING_EXPONENT, GREATEST_DAMPING_FACTOR),
)
response = Value(
    "displacement", "d_B", MM, Text("Perpindahan Lantai", "Deck displacement"),
    1000 * _G * sd1 * period / (4 * PI**2 * damping_factor),
)
base_shear = Value("base_shear", "V", KN, Text("Gaya Geser Dasar", "Base shear"), stiffness * response / 1000)
period_fixed = Value(
    "period_fixed", "T_fix", SECONDS, Text("Periode jembatan biasa", "Period of the ordinary bridge"),
    period_of(weight, fixed_stiffness), when=fixed_stiffness > 0, decimals=3,
)
base_shear_fixed = Value(
    "base_shear_fixed", "V_fix", KN,
    Text("Gaya Geser Dasar elastik tanpa isolasi", "Elastic base shear without isolation"),
    weight * minimum(sds, sd1 / period_fixed), when=given(sds) & given(period_fixed),
)

METHOD = Method(
    "isolation.bridge", Text("JEMBATAN TERISOLASI", "AN ISOLATED BRIDGE"), BASIS, "Bridge",
    (
        Section(
            Text("JUMLAH SEMUA TUMPUAN", "SUMS OVER THE SUPPORTS"),
            (sd1, sds, displacement, weight, stiffness, work, fixed_stiffness),
        ),
        Section(
            Text("RESPONS", "RESPONSE"),
            (period, damping, damping_factor, response, base_shear, period_fixed, base_shear_fixed),
        ),
    ),
    notices=(
        Notice(
            "beyond_simplified_method", (damping > GREATEST_DAMPING) | (period > LONGEST_PERIOD),
            Text("Redaman di atas 30 % atau periode di atas 3 detik: pastikan dengan analisis riwayat waktu.",
                 "Damping is above 30 %, or the period above 3 s: confirm with a time-history analysis."),
        ),
    ),
    headline=(response, period, damping, damping_factor, base_shear, base_shear_fixed),
)
# fmt: on
