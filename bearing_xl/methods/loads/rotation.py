"""The rotation at the girder's end, under dead load and under the worse of the lane load and the truck."""

from bearing_xl.calculation.expression import Expr, Number, maximum, sqrt
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.quantities import NOT_NEGATIVE, Input, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import KN_M2, M4, MPA, RAD, M
from bearing_xl.methods.girder import span
from bearing_xl.methods.loads import vertical as v

elastic_modulus = Input("elastic_modulus", "E", MPA, Text("Modulus Elastisitas", "Elastic modulus"))
inertia = Input("inertia", "I", M4, Text("Momen Inersia", "Second moment of area"))
# fmt: off
flexural_stiffness = Value(
    "flexural_stiffness", "EI", KN_M2, Text("Kekakuan Lentur", "Flexural stiffness"), 1000 * elastic_modulus * inertia,
    decimals=0,
)
# fmt: on


def _from_uniform_load(load: Number) -> Expr:
    return load * span**3 / (24 * flexural_stiffness)


def _from_point_load(load: float, x: Expr) -> Expr:
    """`x` is its distance from the support. Beyond the span it does nothing."""
    return load * x * maximum(0, span - x) * (2 * span - x) / (6 * span * flexural_stiffness)


def _with_axles_on_the_span(count: int) -> Value:
    """The truck's rotation where the sum for its first `count` axles, which is a cubic, is greatest."""
    axles = v.AXLES[:count]
    weight = sum(load for load, _ in axles)
    centre = sum(load * offset for load, offset in axles) / weight
    variance = sum(load * (offset - centre) ** 2 for load, offset in axles) / weight
    place = Value(
        f"truck_place_{count}",
        f"x_{count}",
        M,
        Text(f"Letak gandar pertama, dengan {count} gandar", f"Place of the first axle, with {count} on the span"),
        maximum(0, span - sqrt(maximum(0, span**2 / 3 - variance)) - centre),
        domain=NOT_NEGATIVE,
    )
    first, *others = (_from_point_load(load, place + offset if offset else place) for load, offset in v.AXLES)
    return Value(
        f"truck_rotation_{count}",
        f"θ_{count}",
        RAD,
        Text(f"Rotasi akibat satu truk di x{count}", f"Rotation from one truck at x{count}"),
        sum(others, start=first),
        decimals=5,
        shown_as=same("Σ P · x · (L − x) · (2L − x) / (6 · L · EI)"),
    )


_one_truck = maximum(_with_axles_on_the_span(1), maximum(_with_axles_on_the_span(2), _with_axles_on_the_span(3)))

# fmt: off
rotation_dead = Value(
    "rotation_dead", "θ_DL", RAD, Text("Rotasi akibat Beban Mati", "Rotation from dead load"),
    _from_uniform_load(v.self_weight + v.added_dead_load), decimals=5,
)
rotation_lane = Value(
    "rotation_lane", "θ_TD", RAD, Text("Rotasi akibat Beban Lajur dan pejalan kaki", "Rotation from lane and footway"),
    _from_uniform_load(v.girder_spacing * v.lane_pressure + v.footway_load)
    + v.line_load * span**2 / (16 * flexural_stiffness),
    decimals=5, is_argument=False,
)
rotation_truck = Value(
    "rotation_truck", "θ_TT", RAD, Text("Rotasi akibat Truk dan pejalan kaki", "Rotation from truck and footway"),
    _one_truck * v.truck_allowance * v.truck_share.formula + _from_uniform_load(v.footway_load),
    decimals=5, is_argument=False,
    shown_as=Text(
        "terbesar dari Σ P · x · (L − x) · (2L − x) / (6 · L · EI), ditambah trotoar",
        "the greatest Σ P · x · (L − x) · (2L − x) / (6 · L · EI), plus the footway",
    ),
)
rotation_live = Value(
    "rotation_live", "θ_LL", RAD, Text("Rotasi akibat Beban Hidup", "Rotation from live load"),
    maximum(rotation_lane, rotation_truck), decimals=5,
)
rotation_x = Value(
    "rotation_x", "θ_x", RAD, Text("Rotasi Ujung", "End rotation"), rotation_dead + rotation_live, decimals=5,
)

SECTION = Section(Text("ROTASI", "ROTATION"), (
    elastic_modulus, inertia, flexural_stiffness, rotation_dead, rotation_lane, rotation_truck, rotation_live,
    rotation_x,
))
# fmt: on
