"""The mechanics of a pad, in kN, mm, MPa and rad. The equations' numbers are those of the guideline."""

from bearing_xl.calculation.expression import PI, Constant, Number

BULK_MODULUS = Constant(2000.0)  # MPa: the usual figure for rubber.
BOLT_SHEAR_SHARE = 0.6  # A bolt shears at this share of its yield strength.


def circle_area(diameter: Number) -> Number:
    return PI * diameter**2 / 4


def rectangle_perimeter(length: Number, width: Number) -> Number:
    """Equation 4."""
    return 2 * (length + width)


def shape_factor(area: Number, perimeter: Number, layer_thickness: Number) -> Number:
    """Loaded area over the area free to bulge (equation 3)."""
    return area / (perimeter * layer_thickness)


def stress(load: Number, area: Number) -> Number:
    """Equations 1 and 2."""
    return 1000 * load / area


def plate_service(thickest_layer: Number, stress_total: Number, yield_strength: Number) -> Number:
    """Equation 12."""
    return 3 * thickest_layer * stress_total / yield_strength


def plate_fatigue(thickest_layer: Number, stress_live: Number, fatigue_threshold: Number) -> Number:
    """Equation 13."""
    return 2 * thickest_layer * stress_live / fatigue_threshold


def bolts_required(force: Number, diameter: Number, yield_strength: Number) -> Number:
    return 1000 * force / (BOLT_SHEAR_SHARE * circle_area(diameter) * yield_strength)


def compression_modulus(shear_modulus: Number, shape_factor: Number, bulk_modulus: Number = BULK_MODULUS) -> Number:
    """A bonded layer's bulging, in series with the rubber's compressibility."""
    return 1 / (1 / (6 * shear_modulus * shape_factor**2) + 4 / (3 * bulk_modulus))


def stiffness(modulus: Number, area: Number, thickness: Number) -> Number:
    """In N/mm, which is kN/m."""
    return modulus * area / thickness
