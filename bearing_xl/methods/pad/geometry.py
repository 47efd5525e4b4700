"""A pad's geometry: its rows on a form, and the grid on which it is sized."""

from bearing_xl.calculation.functions import Case
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.pad import Anchors, Dimension, Pad
from bearing_xl.calculation.quantities import Value
from bearing_xl.calculation.sections import Section
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import refusals
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.pad.bearing_types import other_types
from bearing_xl.methods.pad.checks import needs_anchors

# All that sizing and drawing need, for a method that does not lay these rows out in an order of its own.
# fmt: off
SECTION = Section(Text("GEOMETRI", "GEOMETRY"), (
    i.type, i.shape, i.length, i.width, i.diameter, i.holes, i.hole_diameter, i.layer_thickness, i.cover_thickness,
    i.layers, i.plate_thickness, i.side_cover, v.area, v.net_area, v.elastomer_thickness, v.plates, v.height,
))
# fmt: on
REFUSALS = (refusals.TWO_SHAPES, refusals.HOLES_DO_NOT_FIT, refusals.NO_ROOM_FOR_PLATES)
# One Excel function for each shape, by the suffix of its name.
BY_SHAPE: dict[str, Case] = {"": {i.shape: "rectangular"}, "_CIRCULAR": {i.shape: "circular"}}
ANCHORS = Anchors(i.anchored, v.anchor_force, needs_anchors)


def pad(plate_required: Value | None = None, anchors: Anchors | None = None, to_specify: tuple[Value, ...] = ()) -> Pad:
    """The grid is in mm, from the first figure to the second in steps of the third."""
    return Pad(
        type=i.type,
        shape=i.shape,
        length=Dimension(i.length, 100, 1200, 5),
        width=Dimension(i.width, 100, 1200, 5),
        diameter=Dimension(i.diameter, 100, 1200, 5),
        layer_thickness=Dimension(i.layer_thickness, 6, 25, 1),
        layers=Dimension(i.layers, 1, 30, 1),
        cover_thickness=Dimension(i.cover_thickness, 2, 17, 1, usual=4),
        plate_thickness=Dimension(i.plate_thickness, 2, 30, 1, at_least=plate_required),
        holes=i.holes,
        hole_diameter=i.hole_diameter,
        side_cover=i.side_cover,
        area=v.area,
        net_area=v.net_area,
        elastomer_thickness=v.elastomer_thickness,
        plates=v.plates,
        height=v.height,
        other_types=other_types,
        anchors=anchors,
        to_specify=to_specify,
    )
