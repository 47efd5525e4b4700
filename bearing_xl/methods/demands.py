"""`loads` and `movement` of one span together: all that a bearing is designed for."""

from bearing_xl.calculation.method import Method
from bearing_xl.language import Text
from bearing_xl.methods import loads, movement

METHOD = Method(
    "demands",
    Text("BEBAN DAN GERAKAN PADA BANTALAN", "LOADS AND MOVEMENT AT A BEARING"),
    loads.METHOD.basis,
    "Demands",
    loads.METHOD.sections + movement.SECTIONS,
    loads.METHOD.refusals + movement.METHOD.refusals,
    loads.METHOD.notices,
    own_functions=loads.METHOD.functions + movement.METHOD.functions,
    examples=loads.METHOD.examples,
    headline=(*loads.METHOD.headline, movement.movement),
)
