"""The report's plot of a bearing on the chart of compressive stress and strain."""

from bearing_xl.calculation.evaluation import Known
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.plots import Plot, Series
from bearing_xl.methods.pad import values as v
from bearing_xl.methods.pad.chart import CURVES

_TITLE = Text(
    "Lampiran F: tegangan dan regangan tekan, {hardness} Shore A",
    "Lampiran F: compressive stress and strain, {hardness} Shore A",
)
_STRAIN, _STRESS = (
    Text("Regangan tekan (%)", "Compressive strain (%)"),
    Text("Tegangan tekan (MPa)", "Compressive stress (MPa)"),
)
_LIMIT = Text("Batas {limit} %", "Limit of {limit} %")
_POINT = Text("Bantalan ini: S = {s}, {hardness} Shore A", "This bearing: S = {s}, {hardness} Shore A")


def strain_plot(known: Known, limit: float) -> list[Plot]:
    """The curves of the nearer hardness. A plain pad has none, and a point off the chart is not drawn."""
    if known[v.plates.key] is None:
        return []
    hardness, strain = known[v.chart_hardness.key], known[v.compressive_strain.key]
    drawn = min(CURVES, key=lambda shore: abs(shore - hardness))
    series = [
        Series(same(f"S = {s}"), [(percent, stress) for stress, percent in enumerate(curve)], "background")
        for s, curve in CURVES[drawn].items()
    ]
    top = max(len(curve) for curve in CURVES[drawn].values()) - 1
    series.append(Series(_LIMIT.format(limit=100 * limit), [(100 * limit, 0), (100 * limit, top)], "limit"))
    if strain is not None:
        label = _POINT.format(s=known[v.shape_factor.key], hardness=hardness)
        series.append(Series(label, [(100 * strain, known[v.stress_total.key])], "point"))
    return [Plot(_TITLE.format(hardness=drawn), _STRAIN, _STRESS, series)]
