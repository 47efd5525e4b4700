"""A labelled value that was seen in a workbook."""

from dataclasses import dataclass, field

from bearing_xl.calculation.quantities import Quantity
from bearing_xl.calculation.units import Unit
from bearing_xl.finder.labels import Certainty
from bearing_xl.spreadsheets.model import Cell, Position, Spot

EMPTY = Cell(None)
Lane = tuple[str, int]  # ("column", 4) or ("row", 12): the line along which one bearing's values lie.


@dataclass(eq=False)
class Sighting:
    quantity: Quantity | None  # None for a status.
    spot: Spot
    cell: Cell
    label_at: Position
    certainty: Certainty = Certainty.SURE
    specific: bool = True
    unit: Unit | None = None
    strange_unit: str = ""  # Stands where the unit should, and is none that we know.
    misfit: bool = False  # The label is right, and the unit is of another kind.
    guessed: bool = False  # The label only resembles the input's, so the value is never used.
    lane: Lane | None = None  # Set where the label has several values.
    lane_name: str = ""
    checks: tuple[str, ...] = ()  # Those that a status may be about.
    whole: bool = True  # The cell holds nothing else, and so can be written to.
    merged: bool = False  # It spans several columns.
    mapped: bool = False
    dashed: bool = False  # Blank on purpose.
    gaps: list[Position] = field(default_factory=list)  # Of a label with no value: the cells that could take one.

    @property
    def blank(self) -> bool:
        return self.cell is EMPTY
