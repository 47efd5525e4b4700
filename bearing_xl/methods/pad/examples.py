"""Lampiran E's own bearing, and variations of it that between them bring every row into use."""

_DEMAND = dict(dead_load=2400, live_load=1200, movement=100, rotation_x=0.005, girder_width=750, shear_modulus=0.6)
_BUILD = dict(layer_thickness=16, cover_thickness=4, layers=12, plate_thickness=3)
_BOLTS = dict(horizontal_force=600, bolts=4, bolt_diameter=30, bolt_yield_strength=400)

RECTANGULAR = _DEMAND | _BUILD | dict(length=740, width=725)
CIRCULAR = _DEMAND | _BUILD | dict(diameter=750, layers=8, rotation_z=0.005)
BOLTED = RECTANGULAR | _BOLTS | dict(holes=2, hole_diameter=30, cover_thickness=9)
LOOSE = RECTANGULAR | dict(
    movement=60, rotation_z=0.002, braking_force=50, dead_load_min=2000, anchored=False, side_cover=5
)
