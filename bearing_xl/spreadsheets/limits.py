"""How much of a file we are willing to take on. Each limit is far above any real calculation or schedule."""

from bearing_xl.spreadsheets import refusals
from bearing_xl.spreadsheets.refusals import UnreadableFile

MEGABYTE = 2**20

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384
LONGEST_TEXT = 32_767  # In one cell, in UTF-16 units. Excel calls a file with more corrupt.

MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 500 * MEGABYTE  # Leaves room for a sheet with borders down to the last row.
MAX_TREE_BYTES = 32 * MEGABYTE  # XML held in memory at once: a whole part, or one row of a streamed sheet.
MAX_CELLS = 2_000_000  # With a value or a formula, over all sheets.
MAX_GRID_CELLS = 20_000_000  # In the rectangle around the values of an .xlsb sheet, which calamine allocates whole.

MAX_FORMULA_LENGTH = 8192  # Excel's own limit.
MAX_FORMULA_PARTS = 8192  # Once its names are written out. The parser itself limits how deep they nest.
MAX_RANGE_CELLS = 5_000_000
MAX_RECALCULATION_SECONDS = 20

# For whatever gets past the limits above. The process that works on the file is ended.
MAX_SECONDS_PER_FILE = 120
MAX_PROCESS_BYTES = 1024 * MEGABYTE


class CellBudget:
    """Counts cells as they are read, so that a file is refused before it fills the memory."""

    def __init__(self) -> None:
        self._left = MAX_CELLS

    def spend(self, cells: int) -> None:
        self._left -= cells
        if self._left < 0:
            raise UnreadableFile(refusals.TOO_MANY_CELLS, limit=MAX_CELLS)


def refuse_larger(size: int, limit: int) -> None:
    if size > limit:
        raise UnreadableFile(refusals.TOO_LARGE, limit=limit // MEGABYTE)
