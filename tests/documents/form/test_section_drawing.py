"""The chart is read as a program would draw it, and held against figures worked by hand."""

import openpyxl
import pandas as pd
import pyopenvba
import pytest

import bearing_xl
from bearing_xl.jobs.template import write_blank_form
from bearing_xl.methods import get_method
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.bearings import LAMPIRAN_E, codes
from tests.forms import edited, fill_one, typed_into
from tests.libreoffice import needs_libreoffice, recalculated

LOADS = {"dead_load": 500, "live_load": 200, "movement": 5, "rotation_x": 0.001, "shear_modulus": 0.9}
LAYERS = {"layers": 2, "layer_thickness": 10, "cover_thickness": 5, "plate_thickness": 4}
# H = 2·5 + 2·10 + 3·4 = 42 mm. At 560 mm long, a millimetre is a point, and the middle of the plot is at 110.
LAMINATED = LOADS | LAYERS | {"length": 560, "width": 500}
PLAIN = LOADS | {"type": "plain", "diameter": 280, "layer_thickness": 20}


def drawn(path, index=0, *, cached=True, side_cover=0):
    """The outline's box, and each plate's underside and top, if they lie on the plot."""
    sheet = openpyxl.load_workbook(path, data_only=True).worksheets[index]
    (chart,) = sheet._charts

    def numbers(source):
        name, _, area = source.numRef.f.rpartition("!")
        assert name.strip("'").replace("''", "'") == sheet.title
        values = [cell.value for (cell,) in sheet[area.replace("$", "")]]
        assert not cached or [float(point.v) for point in source.numRef.numCache.pt] == pytest.approx(values)
        return values

    (xs, ys), (rights, lowers), (_, uppers) = ((numbers(each.xVal), numbers(each.yVal)) for each in chart.series)
    assert set(rights) == {max(xs) - side_cover}
    plates = {(round(low - 1.125, 3), round(high + 1.125, 3)) for low, high in zip(lowers, uppers, strict=True)}
    box = tuple(round(edge, 3) for edge in (min(xs), max(xs), min(ys), max(ys)))
    return box if max(ys) > 0 else None, sorted(plate for plate in plates if plate[1] > 0)


def caption(path):
    sheet = read_workbook(path).sheets[0]
    (row,) = (at[0] for at, cell in sheet.cells.items() if cell.value in ("GAMBAR POTONGAN", "SECTION DRAWING"))
    return sheet.value((row + 2, 1)), [sheet.value((row + n, 4)) for n in range(3, 10)]


LAMINATED_DRAWN = ((-280, 280, 89, 131), [(94, 98), (108, 112), (122, 126)])
PLAIN_DRAWN = ((-280, 280, 90, 130), [])


def test_a_laminated_bearing_has_every_plate_and_its_dimensions(tmp_path):
    form = fill_one(tmp_path, LAMINATED, lang="en")
    assert drawn(form) == LAMINATED_DRAWN
    assert caption(form)[1] == [560, "N/A", 42, 10, 5, 3, 4]
    assert pyopenvba.check_file(form).ok


def test_the_plates_end_short_by_the_side_cover(tmp_path):
    assert drawn(fill_one(tmp_path, LAMINATED | {"side_cover": 6}), side_cover=6) == LAMINATED_DRAWN


def test_a_plain_pad_is_its_outline(tmp_path):
    form = fill_one(tmp_path, PLAIN, lang="en")
    assert drawn(form) == PLAIN_DRAWN and "plain pad" in caption(form)[0]


def test_thick_plates_set_the_scale_and_thin_ones_stay_visible(tmp_path):
    thick = fill_one(tmp_path / "thick", LAMINATED | {"layers": 1, "plate_thickness": 8.5})  # H = 37, at 0.5.
    assert drawn(thick) == ((-140, 140, 100.75, 119.25), [(103.25, 107.5), (112.5, 116.75)])
    thin = fill_one(tmp_path / "thin", LAMINATED | {"layers": 1, "plate_thickness": 1})  # Centred on 104.5 and 115.5.
    assert drawn(thin)[1] == [(103.375, 105.625), (114.375, 116.625)]


def test_forty_layers_fit_the_height(tmp_path):
    box, plates = drawn(fill_one(tmp_path, LAMINATED | {"layers": 40, "cover_thickness": 8, "layer_thickness": 6}))
    assert (box, len(plates)) == ((-140, 140, 5, 215), 41)  # H = 16 + 240 + 164 = 420, at 0.5.


@pytest.mark.parametrize("change", [{"layers": 41}, {"layer_thickness": 1.5, "plate_thickness": 1}])
def test_plates_that_cannot_be_drawn_are_left_out_and_the_caption_says_so(tmp_path, change):
    form = fill_one(tmp_path, LAMINATED | change, lang="en")
    assert drawn(form)[1] == [] and "PLATES ARE NOT DRAWN" in caption(form)[0]


def test_each_sheet_of_one_workbook_has_its_own_chart(tmp_path):
    rows = [LAMINATED | {"name": "P1 'a' <&> !"}, {"name": "no inputs"}, PLAIN | {"name": "A1"}]
    bearing_xl.fill(pd.DataFrame(rows), tmp_path, single=True)
    assert [drawn(tmp_path / "forms.xlsx", index) for index in (1, 2)] == [LAMINATED_DRAWN, PLAIN_DRAWN]
    assert pyopenvba.check_file(tmp_path / "forms.xlsx").ok


def test_the_blank_form_draws_nothing_until_it_is_filled_as_a_template(tmp_path):
    write_blank_form(blank := tmp_path / "blank.xlsx", get_method("se-10-2015"), "en", force=False)
    assert drawn(blank) == (None, []) and "Nothing is drawn" in caption(blank)[0]
    assert drawn(fill_one(tmp_path / "out", LAMINATED, template=blank)) == LAMINATED_DRAWN


def test_a_marked_copy_keeps_the_chart(tmp_path):
    bearing_xl.validate(fill_one(tmp_path / "in", LAMINATED | {"dead_load": 5000}), output=tmp_path / "out")
    copies = [path for path in (tmp_path / "out").rglob("*.xlsx") if path.name.startswith("form")]
    assert copies
    for copy in copies:
        assert drawn(copy, openpyxl.load_workbook(copy).sheetnames.index("Lampiran E")) == LAMINATED_DRAWN


def test_a_retyped_heading_is_found(tmp_path):
    def edit(sheet, cell):
        next(each for each in sheet["A"] if each.value == "GAMBAR POTONGAN").value = "DENAH"

    (result,) = bearing_xl.validate(edited(fill_one(tmp_path, LAMPIRAN_E), tmp_path / "x.xlsx", edit))
    assert codes(result) == ["text_changed"]


@needs_libreoffice
def test_it_follows_the_inputs(tmp_path):
    form = fill_one(tmp_path, LAMINATED | {"layers": 7, "length": 300})
    plain = {"in_type": "polos", "in_diameter": 280, "in_length": "-", "in_width": "-", "in_layer_thickness": 20}
    changes = [{"in_layers": 2, "in_length": 560}, plain, {"in_layers": "abc"}]
    copies = [typed_into(form, tmp_path / f"{n}.xlsx", **change) for n, change in enumerate(changes)]
    fresh = recalculated(copies, tmp_path / "fresh")
    assert [drawn(path, cached=False) for path in fresh] == [LAMINATED_DRAWN, PLAIN_DRAWN, (None, [])]
