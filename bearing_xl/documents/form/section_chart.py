"""The section as a scatter chart. openpyxl anchors an empty chart; its XML is then written here, for each bearing."""

from collections.abc import Sequence
from xml.sax.saxutils import escape

from openpyxl.chart import ScatterChart
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.utils import absolute_coordinate, quote_sheetname
from openpyxl.worksheet.worksheet import Worksheet

from bearing_xl.calculation.evaluation import Known
from bearing_xl.documents.form.section_geometry import PLOT_HEIGHT, PLOT_WIDTH, STROKE, Measure
from bearing_xl.documents.form.section_rows import SectionData
from bearing_xl.spreadsheets.editing.patch import OWN_SERIES
from bearing_xl.spreadsheets.model import address
from bearing_xl.spreadsheets.output import palette

_EMU = 12700  # In a point.
_PLOT_SHARE = 0.96  # Of the chart's width, and of its height.
_INDENT, _GAP = 15, 4
ROW_HEIGHT = PLOT_HEIGHT / _PLOT_SHARE + 2 * _GAP
_DRAWINGML = "http://schemas.openxmlformats.org/drawingml/2006"
_NO_LINE = "<a:ln><a:noFill/></a:ln>"


def anchor_chart(sheet: Worksheet, row: int) -> None:
    """Its size is its own, not that of the cells under it, whose widths differ between programs."""
    chart = ScatterChart()
    chart.anchor = OneCellAnchor(  # type: ignore[assignment]
        AnchorMarker(col=0, colOff=_INDENT * _EMU, row=row - 1, rowOff=_GAP * _EMU),
        XDRPositiveSize2D(*(round(side / _PLOT_SHARE * _EMU) for side in (PLOT_WIDTH, PLOT_HEIGHT))),
    )
    sheet.add_chart(chart)


def chart_part(number: int) -> str:
    """Where openpyxl puts the workbook's chart of this number, counted from 1."""
    return f"xl/charts/chart{number}.xml"


def chart_xml(data: SectionData, sheet: str, known: Known) -> bytes:
    """Excel refuses a chart whose elements are out of the schema's order."""

    def numbers(measures: Sequence[Measure]) -> str:
        first, last = (absolute_coordinate(address(data.positions[measures[end]])) for end in (0, -1))
        points = "".join(f'<c:pt idx="{n}"><c:v>{known[each.key]!r}</c:v></c:pt>' for n, each in enumerate(measures))
        return (
            f"<c:numRef><c:f>{escape(quote_sheetname(sheet))}!{first}:{last}</c:f><c:numCache>"
            f'<c:formatCode>General</c:formatCode><c:ptCount val="{len(measures)}"/>{points}</c:numCache></c:numRef>'
        )

    xs, ys = map(numbers, zip(*data.geometry.outline, strict=True))
    rights, lowers, uppers = map(numbers, zip(*data.geometry.plates, strict=True))
    # From a plate's right end, back by twice its x, is its left end.
    strokes = (
        '<c:errBars><c:errDir val="x"/><c:errBarType val="minus"/><c:errValType val="percentage"/>'
        f'<c:noEndCap val="1"/><c:val val="200"/><c:spPr>{_line(STROKE, palette.NAVY)}</c:spPr></c:errBars>'
    )
    margin = f"{(1 - _PLOT_SHARE) / 2:.2f}"
    return (
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
        f'<c:chartSpace xmlns:c="{_DRAWINGML}/chart" xmlns:a="{_DRAWINGML}/main"><c:roundedCorners val="0"/>'
        '<c:chart><c:autoTitleDeleted val="1"/><c:plotArea><c:layout><c:manualLayout><c:layoutTarget val="inner"/>'
        f'<c:xMode val="edge"/><c:yMode val="edge"/><c:x val="{margin}"/><c:y val="{margin}"/>'
        f'<c:w val="{_PLOT_SHARE}"/><c:h val="{_PLOT_SHARE}"/></c:manualLayout></c:layout>'
        '<c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>'
        f"{_series(0, 'outline', _line(1.25, palette.DARK_GREY), '', xs, ys)}"
        f"{_series(1, 'plates, lower', _NO_LINE, strokes, rights, lowers)}"
        f"{_series(2, 'plates, upper', _NO_LINE, strokes, rights, uppers)}"
        '<c:axId val="1"/><c:axId val="2"/></c:scatterChart>'
        f"{_axis(1, 2, 'b', -PLOT_WIDTH / 2, PLOT_WIDTH / 2)}{_axis(2, 1, 'l', 0, PLOT_HEIGHT)}"
        f"<c:spPr><a:noFill/>{_NO_LINE}</c:spPr></c:plotArea>"
        '<c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/></c:chart>'  # The workings may be hidden.
        f"<c:spPr><a:noFill/>{_NO_LINE}</c:spPr></c:chartSpace>"
    ).encode()


def _line(points: float, colour: str) -> str:
    return f'<a:ln w="{round(points * _EMU)}" cap="flat"><a:solidFill><a:srgbClr val="{colour}"/></a:solidFill></a:ln>'


def _series(index: int, name: str, line: str, error_bars: str, xs: str, ys: str) -> str:
    return (
        f'<c:ser><c:idx val="{index}"/><c:order val="{index}"/><c:tx><c:v>{OWN_SERIES}{name}</c:v></c:tx>'
        f'<c:spPr>{line}</c:spPr><c:marker><c:symbol val="none"/></c:marker>{error_bars}'
        f'<c:xVal>{xs}</c:xVal><c:yVal>{ys}</c:yVal><c:smooth val="0"/></c:ser>'
    )


def _axis(id: int, other: int, side: str, low: float, high: float) -> str:
    """Made invisible rather than deleted, so that no program drops its fixed range."""
    return (
        f'<c:valAx><c:axId val="{id}"/><c:scaling><c:orientation val="minMax"/><c:max val="{high:g}"/>'
        f'<c:min val="{low:g}"/></c:scaling><c:delete val="0"/><c:axPos val="{side}"/><c:majorTickMark val="none"/>'
        f'<c:minorTickMark val="none"/><c:tickLblPos val="none"/><c:spPr>{_NO_LINE}</c:spPr>'
        f'<c:crossAx val="{other}"/><c:crosses val="min"/><c:crossBetween val="midCat"/></c:valAx>'
    )
