"""Reads .xlsx and its relatives. Elements are matched by local name, so strict OOXML and any prefix work.

No library serves here. openpyxl needs two loads to give both a formula and its stored result, finds no sheets in strict
OOXML, and is cut short by the wrong dimension tag that WPS writes. Calamine gives values only.
"""

from __future__ import annotations

import datetime
from pathlib import Path

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.archive import Archive, Element, namespace, part_of_kind
from bearing_xl.spreadsheets.formulas.arrays import spread
from bearing_xl.spreadsheets.formulas.shared import SharedFormula
from bearing_xl.spreadsheets.formulas.tree import UNREADABLE_TEXT
from bearing_xl.spreadsheets.model import Area, Cell, CellError, CellValue, Position, Sheet, Workbook
from bearing_xl.spreadsheets.numbers import number_value
from bearing_xl.spreadsheets.ooxml import TRUE, area_of, cached_position_of, unescape, worksheets
from bearing_xl.spreadsheets.readers.runs import PLAIN, Run, apply_look
from bearing_xl.spreadsheets.readers.shrunk import LOWEST_ROW, NARROWEST_COLUMN, hide_shrunk
from bearing_xl.spreadsheets.readers.xlsx_styles import Styles, rich_text

_BOOLEANS = {"1": True, "true": True, "0": False, "false": False}


def read_xlsx(path: Path, archive: Archive, main_part: str) -> Workbook:
    root = archive.tree(main_part)
    links = archive.relationships(main_part)
    reader = _SheetReader(
        archive,
        _shared_strings(archive, part_of_kind(links, "sharedStrings")),
        Styles(archive, part_of_kind(links, "styles")),
        from_1904=_setting(root, "workbookPr", "date1904") in TRUE,
    )
    sheets = {index: reader.read(entry, part) for index, entry, part in worksheets(root, links)}
    has_macros = b"sheet.macroEnabled.main" in (types := archive.read("[Content_Types].xml")) or b"vbaProject" in types
    workbook = Workbook(
        path,
        "xlsm" if has_macros else "xlsx",
        list(sheets.values()),
        formulas_readable=True,
        manual_calculation=_setting(root, "calcPr", "calcMode") == "manual",
        precision_as_displayed=_setting(root, "calcPr", "fullPrecision") in ("0", "false"),
    )
    for name in root.iterfind("{*}definedNames/{*}definedName"):
        scope = name.get("localSheetId")
        if owner := workbook if scope is None else sheets.get(int(scope)):
            owner.names[unescape(name.get("name", ""))] = name.text or ""
    return workbook


def _setting(root: Element, tag: str, attribute: str) -> str | None:
    element = root.find("{*}" + tag)
    return None if element is None else element.get(attribute)


def _shared_strings(archive: Archive, part: str | None) -> list[str | list[Run]]:
    if part is None or part not in archive:
        return []
    budget = limits.CellBudget()
    strings = []
    for item in archive.elements(part, "{*}si"):
        budget.spend(1)
        strings.append(rich_text(item))
    return strings


