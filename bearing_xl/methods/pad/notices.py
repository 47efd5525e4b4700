"""The remarks that the standards have in common, and what must be stated before a pad may pass."""

from bearing_xl.calculation.expression import Expr
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Notice, Value
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.pad.checks import needs_anchors

# In MPa. No plate's steel comes near these, but its figures in kg/cm² are above them.
_HIGHEST_YIELD_STRENGTH, _HIGHEST_FATIGUE_THRESHOLD = 1000, 200

IMPLAUSIBLE_STEEL = Notice(
    "implausible_steel",
    i.laminated & ((i.yield_strength > _HIGHEST_YIELD_STRENGTH) | (i.fatigue_threshold > _HIGHEST_FATIGUE_THRESHOLD)),
    Text(
        "F_y atau ΔF_TH terlalu tinggi untuk pelat baja. Apakah satuannya kg/cm², bukan MPa?",
        "F_y or ΔF_TH is too high for a steel plate. Is it in kg/cm² instead of MPa?",
    ),
)
ANCHORS = (
    Notice(
        "anchors_needed",
        needs_anchors & ~i.is_anchored & ~i.is_loose,
        Text(
            "Gaya horizontal {anchor_force} melebihi {friction_force} yang dapat ditahan gesekan, jadi bantalan harus "
            "diangkur. Isilah bautnya, atau nyatakan diangkur (`anchored`: ya).",
            "The horizontal force of {anchor_force} exceeds the {friction_force} that friction holds, so the bearing "
            "must be anchored. Give its bolts, or state that it is anchored (`anchored`: yes).",
        ),
        "error",
        about=i.anchored,
        figures=(v.anchor_force, v.friction_force),
    ),
    Notice(
        "anchor_force",
        needs_anchors & i.is_anchored & ~i.has_bolts,
        Text(
            "Bantalan harus diangkur terhadap gaya horizontal {anchor_force}. Angkurnya tidak diperiksa di sini.",
            "The bearing must be anchored against a horizontal force of {anchor_force}. "
            "The anchors are not checked here.",
        ),
        figures=(v.anchor_force,),
    ),
)


def low_tolerance(text: Text) -> Notice:
    return Notice("low_tolerance", i.rotation_tolerance < i.ROTATION_TOLERANCE, text)


def moving_without_shear(
    required_thickness: Value, *stress_limits: Value, movement: Expr = i.movement
) -> tuple[Notice, ...]:
    """For a bearing that is declared not to shear, and is given a movement or a braking force all the same."""
    moves = ~v.shears & ((movement > 0) | i.brakes)
    would_pass_in_shear = v.elastomer_thickness >= v.in_shear(required_thickness)
    for limit in stress_limits:
        would_pass_in_shear &= v.stress_total <= v.in_shear(limit)
    return (
        Notice(
            "movement_needs_shear",
            moves & ~would_pass_in_shear,
            Text(
                "Bantalan dinyatakan tidak mengalami deformasi geser, tetapi diberi gerakan yang tidak dapat "
                "dipikulnya. Isi gerakan dan gaya rem 0 bila ia tetap, atau nyatakan ia bergeser "
                "(`shear_deformation`: ya).",
                "The bearing is declared not to shear, but is given a movement at which it would fail. Make the "
                "movement and the braking 0 if it is fixed, or state that it shears (`shear_deformation`: yes).",
            ),
            "error",
            about=i.shear_deformation,
        ),
        Notice(
            "movement_without_shear",
            moves & would_pass_in_shear,
            Text(
                "Ada gerakan, padahal bantalan dinyatakan tidak mengalami deformasi geser. Bila bergeser pun, "
                "hasilnya sama.",
                "A movement is given for a bearing declared not to shear. The result is the same if it does shear.",
            ),
        ),
    )
