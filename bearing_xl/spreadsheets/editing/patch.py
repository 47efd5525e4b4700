"""Edits cells in a copy of an .xlsx or .xlsm, and leaves every other part byte for byte as it was.

Loading and saving through openpyxl would drop the text boxes, header logos, sparklines and stored results.
"""

from __future__ import annotations

import io
import zipfile

from lxml import etree

from bearing_xl.spreadsheets.archive import (
    Archive,
    Element,
    namespace,
    parse,
    part_of_kind,
    relationships_part,
    serialise,
)
from bearing_xl.spreadsheets.editing.sheet_editor import SheetEditor
from bearing_xl.spreadsheets.model import CellValue, Position
from bearing_xl.spreadsheets.ooxml import area_of, unescape, worksheets

# Excel refuses a workbook whose elements are out of order.
_BEFORE_CALCULATION_SETTINGS = ("{*}sheets", "{*}functionGroups", "{*}externalReferences", "{*}definedNames")
_MADE_ON_WINDOWS = 0  # Otherwise the bytes would depend on the system.
_QUICK_COMPRESSION = 3
OWN_SERIES = "bearing-xl: "  # Starts the name of each series in a chart of ours. No other chart is ever changed.


class Package:
    """Made to be filled again and again: a sheet is parsed once."""

    def __init__(self, data: bytes) -> None:
        archive = Archive(data)
        self._parts = {name: archive.read(name) for name in archive.parts}
        self._main_part = archive.main_part() or "xl/workbook.xml"
        links = archive.relationships(self._main_part)
        self._sheet_parts = {
            unescape(entry.get("name", "")): part for _, entry, part in worksheets(archive.tree(self._main_part), links)
        }
        self._calculation_chain = part_of_kind(links, "calcChain")
        self._editors: dict[str, SheetEditor] = {}
        self._edited: set[str] = set()
        self._results_cleared = False

    @property
    def sheet_names(self) -> list[str]:
        return list(self._sheet_parts)

    @property
    def part_names(self) -> list[str]:
        return list(self._parts)

    def write(self, sheet: str, position: Position, value: CellValue) -> None:
        """Make the cell a constant, keeping its style. Text stays text even if it starts with "="; None blanks it."""
        editor = self._edit(sheet)
        if editor.has_formula(position):
            self._drop_calculation_chain()
        editor.write(position, value)

    def store(self, sheet: str, position: Position, value: CellValue) -> None:
        """Set the result stored with the cell's formula; None removes it. Without a formula this is a ValueError."""
        self._edit(sheet).store(position, value)

    def clear_results(self) -> None:
        """Remove every stored result, and ask the program that opens the file to calculate."""
        self._results_cleared = True
        for part in self._sheet_parts.values():
            if self._editor(part).clear_results():
                self._edited.add(part)
        root = parse(self.part(self._main_part))
        settings = root.find("{*}calcPr")
        if settings is None:
            settings = root.makeelement(f"{namespace(root)}calcPr")
            next(root.iterchildren(*_BEFORE_CALCULATION_SETTINGS, reversed=True)).addnext(settings)
        settings.set("fullCalcOnLoad", "1")
        self.set_part(self._main_part, serialise(root))

    def sheet_xml(self, sheet: str) -> bytes:
        return self.part(self._sheet_parts[sheet])

    def set_sheet_xml(self, sheet: str, xml: bytes) -> None:
        """Replace a sheet. The styles, shared strings and relationships that the XML refers to must be there."""
        self.set_part(self._sheet_parts[sheet], xml)
        self._drop_calculation_chain()

    def part(self, name: str) -> bytes:
        if name in self._edited:
            self._edited.remove(name)
            self._parts[name] = serialise(self._editors[name].root)
        return self._parts[name]

    def set_part(self, name: str, data: bytes) -> None:
        self._parts[name] = data
        self._edited.discard(name)
        self._editors.pop(name, None)

    def to_bytes(self) -> bytes:
        """The same edits always give the same bytes."""
        if self._results_cleared:
            self._refresh_own_charts()
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as archive:
            for name in self._parts:
                entry = zipfile.ZipInfo(name)  # Dated 1980, and not now.
                entry.create_system = _MADE_ON_WINDOWS
                archive.writestr(entry, self.part(name), zipfile.ZIP_DEFLATED, _QUICK_COMPRESSION)
        return data.getvalue()

    def _refresh_own_charts(self) -> None:
        """A chart keeps a copy of its cells' results, and that is what a preview draws."""
        for name in self.part_names:
            if name.startswith("xl/charts/") and f">{OWN_SERIES}".encode() in self._parts[name]:
                root = parse(self._parts[name])
                for cache in root.findall(".//{*}numRef/{*}numCache"):
                    self._refresh_cache(cache)
                self.set_part(name, serialise(root))

    def _refresh_cache(self, cache: Element) -> None:
        sheet, _, cells = cache.findtext("../{*}f", "").rpartition("!")
        try:
            editor = self._editor(self._sheet_parts[sheet.strip("'").replace("''", "'")])
            top, column, bottom, _ = area_of(cells)
        except (KeyError, ValueError):  # Its cells were deleted, or lie in another file.
            return
        cache[:] = list(cache.iterchildren("{*}formatCode", "{*}ptCount"))
        for row in range(top, bottom + 1):
            if editor.has_formula((row, column)) and (number := editor.cell((row, column)).findtext("{*}v")):
                point = etree.SubElement(cache, f"{namespace(cache)}pt", idx=str(row - top))
                etree.SubElement(point, f"{namespace(cache)}v").text = number

    def _editor(self, part: str) -> SheetEditor:
        if part not in self._editors:
            self._editors[part] = SheetEditor(self._parts[part])
        return self._editors[part]

    def _edit(self, sheet: str) -> SheetEditor:
        part = self._sheet_parts[sheet]
        editor = self._editor(part)
        self._edited.add(part)
        return editor

    def _drop_calculation_chain(self) -> None:
        """Excel rebuilds a missing chain, but calls the file corrupt if it lists a cell that has no formula."""
        if self._calculation_chain is None:
            return
        self._parts.pop(self._calculation_chain, None)
        self._calculation_chain = None
        for name, attribute, ending in (
            ("[Content_Types].xml", "ContentType", ".calcChain+xml"),
            (relationships_part(self._main_part), "Type", "/calcChain"),
        ):
            root = parse(self.part(name))
            root[:] = [entry for entry in root if not entry.get(attribute, "").endswith(ending)]
            self.set_part(name, serialise(root))
