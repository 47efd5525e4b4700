"""What a sheet states: numbers and words, each with the texts that label it."""

from __future__ import annotations

from dataclasses import dataclass, field

from bearing_xl.calculation.units import Unit
from bearing_xl.reading.layout.tables import Grid
from bearing_xl.reading.words.senses import NO_SENSE, OURS, Grade, Sense
from bearing_xl.spreadsheets.model import Cell, Position, Spot

EMPTY = Cell(None)


@dataclass(eq=False)
class Placed:
    sheet: str
    position: Position
    cell: Cell  # Of a cell that holds more than this, only the part.
    beside: tuple[str, ...] = ()
    above: tuple[str, ...] = ()
    heading: str = ""
    label_column: int = 0
    grid: Grid | None = None
    foreign: bool = False  # It stands under a heading about another part of the bridge.
    abreast: int = 1  # How many values share its label, side by side.
    order: int = 0  # Its place among those.
    by_row: bool = False  # The column's header says what it is, and the row says whose.
    whole: bool = True  # The cell holds nothing else, and so can be written to.

    @property
    def row(self) -> int:
        return self.position[0]

    @property
    def column(self) -> int:
        return self.position[1]

    @property
    def label(self) -> str:
        return " ".join(self.above if self.by_row else self.beside or self.above)

    @property
    def is_of_another_part(self) -> bool:
        return self.foreign

    @property
    def is_listed(self) -> bool:
        """It is one of several in a table, by row or by column."""
        return self.by_row or self.abreast > 1

    @property
    def lane_name(self) -> str:
        """The name of its row in a table, or of its column among several."""
        names = self.beside if self.by_row else self.above if self.abreast > 1 else ()
        return names[0] if names else ""

    @property
    def spot(self) -> Spot:
        return Spot(self.sheet, self.position, self.label)


@dataclass(eq=False)
class Field(Placed):
    """A number; or a label that awaits one, whose cell is EMPTY."""

    number: float | None = None  # As typed. None if the cell cannot be read as one.
    unit: Unit | None = None
    strange_unit: str = ""  # Stands where the unit should, and is none that we know.
    units_around: tuple[tuple[Unit, frozenset[str]], ...] = ()  # From headings and notes, each with the ids it is for.
    sense: Sense = NO_SENSE
    in_sentence: bool = False
    merged: bool = False  # It spans several columns.
    struck: bool = False
    retired: bool = False  # Struck out, or called old.
    mapped: bool = False
    is_worked_out: bool = False  # By a map, from other cells.
    dashed: bool = False  # Blank on purpose.
    gaps: list[Position] = field(default_factory=list)  # The cells that could take the number that is awaited.

    @property
    def is_of_another_part(self) -> bool:
        """Its label may still say that it is the bearing's."""
        return self.foreign and OURS.isdisjoint(self.sense.words)

    @property
    def blank(self) -> bool:
        return self.cell is EMPTY

    @property
    def typed(self) -> bool:
        return self.cell.formula is None

    def grade(self, id: str) -> Grade:
        return self.sense.grade(id)


@dataclass(eq=False)
class Phrase(Placed):
    """Words that may be a choice, a name or a status."""

    text: str = ""
    is_a_label: bool = False  # Of a number.
