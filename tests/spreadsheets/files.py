"""Small spreadsheet files written from raw XML, so that tests can hold what no library would write."""

import io
import zipfile
from pathlib import Path

from bearing_xl.spreadsheets.model import Workbook
from bearing_xl.spreadsheets.readers.read import read_workbook

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def zipped(parts: dict[str, str | bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def unzipped(data: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def relationships(**targets: str) -> str:
    """Each keyword is both the kind of a relationship and its id."""
    links = "".join(f'<Relationship Id="{kind}" Type="{LINKS}/{kind}" Target="{to}"/>' for kind, to in targets.items())
    return (
        f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{links}</Relationships>'
    )


def xlsx_parts(rows="", *, before="", after="", strings="", book="", state="visible") -> dict[str, str]:
    """A chart sheet and the sheet "S". Style 1 is a date, 2 a percentage, and 3 has an unquoted unit."""
    return {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        f'<Override PartName="/xl/workbook.xml" ContentType="{TYPES}.sheet.main+xml"/>'
        f'<Override PartName="/xl/calcChain.xml" ContentType="{TYPES}.calcChain+xml"/></Types>',
        "_rels/.rels": relationships(officeDocument="xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": relationships(
            worksheet="/xl/sheet.xml",
            chartsheet="chart.xml",
            sharedStrings="strings.xml",
            styles="styles.xml",
            calcChain="calcChain.xml",
        ),
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}"><sheets><sheet name="Chart" r:id="chartsheet"/>'
        f'<sheet name="S" state="{state}" r:id="worksheet"/></sheets>{book}</workbook>',
        "xl/sheet.xml": f'<worksheet xmlns="{MAIN}"><dimension ref="A1"/>{before}'
        f"<sheetData>{rows}</sheetData>{after}</worksheet>",
        "xl/strings.xml": f'<sst xmlns="{MAIN}">{strings}</sst>',
        "xl/styles.xml": f'<styleSheet xmlns="{MAIN}"><numFmts><numFmt numFmtId="164" formatCode="0.0 mm"/></numFmts>'
        '<fills><fill/></fills><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="164"/></cellXfs>'
        "</styleSheet>",
        "xl/calcChain.xml": f'<calcChain xmlns="{MAIN}"/>',
    }


def xlsx(rows: str = "", **more: str) -> bytes:
    return zipped(xlsx_parts(rows, **more))


def read(folder: Path, data: bytes, name: str = "book.xlsx") -> Workbook:
    (folder / name).write_bytes(data)
    return read_workbook(folder / name)


def typed(values: dict) -> dict:
    """For comparing values: otherwise True equals 1.0, and an error equals its name as text."""
    return {key: (type(value), value) for key, value in values.items()}


def values(workbook: Workbook) -> dict:
    return typed({position: cell.value for position, cell in workbook.sheets[0].cells.items()})
