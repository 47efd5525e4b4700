import io
import re

import openpyxl
import pyopenvba
import pytest
from lxml import etree
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Border, Font, PatternFill, Side

from bearing_xl.spreadsheets.editing.marking import FILLS, Mark, markable_suffix, marked_copy
from tests.bearings import ROOT
from tests.libreoffice import convert, needs_libreoffice
from tests.spreadsheets.files import LINKS, MAIN, read, relationships, unzipped, xlsx, xlsx_parts, zipped

WRONG = Mark("S", (2, 2), "wrong", "error")
THREADS = "http://schemas.microsoft.com/office/spreadsheetml/2018/threadedcomments"
BUTTON = (
    b'<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" '
    b'xmlns:x="urn:schemas-microsoft-com:office:excel"><o:shapelayout><o:idmap data="1"/></o:shapelayout>'
    b'<v:shape id="_x0000_s1025"><v:textbox><div>Hitung<br>45\xb0</div></v:textbox>'
    b'<x:ClientData ObjectType="Button"/></v:shape></xml>'
)


def saved(workbook):
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


def office_book():
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.title, sheet["B2"], sheet["C3"] = "S", 12.5, "theirs"
    sheet["B2"].font, sheet["B2"].number_format = Font(bold=True), "0.00"
    sheet["B2"].border = Border(left=Side("thick"))
    sheet["C3"].comment = Comment("Ask Budi", "Sari")
    sheet.merge_cells("D5:F6")
    sheet.conditional_formatting.add("B2:B4", CellIsRule(">", ["0"], fill=PatternFill(bgColor="00FF00")))
    chart = BarChart()
    chart.add_data(Reference(sheet, 2, 2, 2, 3))
    sheet.add_chart(chart)
    workbook.create_sheet("Hidden").sheet_state = "hidden"
    return workbook


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def notes(sheet):
    return {cell.coordinate: cell.comment.text for row in sheet.iter_rows() for cell in row if cell.comment}


def colour(cell):
    return cell.fill.fgColor.rgb[2:] if cell.fill.patternType else None


def tags(xml):
    return [etree.QName(child).localname for child in etree.fromstring(xml)]


def test_a_cell_keeps_its_look_and_takes_the_colour_of_its_worst_mark():
    marks = [Mark("S", (2, 2), "odd <b> \x07", "warning"), WRONG, WRONG]
    cell = opened(marked_copy(saved(office_book()), marks))["S"]["B2"]
    assert (cell.value, cell.font.b, cell.number_format, cell.border.left.style) == (12.5, True, "0.00", "thick")
    assert (colour(cell), cell.comment.text) == (FILLS["error"], "[bearing-xl]\nodd <b> \ufffd\n\nwrong")


def test_empty_merged_and_commented_cells():
    marks = [Mark("S", at, "ours", "note") for at in ((40, 9), (6, 5), (3, 3))]
    sheet = opened(marked_copy(saved(office_book()), marks))["S"]
    ours = "[bearing-xl]\nours"
    assert notes(sheet) == {"C3": f"Ask Budi\n\n{ours}", "D5": ours, "I40": ours}
    assert sheet["C3"].comment.author == "Sari"
    assert {colour(sheet[cell]) for cell in notes(sheet)} == {FILLS["note"]}


def test_a_mark_without_a_cell_goes_where_it_can_be_seen():
    workbook = office_book()
    workbook["S"].column_dimensions["A"].hidden = workbook["S"].row_dimensions[1].hidden = True
    marks = [Mark("Hidden", None, "one", "error"), Mark(None, None, "two"), Mark("Gone", (9, 9), "three", "error")]
    cell = opened(marked_copy(saved(workbook), marks))["S"]["B2"]
    assert (cell.value, cell.comment.text, colour(cell)) == (12.5, "[bearing-xl]\none\n\ntwo\n\nthree", None)


def test_a_conditional_format_does_not_hide_the_mark():
    sheet = opened(marked_copy(saved(office_book()), [WRONG]))["S"]
    rules = {str(group.sqref): group.rules[0] for group in sheet.conditional_formatting}
    assert (rules["B2"].priority, rules["B2:B4"].priority) == (1, 2)
    assert rules["B2"].dxf.fill.bgColor.rgb[2:] == FILLS["error"]


def test_a_copy_that_comes_back_loses_its_old_marks():
    first = marked_copy(saved(office_book()), [WRONG, Mark("S", (3, 3), "old", "error")])
    sheet = opened(marked_copy(first, [Mark("S", None, "pass")]))["S"]
    assert notes(sheet) == {"A1": "[bearing-xl]\npass", "C3": "Ask Budi"}
    assert (colour(sheet["B2"]), sheet["B2"].font.b, len(sheet.conditional_formatting)) == (None, True, 1)


def test_boxes_fit_their_text_and_have_ids_of_their_own():
    marks = [WRONG, Mark("S", (3, 3), "word " * 150), *(Mark("Hidden", (row, 1), "x") for row in range(1, 1101))]
    parts = unzipped(marked_copy(saved(office_book()), marks))
    shapes = [s for name in parts if name.endswith(".vml") for s in etree.fromstring(parts[name]).iter("{*}shape")]
    assert len({shape.get("id") for shape in shapes}) == len(shapes) == 1102
    heights = sorted(int(re.search(r"height:(\d+)pt", shape.get("style"))[1]) for shape in shapes)
    assert heights[-2] < 50 < 180 < heights[-1]


