"""Rows and columns that are too small to read, which is as good as hidden."""

from bearing_xl.spreadsheets.model import Sheet

LOWEST_ROW = 6.0  # Points. Half of a line of ordinary text.
NARROWEST_COLUMN = 1.0  # Digits, as Excel measures it.
PER_POINT, PER_DIGIT = 20, 256  # The units in which .xls and .xlsb give them.


def hide_shrunk(sheet: Sheet, rows: set[int], columns: set[int]) -> None:
    """But not a line whose content all shows beyond it: merged with another line, or text that runs on."""
    if not rows and not columns:
        return
    merged = {(area.top, area.left): area for area in sheet.merged}
    filled = [
        (position, cell) for position, cell in sheet.cells.items() if position[0] in rows or position[1] in columns
    ]
    lost_rows, lost_columns = set(), set()
    for (row, column), cell in filled:
        _, _, bottom, right = merged.get((row, column), (row, column, row, column))
        if row in rows and bottom == row:
            lost_rows.add(row)
        runs_on = isinstance(cell.value, str) and (row, column + 1) not in sheet.cells
        if column in columns and right == column and not runs_on:
            lost_columns.add(column)
    sheet.hidden_rows |= lost_rows | (rows - {row for (row, _), _ in filled})
    sheet.hidden_columns |= lost_columns | (columns - {column for (_, column), _ in filled})
