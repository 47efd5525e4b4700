"""What the styles of an .ods mean for its cells: number formats in Excel's code, fonts and sizes."""

from __future__ import annotations

import re

from bearing_xl.spreadsheets.archive import Element
from bearing_xl.spreadsheets.readers.runs import PLAIN, Look, is_symbol_font

OFFICE, STYLE, TABLE, TEXT, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text", "datastyle")
)
_FO = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}"
_FIXED_FORMATS = {f"{_NUMBER}date-style": "yyyy-mm-dd", f"{_NUMBER}time-style": "[h]:mm:ss"}
_FORMATS = [f"{_NUMBER}{kind}-style" for kind in ("number", "percentage", "currency", "text")]
STYLE_TAGS = (f"{STYLE}style", *_FORMATS, *_FIXED_FORMATS)

_USUAL_CONDITIONS = ("", ">=0", ">0 <0", ">0 <0 =0")  # Which Excel's code leaves unsaid.
_POINTS = {"pt": 1.0, "pc": 12.0, "in": 72.0, "cm": 72 / 2.54, "mm": 72 / 25.4, "px": 0.75}
_MOST_DIGITS = 30
_MOST_ANCESTORS = 20


class Styles:
    def __init__(self) -> None:
        # By family and name: the attributes of a style and of its properties.
        self._styles: dict[tuple[str, str | None], dict[str, str]] = {}
        self._formats: dict[str | None, tuple[str, list[tuple[str, str]]]] = {}
        self._of_cells: dict[str | None, tuple[str, Look]] = {}

    def add(self, element: Element) -> None:
        name = element.get(f"{STYLE}name")
        if element.tag == f"{STYLE}style":
            attributes = {key: value for each in (element, *element) for key, value in each.items()}
            self._styles[element.get(f"{STYLE}family", ""), name] = attributes
            return
        cases = [
            (case.get(f"{STYLE}condition", "").removeprefix("value()"), case.get(f"{STYLE}apply-style-name", ""))
            for case in element.iterchildren(f"{STYLE}map")
        ]
        self._formats[name] = _FIXED_FORMATS.get(str(element.tag)) or _section(element), cases

    def hides_sheet(self, name: str | None) -> bool:
        return self._inherited("table", name).get(f"{TABLE}display") == "false"

    def points(self, family: str, name: str | None) -> float | None:
        """The height of a "table-row", or the width of a "table-column"."""
        style = self._styles.get((family, name), {})
        size = re.fullmatch(
            r"(\d*\.?\d+)(\w\w)", style.get(f"{STYLE}row-height") or style.get(f"{STYLE}column-width", "")
        )
        return float(size[1]) * _POINTS[size[2]] if size and size[2] in _POINTS else None

    def of_cell(self, name: str | None) -> tuple[str, Look]:
        """Its number format and its look."""
        if name not in self._of_cells:
            style = self._inherited("table-cell", name or "Default")
            self._of_cells[name] = self._format(style.get(f"{STYLE}data-style-name")), _look(style, PLAIN)
        return self._of_cells[name]

    def of_run(self, name: str | None, around: Look) -> Look:
        return _look(self._inherited("text", name), around)

    def _inherited(self, family: str, name: str | None) -> dict[str, str]:
        merged: dict[str, str] = {}
        for _ in range(_MOST_ANCESTORS):
            if not (style := self._styles.get((family, name))):
                break
            merged, name = style | merged, style.get(f"{STYLE}parent-style-name")
        return merged

    def _format(self, name: str | None) -> str:
        last, cases = self._formats.get(name, ("General", []))
        usual = " ".join(condition for condition, _ in cases) in _USUAL_CONDITIONS
        sections = [
            ("" if usual else f"[{condition.replace('!=', '<>')}]") + self._formats.get(other, ("General", []))[0]
            for condition, other in cases
        ]
        return ";".join([*sections, last]) or '""'


def _look(style: dict[str, str], around: Look) -> Look:
    struck, symbol, raised = around
    if lines := [style[key] for kind in ("style", "type") if (key := f"{STYLE}text-line-through-{kind}") in style]:
        struck = "none" not in lines
    if font := style.get(f"{STYLE}font-name") or style.get(f"{_FO}font-family"):
        symbol = is_symbol_font(font.rstrip("0123456789"))  # A font that is declared twice gets a number.
    if position := style.get(f"{STYLE}text-position"):
        raised = bool(re.match(r"super|0*[1-9]", position))
    return Look(struck, symbol, raised)


def _section(style: Element) -> str:
    code = ""
    for part in style:
        kind, text = str(part.tag).removeprefix(_NUMBER), part.text or ""
        if kind in ("text", "currency-symbol"):
            pieces = text.split("%", 1) if style.tag == f"{_NUMBER}percentage-style" else [text]
            code += "%".join(map(_quoted, pieces))
        elif kind == "number":
            code += _digits(part)
        elif kind == "scientific-number":
            code += _digits(part) + "E+00"
        elif kind == "fraction":
            code += "# ??/??"
        elif kind == "text-content":
            code += "@"
        elif kind == "fill-character":
            code += f"*{text[:1] or ' '}"
        elif part.get(f"{_FO}color") == "#ff0000":
            code += "[Red]"
    return code


def _digits(number: Element) -> str:
    def count(what: str, default: int) -> int:
        return min(int(number.get(f"{_NUMBER}{what}", default)), _MOST_DIGITS)

    factor = float(number.get(f"{_NUMBER}display-factor", 1))
    places = count("decimal-places", -1)
    if places < 0 and factor == 1 and not len(number):
        return "General"
    whole = "0" * count("min-integer-digits", 1) or "#"
    for embedded in number.iterchildren(f"{_NUMBER}embedded-text"):
        whole = f"#{_quoted(embedded.text or '')}{whole}"
    if number.get(f"{_NUMBER}grouping") == "true":
        whole = f"#,##{whole}"
    decimals = ("0" * count("min-decimal-places", places)).ljust(places, "#")
    return whole + (f".{decimals}" if decimals else "") + "," * (f"{factor:f}".index(".") // 3)


def _quoted(text: str) -> str:
    return '\\"'.join(f'"{piece}"' if piece else "" for piece in text.split('"'))
