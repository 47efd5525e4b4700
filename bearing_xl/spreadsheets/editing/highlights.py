"""Colours cells, and leaves the rest of their look alone."""

from __future__ import annotations

from collections.abc import Collection
from copy import deepcopy

from bearing_xl.spreadsheets.archive import Element, namespace, remove
from bearing_xl.spreadsheets.editing.note_boxes import AFTER_LEGACY_DRAWING
from bearing_xl.spreadsheets.editing.parts import OFFICE_TYPE, Parts, append, child_in_order, insert_before
from bearing_xl.spreadsheets.model import Position, address
from bearing_xl.spreadsheets.ooxml import area_of

_ALWAYS = 'LEN("bearing-xl")>0'  # True, and tells our rules from the user's.
_AFTER_RULES = (
    "dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties "
    f"cellWatches ignoredErrors smartTags drawing legacyDrawing {AFTER_LEGACY_DRAWING}"
)
_AFTER_DXFS = "tableStyles colors extLst"
_AFTER_XFS = f"cellStyles dxfs {_AFTER_DXFS}"
_PLAIN_STYLES = (
    '<styleSheet xmlns="{}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs></styleSheet>'
)


class Highlighter:
    def __init__(self, parts: Parts) -> None:
        if existing := parts.linked(parts.main, "styles"):
            self._root = parts.edit(existing)
        else:
            parts.unlink_missing(parts.main, "styles")
            link_type, content_type = f"{parts.links_namespace}/styles", f"{OFFICE_TYPE}.spreadsheetml.styles+xml"
            plain = _PLAIN_STYLES.format(parts.namespace)
            _, self._root = parts.add(parts.main, "styles{}.xml", link_type, content_type, plain)
        self._fills = child_in_order(self._root, "fills", f"borders cellStyleXfs cellXfs {_AFTER_XFS}")
        self._styles = child_in_order(self._root, "cellXfs", _AFTER_XFS)
        for pattern in ("none", "gray125")[len(self._fills) :]:  # Excel takes the first two to be these.
            append(append(self._fills, "fill"), "patternFill", patternType=pattern)
        if not len(self._styles):
            append(self._styles, "xf", numFmtId="0", fontId="0", fillId="0", borderId="0")
        self._fill_ids: dict[str, str] = {}
        self._rule_styles: dict[str, str] = {}
        self._clones: dict[tuple[str, str], str] = {}

    def paint(self, cell: Element, colour: str) -> None:
        if colour not in self._fill_ids:
            pattern = append(append(self._fills, "fill"), "patternFill", patternType="solid")
            append(pattern, "fgColor", rgb=f"FF{colour}")
            self._fill_ids[colour] = _index_of_last(self._fills)
        self._set_fill(cell, self._fill_ids[colour])

    def unpaint(self, cell: Element, colours: Collection[str]) -> None:
        """Clear the fill if it is one of these. What was under it is no longer known."""
        fill = int(self._style(cell).get("fillId", 0))
        ink = self._fills[fill].find("{*}patternFill/{*}fgColor") if fill < len(self._fills) else None
        if ink is not None and ink.get("rgb", "")[-6:].upper() in colours:
            self._set_fill(cell, "0")

    def overrule(self, sheet: Element, colours: dict[Position, str]) -> None:
        """Conditional formats cover a fill, so that a false OK would stay green. Put a rule of ours before them."""
        for group in sheet.findall("{*}conditionalFormatting"):
            if len(group) and all(rule.findtext("{*}formula") == _ALWAYS for rule in group):
                remove(group)
        ranges = [
            reference
            for group in sheet.iter("{*}conditionalFormatting")
            for reference in (group.get("sqref") or group.findtext("{*}sqref") or "").split()
        ]
        covered = [position for position in colours if any(_holds(each, position) for each in ranges)]
        for rule in sheet.iter("{*}cfRule") if covered else ():
            if priority := rule.get("priority"):
                rule.set("priority", str(int(priority) + len(covered)))
        for place, position in enumerate(covered, 1):
            group = sheet.makeelement(f"{namespace(sheet)}conditionalFormatting", sqref=address(position))
            insert_before(sheet, group, f"conditionalFormatting {_AFTER_RULES}")
            style = self._rule_style(colours[position])
            rule = append(group, "cfRule", type="expression", dxfId=style, priority=str(place), stopIfTrue="1")
            append(rule, "formula").text = _ALWAYS

    def _style(self, cell: Element) -> Element:
        index = int(cell.get("s") or 0)
        return self._styles[index if index < len(self._styles) else 0]

    def _set_fill(self, cell: Element, fill_id: str) -> None:
        key = (cell.get("s", "0"), fill_id)
        if key not in self._clones:
            clone = deepcopy(self._style(cell))
            clone.attrib.update({"fillId": fill_id, "applyFill": "1"})
            self._styles.append(clone)
            self._clones[key] = _index_of_last(self._styles)
        cell.set("s", self._clones[key])

    def _rule_style(self, colour: str) -> str:
        if colour not in self._rule_styles:
            styles = child_in_order(self._root, "dxfs", _AFTER_DXFS)
            pattern = append(append(append(styles, "dxf"), "fill"), "patternFill", patternType="solid")
            for layer in ("fgColor", "bgColor"):
                append(pattern, layer, rgb=f"FF{colour}")
            self._rule_styles[colour] = _index_of_last(styles)
        return self._rule_styles[colour]


def _index_of_last(collection: Element) -> str:
    """Also brings the collection's count up to date."""
    collection.set("count", str(len(collection)))
    return str(len(collection) - 1)


def _holds(reference: str, position: Position) -> bool:
    try:
        top, left, bottom, right = area_of(reference)
    except ValueError:
        return True  # Whole rows or columns. A rule too many does no harm.
    return top <= position[0] <= bottom and left <= position[1] <= right
