"""A drawing as data, in mm on paper, with y upwards."""

import re
from typing import Literal, NamedTuple

from bearing_xl.calculation.language import Language

Point = tuple[float, float]
Layer = Literal["RUBBER", "STEEL", "PLATE_EDGE", "HOLES", "AXES", "DETAIL", "DIMENSIONS", "TEXT", "WARNING", "FRAME"]
Fill = Literal["rubber", "steel"] | None
TEXT_SIZE = 2.8  # The font's size; a capital is CAPITAL of it.
CAPITAL, LETTER_WIDTH = 0.72, 0.602  # Of a monospaced font, so that the room a text takes is known.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Box(NamedTuple):
    layer: Layer
    left: float
    bottom: float
    width: float
    height: float
    fill: Fill = None


class Circle(NamedTuple):
    layer: Layer
    centre: Point
    radius: float
    fill: Fill = None


class Line(NamedTuple):
    layer: Layer
    points: tuple[Point, ...]


class Label(NamedTuple):
    layer: Layer
    at: Point  # On the baseline.
    text: str
    size: float = TEXT_SIZE
    centred: bool = False
    has_symbols: bool = False  # It is our own text, in which h_ri has a subscript.


class Measure(NamedTuple):
    """A horizontal or vertical dimension. Its line lies `offset` above, or to the right of, its ends."""

    start: Point
    end: Point
    offset: float
    millimetres: float
    figure: str
    prefix: str = ""

    @property
    def vertical(self) -> bool:
        return self.start[0] == self.end[0]

    def beside(self, point: Point, offset: float) -> Point:
        return (point[0] + offset, point[1]) if self.vertical else (point[0], point[1] + offset)

    @property
    def text_centre(self) -> Point:
        """Figures stay upright and outside the line, so that they fit beside the thinnest plate."""
        middle = ((self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2)
        across = len(self.prefix + self.figure) * LETTER_WIDTH if self.vertical else CAPITAL
        clearance = 1.3 + across * TEXT_SIZE / 2
        return self.beside(middle, self.offset + (clearance if self.offset > 0 else -clearance))


Shape = Box | Circle | Line | Label | Measure


class Drawing(NamedTuple):
    shapes: list[Shape]
    width: float
    height: float
    scale: float  # Real mm per mm on paper.
    language: Language


def printable(text: str, longest: int) -> str:
    """One line that any of the formats can hold."""
    line = " ".join(_UNPRINTABLE.sub(" ", text).split())
    return line if len(line) <= longest else line[: longest - 1] + "…"