class _SheetReader:
    def __init__(self, archive: Archive, strings: list[str | list[Run]], styles: Styles, from_1904: bool) -> None:
        self._archive = archive
        self._strings = strings
        self._formats, self._looks = styles.formats, styles.looks
        self._from_1904 = from_1904
        self._budget = limits.CellBudget()

    def read(self, entry: Element, part: str) -> Sheet:
        sheet = Sheet(unescape(entry.get("name", "")), hidden=entry.get("state", "visible") != "visible")
        groups = _FormulaGroups()
        prefix = namespace(entry)
        row, usual_height = 0, LOWEST_ROW
        low_rows, narrow_columns = set[int](), set[int]()
        for element in self._archive.elements(part, "{*}row", "{*}col", "{*}mergeCell", "{*}sheetFormatPr"):
            # Anchors of buttons and check boxes have rows and columns too, in another namespace.
            tag = str(element.tag).removeprefix(prefix)
            if tag == "row":
                row = int(element.get("r") or row + 1)
                height = float(element.get("ht") or usual_height)
                if element.get("hidden") in TRUE or not height:
                    sheet.hidden_rows.add(row)
                elif height < LOWEST_ROW:
                    low_rows.add(row)
                self._read_row(element, row, prefix, sheet, groups)
            elif tag == "col":
                first, width = max(int(element.get("min", 1)), 1), float(element.get("width") or NARROWEST_COLUMN)
                columns = range(first, min(int(element.get("max", first)), limits.LAST_COLUMN) + 1)
                if element.get("hidden") in TRUE or not width:
                    sheet.hidden_columns.update(columns)
                elif width < NARROWEST_COLUMN:
                    narrow_columns.update(columns)
            elif tag == "mergeCell":
                sheet.merged.append(area_of(element.get("ref", "")))
            elif tag == "sheetFormatPr" and element.get("customHeight") in TRUE:
                usual_height = float(element.get("defaultRowHeight") or 0) or LOWEST_ROW
        groups.spell_out(sheet.cells, self._budget)
        hide_shrunk(sheet, low_rows, narrow_columns)
        return sheet

    def _read_row(self, element: Element, row: int, prefix: str, sheet: Sheet, groups: _FormulaGroups) -> None:
        value_tag, formula_tag, inline_tag, text_tag = f"{prefix}v", f"{prefix}f", f"{prefix}is", f"{prefix}t"
        cells, formats, looks = sheet.cells, self._formats, self._looks
        before = len(cells)
        last_address, steps = None, 0
        for cell in element:
            if address := cell.get("r"):
                last_address, steps = address, 0
            else:
                steps += 1
            if not len(cell):
                continue
            position = cached_position_of(last_address) if last_address else (row, 0)
            if steps:
                position = row, position[1] + steps
            kind = cell.get("t")
            stored = formula = text = None
            for child in cell[:]:  # A slice costs less than an iterator.
                tag = child.tag
                if tag == value_tag:
                    stored = child.text or stored or ""
                elif tag == formula_tag:
                    formula = groups.note(child, position)
                elif tag == inline_tag:
                    plain = len(child) == 1 and (only := child[0]).tag == text_tag
                    text = unescape(only.text or "") if plain else rich_text(child)
            if kind == "s" and stored and text is None:
                text = self._shared_string(stored)
            style = cell.get("s", "0")
            number_format = formats.get(style, "General")
            runs = None
            if text is None:
                value = self._value(stored, kind, number_format)
            elif isinstance(text, str):
                value = text
            else:
                value, runs = "".join(piece for piece, _ in text), text
            if formula is not None or (value is not None and value != ""):
                cells[position] = Cell(value, formula, number_format)
                if runs or style in looks:
                    apply_look(sheet, position, looks.get(style, PLAIN), runs or ())
        self._budget.spend(len(cells) - before)

    def _shared_string(self, stored: str) -> str | list[Run]:
        if not stored.strip().isdigit():
            raise ValueError(f"{stored!r} is not the index of a shared string")
        return self._strings[int(stored)]

    def _value(self, stored: str | None, kind: str | None, number_format: str) -> CellValue:
        if kind == "e":
            return CellError(stored or "#VALUE!")
        if stored is None or kind == "inlineStr":
            return stored
        if kind == "str":
            return unescape(stored)
        if not stored:
            return None
        if kind == "b":
            return _BOOLEANS.get(stored.strip().lower(), CellError("#VALUE!"))
        try:
            if kind == "d":
                moment = stored if "-" in stored else f"1899-12-31T{stored.removeprefix('T')}"
                return datetime.datetime.fromisoformat(moment).replace(tzinfo=None)
            if "_" not in stored:  # float() would accept 1_0.
                return number_value(float(stored), number_format, self._from_1904)
        except ValueError:
            pass
        return CellError("#VALUE!")


class _FormulaGroups:
    """Formulas that are stored once but fill many cells."""

    def __init__(self) -> None:
        self._shared: dict[str | None, SharedFormula] = {}
        self._followers: list[tuple[Position, str | None]] = []
        self._arrays: list[tuple[Area, str]] = []

    def note(self, element: Element, position: Position) -> str:
        formula = unescape(element.text or "").removeprefix("=")
        kind = element.get("t")
        if kind == "shared":
            if not formula:
                self._followers.append((position, element.get("si")))
            elif element.get("ref") or element.get("si") not in self._shared:
                self._shared[element.get("si")] = SharedFormula(formula, position)
        elif kind in ("array", "dataTable"):
            formula = formula or f"TABLE({element.get('r1', '')},{element.get('r2', '')})"
            area = area_of(element.get("ref") or "A1")
            if (area.top, area.left) != (area.bottom, area.right):
                self._arrays.append((area, formula))
        return formula or UNREADABLE_TEXT

    def spell_out(self, cells: dict[Position, Cell], budget: limits.CellBudget) -> None:
        for position, group in self._followers:
            value, _, number_format = cells[position]
            shared = self._shared.get(group)
            cells[position] = Cell(value, shared.at(position) if shared else "#REF!", number_format)
        for area, formula in self._arrays:
            spread(formula, area, cells, budget)
