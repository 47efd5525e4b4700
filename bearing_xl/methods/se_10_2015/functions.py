"""The method's Excel functions. Workbooks depend on these names and on the order of their arguments."""

from dataclasses import replace

from bearing_xl.calculation.expression import ALWAYS
from bearing_xl.calculation.functions import Argument, Case, Function, function
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Check, Input, Value
from bearing_xl.methods.pad import checks as c
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.se_10_2015 import checks
from bearing_xl.methods.se_10_2015 import values as own
from bearing_xl.methods.se_10_2015.clauses import cited

RECTANGULAR: Case = {i.shape: "rectangular"}
CIRCULAR: Case = {i.shape: "circular"}
LAMINATED: Case = {i.type: "laminated"}
SOLID: Case = {i.holes: 0}
# Their `movement` is the whole shear deformation, to which BRAKING_MOVEMENT can be added.
UNBRAKED: Case = {i.braking_force: 0}
SHEARING: Case = {i.shear_deformation: True, **UNBRAKED}

kind = Argument("bearing_type", i.type)
restraint = (kind, i.shear_deformation)
holes = (i.holes, i.hole_diameter)
stress = Argument("stress", v.stress_total)
area = Argument("area", v.net_area)
upper_modulus = Argument("shear_modulus", i.shear_modulus_max)
layers = Argument("layers", own.equivalent_layers)
tolerance = (Argument("tolerance", i.rotation_tolerance),)
_SIDE = Text("Sisi: L untuk rotasi x, W untuk rotasi z", "The side: L for rotation about x, W about z")
_ROTATION = Text("Rotasi hasil perhitungan, tanpa toleransi", "The calculated rotation, without the tolerance")


# fmt: off
def _about_one_axis(design: Value, demand: Value, check: Check, side: Input, rotation: Input) -> tuple[Function, ...]:
    """The same three functions serve both axes."""
    angle = Argument("rotation", rotation, label=_ROTATION)
    rest = (upper_modulus, v.shape_factor, Argument("side", side, label=_SIDE), i.layer_thickness, angle, layers)
    return (
        function("DESIGN_ROTATION", design, angle, optional=tolerance,
                 label=Text("Rotasi dengan toleransi", "Rotation with the tolerance")),
        function("ROTATION_STRESS", demand, *rest, optional=tolerance, fixed=RECTANGULAR,
                 label=Text("Tegangan minimum untuk rotasi", "Stress needed for the rotation")),
        function("ROTATION_CHECK", check, stress, *rest, optional=tolerance, fixed=RECTANGULAR,
                 label=Text("Rotasi", "Rotation")),
    )


_circle = (upper_modulus, v.shape_factor, i.diameter, i.layer_thickness, i.rotation_x, i.rotation_z, layers)
_bolt = (i.bolt_diameter, i.bolt_yield_strength)
_force = Argument("horizontal_force", v.anchor_force)
# Asked directly, the question is whether the bolts carry the force, needed or not.
_bolts_suffice = replace(c.anchorage, when=ALWAYS)

