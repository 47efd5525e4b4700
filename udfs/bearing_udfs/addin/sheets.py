"""The workbook that shows the functions at work: Lampiran E, and a self-test."""

from collections.abc import Sequence

import openpyxl
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Font
from openpyxl.worksheet.worksheet import Worksheet

from bearing_udfs.catalogue import example_of, examples
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.functions import Function
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.notation import excel_literal
from bearing_xl.calculation.quantities import Check, Given, Input
from bearing_xl.calculation.sections import Repeat
from bearing_xl.documents.form.entries import shown
from bearing_xl.methods import DEFAULT_METHOD, get_method
from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.model import CellValue
from bearing_xl.spreadsheets.output import palette
from bearing_xl.spreadsheets.output.styles import fill, font
from bearing_xl.spreadsheets.output.writing import workbook_bytes

SELF_TEST = "Self-test"
_VALUE = 4


def call_text(function: Function, arguments: Sequence[Given]) -> str:
    return f"{function.name}({','.join(map(excel_literal, arguments))})"


def functions_workbook(*, with_ranges: bool) -> bytes:
    """The self-test stores no results, so that it cannot show OK where the functions do not run."""
    method, workbook = get_method(DEFAULT_METHOD), openpyxl.Workbook()
    sheet = workbook.worksheets[0]
    sheet.title = method.sheet_name
    results = _work_example(sheet, method)
    _self_test(workbook.create_sheet(SELF_TEST), method if with_ranges else None)
    package = Package(workbook_bytes(workbook))
    package.clear_results()
    for row, result in results.items():
        package.store(sheet.title, (row, _VALUE), result)
    return package.to_bytes()


def _work_example(sheet: Worksheet, method: Method) -> dict[int, CellValue]:
    result = calculator(method).examples()[0]
    known = calculator(method).known(result)
    uses = {f.target.key: (f, e) for f in reversed(method.functions) if (e := example_of(method, f, result))}
    _heading(sheet, [method.title.id], size=13)
    _heading(sheet, ["Uraian", "Item", "Simbol", "Nilai", "Satuan", "Fungsi / Function"])
    fixed = {
        input.id for function, _ in uses.values() for input, _ in function.fixed
    }  # Other cases need other functions.
    row_of: dict[str, int] = {}
    for section in method.sections:
        rows = [
            r for r in section.rows if not isinstance(r, Repeat) and (r.key in uses or known.get(r.key) is not None)
        ]
        if rows:
            _heading(sheet, [section.title.id], palette.PALE_BLUE)
        for item in rows:
            sheet.append(
                [
                    *item.label,
                    "" if isinstance(item, Check) else item.symbol,
                    None,
                    "" if isinstance(item, Check) else item.unit.symbol,
                ]
            )
            row_of[item.key] = sheet.max_row
            if isinstance(item, Input):
                cell = sheet.cell(sheet.max_row, _VALUE)
                cell.value = shown(item, known[item.key], "id")
                if item.id not in fixed:
                    cell.font, cell.fill = font(color=palette.INPUT_INK), fill(palette.INPUT)
    stored: dict[int, CellValue] = {}
    for key, (function, example) in uses.items():
        used = function.arguments[: len(example.arguments)]
        # A working has no row, so the input that its argument is named after stands in.
        cells = [f"D{row_of.get(each.quantity.key) or row_of[Input.prefix + each.name]}" for each in used]
        sheet.cell(row_of[key], _VALUE, f"={function.name}({','.join(cells)})").number_format = "0.000"
        sheet.cell(row_of[key], _VALUE + 2, f"{function.name}({'; '.join(each.name for each in used)})")
        stored[row_of[key]] = example.expected
    _finish(sheet, (50, 44, 10, 13, 8, 62))
    return stored


def _self_test(sheet: Worksheet, ranges_of: Method | None) -> None:
    cases: list[tuple[str, CellValue]] = [(call_text(f, e.arguments), e.expected) for f, e in examples()]
    if ranges_of:
        given = ranges_of.examples[0]
        block = "{" + ";".join(f'"{id}",{excel_literal(value)}' for id, value in given.items()) + "}"
        cases += [(f"BEARING_VERDICT({block})", "OK"), (f"LEFT(BEARING_EXPLAIN({block}),2)", "OK")]
        cases.append((f"INDEX(BEARING_CHECK({block}),2,2)", "OK"))
    # A bad argument must be an error. LibreOffice shows it as text, so the test is only that it is no number.
    cases.append(("IF(ISNUMBER(SHAPE_FACTOR(740,725,0)),1,0)", 0.0))
    title = Text("Uji mandiri: semua fungsi", "Self-test: all functions")
    first, last = 3, 2 + len(cases)
    _heading(
        sheet, [" / ".join(title), None, None, f'=IF(COUNTIF(D{first}:D{last},"OK")={len(cases)},"OK","NG")'], size=13
    )
    _heading(sheet, ["Rumus / Formula", "Hasil / Result", "Seharusnya / Expected", "Status"])
    for row, (call, expected) in enumerate(cases, first):
        same = f"B{row}=C{row}" if isinstance(expected, str) else f"ABS(B{row}-C{row})<=1E-9*ABS(C{row})"
        sheet.append([call, f"={call}", expected, f'=IFERROR(IF({same},"OK","NG"),"NG")'])
    _finish(sheet, (100, 22, 24, 9))


def _heading(sheet: Worksheet, texts: list[str | None], paper: str | None = None, size: int = 11) -> None:
    sheet.append(texts)
    for cell in sheet[sheet.max_row]:
        cell.font = font(size, palette.NAVY, bold=True)
        if paper:
            cell.fill = fill(paper)


def _finish(sheet: Worksheet, widths: Sequence[int]) -> None:
    for letter, width in zip("ABCDEF", widths, strict=False):
        sheet.column_dimensions[letter].width = width
    for number, row in enumerate(sheet.iter_rows(min_row=3), 3):
        for cell in row:
            cell.alignment = Alignment("right" if cell.column == _VALUE else "left", "top", wrap_text=not cell.font.b)
        texts = ((str(cell.value), width) for cell, width in zip(row, widths, strict=False) if cell.data_type == "s")
        if not row[0].font.b and any(len(text) > width for text, width in texts):
            sheet.row_dimensions[number].height = 30  # LibreOffice does not grow a wrapped row by itself.
    for word, verdict in (("OK", "pass"), ("NG", "fail")):
        ink, paper = palette.VERDICTS[verdict]
        rule = CellIsRule("equal", [f'"{word}"'], font=Font(color=ink), fill=fill(paper))  # type: ignore[no-untyped-call]
        sheet.conditional_formatting.add(f"D1:D{sheet.max_row}", rule)
    sheet.freeze_panes = "A3"
    sheet.page_setup.paperSize, sheet.page_setup.orientation = 9, "landscape"
    sheet.page_setup.fitToPage, sheet.page_setup.fitToHeight = True, 0
