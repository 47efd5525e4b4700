"""The method's Excel functions."""

from bearing_xl.calculation.functions import Argument, function
from bearing_xl.language import Text
from bearing_xl.methods.se_10_2015 import checks as c
from bearing_xl.methods.se_10_2015 import inputs as i
from bearing_xl.methods.se_10_2015 import values as v

FUNCTIONS = (
    function(
        "SHAPE_FACTOR", v.shape_factor, i.length, i.width, i.layer_thickness, fixed={i.shape: "rectangular", i.holes: 0}
    ),
    function(
        "ROTATION_CHECK",
        c.rotation_x,
        Argument("stress", v.stress_total),
        Argument("shear_modulus", i.shear_modulus_max, label=i.shear_modulus.label),
        v.shape_factor,
        Argument("side", i.length, label=Text("Sisi L untuk rotasi x, atau W untuk z", "Side L for x, or W for z")),
        i.layer_thickness,
        Argument("rotation", i.rotation_x),
        Argument("layers", v.equivalent_layers),
        optional=(Argument("tolerance", i.rotation_tolerance),),
        fixed={i.shape: "rectangular"},
    ),
)
