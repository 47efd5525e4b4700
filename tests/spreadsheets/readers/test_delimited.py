import csv
import io
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.calculation.errors import UserError
from bearing_xl.spreadsheets.readers.delimited import read_delimited
from tests.spreadsheets.files import read, typed, values


def grid(rows: list[list[str]]) -> dict:
    return typed({(r, c): value for r, row in enumerate(rows, 1) for c, value in enumerate(row, 1) if value})


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("a,b\r\n1,5\r\n", [["a", "b"], ["1", "5"]]),
        ("a|b\r\r1,5|2", [["a", "b"], [], ["1,5", "2"]]),
        ("a\tb\n1,5\t2;3", [["a", "b"], ["1,5", "2;3"]]),
        ("A, B\nC, D\nid;x\nP1;1,5", [["A, B"], ["C, D"], ["id", "x"], ["P1", "1,5"]]),
        ("1,5;2,5\n3,5;4,5", [["1,5", "2,5"], ["3,5", "4,5"]]),
        ("id,x,note\nP1,1,a;b\nP2,2,c;d", [["id", "x", "note"], ["P1", "1", "a;b"], ["P2", "2", "c;d"]]),
        ("load\n1,5\n2,5\n", [["load"], ["1,5"], ["2,5"]]),
        ("sep=;\na,b,c;d", [["a,b,c", "d"]]),
        ('"a\nb","1,5"\n12" pad,""""', [["a\nb", "1,5"], ['12" pad', '"']]),
        ('"Kali" bridge\na;b', [["Kali bridge"], ["a", "b"]]),
    ],
)
def test_delimiters_and_row_numbers(tmp_path, text, rows):
    workbook = read(tmp_path, text.encode(), "a.csv")
    assert (workbook.kind, workbook.sheets[0].name, values(workbook)) == ("csv", "", grid(rows))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(tmp_path, encoding):
    assert values(read(tmp_path, "é;N/mm²\n°;×".encode(encoding), "a.txt")) == grid([["é", "N/mm²"], ["°", "×"]])


def test_another_windows_code_page(tmp_path):
    text = "Опорная часть моста;Постоянная нагрузка\nПервая опора слева;500"
    assert read(tmp_path, text.encode("cp1251"), "a.csv").sheets[0].value((2, 1)) == "Первая опора слева"


@pytest.mark.parametrize("text", ['a,b\n1,"2\n3,4', 'a,b\n1,"2\n3,"4"\n', 'a;b\n"1;2'])
def test_an_unclosed_quote_does_not_swallow_rows(tmp_path, text):
    with pytest.raises(UserError, match="row 2 is never closed"):
        read(tmp_path, text.encode(), "a.csv")


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.lists(st.text('a1 ,;|\t"\n', max_size=5), min_size=1, max_size=4)), st.sampled_from(",;|\t"))
def test_reads_back_what_the_csv_module_writes(rows, delimiter):
    csv.writer(buffer := io.StringIO(), delimiter=delimiter).writerows(rows)
    assert values(read_delimited(Path("a.csv"), f"sep={delimiter}\n{buffer.getvalue()}")) == grid(rows)
