"""Messages that more than one kind of audit gives."""

from bearing_xl.calculation.language import LANGUAGES, Text, join, number_text
from bearing_xl.spreadsheets.model import CellValue

FALSE_OK = Text(
    "Tertulis memenuhi, padahal dengan masukan pada lembar ini hasilnya tidak memenuhi. Perbaiki rancangannya.",
    "It says OK, but with this sheet's own inputs it fails. Mend the design.",
)
_FIGURES = Text("Tertulis {stored}, seharusnya {right}.", "It shows {stored}, but should be {right}.")
_COMPARES = Text("Yang dibandingkan {stored}, seharusnya {right}.", "It compares {stored}, where {right} belongs.")
_RECALCULATE = Text("Periksa rumusnya, hitung ulang (F9) dan simpan.", "Check its formula, recalculate (F9) and save.")


def mismatch(stored: CellValue, right: CellValue) -> Text:
    return join([figures(stored, right), _RECALCULATE], " ")


def figures(stored: CellValue, right: CellValue, *, in_a_check: bool = False) -> Text:
    """`in_a_check`: the cell shows a status, and the figure is one side of its comparison."""
    if not (isinstance(stored, float) and isinstance(right, float)):
        return _FIGURES.format(stored=f'"{stored or ""}"', right=right if isinstance(right, float) else f'"{right}"')
    digits = next((n for n in range(4, 13) if number_text(stored, "en", n) != number_text(right, "en", n)), 4)
    shown, wanted = (Text(*(number_text(number, lang, digits) for lang in LANGUAGES)) for number in (stored, right))
    return (_COMPARES if in_a_check else _FIGURES).format(stored=shown, right=wanted)
