"""A method's plots, as data. The report draws them."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from bearing_xl.calculation.language import Text


class Series(NamedTuple):
    label: Text
    points: Sequence[tuple[float, float]]
    kind: Literal["curve", "background", "limit", "point"] = "curve"


class Plot(NamedTuple):
    title: Text
    x_label: Text
    y_label: Text
    series: Sequence[Series]
