"""The inputs that the methods for a span have in common."""

from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Input, Option
from bearing_xl.calculation.units import RATIO, M

span = Input("span", "L", M, Text("Panjang Bentang", "Span"))
material = Input(
    "material",
    "",
    RATIO,
    Text("Bahan Gelagar", "Girder material"),
    default="concrete",
    options=(Option("concrete", Text("beton", "concrete")), Option("steel", Text("baja", "steel"))),
)
concrete = material.is_("concrete")
