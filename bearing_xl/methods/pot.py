"""The stiffnesses that Manalu's thesis (ITS, 2015, 5.2.4) gives a pot bearing. Nothing is checked."""

from dataclasses import replace

from bearing_xl.calculation.expression import ALWAYS, PI
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.links import Link
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Notice
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import MM
from bearing_xl.methods.pad import formulas as f
from bearing_xl.methods.pad import inputs as pad
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.pad.inputs import bulk_modulus, shear_modulus

diameter = replace(pad.diameter, when=ALWAYS)
rubber_thickness = Input("rubber_thickness", "T_r", MM, Text("Total Tebal Karet", "Total rubber thickness"))
layer_thickness = replace(pad.layer_thickness, default=rubber_thickness)

area = replace(v.area, formula=f.circle_area(diameter))
shape_factor = replace(v.shape_factor, formula=f.shape_factor(area, PI * diameter, layer_thickness))
modulus = replace(v.compression_modulus, formula=f.compression_modulus(shear_modulus, shape_factor, bulk_modulus))
horizontal = replace(v.horizontal_stiffness, formula=f.stiffness(shear_modulus, area, rubber_thickness))
vertical = replace(v.vertical_stiffness, formula=f.stiffness(modulus, area, rubber_thickness))

_AS_FREE_RUBBER = Text(
    "Karet dianggap bebas bergeser. Pot yang sebenarnya tetap atau menggelincir: pakai data pemasok bila ada.",
    "The rubber is taken as free to shear. A real pot is fixed or slides: use the supplier's data where there are any.",
)
METHOD = Method(
    "pot",
    Text("KEKAKUAN PERLETAKAN POT", "STIFFNESS OF A POT BEARING"),
    Text("Untuk model analisis; mengikuti Manalu (ITS, 2015)", "For an analysis model; follows Manalu (ITS, 2015)"),
    "Pot",
    (
        Section(Text("MASUKAN", "INPUTS"), (diameter, rubber_thickness, layer_thickness, shear_modulus, bulk_modulus)),
        Section(Text("KEKAKUAN", "STIFFNESS"), (area, shape_factor, modulus, horizontal, vertical)),
    ),
    notices=(Notice("pot_as_free_rubber", ALWAYS, _AS_FREE_RUBBER, "note"),),
    examples=(dict(diameter=456, rubber_thickness=73, layer_thickness=8, shear_modulus=0.9),),
    headline=(horizontal, vertical),
    exports_every_value=True,
    link=Link(vertical, horizontal),
)
