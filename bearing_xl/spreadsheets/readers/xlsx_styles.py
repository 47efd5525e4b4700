"""What the styles and the rich text of an .xlsx mean for a cell's value."""

from __future__ import annotations

from bearing_xl.spreadsheets.archive import Archive, Element
from bearing_xl.spreadsheets.numbers import BUILT_IN_FORMATS
from bearing_xl.spreadsheets.ooxml import TRUE, unescape
from bearing_xl.spreadsheets.readers.runs import PLAIN, Look, Run, is_symbol_font


class Styles:
    """Both are by style index, as the cells spell it."""

    def __init__(self, archive: Archive, part: str | None) -> None:
        self.formats: dict[str, str] = {}
        self.looks: dict[str, Look] = {}  # Without the plain ones.
        if part is None:
            return
        root = archive.tree(part)
        codes = BUILT_IN_FORMATS | {
            int(code.get("numFmtId", 0)): code.get("formatCode", "General")
            for code in root.iterfind("{*}numFmts/{*}numFmt")
        }
        looks = enumerate(map(_look, root.iterfind("{*}fonts/{*}font")))
        fonts = {str(index): look for index, look in looks if look != PLAIN}
        for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
            self.formats[str(index)] = codes.get(int(style.get("numFmtId", 0)), "General")
            if fonts and (look := fonts.get(style.get("fontId", "0"))):
                self.looks[str(index)] = look


def rich_text(item: Element) -> str | list[Run]:
    """A shared or inline string. Most have no runs."""
    text = ""
    runs: list[Run] = []
    for child in item:
        tag = str(child.tag)
        if tag.endswith("}t"):
            text += unescape(child.text or "")
        elif tag.endswith("}r"):  # Not rPh, which is a guide to pronunciation.
            font = child.find("{*}rPr")
            runs.append((unescape(child.findtext("{*}t") or ""), None if font is None else _look(font)))
    return [(text, None), *runs] if runs else text


def _look(font: Element) -> Look:
    struck = symbol = raised = False
    for setting in font.iterchildren("{*}strike", "{*}vertAlign", "{*}name", "{*}rFont"):
        tag, value = str(setting.tag), setting.get("val", "1")
        if tag.endswith("strike"):
            struck = value in TRUE
        elif tag.endswith("vertAlign"):
            raised = value == "superscript"
        else:
            symbol = is_symbol_font(value)
    return Look(struck, symbol, raised)
