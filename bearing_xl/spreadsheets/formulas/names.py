"""What a workbook's defined names stand for."""

from bearing_xl.spreadsheets.formulas.tree import Name
from bearing_xl.spreadsheets.model import Workbook


class Names:
    def __init__(self, workbook: Workbook) -> None:
        self._of_workbook = _folded(workbook.names)
        self._of_sheet = {sheet.name.casefold(): _folded(sheet.names) for sheet in workbook.sheets}

    def definition(self, name: Name, home: str) -> str | None:
        """The formula that the name stands for, in a formula on the sheet `home`."""
        key = name.name.casefold()
        return self._of_sheet.get((name.sheet or home).casefold(), {}).get(key, self._of_workbook.get(key))


def _folded(names: dict[str, str]) -> dict[str, str]:
    return {name.casefold(): definition.removeprefix("=") for name, definition in names.items()}
