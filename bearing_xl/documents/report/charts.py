"""A plot with round axes, and its points as fractions of them."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from bearing_xl.calculation.language import Language, number_text
from bearing_xl.calculation.plots import Plot
from bearing_xl.documents.drawing.views import standard_scale
from bearing_xl.documents.report.rich_text import runs

_MOST_STEPS = 9


class Axis(NamedTuple):
    step: float
    first: int
    last: int

    def fraction(self, value: float) -> float:
        return (value / self.step - self.first) / (self.last - self.first)

    def ticks(self, language: Language) -> list[tuple[float, str]]:
        values = (n * self.step for n in range(self.first, self.last + 1))
        return [(self.fraction(value), number_text(value, language).replace("-", "−")) for value in values]


def axis(values: Sequence[float]) -> Axis:
    """It always includes zero, which also gives a lone point a range."""
    low, high = min([0, *values]), max([0, *values])
    step = standard_scale((high - low or 1) / _MOST_STEPS)
    first = math.floor(low / step + 1e-9)
    return Axis(step, first, max(first + 1, math.ceil(high / step - 1e-9)))


def chart(plot: Plot, language: Language) -> dict[str, Any]:
    finite = [(each, [point for point in each.points if all(map(math.isfinite, point))]) for each in plot.series]
    across, up = (axis([point[n] for _, points in finite for point in points]) for n in (0, 1))
    return {
        "title": runs(plot.title(language)),
        "x_label": runs(plot.x_label(language)),
        "y_label": runs(plot.y_label(language)),
        "x_ticks": across.ticks(language),
        "y_ticks": up.ticks(language),
        "origin": (across.fraction(0), up.fraction(0)),
        "series": [
            {
                "label": runs(series.label(language)),
                "kind": series.kind if len(points) > 1 else "point",
                "points": [(across.fraction(x), up.fraction(y)) for x, y in points],
            }
            for series, points in finite
            if points
        ],
    }
