"""The checks that the standards have in common. A standard cites its own clause for each one that it lists."""

from bearing_xl.calculation.expression import given
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Check, Quantity, Value
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v

COVER_PER_LAYER = 0.7  # The thickest cover, as a share of an internal layer (AASHTO LRFD 14.7.6.1).
THINNEST_PLATE = 1.9  # mm (AASHTO M 251).

needs_anchors = v.anchor_force > v.friction_force

# fmt: off
girder_width = Check(
    "girder_width", Text("Lebar terhadap gelagar", "Width on the girder"), i.girder_width >= v.plan_width,
    when=given(i.girder_width), detailing=True,
)
cover = Check(
    "cover", Text("Lapisan penutup", "Cover layer"), i.cover_thickness <= COVER_PER_LAYER * i.layer_thickness,
    when=i.laminated, detailing=True,
)
shear = Check(
    "shear", Text("Deformasi geser", "Shear deformation"), v.elastomer_thickness >= v.required_thickness, when=v.shears,
)
stability = Check("stability", Text("Stabilitas", "Stability"), v.height <= v.height_limit)
plate = Check("plate", Text("Tebal pelat", "Plate thickness"), i.plate_thickness >= v.plate_required, when=i.laminated)
sliding = Check(
    "sliding", Text("Gelincir tanpa angkur", "Sliding without anchors"), v.anchor_force <= v.friction_force,
    when=i.is_loose,
)
anchorage = Check(
    "anchorage", Text("Angkur", "Anchorage"), i.bolts >= v.bolts_required, when=i.has_bolts & needs_anchors,
)
# fmt: on


def modulus_between(modulus: Quantity, lowest: float, highest: float) -> Check:
    label = Text("Rentang modulus geser", "Range of the shear modulus")
    return Check("shear_modulus", label, (modulus >= lowest) & (modulus <= highest), detailing=True)


def stress(cap: Value) -> Check:
    return Check("stress", Text("Tegangan tekan", "Compressive stress"), v.stress_total <= cap)


def stress_gs(limit: Value) -> Check:
    label = Text("Tegangan tekan terhadap GS", "Compressive stress against GS")
    return Check("stress_gs", label, v.stress_total <= limit)


def deflection(greatest_strain: float) -> Check:
    label = Text("Penurunan tiap lapisan", "Deflection of each layer")
    return Check("deflection", label, v.compressive_strain <= greatest_strain, when=given(v.compressive_strain))
