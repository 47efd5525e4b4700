"""The pad's geometry, with the grid on which Lampiran A's loop is searched."""

from bearing_xl.calculation.pad import Dimension, Pad
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.pad.bearing_types import other_types
from bearing_xl.methods.pad.conditions import needs_anchors

PAD = Pad(
    type=i.type,
    shape=i.shape,
    length=Dimension(i.length, 100, 1200, 5),
    width=Dimension(i.width, 100, 1200, 5),
    diameter=Dimension(i.diameter, 100, 1200, 5),
    layer_thickness=Dimension(i.layer_thickness, 6, 25, 1),
    layers=Dimension(i.layers, 1, 30, 1),
    cover_thickness=Dimension(i.cover_thickness, 2, 17, 1, usual=4),
    plate_thickness=Dimension(i.plate_thickness, 2, 30, 1, at_least=v.plate_required),
    holes=i.holes,
    hole_diameter=i.hole_diameter,
    side_cover=i.side_cover,
    anchored=i.anchored,
    area=v.area,
    net_area=v.net_area,
    elastomer_thickness=v.elastomer_thickness,
    plates=v.plates,
    height=v.height,
    anchor_force=v.anchor_force,
    needs_anchors=needs_anchors,
    other_types=other_types,
)
