"""Dead and traffic loads. The figures are those of SNI 1725:2016."""

from bearing_xl.calculation.expression import Number, given, interpolate, maximum, where
from bearing_xl.calculation.language import Text, same
from bearing_xl.calculation.quantities import NOT_NEGATIVE, YES_NO, Input, Refusal, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import KN, KN_PER_M, KN_PER_M3, KPA, M2, MM, RATIO, M
from bearing_xl.methods.girder import concrete, span

SNI = same("SNI 1725")
AXLES = ((225, 0), (225, 4), (50, 9))  # In kN, each with its distance from the first in m.
LANE_WIDTH, TRUCK_WEIGHT = 2.75, sum(load for load, _ in AXLES)
_ASPHALT, _STEEL = 22, 78.5  # Unit weights, in kN/m³.
_FOOTWAY = 5  # kPa.
_LANE_PRESSURE, _FULL_PRESSURE_SPAN = 9, 30  # BTR in kPa, up to this span in m. Beyond it, it falls towards half.
_LINE_LOAD = 49  # BGT, in kN/m.
_DYNAMIC_SPANS, _DYNAMIC_FACTORS = (50, 90), (0.4, 0.3)  # FBD on the line load, at these spans in m.
_DYNAMIC_TRUCK = 1.3  # 1 + FBD on the truck.
# From a wheel that stands over the girder, in m: wheels are 1.75 apart, in lanes side by side.
_OTHER_WHEELS = (1.0, 1.75, 2.75, 2.75, 3.75, 4.5)
_WIDEST_SPACING = 5.5
_FROM_BELOW = Text("dihitung di bawah", "calculated below")


def influence(distance: Number, length: Number) -> Number:
    """The share of a load that a simple support takes."""
    return maximum(0, 1 - distance / length)


# fmt: off
girder_spacing = Input("girder_spacing", "s", M, Text("Jarak Gelagar", "Girder spacing"))
stated_weight = Input(
    "self_weight", "q_MS", KN_PER_M, Text("Berat Sendiri pada satu gelagar", "Self weight on one girder"),
    if_absent=_FROM_BELOW,
)
_from_section = ~given(stated_weight)
girder_area = Input(
    "girder_area", "A_g", M2, Text("Luas Penampang Gelagar", "Girder cross-section area"), when=_from_section,
)
slab_thickness = Input(
    "slab_thickness", "t_slab", MM, Text("Tebal Pelat Lantai", "Slab thickness"), when=_from_section,
    domain=NOT_NEGATIVE
)
concrete_weight = Input(
    "concrete_weight", "w_c", KN_PER_M3, Text("Berat Isi Beton", "Unit weight of concrete"), when=_from_section,
    default=25, clause=SNI,
)
self_weight = Value(
    "self_weight", "w_MS", KN_PER_M, Text("Berat sendiri per meter", "Self weight per metre"),
    where(
        _from_section,
        girder_area * where(concrete, concrete_weight, _STEEL)
        + girder_spacing * slab_thickness / 1000 * concrete_weight,
        stated_weight,
    ),
)
stated_added = Input(
    "added_dead_load", "q_MA", KN_PER_M, Text("Beban Mati Tambahan pada satu gelagar", "Added dead load on one girder"),
    domain=NOT_NEGATIVE, if_absent=_FROM_BELOW,
)
_from_surfacing = ~given(stated_added)
asphalt_thickness = Input(
    "asphalt_thickness", "t_as", MM, Text("Tebal Aspal", "Asphalt thickness"), when=_from_surfacing, domain=NOT_NEGATIVE
)
overlay_thickness = Input(
    "overlay_thickness", "t_ov", MM, Text("Tebal Pelapisan Ulang", "Future overlay thickness"), when=_from_surfacing,
    domain=NOT_NEGATIVE, default=50, clause=SNI,
)
added_dead_load = Value(
    "added_dead_load", "w_MA", KN_PER_M, Text("Beban mati tambahan per meter", "Added dead load per metre"),
    where(_from_surfacing, girder_spacing * (asphalt_thickness + overlay_thickness) / 1000 * _ASPHALT, stated_added),
    domain=NOT_NEGATIVE,
)
dead_load = Value(
    "dead_load", "P_DL", KN, Text("Reaksi Beban Mati", "Dead load reaction"), (self_weight + added_dead_load) * span / 2
)

