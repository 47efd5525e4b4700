import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.spreadsheets.editing.patch import Package
from bearing_xl.spreadsheets.model import Cell, CellError
from bearing_xl.spreadsheets.readers.read import read_workbook
from tests.libreoffice import needs_libreoffice, recalculated
from tests.spreadsheets.files import read, typed, unzipped, values, xlsx

ROWS = (
    '<row r="2"><c s="2"><v>1</v></c><c><f t="shared" si="0" ref="B2:B3">A2*2</f><v>2</v></c></row>'
    '<row><c><v>3</v></c><c><f t="shared" si="0"/><v>6</v></c></row>'
)
ARRAY = '<row><c><f t="array" ref="A1:B1">C1:D1</f><v>1</v></c><c><v>2</v></c></row>'


def test_only_the_edited_sheet_changes(tmp_path):
    package = Package(original := xlsx(ROWS))
    package.write("S", (2, 1), "=1+1")
    before, after = unzipped(original), unzipped(package.to_bytes())
    assert [name for name in before if before[name] != after[name]] == ["xl/sheet.xml"]
    assert read(tmp_path, package.to_bytes()).sheets[0].cells[2, 1] == Cell("=1+1", None, "0%")


def test_writing_over_a_shared_formula_keeps_its_followers_and_drops_the_chain(tmp_path):
    package = Package(xlsx(ROWS))
    package.write("S", (2, 2), 9.0)
    cells = read(tmp_path, package.to_bytes()).sheets[0].cells
    assert (cells[2, 2], cells[3, 2]) == (Cell(9.0), Cell(6.0, "A3*2"))
    assert not any(b"calcChain" in name.encode() + data for name, data in unzipped(package.to_bytes()).items())


def test_results_of_an_array_do_not_outlive_it(tmp_path):
    written, cleared = Package(xlsx(ARRAY)), Package(xlsx(ARRAY))
    written.write("S", (1, 1), 5.0)
    cleared.clear_results()
    assert values(read(tmp_path, written.to_bytes())) == typed({(1, 1): 5.0})
    assert values(read(tmp_path, cleared.to_bytes())) == typed({(1, 1): None, (1, 2): None})


@pytest.mark.parametrize("result", [2.5, True, "OK", "", CellError("#N/A"), None])
def test_store_keeps_the_formula(tmp_path, result):
    package = Package(xlsx(ROWS))
    package.store("S", (3, 2), "before")
    package.store("S", (3, 2), result)
    cell = read(tmp_path, package.to_bytes()).sheets[0].cells[3, 2]
    assert (type(cell.value), cell) == (type(result), Cell(result, "A3*2"))


def test_store_needs_a_formula():
    with pytest.raises(ValueError, match="A2 has no formula"):
        Package(xlsx(ROWS)).store("S", (2, 1), 1.0)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (float("nan"), CellError("#NUM!")),
        ("a\x00\ud800", "a\ufffd\ufffd"),
        (" _x0041_\r\n", " _x0041_\r\n"),
        pytest.param("a" * 40_000, "a" * 32_767, id="long"),
    ],
)
def test_values_that_a_file_cannot_hold_as_they_are(tmp_path, value, expected):
    package = Package(xlsx())
    package.write("S", (1, 1), value)
    assert values(read(tmp_path, package.to_bytes())) == typed({(1, 1): expected})


def test_a_reused_package_gives_the_bytes_of_a_fresh_one():
    reused, fresh = Package(xlsx(ROWS)), Package(xlsx(ROWS))
    reused.write("S", (2, 1), " text")
    reused.to_bytes()
    for package in (reused, fresh):
        package.write("S", (2, 1), 4.0)
    assert reused.to_bytes() == fresh.to_bytes()


def test_a_cloned_sheet_is_edited_apart_from_its_source(tmp_path):
    book = openpyxl.Workbook()
    book.create_sheet("Copy")
    book.save(buffer := io.BytesIO())
    package = Package(buffer.getvalue())
    package.write("Copy", (1, 1), "replaced")
    package.write("Sheet", (2, 2), 1.0)
    package.set_sheet_xml("Copy", package.sheet_xml("Sheet"))
    package.write("Copy", (3, 3), 2.0)
    assert package.sheet_names == ["Sheet", "Copy"]
    assert [list(sheet.cells) for sheet in read(tmp_path, package.to_bytes()).sheets] == [[(2, 2)], [(2, 2), (3, 3)]]


@settings(derandomize=True, deadline=None, database=None, max_examples=30)
@given(
    st.lists(
        st.tuples(
            st.tuples(st.integers(1, 5), st.integers(1, 30)),
            st.none() | st.booleans() | st.floats(-1e9, 1e9) | st.text("a=<& é", min_size=1),
        )
    )
)
def test_a_streaming_reader_finds_whatever_was_written(writes):
    openpyxl.Workbook().save(buffer := io.BytesIO())
    package = Package(buffer.getvalue())
    for position, value in writes:
        package.write("Sheet", position, value)
    sheet = openpyxl.load_workbook(io.BytesIO(package.to_bytes()), read_only=True).active
    found = {(cell.row, cell.column): cell.value for row in sheet.rows for cell in row if cell.value is not None}
    assert found == {position: value for position, value in dict(writes).items() if value is not None}


@needs_libreoffice
def test_libreoffice_recalculates_a_patched_file(tmp_path):
    book = openpyxl.Workbook()
    book.active.append([1, "=A1*2"])
    book.save(buffer := io.BytesIO())
    package = Package(buffer.getvalue())
    package.write("Sheet", (1, 1), 21.0)
    package.write("Sheet", (2, 1), "=1+1")
    package.store("Sheet", (1, 2), 999.0)
    (tmp_path / "a.xlsx").write_bytes(package.to_bytes())
    (result,) = recalculated([tmp_path / "a.xlsx"], tmp_path / "out")
    assert values(read_workbook(result)) == typed({(1, 1): 21.0, (1, 2): 42.0, (2, 1): "=1+1"})


def test_clear_results_asks_for_a_calculation(tmp_path):
    package = Package(xlsx(ROWS, book="<extLst/>"))
    package.clear_results()
    assert values(read(tmp_path, package.to_bytes())) == typed({(2, 1): 1.0, (2, 2): None, (3, 1): 3.0, (3, 2): None})
    assert b'</sheets><calcPr fullCalcOnLoad="1"/><extLst/>' in package.part("xl/workbook.xml")
