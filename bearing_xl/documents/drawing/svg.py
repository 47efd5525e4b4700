"""A drawing as SVG, at its size on paper."""

from collections.abc import Iterator
from functools import cache
from html import escape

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
    Shape,
)
from bearing_xl.spreadsheets.output import palette

_FILLS = {None: "none", "rubber": f"#{palette.PALE_BLUE}", "steel": f"#{palette.NAVY}"}
_THIN = 'stroke-width="0.15"'
_STROKES: dict[Layer, str] = {
    "RUBBER": 'stroke-width="0.3"',
    "FRAME": 'stroke-width="0.35"',
    "STEEL": 'stroke-width="0"',  # An outline would make a thin plate look thicker than it is.
    "HOLES": 'stroke-width="0.25" stroke-dasharray="1 0.6"',
    "PLATE_EDGE": f'{_THIN} stroke-dasharray="1 0.6"',
    "AXES": f'{_THIN} stroke-dasharray="5 1 1 1"',
}
_BLEED, _TICK = 0.5, 0.7


def svg_text(drawing: Drawing) -> str:
    width, height = drawing.width + 2 * _BLEED, drawing.height + 2 * _BLEED
    corner = -_BLEED, -drawing.height - _BLEED
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="{corner[0]:g} {corner[1]:g} {width:g} {height:g}" '
        'font-family="DejaVu Sans Mono, Consolas, Menlo, monospace">',
        f'<rect x="{corner[0]:g}" y="{corner[1]:g}" width="{width:g}" height="{height:g}" fill="white"/>',
        *(element for shape in drawing.shapes for element in _elements(shape)),
        "</svg>\n",
    ]
    return "\n".join(lines)


@cache
def _style(layer: Layer, fill: str | None = None) -> str:
    return f'class="{layer.lower()}" fill="{_FILLS[fill]}" stroke="black" {_STROKES.get(layer, _THIN)}'


def _elements(shape: Shape) -> Iterator[str]:
    match shape:
        case Box(layer, left, bottom, width, height, fill):
            place = f'x="{left:g}" y="{-bottom - height:g}" width="{width:g}" height="{height:g}"'
            yield f"<rect {place} {_style(layer, fill)}/>"
        case Circle(layer, (x, y), radius, fill):
            yield f'<circle cx="{x:g}" cy="{-y:g}" r="{radius:g}" {_style(layer, fill)}/>'
        case Line(layer, points):
            path = " ".join(f"{x:g},{-y:g}" for x, y in points)
            yield f'<polyline points="{path}" {_style(layer)}/>'
        case Label(layer, (x, y), text, size, centred, has_symbols):
            anchor = ' text-anchor="middle"' if centred else ""
            ink = f' fill="#{palette.VERDICTS["fail"][0]}" font-weight="bold"' if layer == "WARNING" else ""
            place = f'x="{x:g}" y="{-y:g}"'
            content = _with_scripts(text, size) if has_symbols else escape(text)
            yield f'<text {place} font-size="{size:g}"{anchor}{ink} xml:space="preserve">{content}</text>'
        case Measure():
            for part in _measure_parts(shape):
                yield from _elements(part)


def _with_scripts(text: str, size: float) -> str:
    """By dy, because Firefox ignores baseline-shift."""
    levels = {"plain": 0.0, "sub": 0.25 * size, "super": -0.35 * size}
    spans, level = [], 0.0
    for kind, part in scripts_in(text):
        smaller = "" if kind == "plain" else f' font-size="{0.72 * size:g}"'
        spans.append(f'<tspan dy="{levels[kind] - level:g}"{smaller}>{escape(part)}</tspan>')
        level = levels[kind]
    return "".join(spans)


def _measure_parts(measure: Measure) -> Iterator[Shape]:
    outwards = 1 if measure.offset > 0 else -1
    ends = measure.start, measure.end
    yield Line("DIMENSIONS", tuple(measure.beside(end, measure.offset) for end in ends))
    for end in ends:
        x, y = measure.beside(end, measure.offset)
        yield Line("DIMENSIONS", (measure.beside(end, outwards), measure.beside(end, measure.offset + outwards)))
        yield Line("DIMENSIONS", ((x - _TICK, y - _TICK), (x + _TICK, y + _TICK)))
    x, y = measure.text_centre
    yield Label("DIMENSIONS", (x, y - CAPITAL * TEXT_SIZE / 2), measure.prefix + measure.figure, centred=True)
