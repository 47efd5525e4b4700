"""The design response spectrum and base shear of SNI 2833, as quoted in Manalu's thesis (ITS, 2015)."""

from collections.abc import Mapping, Sequence

from bearing_xl.calculation.evaluation import Known, evaluate
from bearing_xl.calculation.expression import Expr, given, interpolate, lift, where
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.plots import Plot, Series
from bearing_xl.calculation.quantities import NOT_NEGATIVE, Input, Option, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import GRAVITY, KN, RATIO, SECONDS
from bearing_xl.methods.earthquake import ACCELERATION, SD1_LABEL, SDS_LABEL

PLATEAU_START = 0.2  # T_0 as a share of T_s.
# The site factors of the thesis's Tabel 5.7 and 5.8, at five accelerations each.
_SHORT = {
    "SA": (0.8,) * 5,
    "SB": (1.0,) * 5,
    "SC": (1.2, 1.2, 1.1, 1.0, 1.0),
    "SD": (1.6, 1.4, 1.2, 1.1, 1.0),
    "SE": (2.5, 1.7, 1.2, 0.9, 0.9),
}
_LONG = _SHORT | {"SC": (1.7, 1.6, 1.5, 1.4, 1.3), "SD": (2.4, 2.0, 1.8, 1.6, 1.5), "SE": (3.5, 3.2, 2.8, 2.4, 2.4)}
_TENTHS, _QUARTERS = (0.1, 0.2, 0.3, 0.4, 0.5), (0.25, 0.5, 0.75, 1.0, 1.25)
_SNI, _TABLE = same("SNI 2833"), Text("tabel, interpolasi linear", "table, linear interpolation")
_NOT_CALCULATED = Text("tidak dihitung", "not calculated")
_SITE_STUDY = Text(
    "Kelas situs SF memerlukan analisis respons spesifik situs; tabelnya tidak memberi faktor. Pakai SA sampai SE.",
    "Site class SF needs a site-specific response analysis; the tables give no factors. Use SA to SE.",
)

# fmt: off
site_class = Input(
    "site_class", "", RATIO, Text("Kelas Situs", "Site class"),
    options=(
        *(Option(name, same(name)) for name in _SHORT),
        Option("SF", same("SF"), refusal=_SITE_STUDY),
    ),
)
pga = Input(
    "pga", "PGA", GRAVITY, Text("Percepatan Puncak Batuan Dasar", "Peak ground acceleration"), domain=ACCELERATION,
)
ss = Input("ss", "S_s", GRAVITY, Text("Percepatan Periode Pendek", "Short-period acceleration"), domain=ACCELERATION)
s1 = Input("s1", "S_1", GRAVITY, Text("Percepatan Periode 1 detik", "One-second acceleration"), domain=ACCELERATION)
period = Input("period", "T", SECONDS, Text("Periode", "Period"), domain=NOT_NEGATIVE, if_absent=_NOT_CALCULATED)
weight = Input("weight", "W_t", KN, Text("Berat Total", "Total weight"), if_absent=_NOT_CALCULATED)
response_factor = Input(
    "response_factor", "R", RATIO, Text("Faktor Modifikasi Respons", "Response modification factor"), default=1,
)


def _site_factor(
    id: str, symbol: str, label: Text, x: Input, xs: Sequence[float], table: Mapping[str, Sequence[float]],
) -> Value:
    rows = {name: interpolate(x, xs, ys) if len(set(ys)) > 1 else lift(ys[0]) for name, ys in table.items()}
    factor: Expr = rows.pop("SE")
    for name, row in reversed(rows.items()):
        factor = where(site_class.is_(name), row, factor)
    return Value(id, symbol, RATIO, label, factor, shown_as=_TABLE, clause=_SNI, decimals=3)


fpga = _site_factor("fpga", "F_PGA", Text("Faktor Amplifikasi PGA", "Site factor on PGA"), pga, _TENTHS, _SHORT)
fa = _site_factor(
    "fa", "F_a", Text("Faktor Amplifikasi Periode Pendek", "Short-period site factor"), ss, _QUARTERS, _SHORT,
)
fv = _site_factor("fv", "F_v", Text("Faktor Amplifikasi Periode 1 detik", "One-second site factor"), s1, _TENTHS, _LONG)
surface_pga = Value(
    "surface_pga", "A_s", GRAVITY, Text("Percepatan Puncak Permukaan", "Peak acceleration at the surface"), fpga * pga,
    decimals=4,
)
sds = Value("sds", "S_DS", GRAVITY, SDS_LABEL, fa * ss, decimals=4)
sd1 = Value("sd1", "S_D1", GRAVITY, SD1_LABEL, fv * s1, decimals=4)
ts = Value("ts", "T_s", SECONDS, Text("Akhir Dataran Spektrum", "End of the plateau"), sd1 / sds, decimals=4)
t0 = Value("t0", "T_0", SECONDS, Text("Awal Dataran Spektrum", "Start of the plateau"), PLATEAU_START * ts, decimals=4)
csm = Value(
    "csm", "C_sm", RATIO, Text("Koefisien Respons Gempa Elastik", "Elastic seismic response coefficient"),
    where(period < t0, surface_pga + (sds - surface_pga) * period / t0, where(period <= ts, sds, sd1 / period)),
    when=given(period), clause=_SNI, decimals=4,
)
base_shear = Value(
    "base_shear", "E_Q", KN, Text("Gaya Geser Dasar", "Base shear"), csm * weight / response_factor,
    when=given(csm) & given(weight), clause=_SNI,
)
# fmt: on


def _plot(known: Known) -> list[Plot]:
    last, plateau = max(4.0, 1.1 * (known[period.key] or 0), 2 * known[ts.key]), known[ts.key]
    periods = [0.0, known[t0.key], *(plateau * (last / plateau) ** (n / 60) for n in range(61))]
    points = [(t, evaluate(csm.expr, {**known, period.key: t})) for t in periods]
    series = [Series(same(known[site_class.key]), points)]
    if known[csm.key] is not None:
        series.append(Series(Text("Struktur ini", "This structure"), [(known[period.key], known[csm.key])], "point"))
    axes = Text("Periode T (detik)", "Period T (s)"), same("C_sm (g)")
    return [Plot(Text("Spektrum respons rencana", "Design response spectrum"), *axes, series)]


METHOD = Method(
    "spectrum",
    Text("SPEKTRUM RESPONS GEMPA", "SEISMIC RESPONSE SPECTRUM"),
    Text("Mengikuti SNI 2833 (rancangan 2013)", "Follows SNI 2833 (the draft of 2013)"),
    "Spectrum",
    (
        Section(Text("SITUS", "SITE"), (site_class, pga, ss, s1, fpga, fa, fv)),
        Section(Text("SPEKTRUM", "SPECTRUM"), (surface_pga, sds, sd1, ts, t0)),
        Section(Text("GAYA GESER DASAR", "BASE SHEAR"), (period, csm, weight, response_factor, base_shear)),
    ),
    examples=({"site_class": "SD", "pga": 0.04, "ss": 0.084, "s1": 0.06, "period": 4, "weight": 77310.784},),
    plots=_plot,
    exports_every_value=True,
    headline=(fpga, fa, fv, sds, sd1, csm, base_shear),
)
