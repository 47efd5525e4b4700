"""References: the guideline's own, then the AASHTO 2007 article that Lampiran E cites."""

from dataclasses import replace
from typing import TypeVar

from bearing_xl.calculation.language import Text, join, same
from bearing_xl.calculation.quantities import Check, Input, Value

Row = TypeVar("Row", bound=Input | Value | Check)


def equation(number: str, *aashto: str) -> Text:
    return join([Text(f"Pers. {number}", f"Eq. {number}"), *aashto], "; ")


def clause_5(*aashto: str) -> Text:
    return join([Text("Pasal 5", "Clause 5"), *aashto], "; ")


LAMPIRAN_E, LAMPIRAN_F = same("Lampiran E"), same("Lampiran F")

# Where the guideline states each row that it takes from `methods/pad`, by the row's key.
_OF_SHARED_ROWS = {
    "in_rotation_tolerance": clause_5("14.4.2.1"),
    "in_fatigue_threshold": Text("Tabel 6.6.1.2.5-3", "Table 6.6.1.2.5-3"),
    "in_anchored": clause_5(),
    "out_stress_total": equation("1"),
    "out_stress_live": equation("2"),
    "out_shape_factor": equation("3", "14.7.5.1-1"),
    "out_perimeter": equation("4"),
    "out_area": equation("5"),
    "out_stress_cap": equation("8", "14.7.6.3.2"),
    "out_stress_limit_gs": equation("9", "14.7.6.3.2-4"),
    "out_plate_service": equation("12", "14.7.5.3.7-1"),
    "out_plate_fatigue": equation("13", "14.7.5.3.7-2"),
    "out_required_thickness": same("14.7.6.3.4-1"),
    "out_height_limit": clause_5("14.7.6.3.6"),
    "out_friction_force": clause_5(),
    "ok_stress": equation("8", "14.7.6.3.2-4"),
    "ok_stress_gs": equation("9", "14.7.6.3.2-4"),
    "ok_plate": equation("12, 13", "14.7.6.3.7"),
    "ok_shear_modulus": clause_5("14.7.6.2"),
    "ok_cover": clause_5("14.7.6.1"),
    "ok_shear": clause_5("14.7.6.3.4-1"),
    "ok_stability": clause_5("14.7.6.3.6"),
    "ok_sliding": clause_5(),
    "ok_anchorage": clause_5(),
    "ok_girder_width": LAMPIRAN_E,
    "ok_deflection": LAMPIRAN_F,
}


def cited(row: Row) -> Row:
    return replace(row, clause=_OF_SHARED_ROWS[row.key]) if row.key in _OF_SHARED_ROWS else row
