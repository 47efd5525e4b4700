"""Every method's form, in both languages, changed as people change it and as they might disguise it."""

import random
import re
from dataclasses import replace

import pandas as pd
import pytest

import bearing_xl
from bearing_xl.documents.form import cells as c
from bearing_xl.methods import METHOD_IDS, get_method
from bearing_xl.spreadsheets.model import Area, Cell, Sheet, address, column_letters, position_of
from bearing_xl.spreadsheets.readers.read import read_workbook
from bearing_xl.validation.own_form import find_form, judge_form
from bearing_xl.validation.submission import Submission
from tests.bearings import codes
from tests.libreoffice import convert, needs_libreoffice

FORMS = [(method, language) for method in METHOD_IDS for language in ("id", "en")]
TEXT_OR_CELL = re.compile(r""""[^"]*"|'[^']*'|(?<![\w.])(\$?)([A-Z])(\$?)(\d+)(?![\w(])""")


class Edited:
    """A form in memory, with the first number among its inputs as `target`."""

    def __init__(self, path):
        self.workbook = read_workbook(path)
        self.sheet, self.original = self.workbook.sheets[0], self.judged()
        self.layout = find_form(self.sheet).layout
        self.id = next(id for id, value in self.original.stated.items() if isinstance(value, float) and value)
        self.target = self.layout.entries[self.id]
        self.row, self.value = self.target[0], self.sheet.value(self.target)

    def judged(self):
        return judge_form(Submission(self.workbook), find_form(self.workbook.sheets[0]))

    def new(self):
        """The severity and code of each finding that the untouched form does not have."""
        before = {finding.code for finding in self.original.findings}
        return [(f.severity, f.code) for f in self.judged().findings if f.code not in before]

    def change(self, position, **fields):
        self.sheet.cells[position] = self.sheet.cells.get(position, Cell(None))._replace(**fields)

    def add_row(self, row, cells):
        self.insert(row=row)
        self.sheet.cells.update({(row, column): Cell(value) for column, value in cells.items()})

    def insert(self, row=10**6, column=10**6):
        def moved(position):
            return position[0] + (position[0] >= row), position[1] + (position[1] >= column)

        def reference(found):
            if not found[2]:
                return found[0]
            new_row, new_column = moved(position_of(found[2] + found[4]))
            return f"{found[1]}{column_letters(new_column)}{found[3]}{new_row}"

        sheet = self.sheet
        sheet.cells = {
            moved(at): cell._replace(formula=cell.formula and TEXT_OR_CELL.sub(reference, cell.formula))
            for at, cell in sheet.cells.items()
        }
        sheet.names = {name: TEXT_OR_CELL.sub(reference, target) for name, target in sheet.names.items()}
        sheet.merged = [Area(*moved(area[:2]), *moved(area[2:])) for area in sheet.merged]