_FUNCTIONS = (
    function("TOTAL_LOAD", v.total_load, i.dead_load, i.live_load),
    function("STRESS_CAP", own.stress_cap, optional=restraint),
    function("REQUIRED_AREA", own.required_area, v.total_load, optional=restraint),
    function("MIN_LENGTH", own.min_length, own.required_area, i.width, fixed=RECTANGULAR),
    function("MIN_LENGTH_CHECK", checks.min_length, i.length, own.required_area, i.width, fixed=RECTANGULAR),
    function("GIRDER_WIDTH_CHECK", c.girder_width, Argument("width", v.plan_width), i.girder_width),
    function("BEARING_AREA", v.area, i.length, i.width, fixed=RECTANGULAR),
    function("BEARING_AREA_CIRCULAR", v.area, i.diameter, fixed=CIRCULAR),
    function("NET_AREA", v.net_area, v.area, optional=holes),
    function("BEARING_PERIMETER", v.perimeter, i.length, i.width, optional=holes, fixed=RECTANGULAR),
    function("BEARING_PERIMETER_CIRCULAR", v.perimeter, i.diameter, optional=holes, fixed=CIRCULAR),

    function("SHAPE_FACTOR", v.shape_factor, i.length, i.width, i.layer_thickness, fixed=RECTANGULAR | SOLID),
    function("SHAPE_FACTOR_HOLES", v.shape_factor, i.length, i.width, i.layer_thickness, *holes, fixed=RECTANGULAR),
    function("SHAPE_FACTOR_CIRCULAR", v.shape_factor, i.diameter, i.layer_thickness, optional=holes, fixed=CIRCULAR),
    function("SHAPE_FACTOR_MIN", own.shape_factor_min, optional=(kind,)),
    function("SHAPE_FACTOR_MAX", own.shape_factor_max, optional=(kind,)),
    function("SHAPE_FACTOR_CHECK", checks.shape_factor, v.shape_factor, optional=(kind,)),
    function("SHEAR_MODULUS_CHECK", checks.shear_modulus, i.shear_modulus),
    function("HARDNESS_CHECK", checks.hardness, i.hardness),

    function("STRESS_TOTAL", v.stress_total, i.dead_load, i.live_load, area),
    function("STRESS_LIVE", v.stress_live, i.live_load, area),
    function("STRESS_LIMIT_GS", own.stress_limit_gs, i.shear_modulus, v.shape_factor, optional=restraint),
    function("STRESS_CHECK", checks.stress, stress, optional=restraint),
    function("STRESS_GS_CHECK", checks.stress_gs, stress, i.shear_modulus, v.shape_factor, optional=restraint),

    function("REQUIRED_THICKNESS", v.required_thickness, i.movement, fixed=SHEARING),
    function("BRAKING_MOVEMENT", v.braking_movement, i.braking_force, i.shear_modulus, area, v.elastomer_thickness),
    function("ELASTOMER_THICKNESS", v.elastomer_thickness, i.layer_thickness, i.cover_thickness, i.layers,
             fixed=LAMINATED),
    function("COVER_CHECK", c.cover, i.cover_thickness, i.layer_thickness, fixed=LAMINATED),
    function("SHEAR_CHECK", c.shear, v.elastomer_thickness, i.movement, fixed=SHEARING),

    function("EQUIVALENT_LAYERS", own.equivalent_layers, i.layers, optional=(own.exterior_layers,), fixed=LAMINATED),
    function("EXTERIOR_LAYERS_CHECK", checks.exterior_layers, i.cover_thickness, i.layer_thickness,
             fixed=LAMINATED | {own.exterior_layers: 1}),
    *_about_one_axis(v.design_rotation_x, own.rotation_stress_x, checks.rotation_x, i.length, i.rotation_x),
    *_about_one_axis(v.design_rotation_z, own.rotation_stress_z, checks.rotation_z, i.width, i.rotation_z),
    function("RESULTANT_ROTATION", v.resultant_rotation, i.rotation_x, i.rotation_z, optional=tolerance,
             fixed=CIRCULAR),
    function("ROTATION_STRESS_CIRCULAR", own.rotation_stress_x, *_circle, optional=tolerance, fixed=CIRCULAR),
    function("ROTATION_CIRCULAR_CHECK", checks.rotation_x, stress, *_circle, optional=tolerance, fixed=CIRCULAR),

    function("PLATE_COUNT", v.plates, i.layers, fixed=LAMINATED),
    function("BEARING_HEIGHT", v.height, v.elastomer_thickness, i.plate_thickness, i.layers, fixed=LAMINATED),
    function("HEIGHT_LIMIT", v.height_limit, i.length, i.width, fixed=RECTANGULAR),
    function("HEIGHT_LIMIT_CIRCULAR", v.height_limit, i.diameter, fixed=CIRCULAR),
    function("STABILITY_CHECK", c.stability, v.height, i.length, i.width, fixed=RECTANGULAR),
    function("STABILITY_CIRCULAR_CHECK", c.stability, v.height, i.diameter, fixed=CIRCULAR),

    function("THICKEST_LAYER", v.thickest_layer, i.layer_thickness, i.cover_thickness, fixed=LAMINATED),
    function("PLATE_SERVICE", v.plate_service, v.thickest_layer, stress, optional=(i.yield_strength,), fixed=LAMINATED),
    function("PLATE_FATIGUE", v.plate_fatigue, v.thickest_layer, v.stress_live, optional=(own.fatigue_threshold,),
             fixed=LAMINATED),
    function("PLATE_REQUIRED", v.plate_required, v.thickest_layer, stress, v.stress_live,
             optional=(i.yield_strength, own.fatigue_threshold), fixed=LAMINATED),
    function("PLATE_CHECK", c.plate, i.plate_thickness, v.thickest_layer, stress, v.stress_live,
             optional=(i.yield_strength, own.fatigue_threshold), fixed=LAMINATED),

    function("COMPRESSIVE_STRAIN", v.compressive_strain, stress, v.shape_factor, optional=(i.hardness,),
             fixed=LAMINATED),
    function("BEARING_DEFLECTION", v.deflection, v.compressive_strain, v.elastomer_thickness),
    function("DEFLECTION_CHECK", checks.deflection, v.compressive_strain),

    function("SHEAR_FORCE", v.shear_force, upper_modulus, area, i.movement, v.elastomer_thickness, fixed=UNBRAKED),
    function("ANCHOR_FORCE", v.anchor_force, v.shear_force, optional=(i.horizontal_force,)),
    function("FRICTION_FORCE", v.friction_force, i.dead_load, optional=(i.dead_load_min,)),
    function("SLIDING_CHECK", c.sliding, _force, i.dead_load, optional=(i.dead_load_min,), fixed={i.anchored: False}),
    function("BOLTS_REQUIRED", v.bolts_required, _force, *_bolt),
    function("ANCHORAGE_CHECK", _bolts_suffice, i.bolts, _force, *_bolt),

    function("HORIZONTAL_STIFFNESS", v.horizontal_stiffness, i.shear_modulus, area, v.elastomer_thickness),
    function("COMPRESSION_MODULUS", v.compression_modulus, i.shear_modulus, v.shape_factor),
    function("VERTICAL_STIFFNESS", v.vertical_stiffness, i.shear_modulus, v.shape_factor, area, v.elastomer_thickness),
)
# fmt: on
FUNCTIONS = tuple(each._replace(target=cited(each.target)) for each in _FUNCTIONS)
