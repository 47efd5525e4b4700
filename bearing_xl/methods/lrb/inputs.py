"""What the engineer gives for a lead rubber bearing."""

from dataclasses import replace

from bearing_xl.calculation.expression import ALWAYS
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import NOT_NEGATIVE, Input
from bearing_xl.calculation.units import KN, KN_PER_M, MM, MPA, RATIO
from bearing_xl.methods.pad import inputs as pad

_CALCULATED = Text("dihitung", "calculated")

dead_load, live_load, movement, shear_modulus = pad.dead_load, pad.live_load, pad.movement, pad.shear_modulus
bulk_modulus = pad.bulk_modulus
diameter = replace(pad.diameter, when=ALWAYS)
layer_thickness = replace(pad.layer_thickness, symbol="t")
layers = replace(pad.layers, label=Text("Jumlah Lapisan Karet", "Number of rubber layers"), symbol="n", when=ALWAYS)
rotation_x = replace(pad.rotation_x, label=Text("Rotasi (tanpa tambahan)", "Rotation (taken as given)"))
plate_thickness = replace(pad.plate_thickness, symbol="t_s", when=ALWAYS, if_absent=pad.NOT_CHECKED)
yield_strength = replace(pad.yield_strength, when=ALWAYS)

# fmt: off
seismic_load = Input(
    "seismic_load", "P_E", KN, Text("Beban Aksial Gempa Rencana", "Axial load in the design earthquake"),
    domain=pad.movement.domain,
)
seismic_uplift = Input(
    "seismic_uplift", "P_E,up", KN, Text("Gaya Angkat Gempa Rencana", "Uplift in the design earthquake"),
    domain=pad.movement.domain, default=seismic_load, may_be=(0,),
)
seismic_displacement = Input(
    "seismic_displacement", "Δ_E", MM, Text("Perpindahan Gempa Rencana", "Displacement in the design earthquake"),
    domain=NOT_NEGATIVE._replace(wanted=Text("angka selain 0", "a number other than 0"), low_allowed=False,
        by_size=True),
)
lead_diameter = Input("lead_diameter", "D_Pb", MM, Text("Diameter Inti Timbal", "Lead core diameter"))
height = Input("height", "h", MM, Text("Tinggi Total", "Total height"))
lead_yield_stress = Input(
    "lead_yield_stress", "σ_L", MPA, Text("Tegangan Leleh Timbal", "Effective yield stress of the lead"),
)
f1 = Input("f1", "f_1,in", RATIO, Text("Koefisien f1 dari tabel", "Coefficient f1 from a table"), if_absent=_CALCULATED)
f2 = Input("f2", "f_2,in", RATIO, Text("Koefisien f2 dari tabel", "Coefficient f2 from a table"), if_absent=_CALCULATED)
elastic_stiffness = Input(
    "elastic_stiffness", "K_1,in", KN_PER_M,
    Text("Kekakuan Elastis dari pemasok", "Elastic stiffness from the supplier"),
    if_absent=Text("10 K_d", "10 K_d"),
)
# fmt: on