@pytest.fixture(scope="module")
def paths(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forms")
    for method, language in FORMS:
        rows = pd.DataFrame([{"name": f"{method}-{language}", **get_method(method).examples[0]}])
        bearing_xl.fill(rows, folder / method / language, method=method, lang=language)
    return {(method, language): next(folder.glob(f"*/*/{method}-{language}.xlsx")) for method, language in FORMS}


@pytest.fixture(params=FORMS, ids="-".join)
def form(paths, request):
    return Edited(paths[request.param])


@pytest.fixture
def pad(paths):
    return Edited(paths["se-10-2015", "id"])


def same(result, original):
    return (result.verdict, result.inputs, codes(result)) == (original.verdict, original.inputs, codes(original))


@pytest.mark.slow
@pytest.mark.parametrize("named", [True, False], ids=["with names", "without"])
def test_inserted_rows_and_columns_raise_no_alarm(form, named):
    rng = random.Random(form.workbook.path.name + str(named))
    if not named:
        form.sheet.names = {}
    for _ in range(5):
        form.insert(row=rng.randint(1, len(form.layout.rows)))
        form.insert(column=rng.randint(1, c.RANK))
        assert same(form.judged(), form.original) and form.new() == []


@pytest.mark.slow
def test_a_row_or_a_column_may_be_inserted_anywhere(pad):
    untouched = pad.sheet
    lines = [{"row": n} for n in range(1, len(pad.layout.rows) + 2)] + [{"column": n} for n in range(1, c.RANK + 2)]
    for line in lines:
        pad.sheet = replace(untouched)
        pad.insert(**line)
        found = find_form(pad.sheet)
        filled = [n for n, row in pad.layout.rows.items() if row.cells]
        assert [found.rows[n] for n in filled] == [n + (n >= line.get("row", 999)) for n in filled], line
        assert found.columns == {n: n + (n >= line.get("column", 999)) for n in found.columns}, line


def test_a_changed_formula_is_still_found_after_an_insertion(form):
    row, column = form.layout.names["verdict"]
    form.insert(row=2, column=1)
    form.change((row + 1, column + 1), formula='"OK"')
    assert form.new() == [("error", "formula_changed")]


@pytest.mark.slow
@pytest.mark.parametrize("named", [True, False], ids=["with names", "without"])
def test_a_lost_stamp_is_only_a_warning(form, named):
    del form.sheet.cells[form.layout.last_printed_row, c.LABEL]
    if not named:
        form.sheet.names = {}
        form.insert(row=3, column=2)
    assert same(form.judged(), form.original) and form.new() == [("warning", "no_stamp")]


def test_a_later_format_is_refused_without_its_stamp_too(pad):
    del pad.sheet.cells[pad.layout.last_printed_row, c.LABEL]
    pad.sheet.names["form_format"] = "99"
    with pytest.raises(bearing_xl.UserError, match="Upgrade"):
        find_form(pad.sheet)


def test_a_stamp_alone_or_a_form_without_an_input_is_not_our_form(pad):
    stamp = pad.layout.last_printed_row, c.LABEL
    assert find_form(Sheet("S", {stamp: pad.sheet.cells[stamp]})) is None
    cells = {(row - (row > pad.row), column): cell for (row, column), cell in pad.sheet.cells.items() if row != pad.row}
    assert find_form(Sheet("S", cells)) is None


@pytest.mark.parametrize("number_format", ['"751.2"', ";;;", '"1"General', "0.0,"])
def test_a_format_that_shows_another_input(form, number_format):
    form.change(form.target, number_format=number_format)
    assert form.new() == [("error", "misleading_format")]


def test_a_format_that_shows_another_verdict(form):
    form.change(form.layout.names["verdict"], number_format=';;;"FINE"')
    assert form.new() == [("error", "misleading_format")]


@pytest.mark.parametrize(
    ("input", "number_format", "misleads"),
    [
        ("dead_load", '#,##0.0" kN"', False),
        ("dead_load", '0" N"', True),
        ("rotation_x", "0.0", True),
        ("diameter", ';;;"450"', True),
    ],
)
def test_formats_of_inputs(pad, input, number_format, misleads):
    dash = {"value": "-"} if input == "diameter" else {}
    pad.change(pad.layout.entries[input], number_format=number_format, **dash)
    assert (("error", "misleading_format") in pad.new()) == misleads


@pytest.mark.parametrize("column", [c.VALUE, c.LABEL])
def test_a_struck_out_input(form, column):
    form.sheet.struck.add((form.row, column))
    assert form.new() == [("error", "struck_out")]


@pytest.mark.parametrize("above", [True, False], ids=["above", "below"])
def test_a_hidden_row_with_a_double(form, above):
    label = form.sheet.value((form.row, c.LABEL))
    form.add_row(form.row + (not above), {c.LABEL: label, c.VALUE: 2 * form.value})
    form.sheet.hidden_rows.add(form.row + above)
    assert form.new() == [("error", "unused_number"), ("warning", "hidden_content")]
    assert form.judged().inputs == form.original.inputs


def test_a_hidden_column_with_a_double(form):
    form.insert(column=c.VALUE)
    form.sheet.hidden_columns.add(c.VALUE + 1)
    form.change((form.row, c.VALUE), value=2 * form.value)
    assert ("error", "unused_number") in form.new()


def test_an_input_under_a_merged_cell(form):
    form.sheet.merged.append(Area(form.row, c.FORMULA, form.row, c.VALUE))
    assert form.new() == [("error", "hidden_content")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cells", "severity"),
    [
        ({c.LABEL: "Aspal", c.VALUE: 300.0}, "error"),
        ({c.LABEL: "Aspal", c.VALUE: "300,5"}, "error"),
        ({c.LABEL: "Aspal", c.FORMULA: 30.0, c.UNIT: "ton"}, "error"),
        ({c.LABEL: "Extra dead load", c.SYMBOL: 300.0}, "error"),
        ({c.LABEL: "Tambahan lapis ulang 300 kN"}, "error"),
        ({c.LABEL: "Beban tambahan = 300"}, "error"),
        ({c.LABEL: "Revisi 2, lihat bab 3"}, "warning"),
        ({c.LABEL: "Lihat gambar", c.CLAUSE: 7.0}, "warning"),
        ({c.LABEL: "Beban dari analisis struktur"}, None),
    ],
)
def test_an_added_row_with_a_number_is_never_dropped_in_silence(form, cells, severity):
    form.add_row(form.row + 1, cells)
    assert form.new() == ([(severity, "unused_number")] if severity else [])


def test_a_number_in_the_margin_is_a_warning_and_a_load_below_the_form_an_error(pad):
    pad.change((pad.row, 15), value=300.0)
    pad.change((900, 1), value="Beban parapet 40 kN")
    assert pad.new() == [("error", "unused_number"), ("warning", "unused_number")]


def test_added_rows_that_an_input_uses_are_part_of_the_calculation(form):
    form.add_row(form.row + 1, {c.LABEL: "Beban gelagar 1", c.VALUE: form.value, c.UNIT: "kN"})
    part = form.row + 1, c.VALUE
    form.change(form.target, formula=address(part))
    assert form.new() == []
    form.sheet.struck.add(part)
    form.change(part, number_format='"9"0')
    assert form.new() == [("error", "struck_out"), ("error", "misleading_format")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("formula", "other"),
    [("X!A1", "{own}"), ("IFERROR(X!A1,{value})", "X!A1"), ("X!A1", "ADD_IN({own})"), ("SUM(D:D)", "1"), ("loop", "1")],
)
def test_a_circular_reference(form, formula, other):
    own = f"'{form.sheet.name}'!{address(form.target)}"
    form.workbook.sheets.append(Sheet("X", {(1, 1): Cell(form.value, other.format(own=own))}))
    form.workbook.names["loop"] = "loop"
    form.change(form.target, formula=formula.format(value=form.value))
    assert ("error", "circular_reference") in form.new()


def test_a_loop_through_a_default_that_was_typed_over(pad):
    position = pad.layout.entries["rotation_z"]
    pad.change(position, formula=address(position))
    assert ("error", "circular_reference") in pad.new()


@needs_libreoffice
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_no_form_saved_by_libreoffice_raises_an_alarm(paths, tmp_path, kind):
    for path, saved in zip(paths.values(), convert(paths.values(), kind, tmp_path), strict=True):
        (ours,), (theirs,) = bearing_xl.validate(path), bearing_xl.validate(saved)
        assert (theirs.verdict, theirs.findings) == (ours.verdict, ours.findings), saved.name
        assert theirs.inputs == pytest.approx(ours.inputs)


@pytest.mark.parametrize(("struck", "severity"), [((c.VALUE,), "error"), ((c.VALUE, c.LIMIT), "warning")])
def test_an_added_load_is_withdrawn_only_if_all_its_numbers_are_struck_out(pad, struck, severity):
    pad.add_row(pad.row + 1, {c.LABEL: "Beban mati tambahan", c.VALUE: 700.0, c.LIMIT: 900.0})
    pad.sheet.struck.update((pad.row + 1, column) for column in struck)
    assert pad.new() == [(severity, "unused_number")]


def test_a_choice_in_words_that_the_forms_formulas_do_not_know(pad):
    pad.change(pad.layout.entries["shear_deformation"], value="true")
    assert pad.judged().verdict != "pass" and any(severity == "error" for severity, _ in pad.new())
