"""A quick look at a large workbook, so that one about something else need not be read cell by cell."""

from bearing_xl.calculation.method import Method
from bearing_xl.reading.arithmetic.graph import Graph
from bearing_xl.reading.arithmetic.plans import plans_in
from bearing_xl.reading.words.cues import cues_of
from bearing_xl.reading.words.lexicon import gist, squash
from bearing_xl.spreadsheets.model import Workbook

FEWEST_CELLS = 5000  # A smaller workbook is soon read in full.
_TELLING_WORDS = frozenset({"bearing", "rubber", "layer", "laminate", "modulus", "rotation"})
_TELLING_INPUTS = ("layer_thickness", "layers", "cover_thickness", "shear_modulus", "rotation_x")


def is_plainly_unrelated(workbook: Workbook, method: Method) -> bool:
    """It is large, no word or symbol in it belongs to a pad, and no formula works on a plan."""
    if not method.pad or sum(len(sheet.cells) for sheet in workbook.sheets) < FEWEST_CELLS:
        return False
    symbols = {symbol for id in _TELLING_INPUTS if (cues := cues_of(id)) for symbol in cues.symbols if len(symbol) > 2}
    telling = _TELLING_WORDS | symbols
    texts = {cell.value for sheet in workbook.sheets for cell in sheet.cells.values() if isinstance(cell.value, str)}
    texts.update(sheet.name for sheet in workbook.sheets)
    if any(not telling.isdisjoint((*gist(text), squash(text))) for text in texts):
        return False
    return not plans_in(Graph(workbook, []))