def test_macros_and_all_else_survive(tmp_path):
    original = ROOT / "workbooks" / "functions.xlsm"
    copy = tmp_path / "copy.xlsm"
    copy.write_bytes(marked_copy(original.read_bytes(), [Mark(None, None, "pass")]))
    before, after = unzipped(original.read_bytes()), unzipped(copy.read_bytes())
    changed = {name for name in before if before[name] != after[name]}
    assert changed == {"[Content_Types].xml", "xl/worksheets/sheet1.xml"}
    assert markable_suffix(original) == ".xlsm"
    assert pyopenvba.check_file(copy).ok


def test_a_form_control_shares_its_drawing_with_the_note():
    parts = xlsx_parts(after=f'<legacyDrawing xmlns:r="{LINKS}" r:id="vmlDrawing"/>')
    parts |= {"xl/_rels/sheet.xml.rels": relationships(vmlDrawing="button.vml"), "xl/button.vml": BUTTON}
    after = unzipped(marked_copy(zipped(parts), [WRONG]))
    drawing = etree.fromstring(after["xl/button.vml"])
    assert [data.get("ObjectType") for data in drawing.iter("{*}ClientData")] == ["Button", "Note"]
    assert "Hitung45°" in "".join(drawing.itertext())
    assert tags(after["xl/sheet.xml"]).count("legacyDrawing") == 1


def test_the_drawing_goes_in_its_place_among_the_elements():
    wrapped = '<AlternateContent xmlns="urn:mc"><Choice><controls/></Choice></AlternateContent>'
    after = unzipped(marked_copy(xlsx(after=f"<pageMargins/><drawing/>{wrapped}<extLst/>"), [WRONG]))
    assert tags(after["xl/sheet.xml"])[2:] == ["pageMargins", "drawing", "legacyDrawing", "AlternateContent", "extLst"]


def test_a_thread_gets_one_reply_however_often_it_is_marked():
    parts = xlsx_parts()
    parts["xl/_rels/workbook.xml.rels"] = relationships(
        worksheet="sheet.xml", chartsheet="chart.xml", person="people.xml"
    )
    parts["xl/_rels/sheet.xml.rels"] = relationships(threadedComment="threads.xml")
    parts["xl/people.xml"] = f'<personList xmlns="{THREADS}"/>'
    parts["xl/threads.xml"] = (
        f'<ThreadedComments xmlns="{THREADS}"><threadedComment ref="B2" id="first"><text>Why?</text></threadedComment>'
        "</ThreadedComments>"
    )
    after = unzipped(marked_copy(marked_copy(zipped(parts), [WRONG]), [WRONG]))
    (question, reply), (person,) = (etree.fromstring(after[f"xl/{name}.xml"]) for name in ("threads", "people"))
    assert (question[0].text, reply[0].text) == ("Why?", "[bearing-xl]\nwrong")
    assert (reply.get("parentId"), reply.get("personId")) == ("first", person.get("id"))


@pytest.mark.parametrize("first_row", [1, 4000])
def test_rows_far_below_the_marks_are_kept(tmp_path, first_row):
    original = xlsx("".join(f'<row r="{n}"><c><f>ROW()</f><v>{n}</v></c></row>' for n in range(first_row, 5000)))
    assert read(tmp_path, marked_copy(original, [WRONG])).sheets == read(tmp_path, original).sheets


def test_a_template_becomes_a_workbook():
    workbook = office_book()
    workbook.template = True
    assert not opened(marked_copy(saved(workbook), [WRONG])).template


@needs_libreoffice
def test_libreoffice_reads_the_marks_in_strict_files_too(tmp_path):
    plain = unzipped(saved(office_book()))
    strict = {
        name: xml.replace(MAIN.encode(), b"http://purl.oclc.org/ooxml/spreadsheetml/main").replace(
            LINKS.encode(), b"http://purl.oclc.org/ooxml/officeDocument/relationships"
        )
        for name, xml in plain.items()
    }
    paths = [tmp_path / "plain.xlsx", tmp_path / "strict.xlsx"]
    for path, parts in zip(paths, (plain, strict), strict=True):
        path.write_bytes(marked_copy(zipped(parts), [WRONG, Mark("Hidden", (1, 1), "new", "note")]))
    assert pyopenvba.check_file(paths[0]).ok
    for path in convert(paths, "xlsx", tmp_path / "saved"):
        workbook = openpyxl.load_workbook(path)
        assert notes(workbook["S"]) == {"B2": "[bearing-xl]\nwrong", "C3": "Ask Budi"}
        assert notes(workbook["Hidden"]) == {"A1": "[bearing-xl]\nnew"}
        assert colour(workbook["S"]["B2"]) == FILLS["error"]


def test_a_zip_with_backslashes_opens_and_its_copy_has_none(tmp_path):
    data = zipped({name.replace("/", "\\"): part for name, part in unzipped(saved(office_book())).items()})
    assert read(tmp_path, data).sheets[0].value((2, 2)) == 12.5
    assert notes(opened(copy := marked_copy(data, [WRONG]))["S"])["B2"].endswith("wrong")
    assert not any("\\" in name for name in unzipped(copy))
