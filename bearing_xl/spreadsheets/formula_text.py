"""What a formula's text says, apart from how a program spelled it."""

import re
from collections.abc import Iterator, Mapping
from itertools import product

from bearing_xl.spreadsheets.model import Area, Position, Spot, Workbook, position_of

_CELL = r"\$?[A-Za-z]{1,3}\$?[1-9][0-9]{0,6}"
_TOKEN = re.compile(
    rf"""(?P<text>"(?:[^"]|"")*")
    |(?:(?P<sheet>'(?:[^']|'')+'|[\w.\[\]]+)!)?(?P<first>{_CELL})(?::(?P<last>{_CELL}))?(?![\w(.])
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    |(?P<word>[^\W\d][\w.]*)(?P<call>\(\))?
    |(?P<other>\S)""",
    re.VERBOSE,
)


def _sheet(token: re.Match[str]) -> str | None:
    name = token["sheet"]
    return name[1:-1].replace("''", "'") if name and name.startswith("'") else name


def _area(token: re.Match[str]) -> Area:
    return Area(*position_of(token["first"]), *position_of(token["last"] or token["first"]))


def references(formula: str) -> Iterator[tuple[str | None, Area]]:
    """Each cell or range that the formula names, with its sheet if it has one."""
    return ((_sheet(token), _area(token)) for token in _TOKEN.finditer(formula) if token["first"])


def canonical(formula: str, sheet: str, rows: Mapping[int, int] | None = None) -> list[object]:
    """Equal for two spellings of one formula. `rows` moves its references to other rows."""
    tokens: list[object] = []
    for token in _TOKEN.finditer(formula):
        if token["first"]:
            area = _area(token)
            tokens.append(
                (_sheet(token) or sheet, area._replace(top=rows[area.top], bottom=rows[area.bottom]) if rows else area)
            )
        elif token["number"]:
            tokens.append(float(token["number"]))
        elif token["word"]:
            tokens.append(token["word"].upper().removeprefix("_XLFN."))  # TRUE() is TRUE.
        else:
            tokens.append(token[0])
    return tokens


class Precedents:
    """Which filled cells each formula of a workbook uses."""

    def __init__(self, workbook: Workbook) -> None:
        self._workbook = workbook
        self._sheets = {sheet.name.casefold(): sheet for sheet in workbook.sheets}
        self._direct: dict[tuple[str, Position], list[tuple[str, Position]]] = {}

    def direct(self, spot: Spot) -> list[tuple[str, Position]]:
        if (place := spot[:2]) not in self._direct:
            self._direct[place] = list(self._find(*place))
        return self._direct[place]

    def behind(self, spot: Spot) -> set[tuple[str, Position]]:
        """However indirectly."""
        found: set[tuple[str, Position]] = set()
        waiting = [*self.direct(spot)]
        while waiting:
            if (place := waiting.pop()) not in found:
                found.add(place)
                waiting += self.direct(Spot(*place))
        return found

    def _find(self, name: str, position: Position) -> Iterator[tuple[str, Position]]:
        home = self._sheets[name.casefold()]
        cell = home.cells.get(position)
        if cell is None or cell.formula is None:
            return
        names = {key.casefold(): target for key, target in (self._workbook.names | home.names).items()}
        targets = [names.get(token["word"].casefold(), "") for token in _TOKEN.finditer(cell.formula) if token["word"]]
        for other, (top, left, bottom, right) in references(" ".join([cell.formula, *targets])):
            if sheet := self._sheets.get((other or name).casefold()):
                small = (bottom - top + 1) * (right - left + 1) < len(sheet.cells)
                places = product(range(top, bottom + 1), range(left, right + 1)) if small else sheet.cells
                inside = ((r, c) for r, c in places if top <= r <= bottom and left <= c <= right)
                yield from ((sheet.name, place) for place in inside if place in sheet.cells)
