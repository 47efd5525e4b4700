"""The loads and end rotation at the bearing of one girder of a simple span, to SNI 1725."""

from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.sections import Section
from bearing_xl.methods.girder import material, span
from bearing_xl.methods.loads import horizontal, rotation, vertical

METHOD = Method(
    "loads",
    Text("BEBAN PADA BANTALAN", "LOADS ON A BEARING"),
    Text(
        "Satu gelagar dalam pada bentang sederhana, SNI 1725:2016", "One inner girder of a simple span, SNI 1725:2016"
    ),
    "Loads",
    (
        Section(Text("BENTANG", "SPAN"), (span, vertical.girder_spacing, material)),
        *vertical.SECTIONS,
        rotation.SECTION,
        *horizontal.SECTIONS,
    ),
    refusals=vertical.REFUSALS,
    examples=(
        dict(span=30, girder_spacing=1.85, elastic_modulus=33000, inertia=0.52, self_weight=28, added_dead_load=5),
        dict(
            span=40,
            girder_spacing=2,
            elastic_modulus=33000,
            inertia=0.9,
            girder_area=0.75,
            slab_thickness=200,
            asphalt_thickness=50,
            lanes=2,
            girders=5,
            exposed_height=3,
            elevation=15,
        ),
    ),
    headline=(vertical.dead_load, vertical.live_load, rotation.rotation_x, horizontal.horizontal_force),
    exports_every_value=True,
)
