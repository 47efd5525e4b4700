"""A row cut into groups: some texts, then the values and statuses that they label."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from bearing_xl.calculation.details import Detail
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.units import find_unit
from bearing_xl.finder.items import Item
from bearing_xl.finder.labels import LabelReader
from bearing_xl.reading.cells import find_option


@dataclass
class Group:
    texts: list[Item] = field(default_factory=list)
    values: list[tuple[Item, Item | None]] = field(default_factory=list)  # Each with the text after it.
    statuses: list[Item] = field(default_factory=list)
    nones: list[Item] = field(default_factory=list)
    separated: bool = False
    closed: bool = False  # What follows is a limit or a clause, not another value.
    column: int = 0
    last_column: int = 0


def groups_of(items: Sequence[Item], reader: LabelReader) -> list[Group]:
    groups: list[Group] = []
    for index, item in enumerate(items):
        group, following = groups[-1] if groups else None, items[index + 1 :]
        role = _role(item, group, following, reader)
        if group is None or role == "label":
            groups.append(group := Group(column=item.column))
        group.last_column = item.column
        if role == "unit":
            group.values = [(value, beside or item) for value, beside in group.values]
            # A further number is a value only if it has a unit of its own.
            group.closed |= not any(each.kind == "text" and find_unit(each.text) for each in following[1:2])
        elif role == "value":
            if not group.closed and not _numbers_the_next_label(item, group, following, reader):
                group.values.append((item, None))
        elif item.kind == "text":
            group.texts.append(item)
        elif item.kind == "status":
            group.statuses.append(item)
        elif item.kind == "none":
            group.nones.append(item)
        elif item.kind == "comparison":
            group.closed = True
        else:
            group.separated = True
    return groups


def _role(item: Item, group: Group | None, following: Sequence[Item], reader: LabelReader) -> str:
    """ "label" starts a group; "unit" and "value" belong to the one at hand; anything else goes by its kind."""
    if item.kind == "value":
        return "value"
    if item.kind != "text" or group is None:
        return ""
    labels_something = bool(following) and following[0].kind in ("value", "separator")
    if _is_worded_value(item, group, reader):
        return "value"
    if group.values or group.statuses:
        unit, reading = find_unit(item.text), reader.read(tuple(each.text for each in group.texts))
        # N after a load is its unit; n after a length is the next label.
        fits = unit and reading and any(each.unit.dimension == unit.dimension for each in reading.candidates)
        is_symbol = not fits and reader.vocabulary.by_symbol(item.text)
        awaits_unit = (
            group.texts and group.values and group.values[-1][1] is None and not (is_symbol and labels_something)
        )
        may_be_misspelt = len(item.text) < 8 and not labels_something and not reader.read((item.text,))
        return "unit" if awaits_unit and (unit or may_be_misspelt) else "label"
    # After a label with no value, as in a blank form with two blocks side by side, another label starts afresh.
    before, alone = reader.read(tuple(each.text for each in group.texts)), reader.read((item.text,))
    is_tag = reader.vocabulary.is_tag(item.text)
    differs = before and alone and not is_tag and not set(before.candidates) & set(alone.candidates)
    return "label" if (differs and item.column > group.last_column + 1) or (group.nones and not is_tag) else ""


def _is_worded_value(item: Item, group: Group, reader: LabelReader) -> bool:
    """Whether the text is the value of a choice, or of a field such as the project's name."""
    reading = reader.read(tuple(each.text for each in group.texts)) if group.texts else None
    for quantity in reading.candidates if reading else ():
        if isinstance(quantity, Input) and quantity.options and find_option(quantity, item.text):
            return True
        worded = isinstance(quantity, Detail) or (isinstance(quantity, Input) and bool(quantity.options))
        if worded and reading and len(reading.candidates) == 1 and not reader.read((item.text,)):
            return not group.values or (isinstance(quantity, Detail) and item.column <= group.last_column + 1)
    return False


def _numbers_the_next_label(item: Item, group: Group, following: Sequence[Item], reader: LabelReader) -> bool:
    if not group.values or not following or following[0].kind != "text" or following[0].column != item.column + 1:
        return False
    apart = item.column > group.values[-1][0].column + 1
    is_label = not find_unit(following[0].text) or bool(reader.vocabulary.by_symbol(following[0].text))
    return apart and is_label and len(following) > 1
