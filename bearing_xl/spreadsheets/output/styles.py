"""openpyxl styles with nothing left unset: a Font without a name or size is drawn differently by each program."""

from openpyxl.styles import Font, PatternFill


def font(size: float = 11, color: str = "000000", *, bold: bool = False, italic: bool = False) -> Font:
    return Font(name="Calibri", size=size, color=color, bold=bold, italic=italic)


def fill(color: str) -> PatternFill:
    return PatternFill("solid", start_color=color, end_color=color)
