"""Rebuild the manual's pictures: python -m tools.pictures. It needs LibreOffice, poppler and Chromium."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import openpyxl
from openpyxl.worksheet.properties import PageSetupProperties
from PIL import Image, ImageOps
from playwright.sync_api import Page, sync_playwright

import bearing_xl
from bearing_xl.calculation.language import LANGUAGES, Language
from bearing_xl.spreadsheets.editing.patch import Package

ROOT = Path(__file__).parent.parent
PICTURES, WORKBOOKS = ROOT / "docs" / "pictures", ROOT / "workbooks"
_COLOURS, _MARGIN = 256, 12


def _save(source: Path, name: str, top_share: float = 1) -> None:
    """Without its white margins, and with few colours, so that it is small."""
    image = Image.open(source).convert("RGB")
    image = image.crop((0, 0, image.width, int(image.height * top_share)))
    trimmed = ImageOps.expand(image.crop(ImageOps.invert(image).getbbox()), _MARGIN, "white")
    trimmed.quantize(_COLOURS, Image.Quantize.FASTOCTREE).save(PICTURES / f"{name}.png", optimize=True)


def _page(pdf: Path, number: int = 1) -> Path:
    pages = ["-f", str(number), "-l", str(number), "-singlefile"]
    subprocess.run(["pdftoppm", "-png", "-r", "110", *pages, pdf, pdf.with_suffix("")], check=True)
    return pdf.with_suffix(".png")


def _printed(workbook: Path) -> Path:
    command = ["soffice", "--headless", "--convert-to", "pdf", "--outdir", str(workbook.parent), str(workbook)]
    subprocess.run(command, check=True, capture_output=True)
    return _page(workbook.with_suffix(".pdf"))


def _on_one_page(source: Path, target: Path, cells: str, comment: str) -> Path:
    """With the headings of its rows and columns, and one cell's comment open, as on a screen."""
    workbook = openpyxl.load_workbook(source)
    sheet = workbook.worksheets[0]
    sheet.print_area, sheet.print_options.headings = cells, True
    sheet.column_dimensions[sheet[comment].column_letter].width = 13
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.cellComments = "asDisplayed"
    for cell in (cell for row in sheet.iter_rows() for cell in row if cell.comment):
        if cell.coordinate == comment and cell.comment:
            cell.comment.width, cell.comment.height = 300, 110
        else:
            cell.comment = None
    workbook.save(target)
    package = Package(target.read_bytes())
    for name in (name for name in package.part_names if name.endswith(".vml")):
        shown = package.part(name).replace(b"visibility:hidden", b"visibility:visible")
        shown = re.sub(rb"margin-left:[^;]*;\s*margin-top:[^;]*;", b"margin-left:400pt;margin-top:540pt;", shown)
        package.set_part(name, re.sub(rb"<(\w+):SizeWithCells", rb"<\1:Visible/>\g<0>", shown))
    target.write_bytes(package.to_bytes())
    return target


@contextmanager
def _browser(width: int, height: int) -> Iterator[Page]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        yield browser.new_page(viewport={"width": width, "height": height})


def _screenshot(page_file: Path) -> Path:
    with _browser(1100, 780) as page:
        page.goto(page_file.as_uri())
        page.screenshot(path=page_file.with_suffix(".png"))
    return page_file.with_suffix(".png")


def _of_the_page(folder: Path, language: Language) -> None:
    def save(name: str) -> None:
        page.screenshot(path=folder / "screen.png")
        _save(folder / "screen.png", f"page-{name}-{language}")

    command = [sys.executable, "-m", "bearing_xl", "app", "--no-browser", "--lang", language]
    files, settings = (
        [*(WORKBOOKS / "submissions").iterdir(), WORKBOOKS / "question.xlsx"],
        {"BEARING_XL_HOME": str(folder)},
    )
    with subprocess.Popen([*command, *files], env=os.environ | settings, stdout=subprocess.PIPE, text=True) as app:
        try:
            assert app.stdout
            address = app.stdout.readline().strip()
            with _browser(1366, 768) as page:
                for name, bearing in (("sheet", "lampiran-b"), ("question", "question")):
                    page.goto(address)
                    page.wait_for_selector("#letter")
                    page.click(f"a:text-is('{bearing}')")
                    page.wait_for_selector("#grid [aria-selected]")
                    save(name)
                page.goto(f"{address}design")
                page.click("#example")
                page.wait_for_selector(".checks")
                page.fill("#in_layers", "11")
                page.wait_for_selector("#remedy")
                save("design")
        finally:
            app.terminate()


def _in_language(folder: Path, language: Language) -> None:
    sized = folder / "sized.xlsx"
    bearing_xl.design(WORKBOOKS / "demands.csv", sized, step=50)
    bearing_xl.fill(sized, folder, lang=language, project="Jembatan Contoh")
    _save(_printed(folder / "A1 outer.xlsx"), f"form-{language}", top_share=0.62)
    bearing_xl.report(sized, folder / "reports", lang=language, project="Jembatan Contoh")
    _save(_page(folder / "reports" / "A1 outer.pdf"), f"report-{language}")
    bearing_xl.validate(WORKBOOKS / "submissions", folder / "review", lang=language)
    _save(_screenshot(folder / "review" / "report.html"), f"review-{language}")
    marked = _on_one_page(folder / "review" / "marked" / "lampiran-b.xlsx", folder / "marked.xlsx", "A22:L44", "F35")
    _save(_printed(marked), f"marked-{language}")


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    for language in LANGUAGES:
        with tempfile.TemporaryDirectory() as folder:
            _in_language(Path(folder), language)
            _of_the_page(Path(folder), language)
    with tempfile.TemporaryDirectory() as folder:
        _save(_printed(Path(shutil.copy(WORKBOOKS / "functions.xlsm", folder))), "functions", top_share=0.55)


if __name__ == "__main__":
    main()
