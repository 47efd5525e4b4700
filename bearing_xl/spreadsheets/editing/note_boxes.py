"""The boxes that notes appear in. They are VML shapes, in the one drawing that also holds a sheet's form controls."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from functools import cached_property
from itertools import count

from bearing_xl.spreadsheets.archive import Element, parse, remove
from bearing_xl.spreadsheets.editing.parts import OFFICE_TYPE, TRANSITIONAL_LINKS, Parts, child_in_order
from bearing_xl.spreadsheets.model import Position

AFTER_LEGACY_DRAWING = "legacyDrawingHF drawingHF picture oleObjects controls webPublishItems tableParts extLst"
_OFFICE = "urn:schemas-microsoft-com:office"
_NAMESPACES = f'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="{_OFFICE}:office" xmlns:x="{_OFFICE}:excel"'
_LAYOUT = f'<o:shapelayout {_NAMESPACES} v:ext="edit"><o:idmap v:ext="edit" data=""/></o:shapelayout>'
_BOX_TYPE_ID = "_x0000_t202"
_BOX_TYPE = (
    f'<v:shapetype {_NAMESPACES} id="{_BOX_TYPE_ID}" coordsize="21600,21600" o:spt="202" '
    'path="m,l,21600r21600,l21600,xe">'
    '<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>'
)
_BOX = (
    f'<v:shape {_NAMESPACES} id="_x0000_s{{id}}" type="#{_BOX_TYPE_ID}" fillcolor="#ffffe1" o:insetmode="auto" '
    'style="position:absolute;margin-left:{left}pt;margin-top:{top}pt;z-index:{id};visibility:hidden">'
    '<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/>'
    '<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"/></v:textbox>'
    '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill>'
    "<x:Row>{row}</x:Row><x:Column>{column}</x:Column></x:ClientData></v:shape>"
)
_IDS_PER_BLOCK = 1024
# In points, for 9 pt Tahoma, on the generous side: a note cannot be scrolled.
_LETTER_WIDTH, _LINE_HEIGHT, _PADDING, _COLUMN_WIDTH, _ROW_HEIGHT = 5, 12, 16, 48, 15
_LETTERS_PER_LINE, _LETTERS_PER_WIDE_LINE, _LONG_NOTE = 60, 100, 900


def free_id_blocks(parts: Parts) -> Iterator[int]:
    """Shapes are numbered across the workbook, and each drawing claims its numbers in blocks."""
    used = [0]
    for name in parts.archive.parts:
        if name.lower().endswith(".vml"):
            xml = parts.package.part(name)
            used += [int(id) // _IDS_PER_BLOCK for id in re.findall(rb"_x0000_s(\d+)", xml)]
            used += [int(n) for claim in re.findall(rb'\bdata="([\d, ]+)"', xml) for n in re.findall(rb"\d+", claim)]
    yield from count(max(used) + 1)


class NoteBoxes:
    def __init__(self, parts: Parts, sheet_part: str, sheet: Element, blocks: Iterator[int]) -> None:
        reference = child_in_order(sheet, "legacyDrawing", AFTER_LEGACY_DRAWING)
        id_attribute = f"{{{parts.links_namespace}}}id"
        link = parts.archive.relationships(sheet_part).get(reference.get(id_attribute, ""))
        if link and link.kind == "vmlDrawing" and link.part in parts.archive:
            self._root = parts.edit(link.part, _parse_vml)
        else:
            id, self._root = parts.add(
                sheet_part,
                "drawings/vmlDrawing{}.vml",
                f"{TRANSITIONAL_LINKS}/vmlDrawing",  # The strict standard has no VML, so no name of its own for it.
                f"{OFFICE_TYPE}.vmlDrawing",
                f"<xml {_NAMESPACES}/>",
            )
            reference.set(id_attribute, id)
        self._ids = self._claim_ids(blocks)

    def fit(self, position: Position, text: str) -> None:
        """Size the cell's box to the text, adding the box if there is none."""
        box = self._boxes[position] if position in self._boxes else self._add(position)
        for anchor in box.findall("{*}ClientData/{*}Anchor"):
            remove(anchor)  # It would overrule the size.
        width, height = _size(text)
        kept = [rule for rule in box.get("style", "").split(";") if not re.match(r"\s*(width|height|$)", rule)]
        box.set("style", ";".join([*kept, f"width:{width}pt", f"height:{height}pt"]))

    def discard(self, position: Position) -> None:
        if position in self._boxes:
            remove(self._boxes.pop(position))

    @cached_property
    def _boxes(self) -> dict[Position, Element]:
        return {
            (int(data.findtext("{*}Row") or 0) + 1, int(data.findtext("{*}Column") or 0) + 1): shape
            for shape in self._root.iterfind("{*}shape")
            for data in shape.iterfind("{*}ClientData[@ObjectType='Note']")
        }

    def _add(self, position: Position) -> Element:
        if self._root.find(f"{{*}}shapetype[@id='{_BOX_TYPE_ID}']") is None:
            self._root.append(parse(_BOX_TYPE.encode()))
        row, column = position[0] - 1, position[1] - 1
        left, top = (column + 1) * _COLUMN_WIDTH + _PADDING, row * _ROW_HEIGHT
        box = parse(_BOX.format(id=next(self._ids), left=left, top=top, row=row, column=column).encode())
        self._root.append(box)
        self._boxes[position] = box
        return box

    def _claim_ids(self, blocks: Iterator[int]) -> Iterator[int]:
        if self._root.find("{*}shapelayout/{*}idmap") is None:
            self._root.insert(0, parse(_LAYOUT.encode()))
        claims = next(self._root.iterfind("{*}shapelayout/{*}idmap"))
        for block in blocks:
            claims.set("data", f"{claims.get('data', '')},{block}".lstrip(","))
            yield from range(block * _IDS_PER_BLOCK + 1, (block + 1) * _IDS_PER_BLOCK)


def _size(text: str) -> tuple[int, int]:
    letters = _LETTERS_PER_WIDE_LINE if len(text) > _LONG_NOTE else _LETTERS_PER_LINE
    lines = [line for paragraph in text.split("\n") for line in textwrap.wrap(paragraph, letters) or [""]]
    return max(20, *map(len, lines)) * _LETTER_WIDTH + _PADDING, len(lines) * _LINE_HEIGHT + _PADDING


def _parse_vml(data: bytes) -> Element:
    """Excel writes it as HTML rather than XML: with unclosed line breaks and conditions, and in a code page."""
    try:
        data.decode()
    except UnicodeDecodeError:
        data = data if b"encoding=" in data[:100] else data.decode("cp1252", "replace").encode()
    return parse(re.sub(rb"<!\[(end)?if[^>]*>", b"", re.sub(rb"<br>(</br>)?", b"<br/>", data)))
