"""Sheets that put each value to the left of its label."""

from collections import defaultdict
from itertools import pairwise

from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import find_unit
from bearing_xl.finder.items import Item
from bearing_xl.finder.labels import LabelReader

_FEWEST_INPUTS = 5


def labels_first(rows: dict[int, list[Item]], reader: LabelReader) -> dict[int, list[Item]]:
    """The rows, with those that read "2400 | kN | Dead load" turned round."""
    by_column: dict[int, dict[int, list[Item]]] = defaultdict(dict)
    for number, row in rows.items():
        if turned := _turned(row):
            by_column[row[0].column][number] = turned
    for turned_rows in by_column.values():
        numbers = [rows[n][0].cell.value for n, row in turned_rows.items() if _names_an_input(row, reader)]
        if len(numbers) >= _FEWEST_INPUTS and not _count_the_rows([n for n in numbers if isinstance(n, float)]):
            rows = rows | turned_rows
    return rows


def _turned(row: list[Item]) -> list[Item]:
    """Nothing, unless the row is one value and then texts."""
    value, *texts = (item for item in row if item.kind != "separator" or item is row[0])
    if value.kind != "value" or not texts or any(item.kind != "text" for item in texts):
        return []
    return [*texts[1:], value, texts[0]] if len(texts) > 1 and find_unit(texts[0].text) else [*texts, value]


def _names_an_input(row: list[Item], reader: LabelReader) -> bool:
    reading = reader.read(tuple(item.text for item in row if item.kind == "text"))
    return reading is not None and isinstance(reading.candidates[0], Input)


def _count_the_rows(numbers: list[float]) -> bool:
    """The item or clause numbers of a blank form must never be taken for its values."""
    steps = [after - before for before, after in pairwise(numbers)]
    return all(step >= 0 for step in steps) or 3 * sum(0 <= step <= 1 for step in steps) > len(steps)
