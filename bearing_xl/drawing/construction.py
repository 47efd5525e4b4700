"""What one pad is made of, in mm."""

from collections.abc import Iterator
from typing import NamedTuple

from bearing_xl.calculation.evaluation import Known
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.pad import Pad
from bearing_xl.calculation.quantities import Input, Quantity
from bearing_xl.calculation.units import MPA, SHORE
from bearing_xl.calculation.working import amount
from bearing_xl.language import LANGUAGES, Text, join, number_text

STEEL_DENSITY = 7850  # kg/m³


class Construction(NamedTuple):
    """A circle's length and width are its diameter. A plain pad is one layer, with no covers or plates."""

    circular: bool
    length: float
    width: float
    height: float
    layers: int
    layer_thickness: float
    cover_thickness: float
    plates: int
    plate_thickness: float
    holes: int
    hole_diameter: float
    net_area: float
    elastomer_thickness: float
    material: Text

    @property
    def size(self) -> Text:
        sides = (self.length, self.height) if self.circular else (self.length, self.width, self.height)
        return join([join(["Ø" * self.circular, figure(sides[0])], ""), *map(figure, sides[1:])], " × ")

    @property
    def rubber_litres(self) -> float:
        return self.net_area * self.elastomer_thickness / 1e6

    @property
    def steel_kilograms(self) -> float:
        return self.net_area * self.plates * self.plate_thickness * STEEL_DENSITY / 1e9

    def plate_levels(self) -> Iterator[float]:
        """The height of each plate's underside."""
        return (self.cover_thickness + n * (self.plate_thickness + self.layer_thickness) for n in range(self.plates))


def figure(millimetres: float) -> Text:
    return Text(*(number_text(millimetres, language, 6) for language in LANGUAGES))


def construction(method: Method, pad: Pad, known: Known) -> Construction:
    def number(quantity: Quantity) -> float:
        return float(known[quantity.key] or 0)

    diameter = number(pad.diameter.input)
    return Construction(
        circular=bool(diameter),
        length=diameter or number(pad.length.input),
        width=diameter or number(pad.width.input),
        height=number(pad.height),
        layers=int(number(pad.layers.input)) or 1,
        layer_thickness=number(pad.layer_thickness.input),
        cover_thickness=number(pad.cover_thickness.input),
        plates=int(number(pad.plates)),
        plate_thickness=number(pad.plate_thickness.input),
        holes=int(number(pad.holes)),
        hole_diameter=number(pad.hole_diameter),
        net_area=number(pad.net_area),
        elastomer_thickness=number(pad.elastomer_thickness),
        material=join(
            [
                Text(*(f"{each.symbol} = {amount(each, known[each.key], lang)}" for lang in LANGUAGES))
                for each in (*pad.to_specify, *filter(_is_material, method.inputs.values()))
                if known[each.key] is not None
            ],
            "; ",
        ),
    )


def _is_material(input: Input) -> bool:
    """A strength that the calculation can do without belongs to a fitting, such as a bolt, and not to the pad."""
    return input.unit is SHORE or (input.unit is MPA and input.if_absent is None)
