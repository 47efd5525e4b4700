"""Figure F.1 of Lampiran F: compressive strain against stress, for steel-reinforced bearings."""

from bearing_xl.calculation.expression import Expr, given, interpolate, stepped
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.quantities import Value
from bearing_xl.calculation.units import RATIO

# Percent strain at 0, 1, 2, ... MPa, by hardness and shape factor. Model-traced from the AASHTO figure.
CURVES: dict[int, dict[int, tuple[float, ...]]] = {
    50: {
        3: (0.0, 2.97, 4.82, 6.29, 7.55, 8.67),
        4: (0.0, 1.78, 3.25, 4.51, 5.64, 6.65, 7.58, 8.44),
        5: (0.0, 1.21, 2.34, 3.38, 4.34, 5.22, 6.03, 6.78, 7.48, 8.13, 8.74),
        6: (0.0, 0.89, 1.73, 2.52, 3.26, 3.96, 4.63, 5.27, 5.89, 6.47, 7.04, 7.58),
        9: (0.0, 0.79, 1.52, 2.2, 2.83, 3.43, 4.0, 4.55, 5.07, 5.57, 6.06, 6.52),
        12: (0.0, 0.79, 1.45, 2.05, 2.59, 3.09, 3.55, 3.99, 4.41, 4.82, 5.2, 5.57),
    },
    60: {
        3: (0.0, 2.31, 4.07, 5.58, 6.97, 8.26),
        4: (0.0, 1.63, 2.9, 4.0, 4.98, 5.89, 6.75, 7.57, 8.35),
        5: (0.0, 1.19, 2.17, 3.01, 3.78, 4.48, 5.14, 5.76, 6.35, 6.92, 7.46, 7.99),
        6: (0.0, 0.89, 1.65, 2.32, 2.94, 3.5, 4.03, 4.52, 4.99, 5.44, 5.87, 6.28),
        9: (0.0, 0.74, 1.4, 1.99, 2.54, 3.05, 3.53, 3.98, 4.4, 4.81, 5.2, 5.58),
        12: (0.0, 0.71, 1.32, 1.85, 2.33, 2.77, 3.18, 3.57, 3.94, 4.29, 4.62, 4.94),
    },
}
_LABEL = Text(
    "Regangan (%) pada kurva {hardness} Shore A, S = {s}", "Strain (%) on the curve {hardness} Shore A, S = {s}"
)
CHART_SOURCE = same("Lampiran F")
READ_FROM_CHART = Text("Gambar F.1, interpolasi linear", "Figure F.1, linear interpolation")


def read_chart(stress: Expr, shape_factor: Expr, hardness: Expr) -> tuple[Expr, Expr]:
    """Whether the point lies on the chart, and its strain as a fraction. The chart is never extrapolated."""
    shapes = list(CURVES[50])
    strains = []
    for shore, curves in CURVES.items():
        points = [
            Value(
                f"strain_{shore}_{s}",
                f"ε_{shore},{s}",
                RATIO,
                _LABEL.format(hardness=shore, s=s),
                interpolate(stress, range(len(curve)), curve),
                when=stress <= len(curve) - 1,
                shown_as=READ_FROM_CHART,
                clause=CHART_SOURCE,
            )
            for s, curve in curves.items()
        ]
        # No curve ends before one of a lower shape factor or hardness, so the lower neighbour decides.
        reached = stepped(shape_factor, shapes, [given(point) for point in points])
        strains.append(
            Value(
                f"strain_{shore}",
                f"ε_{shore}",
                RATIO,
                _LABEL.format(hardness=shore, s="S_i"),
                interpolate(shape_factor, shapes, points),
                when=(shape_factor >= shapes[0]) & (shape_factor <= shapes[-1]) & reached,
                shown_as=READ_FROM_CHART,
                clause=CHART_SOURCE,
            )
        )
    shores = list(CURVES)
    on_chart = (hardness >= shores[0]) & (hardness <= shores[-1]) & stepped(hardness, shores, [*map(given, strains)])
    return on_chart, interpolate(hardness, shores, strains) / 100
