"""The guideline's own limits and equations. The rest of the sheet comes from `methods/pad`."""

from dataclasses import replace

from bearing_xl.calculation.expression import Expr, Number, where
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.quantities import NOT_NEGATIVE, Domain, Input, Value
from bearing_xl.calculation.units import COUNT, MM, MM2, MPA, RATIO
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.se_10_2015.clauses import LAMPIRAN_E, equation

# Equations 6 and 7: the shape factor is above the first figure, and at most the second.
LAMINATED_SHAPE_FACTOR, PLAIN_SHAPE_FACTOR = (4, 12), (1, 4)
# Equation 8, in MPa. The guideline gives no cap for a plain pad; this one is AASHTO's 0.80 ksi.
STRESS_CAP, STRESS_CAP_WITHOUT_SHEAR, STRESS_CAP_PLAIN = 7.0, 7.7, 5.5
GAIN_WITHOUT_SHEAR = 1.1  # On the limit G S of equation 9.
# Equations 10 and 11. The factor for a circle is from AASHTO LRFD 14.7.6.3.5d.
ROTATION_FACTOR, ROTATION_FACTOR_CIRCULAR = 0.5, 0.375
FATIGUE_THRESHOLD = 31  # MPa, as in Lampiran E.


def rotation_stress(factor: float, side: Number, rotation: Number) -> Number:
    """The least compression that keeps the bearing's edge from lifting (equations 10 and 11)."""
    slenderness = side / i.layer_thickness
    return factor * i.shear_modulus_max * v.shape_factor * slenderness**2 * rotation / equivalent_layers


def _rotation_stress_by_shape(side: Expr, rotation: Expr) -> Expr:
    return where(
        i.circular,
        rotation_stress(ROTATION_FACTOR_CIRCULAR, i.diameter, v.resultant_rotation),
        rotation_stress(ROTATION_FACTOR, side, rotation),
    )


has_thick_covers = i.cover_thickness > i.layer_thickness / 2  # Each may then count as half a layer.

# fmt: off
exterior_layers = Input(
    "exterior_layers", "n_ext", COUNT, Text("Exterior Layer Allowance", "Exterior layer allowance"), when=i.laminated,
    domain=Domain(Text("0, 0,5 atau 1", "0, 0.5 or 1"), high=1, step=0.5), default=0, clause=same("14.7.6.3.5d"),
    may_be=(where(i.laminated & has_thick_covers, 1, 0),),
)
fatigue_threshold = replace(i.fatigue_threshold, default=FATIGUE_THRESHOLD)

stress_cap = v.stress_cap(where(i.laminated, where(v.shears, STRESS_CAP, STRESS_CAP_WITHOUT_SHEAR), STRESS_CAP_PLAIN))
required_area = Value(
    "required_area", "A_min", MM2, Text("Luas bantalan yang diperlukan", "Required bearing area"),
    1000 * v.total_load / stress_cap, clause=same("14.7.6.3.2"),
)
min_length = Value(
    "min_length", "L_min", MM, Text("Panjang Minimum Bantalan", "Minimum bearing length"),
    required_area / i.width, when=i.rectangular, clause=LAMPIRAN_E,
)
shape_factor_min = Value(
    "shape_factor_min", "S_min", RATIO, Text("Batas Bawah Faktor Bentuk", "Lower bound of the shape factor"),
    where(i.laminated, LAMINATED_SHAPE_FACTOR[0], PLAIN_SHAPE_FACTOR[0]), clause=equation("6, 7"),
)
shape_factor_max = Value(
    "shape_factor_max", "S_max", RATIO, Text("Batas Atas Faktor Bentuk", "Upper bound of the shape factor"),
    where(i.laminated, LAMINATED_SHAPE_FACTOR[1], PLAIN_SHAPE_FACTOR[1]), clause=equation("6, 7"),
)
_gs = i.shear_modulus * v.shape_factor
stress_limit_gs = v.stress_limit_gs(
    where(v.shears, _gs, where(i.laminated, GAIN_WITHOUT_SHEAR * i.shear_modulus * v.shape_factor, _gs))
)

equivalent_layers = v.equivalent_layers(where(i.laminated, i.layers + exterior_layers, 1))
rotation_stress_x = Value(
    "rotation_stress_x", "σ_rx", MPA, Text("Tegangan minimum untuk rotasi x", "Stress needed for rotation about x"),
    _rotation_stress_by_shape(i.length, v.design_rotation_x), clause=equation("10", "14.7.6.3.5d-1"),
    domain=NOT_NEGATIVE,
)
rotation_stress_z = Value(
    "rotation_stress_z", "σ_rz", MPA, Text("Tegangan minimum untuk rotasi z", "Stress needed for rotation about z"),
    _rotation_stress_by_shape(i.width, v.design_rotation_z), clause=equation("11", "14.7.6.3.5d-2"),
    domain=NOT_NEGATIVE,
)
# fmt: on
