"""What must be stated before a bearing may pass. They hold for every method of pads."""

from bearing_xl.calculation.expression import Expr
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Notice
from bearing_xl.methods.pad import inputs as i
from bearing_xl.methods.pad import values as v

needs_anchors = v.anchor_force > v.friction_force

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


def moving_without_shear(would_pass_in_shear: Expr, movement: Expr = i.movement) -> tuple[Notice, ...]:
    """For a bearing that is declared not to shear, and is given a movement or a braking force all the same."""
    moves = ~v.shears & ((movement > 0) | i.brakes)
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
