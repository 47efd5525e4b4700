"""A drawing as DXF: the plan and the section at full size, in mm."""

from __future__ import annotations

import io
import math
import re
from typing import TYPE_CHECKING

from bearing_xl.calculation.scripts import scripts_in
from bearing_xl.documents.drawing.shapes import (
    CAPITAL,
    TEXT_SIZE,
    Box,
    Circle,
    Drawing,
    Label,
    Layer,
    Line,
    Measure,
    Point,
    Shape,
)

if TYPE_CHECKING:
    from ezdxf.layouts.layout import Modelspace

_STYLE = "BEARING"
_ANSI31_SPACING = 3.175
_BOTTOM_LEFT = 7
_STACKS = {"plain": "{}", "sub": r"{{\H0.7x;\S^ {};}}", "super": r"{{\H0.7x;\S{}^ ;}}"}  # In MTEXT.
# AutoCAD's colour index, and the line type.
_LAYERS: dict[Layer, tuple[int, str]] = {
    "RUBBER": (7, "CONTINUOUS"),
    "STEEL": (5, "CONTINUOUS"),
    "PLATE_EDGE": (5, "DASHED"),
    "HOLES": (6, "DASHED"),
    "AXES": (8, "CENTER"),
    "DETAIL": (7, "CONTINUOUS"),
    "DIMENSIONS": (7, "CONTINUOUS"),
    "TEXT": (7, "CONTINUOUS"),
    "WARNING": (1, "CONTINUOUS"),
    "FRAME": (7, "CONTINUOUS"),
}


def dxf_bytes(drawing: Drawing) -> bytes:
    from ezdxf import units
    from ezdxf.filemanagement import new

    scale = drawing.scale
    document = new("R2010", units=units.MM)
    document.header["$LTSCALE"] = scale
    document.linetypes.add("DASHED", [1.6, 1.0, -0.6])
    document.linetypes.add("CENTER", [8.0, 5.0, -1.0, 1.0, -1.0])
    for name, (colour, line_type) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=line_type)
    document.styles.add(_STYLE, font="arial.ttf")
    sizes = dict(dimscale=scale, dimtxt=CAPITAL * TEXT_SIZE, dimtsz=0.7, dimasz=0.7, dimexo=1, dimexe=1, dimgap=0.6)
    figures = dict(dimdec=3, dimzin=8, dimlfac=1, dimdsep=ord("," if drawing.language == "id" else "."))
    placing = dict(dimtih=1, dimtoh=1, dimtad=0, dimtmove=2, dimtofl=1)
    document.dimstyles.add(_STYLE, dxfattribs={"dimtxsty": _STYLE, **sizes, **figures, **placing})
    for shape in drawing.shapes:
        _add(document.modelspace(), shape, scale)
    document.set_modelspace_vport(1.1 * drawing.height * scale, (drawing.width * scale / 2, drawing.height * scale / 2))
    text = io.StringIO()
    document.write(text)
    return document.encode(text.getvalue())


def literal(text: str) -> str:
    r"""TEXT knows no MTEXT codes, but would obey %%d, the field %<...>%, ^J and \U+0041."""
    spaced = re.sub(r"\\(?=[UM]\+)", r"\\ ", text, flags=re.IGNORECASE).replace("^", "^ ")
    return re.sub(r"%(?=[%<])", "% ", spaced)


def _add(space: Modelspace, shape: Shape, scale: float) -> None:
    from ezdxf.enums import TextEntityAlignment

    def real(point: Point) -> Point:
        return point[0] * scale, point[1] * scale

    match shape:
        case Box(layer, x, y, width, height, fill):
            corners = [real(each) for each in ((x, y), (x + width, y), (x + width, y + height), (x, y + height))]
            space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})
            if fill == "steel":
                hatch = space.add_hatch(dxfattribs={"layer": layer})
                spacing = max(height / 2, width / 400) * scale  # AutoCAD refuses a hatch that is too dense.
                hatch.set_pattern_fill("ANSI31", color=256, scale=spacing / _ANSI31_SPACING)
                hatch.paths.add_polyline_path(corners)
        case Circle(layer, centre, radius):
            space.add_circle(real(centre), radius * scale, dxfattribs={"layer": layer})
        case Line(layer, points):
            space.add_lwpolyline([real(point) for point in points], dxfattribs={"layer": layer})
        case Label(layer, at, text, size, has_symbols=True):
            stacked = "".join(_STACKS[kind].format(part) for kind, part in scripts_in(text))
            attributes = {"layer": layer, "style": _STYLE, "char_height": CAPITAL * size * scale}
            space.add_mtext(stacked, dxfattribs=attributes).set_location(real(at), attachment_point=_BOTTOM_LEFT)
        case Label(layer, at, text, size, centred):
            attributes = {"layer": layer, "style": _STYLE}
            label = space.add_text(literal(text), height=CAPITAL * size * scale, dxfattribs=attributes)
            label.set_placement(real(at), align=TextEntityAlignment.CENTER if centred else TextEntityAlignment.LEFT)
        case Measure(start, end, offset, millimetres):
            drawn = math.dist(start, end) * scale
            enlarged = drawn > 0 and not math.isclose(drawn, millimetres, rel_tol=1e-6)
            space.add_linear_dim(
                real(shape.beside(start, offset)),
                real(start),
                real(end),
                location=real(shape.text_centre),
                text=f"{shape.prefix}<>",
                angle=90 if shape.vertical else 0,
                text_rotation=0,
                dimstyle=_STYLE,
                override={"dimlfac": millimetres / drawn} if enlarged else None,
                dxfattribs={"layer": "DIMENSIONS"},
            ).render()
