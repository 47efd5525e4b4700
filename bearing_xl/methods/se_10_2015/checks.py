"""The guideline's own checks. Those that it shares with AASHTO come from `methods/pad`."""

from bearing_xl.calculation.expression import given
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.quantities import Check
from bearing_xl.methods.pad import checks as c
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.se_10_2015 import values as own
from bearing_xl.methods.se_10_2015.clauses import LAMPIRAN_E, clause_5, equation

LOWEST_MODULUS, HIGHEST_MODULUS = 0.6, 1.3  # MPa (clause 5).
SOFTEST, HARDEST = 50, 60  # Shore A (clause 5).
STRAIN_LIMIT = 0.07  # Of each layer (Lampiran F).

shear_modulus = c.modulus_between(i.shear_modulus, LOWEST_MODULUS, HIGHEST_MODULUS)
stress = c.stress(own.stress_cap)
stress_gs = c.stress_gs(own.stress_limit_gs)
deflection = c.deflection(STRAIN_LIMIT)

# fmt: off
min_length = Check(
    "min_length", Text("Panjang minimum", "Minimum length"), i.length >= own.min_length, LAMPIRAN_E,
    when=i.rectangular, detailing=True,
)
hardness = Check(
    "hardness", Text("Rentang kekerasan", "Range of the hardness"), (i.hardness >= SOFTEST) & (i.hardness <= HARDEST),
    clause_5(), when=given(i.hardness), detailing=True,
)
shape_factor = Check(
    "shape_factor", Text("Rentang faktor bentuk", "Range of the shape factor"),
    (v.shape_factor > own.shape_factor_min) & (v.shape_factor <= own.shape_factor_max), equation("6, 7"),
    detailing=True,
)
exterior_layers = Check(
    "exterior_layers", Text("Syarat tambahan lapisan luar", "Cover thick enough for the allowance"),
    own.has_thick_covers, same("14.7.6.3.5d"), when=i.laminated & (own.exterior_layers > 0), detailing=True,
)
rotation_x = Check(
    "rotation_x", Text("Rotasi terhadap sumbu x", "Rotation about x"), v.stress_total >= own.rotation_stress_x,
    equation("10", "14.7.6.3.5d-1"),
)
rotation_z = Check(
    "rotation_z", Text("Rotasi terhadap sumbu z", "Rotation about z"), v.stress_total >= own.rotation_stress_z,
    equation("11", "14.7.6.3.5d-2"),
)
# fmt: on