dynamic_allowance = Input(
    "dynamic_allowance", "", RATIO, Text("Dengan Faktor Beban Dinamis?", "With the dynamic allowance?"), options=YES_NO,
    default=True, cases=(Text("dinamis", "dynamic"), Text("statis", "static")),
)
_dynamic = dynamic_allowance.is_(True)
lane_pressure = Value(
    "lane_pressure", "q", KPA, Text("Beban Terbagi Rata (BTR)", "Uniform lane load (BTR)"),
    where(span <= _FULL_PRESSURE_SPAN, _LANE_PRESSURE, _LANE_PRESSURE * (0.5 + _FULL_PRESSURE_SPAN / 2 / span)),
    clause=SNI,
)
dynamic_factor = Value(
    "dynamic_factor", "FBD", RATIO, Text("Faktor Beban Dinamis untuk BGT", "Dynamic factor on the line load"),
    where(_dynamic, interpolate(span, _DYNAMIC_SPANS, _DYNAMIC_FACTORS), 0), domain=NOT_NEGATIVE, decimals=3,
    clause=SNI, shown_as=Text("0,4 sampai 50 m; 0,3 sejak 90 m", "0.4 up to 50 m; 0.3 from 90 m"),
)
line_load = Value(
    "line_load", "P", KN, Text("Beban Garis (BGT) pada satu gelagar", "Line load (BGT) on one girder"),
    girder_spacing * _LINE_LOAD * (1 + dynamic_factor), clause=SNI,
)
lane_reaction = Value(
    "lane_reaction", "R_D", KN, Text("Reaksi Beban Lajur D", "Lane load reaction"),
    girder_spacing * lane_pressure * span / 2 + line_load,
)
stated_share = Input(
    "truck_share", "k_truck", RATIO, Text("Bagian Truk pada satu gelagar", "Share of a truck on one girder"),
    if_absent=Text("aturan tuas", "the lever rule"),
)
truck_share = Value(
    "truck_share", "k_TT", RATIO, Text("Faktor distribusi truk", "Distribution factor of the truck"),
    where(given(stated_share), stated_share, sum((influence(x, girder_spacing) for x in _OTHER_WHEELS), start=1) / 2),
    decimals=3, shown_as=Text("seperti diisi, atau aturan tuas", "as given, or by the lever rule"),
)
_axles = sum((load * influence(offset, span) for load, offset in AXLES[1:]), start=AXLES[0][0])
truck_allowance = where(_dynamic, _DYNAMIC_TRUCK, 1)
axle_reaction = Value(
    "axle_reaction", "R_ax", KN, Text("Reaksi satu truk", "Reaction of one truck"), _axles, clause=SNI,
)
truck_reaction = Value(
    "truck_reaction", "R_T", KN, Text("Reaksi Beban Truk T pada gelagar", "Truck reaction on the girder"),
    axle_reaction * truck_allowance * truck_share,
)
footway_width = Input(
    "footway_width", "b_TP", M, Text("Lebar Trotoar pada gelagar ini", "Width of footway on this girder"),
    domain=NOT_NEGATIVE, default=0,
)
footway_load = Value(
    "footway_load", "w_TP", KN_PER_M, Text("Beban Pejalan Kaki", "Footway load"), _FOOTWAY * footway_width,
    domain=NOT_NEGATIVE, clause=SNI,
)
live_load = Value(
    "live_load", "P_LL", KN, Text("Reaksi Beban Hidup", "Live load reaction"),
    maximum(lane_reaction, truck_reaction) + footway_load * span / 2,
)

SECTIONS = (
    Section(Text("BEBAN MATI", "DEAD LOAD"), (
        stated_weight, girder_area, slab_thickness, concrete_weight, self_weight, stated_added, asphalt_thickness,
        overlay_thickness, added_dead_load, dead_load,
    )),
    Section(Text("BEBAN HIDUP", "LIVE LOAD"), (
        dynamic_allowance, lane_pressure, dynamic_factor, line_load, lane_reaction, stated_share, truck_share,
        axle_reaction, truck_reaction, footway_width, footway_load, live_load,
    )),
)
# fmt: on

REFUSALS = (
    Refusal(
        ~given(stated_share) & (girder_spacing > _WIDEST_SPACING),
        girder_spacing,
        Text(
            "Aturan tuas di sini hanya sampai jarak gelagar 5,5 m. Periksa satuannya, atau isi `truck_share`.",
            "The lever rule here covers girders up to 5.5 m apart. Check the unit, or give `truck_share`.",
        ),
    ),
)
