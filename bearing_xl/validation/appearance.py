"""Cells that tell their reader one thing and the formulas another. For any workbook."""

import math

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.spreadsheets.display import shown_instead
from bearing_xl.spreadsheets.model import Spot
from bearing_xl.validation.submission import Submission

_SHOWS_ANOTHER = Text(
    'Format angkanya menampilkan "{shown}", padahal sel berisi {value}. Ubah formatnya menjadi General (Ctrl+1).',
    'Its number format shows "{shown}", but the cell holds {value}. Set the format to General (Ctrl+1).',
)
_STRUCK = Text(
    "Sel ini dicoret, tetapi masih dipakai dalam perhitungan. Ketik isi yang berlaku dan hapus coretannya.",
    "The cell is struck out, but the calculation still uses it. Type what holds now, and remove the strikethrough.",
)


def misleading_format(submission: Submission, spot: Spot, rounding: float = math.inf) -> Finding | None:
    """If the cell's number format shows another value, or none. Rounding counts only beyond that share of the value."""
    cell = submission.cell(spot)
    if cell.formula and cell.value is None:
        cell, _ = submission.current(spot)
    shown = shown_instead(cell, rounding)
    if shown is None:
        return None
    value = f"{cell.value:.15g}" if isinstance(cell.value, float) else f'"{str(cell.value)[:60]}"'
    return submission.finding("misleading_format", "error", _SHOWS_ANOTHER.format(shown=shown[:60], value=value), spot)


def struck_out(submission: Submission, spot: Spot) -> Finding | None:
    """For a cell that the calculation uses."""
    if spot.position in submission.sheets[spot.sheet].struck:
        return submission.finding("struck_out", "error", _STRUCK, spot)
    return None
