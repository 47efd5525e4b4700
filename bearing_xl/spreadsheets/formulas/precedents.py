"""Which filled cells each formula of a workbook uses."""

from collections import defaultdict, deque
from collections.abc import Iterator

from bearing_xl.spreadsheets.formulas.cell_index import CellIndex, Untaken
from bearing_xl.spreadsheets.formulas.names import Names
from bearing_xl.spreadsheets.formulas.tree import Name, Reference, parse, walk
from bearing_xl.spreadsheets.model import Area, Place, Spot, Workbook


class Precedents:
    """Only each formula's areas are kept: the cells in them can be as many as the square of the workbook's."""

    def __init__(self, workbook: Workbook) -> None:
        self._sheets = {sheet.name.casefold(): sheet for sheet in workbook.sheets}
        self._indexes = {sheet.name: CellIndex(sheet.cells) for sheet in workbook.sheets}
        self._names = Names(workbook)
        self._areas: dict[Place, list[tuple[str, Area]]] = {}

    def areas(self, spot: Spot | Place) -> list[tuple[str, Area]]:
        """What the cell's formula refers to, itself or through names, each with its sheet's own spelling."""
        place = spot[0], spot[1]
        if place not in self._areas:
            self._areas[place] = list(dict.fromkeys(self._find_areas(place)))
        return self._areas[place]

    def direct(self, spot: Spot | Place) -> list[Place]:
        return [(sheet, position) for sheet, area in self.areas(spot) for position in self._indexes[sheet].inside(area)]

    def behind(self, *spots: Spot | Place) -> set[Place]:
        """All that any of them uses, however indirectly. One call meets each cell once, so ask for many at a time."""
        found: set[Place] = set()
        untaken: defaultdict[str, Untaken] = defaultdict(dict)
        waiting = list(spots)
        while waiting:
            for sheet, area in self.areas(waiting.pop()):
                for position in self._indexes[sheet].inside(area, untaken[sheet]):
                    if (place := (sheet, position)) not in found:
                        found.add(place)
                        waiting.append(place)
        return found

    def loop_through(self, spot: Spot | Place) -> list[Place]:
        """The shortest chain of cells that leads from this one back to it, itself first. Empty if there is none."""
        start = spot[0], spot[1]
        user_of: dict[Place, Place] = {}
        untaken: defaultdict[str, Untaken] = defaultdict(dict)
        waiting = deque([start])
        while waiting and start not in user_of:
            user = waiting.popleft()
            for sheet, area in self.areas(user):
                for position in self._indexes[sheet].inside(area, untaken[sheet]):
                    if (place := (sheet, position)) not in user_of:
                        user_of[place] = user
                        waiting.append(place)
        if start not in user_of:
            return []
        backwards = [user_of[start]]
        while backwards[-1] != start:
            backwards.append(user_of[backwards[-1]])
        return backwards[::-1]

    def origins(self, places: set[Place]) -> set[Place]:
        """Those of the cells whose formula uses none of them directly: where a fault that they share starts."""
        positions = defaultdict(set)
        for sheet, position in places:
            positions[sheet].add(position)
        among = {sheet: CellIndex(cells) for sheet, cells in positions.items()}
        return {
            place
            for place in places
            if not any(sheet in among and any(among[sheet].inside(area)) for sheet, area in self.areas(place))
        }

    def _find_areas(self, place: Place) -> Iterator[tuple[str, Area]]:
        cell = self._sheets[place[0].casefold()].cells.get(place[1])
        waiting = [(place[0], cell.formula)] if cell and cell.formula else []
        seen = set(waiting)
        while waiting:
            home, formula = waiting.pop()
            for part in walk(parse(formula)):
                if isinstance(part, Reference):
                    if sheet := self._sheets.get((part.sheet or home).casefold()):
                        yield sheet.name, part.area
                elif isinstance(part, Name):
                    definition = part.sheet or home, self._names.definition(part, home) or ""
                    if definition not in seen:
                        seen.add(definition)
                        waiting.append(definition)
