"""What Methods A and B of current AASHTO LRFD share."""

from dataclasses import replace

from bearing_xl.calculation.expression import maximum, where
from bearing_xl.calculation.functions import Case
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.links import Link
from bearing_xl.calculation.quantities import NO_CLAUSE, Input, Value
from bearing_xl.calculation.sections import Row, Section
from bearing_xl.methods.pad import checks as c
from bearing_xl.methods.pad import geometry
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v

FATIGUE_THRESHOLD = 165  # MPa: category A of table 6.6.1.2.5-3.

# The `movement` of an Excel function is the whole shear deformation.
CASES: dict[str, Case] = {suffix: shape | {i.braking_force: 0} for suffix, shape in geometry.BY_SHAPE.items()}
LINK = Link(v.vertical_stiffness, v.horizontal_stiffness)


def basis(method: str, article: str) -> Text:
    return Text(
        f"AASHTO LRFD edisi terkini, pasal {article} (Metode {method}); belum dicocokkan dengan naskahnya",
        f"Current AASHTO LRFD, article {article} (Method {method}); not confirmed against the print",
    )


def section(title: Text, article: str, *rows: Row) -> Section:
    """Its values and checks cite the article."""
    clause = same(article)
    return Section(title, tuple(replace(row, clause=NO_CLAUSE if isinstance(row, Input) else clause) for row in rows))


# Each of the two covers counts as half a layer, if it is thick enough.
equivalent_layers = v.equivalent_layers(
    where(i.cover_thickness >= i.layer_thickness / 2, i.layers + 1, i.layers), when=i.laminated
)
# Turned round, so that its function takes the widths in the same order as GIRDER_WIDTH_CHECK.
_fits_girder = replace(c.girder_width, rule=v.plan_width <= i.girder_width)
_fatigue_threshold = replace(i.fatigue_threshold, default=FATIGUE_THRESHOLD)
_plate_required = replace(v.plate_required, formula=maximum(v.plate_required.formula, c.THINNEST_PLATE))

# fmt: off
GEOMETRY = section(
    Text("GEOMETRI", "GEOMETRY"), "14.7.5.1", i.type, i.shape, i.length, i.width, i.diameter, i.girder_width,
    _fits_girder, i.holes, i.hole_diameter, i.layer_thickness, i.cover_thickness, c.cover, i.layers,
    i.plate_thickness, i.side_cover, v.area, v.net_area, v.perimeter, v.shape_factor, equivalent_layers,
    v.elastomer_thickness, v.plates, v.height,
)
PLATES = section(
    Text("PELAT BAJA", "STEEL REINFORCEMENT"), "14.7.5.3.5", v.thickest_layer, i.yield_strength, v.plate_service,
    _fatigue_threshold, v.plate_fatigue, _plate_required, c.plate,
)
STIFFNESS = section(
    Text("KEKAKUAN", "STIFFNESS"), "", v.horizontal_stiffness, v.compression_modulus, v.vertical_stiffness
)


def anchorage(shear_force: Value) -> Section:
    return section(
        Text("ANGKUR", "ANCHORAGE"), "14.8.3", i.shear_modulus_max, shear_force, i.horizontal_force, v.anchor_force,
        i.dead_load_min, v.friction_force, i.anchored, c.sliding, i.bolts, i.bolt_diameter, i.bolt_yield_strength,
        v.bolts_required, c.anchorage,
    )
# fmt: on
