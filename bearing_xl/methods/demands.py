"""`loads` and `movement` of one span together: all that a bearing is designed for."""

from bearing_xl.calculation.expression import maximum, where
from bearing_xl.calculation.functions import function
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import NOT_NEGATIVE, YES_NO, Input, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import KN, RATIO
from bearing_xl.methods import loads, movement
from bearing_xl.methods.loads.horizontal import braking_force

_share = movement.movement_share

# fmt: off
restraint = Input(
    "restraint", "", RATIO, Text("Gaya Rem ditahan Kunci Geser?", "Do shear keys or the like take the braking?"),
    options=YES_NO, default=False, cases=(Text("ditahan", "restrained"), Text("tidak ditahan", "not restrained")),
)
# With no fixed end, the two ends share it by their stiffness, as they do the movement.
pad_braking = Value(
    "pad_braking", "H_b", KN, Text("Gaya Rem yang dipikul karet", "Braking that the rubber carries"),
    where((_share < 1) & restraint.is_(False), braking_force * maximum(_share, 1 - _share), 0), domain=NOT_NEGATIVE,
)
# fmt: on
_FUNCTION = function("DEMANDS_PAD_BRAKING", pad_braking, braking_force, _share, optional=(restraint,))
_BRAKING = Section(Text("GAYA REM PADA KARET", "BRAKING ON THE RUBBER"), (restraint, pad_braking))

METHOD = Method(
    "demands",
    Text("BEBAN DAN GERAKAN PADA BANTALAN", "LOADS AND MOVEMENT AT A BEARING"),
    loads.METHOD.basis,
    "Demands",
    (*loads.METHOD.sections, *movement.SECTIONS, _BRAKING),
    loads.METHOD.refusals + movement.METHOD.refusals,
    loads.METHOD.notices,
    own_functions=(*loads.METHOD.functions, *movement.METHOD.functions, _FUNCTION),
    examples=loads.METHOD.examples,
    headline=(*loads.METHOD.headline, movement.movement),
)
