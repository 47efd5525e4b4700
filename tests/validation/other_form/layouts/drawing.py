"""Lays entries out on sheets, and saves them with or without the results of their formulas."""

import io
import re
from dataclasses import dataclass

import openpyxl
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.formulas.recalculate import recalculate
from bearing_xl.spreadsheets.readers.read import read_workbook


@dataclass
class Entry:
    key: str
    label: str
    symbol: str
    unit: str
    values: dict  # By bearing. A formula names other entries as {key}, and gets them in kN, mm, MPa and rad.
    factor: float = 1
    number_format: str = "General"


def as_text(number, mark):
    text = f"{number:.10f}".rstrip("0").rstrip(".")
    could_be_thousands = re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text)
    return (text + "0" * bool(could_be_thousands)).replace(".", mark)


class Book:
    def __init__(self, style, names, header, name_label):
        self.style, self.names, self.header, self.name_label = style, names, header, name_label
        self.workbook = openpyxl.Workbook()
        self.workbook.remove(self.workbook.active)
        self.cells, self._factors, self._formulas = {}, {}, []

    def sheet(self, name, title, row=1, column=1, index=None):
        sheet = self.workbook.create_sheet(name, index)
        sheet.cell(row, column, title).font = Font(bold=True, size=13)
        if self.style.merged:
            sheet.merge_cells(None, row, column, row, column + 5)
        return sheet

    def down(self, sheet, row, left, heading, entries, bearings):
        """An entry to a row, and a bearing to a column. Returns the next free row."""
        style, several = self.style, len(bearings) > 1
        parts = ["number"] * (style.numbering == "cell") + ["label"] + ["merged"] * style.merged
        parts += ["symbol"] * (style.symbols == "cell") + ["unit"] * (style.units == "left")
        parts += ["separator"] * (style.separator in (":", "=")) + bearings + ["unit"] * (style.units == "right")
        column = {part: left + offset for offset, part in enumerate(parts)}
        sheet.column_dimensions[get_column_letter(column["label"])].width = 52
        sheet.cell(row, left, heading).font = Font(bold=True)
        if several or style.header:
            row += 1
            titles = dict(zip(("label", "symbol", bearings[0], "unit"), self.header, strict=True), number="No")
            titles |= {bearing: self.names[bearing] for bearing in bearings if several}
            for part in titles.keys() & column.keys():
                sheet.cell(row, column[part], titles[part]).font = Font(bold=True)
        for number, entry in enumerate(entries, 1):
            row += 1
            prefix = {"1.": f"{number}. ", "-": "- "}.get(style.numbering, "")
            label = prefix + self._label(entry) + {"label:": " :", "label=": " ="}.get(style.separator, "")
            texts = dict(number=number, label=label, symbol=entry.symbol, unit=entry.unit, separator=style.separator)
            for part, text in texts.items():
                if text and part in column:
                    sheet.cell(row, column[part], text)
            if style.merged:
                sheet.merge_cells(None, row, column["label"], row, column["merged"])
            for bearing in bearings:
                self._value(sheet.cell(row, column[bearing]), entry, bearing)
        return row + 1 + style.gap

    def across(self, sheet, row, left, heading, entries, bearings):
        """Labels above values, and a bearing to a row. Returns the next free row."""
        style, several = self.style, len(bearings) > 1
        sheet.cell(row, left, heading).font = Font(bold=True)
        lines = ["label"] + ["symbol"] * (style.symbols == "cell") + ["unit"] * (style.units == "above") + bearings
        at = {line: row + offset for offset, line in enumerate(lines, 1)}
        if several:
            sheet.cell(row + 1, left, self.name_label)
            if style.merged and at[bearings[0]] > row + 2:
                sheet.merge_cells(None, row + 1, left, at[bearings[0]] - 1, left)
            for bearing in bearings:
                sheet.cell(at[bearing], left, self.names[bearing])
        for column, entry in enumerate(entries, left + several):
            sheet.cell(row + 1, column, self._label(entry)).alignment = Alignment(wrap_text=True)
            for line, text in (("symbol", entry.symbol), ("unit", entry.unit and f"({entry.unit})")):
                if text and line in at:
                    sheet.cell(at[line], column, text)
            for bearing in bearings:
                self._value(sheet.cell(at[bearing], column), entry, bearing)
        return row + len(lines) + 2 + style.gap

    def save(self, path, stored, retyped=None):
        """`retyped` is a cell and the value that it gets after the results are stored, which leaves them stale."""
        for cell, bearing in self._formulas:
            cell.value = self._resolved(cell, bearing)
        buffer = io.BytesIO()
        self.workbook.calculation.fullCalcOnLoad = not stored
        self.workbook.save(buffer)
        path.write_bytes(buffer.getvalue())
        if stored and self._formulas:
            package = Package(buffer.getvalue())
            for (sheet, position), result in recalculate(read_workbook(path)).items():
                package.store(sheet, position, result)
            if retyped:
                cell, value = retyped
                package.write(cell.parent.title, (cell.row, cell.column), value)
            path.write_bytes(package.to_bytes())

    def _label(self, entry):
        style = self.style
        label = {"upper": str.upper, "lower": str.lower}.get(style.case, str)(entry.label)
        if any(sign in entry.label for sign in "σθΔ"):
            label = entry.label
        if entry.symbol and "{symbol}" in style.symbols:
            label = style.symbols.format(label=label, symbol=entry.symbol)
        if style.units.startswith("{label}") and entry.unit not in ("", "-"):
            label = style.units.format(label=label, unit=entry.unit)
        return label

    def _value(self, cell, entry, bearing):
        value = entry.values.get(bearing)
        if isinstance(value, str) and value.startswith("="):
            self._formulas.append((cell, bearing))
        elif isinstance(value, int | float) and self.style.mark:
            unit = entry.unit.strip("-") if self.style.units == "text" else ""
            value = f"{as_text(value, self.style.mark)} {unit}".strip()
        cell.value, cell.number_format = value, entry.number_format
        cell.parent.column_dimensions[cell.column_letter].width = 16
        self.cells.setdefault((bearing, entry.key), cell)
        self._factors[entry.key] = entry.factor

    def _resolved(self, cell, bearing):
        def reference(match):
            key = match[1]
            source, factor = self.cells.get((bearing, key)) or self.cells["all", key], self._factors[key]
            text = ("" if source.parent is cell.parent else f"'{source.parent.title}'!") + source.coordinate
            if factor == 1 or match[2]:
                return text
            return f"RADIANS({text})" if key.startswith("rotation") else f"({text}*{factor})"

        return re.sub(r"\{(\w+)(:shown)?\}", reference, cell.value)
