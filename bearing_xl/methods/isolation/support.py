"""One support, with its isolators in series with its substructure, at a displacement of the deck."""

from bearing_xl.calculation.expression import where
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import NOT_NEGATIVE, YES_NO, Input, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import KN, KN_MM, KN_PER_M, MM, RATIO
from bearing_xl.methods.isolation.bridge import BASIS, displacement, sd1, sds

# fmt: off
weight = Input("weight", "W", KN, Text("Berat pada Tumpuan", "Weight on the support"), domain=NOT_NEGATIVE)
substructure_weight = Input(
    "substructure_weight", "W_sub", KN,
    Text("Berat Bangunan Bawah yang ikut", "Participating weight of the substructure"),
    domain=NOT_NEGATIVE, default=0,
)
characteristic_strength = Input(
    "characteristic_strength", "Q_d", KN,
    Text("Kekuatan Karakteristik semua isolator", "Characteristic strength of all its isolators"),
    domain=NOT_NEGATIVE,
)
post_yield_stiffness = Input(
    "post_yield_stiffness", "K_d", KN_PER_M,
    Text("Kekakuan Pascaleleh semua isolator", "Post-yield stiffness of all its isolators"),
)
yield_displacement = Input(
    "yield_displacement", "d_y", MM, Text("Perpindahan Leleh", "Yield displacement"), domain=NOT_NEGATIVE, default=0
)
substructure_stiffness = Input(
    "substructure_stiffness", "K_sub", KN_PER_M, Text("Kekakuan Bangunan Bawah", "Stiffness of the substructure")
)
fixed = Input(
    "fixed", "", RATIO, Text("Perletakan Tetap bila tidak diisolasi?", "Fixed if not isolated?"), options=YES_NO,
    default=True
)

yield_force = Value(
    "yield_force", "Q_y", KN, Text("Gaya Leleh", "Yield force"),
    characteristic_strength + post_yield_stiffness * yield_displacement / 1000, domain=NOT_NEGATIVE,
)
_at_yield = yield_displacement + 1000 * yield_force / substructure_stiffness  # The deck's displacement then.
yields = displacement > _at_yield
alpha = Value(
    "alpha", "α", RATIO,
    Text("Rasio kekakuan isolator terhadap bangunan bawah", "Stiffness of isolators over substructure"),
    (post_yield_stiffness * displacement + 1000 * characteristic_strength)
    / (substructure_stiffness * displacement - 1000 * characteristic_strength),
    when=yields, decimals=4,
)
isolator_displacement = Value(
    "isolator_displacement", "d_isol", MM, Text("Perpindahan Isolator", "Isolator displacement"),
    where(yields, displacement / (1 + alpha), displacement * yield_displacement / _at_yield), domain=NOT_NEGATIVE,
)
effective_stiffness = Value(
    "effective_stiffness", "K_eff", KN_PER_M, Text("Kekakuan Efektif", "Effective stiffness"),
    where(yields, alpha * substructure_stiffness / (1 + alpha),
        substructure_stiffness * (1 - isolator_displacement / displacement)),
)
shear = Value("shear", "F", KN, Text("Gaya Geser", "Shear force"), effective_stiffness * displacement / 1000)
work = Value(
    "work", "E_d", KN_MM, Text("Seperempat luas kurva histeresis", "A quarter of the loop's area"),
    where(yields, characteristic_strength * (isolator_displacement - yield_displacement), 0), domain=NOT_NEGATIVE,
)

METHOD = Method(
    "isolation.support", Text("TUMPUAN TERISOLASI", "AN ISOLATED SUPPORT"), BASIS, "Support",
    (
        Section(Text("MASUKAN", "INPUTS"), (
            weight, substructure_weight, characteristic_strength, post_yield_stiffness, yield_displacement,
            substructure_stiffness, fixed, sd1, sds, displacement,
        )),
        Section(
            Text("RESPONS", "RESPONSE"), (yield_force, alpha, isolator_displacement, effective_stiffness, shear, work),
        ),
    ),
    headline=(isolator_displacement, effective_stiffness, shear),
)
# fmt: on
