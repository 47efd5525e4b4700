"""Braking and wind on one bearing, and their combinations. The figures are those of SNI 1725:2016."""

from bearing_xl.calculation.expression import Expr, given, lift, ln, maximum, sqrt, where
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import COUNTING, NOT_NEGATIVE, Domain, Input, Option, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import COUNT, KM_PER_H, KN, KN_PER_M, KPA, RATIO, M
from bearing_xl.methods.girder import span
from bearing_xl.methods.loads.vertical import LANE_WIDTH, SNI, TRUCK_WEIGHT, girder_spacing, lane_pressure

_BRAKING_OF_TRUCK, _BRAKING_OF_LANE = 0.25, 0.05  # Shares of the truck alone, and of the truck with the lane load.
_BASE_SPEED, _BASE_PRESSURE, _BASE_ELEVATION = 90, 2.4, 10  # km/h, kPa and m.
_LEAST_ON_GIRDERS, _ON_VEHICLES = 4.4, 1.46  # Wind, in kN/m.
# The wind's profile: V_DZ = 2.5 V_0 ln(Z / Z_0), with V_0 in km/h and Z_0 in m for each terrain.
_PROFILE_FACTOR, _OPEN, _SUBURBAN, _CITY = 2.5, (13.2, 0.07), (17.6, 1), (19.3, 2.5)
# Load factors: on braking in Strength I, and on the structure's wind in Strength III, Strength V and Service I.
_BRAKING_I, _WIND_III, _WIND_V, _WIND_SERVICE = 1.8, 1.4, 0.4, 0.3

# fmt: off
girders = Input("girders", "n_g", COUNT, Text("Jumlah Gelagar", "Number of girders"), domain=COUNTING, default=2)
lanes = Input(
    "lanes", "n_l", COUNT, Text("Jumlah Lajur Searah", "Number of lanes in one direction"), domain=COUNTING,
    if_absent=Text("seluruh lebar lantai", "the deck's whole width"),
)
lane_braking = Value(
    "lane_braking", "T_B1", KN, Text("Gaya Rem per lajur", "Braking in one lane"),
    maximum(_BRAKING_OF_TRUCK * TRUCK_WEIGHT, _BRAKING_OF_LANE * (TRUCK_WEIGHT + lane_pressure * LANE_WIDTH * span)),
    clause=SNI,
)
braking_force = Value(
    "braking_force", "T_B", KN, Text("Gaya Rem pada bantalan", "Braking on the bearing"),
    lane_braking * where(given(lanes), lanes / girders, girder_spacing / LANE_WIDTH),
)

elevation = Input(
    "elevation", "Z", M, Text("Elevasi di atas tanah atau air", "Elevation above ground or water"), default=10,
)
terrain = Input(
    "terrain", "", RATIO, Text("Kondisi Permukaan Hulu", "Upwind terrain"), default="open",
    options=(
        Option("open", Text("terbuka", "open")),
        Option("suburban", Text("sub urban", "suburban")),
        Option("city", Text("kota", "city")),
    ),
)
wind_speed = Input(
    "wind_speed", "V_B", KM_PER_H, Text("Kecepatan Angin Dasar", "Base wind speed"), default=_BASE_SPEED, clause=SNI,
    domain=Domain(Text("angka dari 90 sampai 126", "a number from 90 to 126"), low=90, high=126),
)


def _at_the_elevation(friction_speed: float, friction_length: float) -> Expr:
    """As printed, the formulas give less pressure for more wind. They are kept at the base speed and scaled from it."""
    return _PROFILE_FACTOR * lift(friction_speed) * ln(elevation / friction_length) * wind_speed / _BASE_SPEED


_by_terrain = where(
    terrain.is_("open"), _at_the_elevation(*_OPEN),
    where(terrain.is_("suburban"), _at_the_elevation(*_SUBURBAN), _at_the_elevation(*_CITY)),
)
design_wind_speed = Value(
    "design_wind_speed", "V_DZ", KM_PER_H, Text("Kecepatan Angin pada Elevasi", "Wind speed at the elevation"),
    where(elevation > _BASE_ELEVATION, _by_terrain, wind_speed),
    clause=SNI, decimals=1,
)
wind_pressure = Value(
    "wind_pressure", "P_D", KPA, Text("Tekanan Angin", "Wind pressure"),
    _BASE_PRESSURE * (maximum(design_wind_speed, wind_speed) / _BASE_SPEED) ** 2, clause=SNI,
)
exposed_height = Input(
    "exposed_height", "h_w", M, Text("Tinggi Terkena Angin", "Height exposed to wind"), domain=NOT_NEGATIVE, default=0
)
wind_load = Value(
    "wind_load", "w_EW", KN_PER_M, Text("Beban Angin per meter", "Wind load per metre"),
    maximum(wind_pressure * exposed_height, _LEAST_ON_GIRDERS),
)
structure_wind = Value(
    "structure_wind", "EW_S", KN, Text("Angin pada Struktur, per bantalan", "Wind on the structure, per bearing"),
    wind_load * span / (2 * girders),
)
vehicle_wind = Value(
    "vehicle_wind", "EW_L", KN, Text("Angin pada Kendaraan, per bantalan", "Wind on vehicles, per bearing"),
    _ON_VEHICLES * span / (2 * girders), clause=SNI,
)

strength_1 = Value(
    "strength_1", "H_I", KN, Text("Kombinasi Kuat I", "Combination Strength I"), _BRAKING_I * braking_force,
    clause=SNI,
)
strength_3 = Value(
    "strength_3", "H_III", KN, Text("Kombinasi Kuat III", "Combination Strength III"), _WIND_III * structure_wind,
    clause=SNI,
)
strength_5 = Value(
    "strength_5", "H_V", KN, Text("Kombinasi Kuat V", "Combination Strength V"),
    _WIND_V * structure_wind + vehicle_wind, clause=SNI,
)
service_1 = Value(
    "service_1", "H_L", KN, Text("Kombinasi Daya Layan I", "Combination Service I"),
    sqrt(braking_force**2 + (_WIND_SERVICE * structure_wind + vehicle_wind) ** 2), clause=SNI,
)
horizontal_force = Value(
    "horizontal_force", "H_u", KN, Text("Gaya Horizontal Terfaktor", "Factored horizontal force"),
    maximum(maximum(strength_1, strength_3), maximum(strength_5, service_1)),
)

SECTIONS = (
    Section(Text("REM", "BRAKING"), (girders, lanes, lane_braking, braking_force)),
    Section(Text("ANGIN", "WIND"), (
        elevation, terrain, wind_speed, design_wind_speed, wind_pressure, exposed_height, wind_load, structure_wind,
        vehicle_wind,
    )),
    Section(Text("KOMBINASI BEBAN", "LOAD COMBINATIONS"), (
        strength_1, strength_3, strength_5, service_1, horizontal_force,
    )),
)
# fmt: on
