"""An array formula fills many cells. Files store all but the first as if they were typed in, which they were not."""

from bearing_xl.spreadsheets.limits import CellBudget
from bearing_xl.spreadsheets.model import Area, Cell, Position


def spread(formula: str, area: Area, cells: dict[Position, Cell], budget: CellBudget) -> None:
    """Gives each cell of the area a formula for its own part of the array."""
    top, left, bottom, right = area
    budget.spend(max(0, (bottom - top + 1) * (right - left + 1) - 1))
    for row in range(top, bottom + 1):
        for column in range(left, right + 1):
            own_part = f"INDEX({formula},{row - top + 1},{column - left + 1})" if area[:2] != area[2:] else formula
            cells[row, column] = cells.get((row, column), Cell(None))._replace(formula=own_part)
