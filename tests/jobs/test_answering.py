"""A checker's answers: what they settle, what they leave open, and on which other workbooks they hold."""

import random
import tomllib

import pytest

import bearing_xl
from bearing_xl.jobs.answering import Click, OpenBearing
from bearing_xl.jobs.layouts import Layouts
from bearing_xl.methods import DEFAULT_METHOD, get_method
from bearing_xl.reading.answers.answer import place_of
from tests.bearings import DATA, ROOT, codes
from tests.questions import STRAY, values_only, write_rows, write_sheet

METHOD = get_method(DEFAULT_METHOD)
HEADERS = ["name", "dead_load", "live_load", "movement", "rotation_x", "length", "width", "layer_thickness"]
HEADERS += ["cover_thickness", "layers", "plate_thickness", "shear_modulus"]
BUILD = [30, 0.001, 400, 450, 12, 5, 6, 3, 0.9]


class Checker:
    def __init__(self, folder):
        self.layouts = Layouts(folder)

    @property
    def map(self):
        return self.layouts.all()[-1].path if self.layouts.all() else None

    def judges(self, path, place=0):
        """Through the map file, as `--map` would."""
        return bearing_xl.validate(path, map=self.map)[place]

    def answers(self, path, input, *cells, place=0, **more):
        bearing = OpenBearing(path, METHOD, place, self.layouts.answers())
        places = tuple(place_of(each if "!" in each else f"Sheet!{each}") for each in cells)
        answers = bearing.answers_for(Click(input, places, **more), self.judges(path, place).findings)
        self.layouts.remember(answers, bearing.holding, path.name)
        return self.judges(path, place)


@pytest.fixture
def checker(tmp_path):
    return Checker(tmp_path / "maps")


def test_a_missing_input_is_pointed_out_and_reported_as_the_checkers(tmp_path, checker):
    path = values_only(tmp_path / "a.xlsx", layers=["Zq", 6])
    assert codes(checker.judges(path)) == ["missing_input"]
    result = checker.answers(path, "layers", "B10")
    assert (result.verdict, result.inputs["layers"]) == ("pass", 6)
    assert result.sources["layers"].evidence.en == "Chosen by the checker."
    assert "The checker chose B10 as Number of internal rubber layers: 6." in str(result.findings)
    assert tomllib.loads(checker.map.read_text("utf-8"))["answers"][0]["cells"] == ["Sheet!B10"]


@pytest.mark.parametrize(("typed", "verdict"), [(7, "pass"), (3, "fail"), (None, "error"), ("enam", "error")])
def test_the_next_workbook_of_the_layout_gives_its_own_figure(tmp_path, checker, typed, verdict):
    checker.answers(values_only(tmp_path / "a.xlsx", layers=["Zq", 6]), "layers", "B10")
    assert checker.judges(values_only(tmp_path / "b.xlsx", layers=["Zq", typed])).verdict == verdict


@pytest.mark.parametrize(
    "change",
    [
        {"layers": ["Qz", 6]},
        {"layers": ["Zq", 6, "cm"]},
        {"layers": ["Zq", "=B11*2"]},
        {"cover": ["Tebal penutup", 5, "mm"]},
        {"note": ["Semua ukuran dalam cm"]},
        {"use": ["Wq", "=B10+1"]},
    ],
)
def test_it_does_not_hold_once_a_label_or_a_formula_around_it_differs(tmp_path, checker, change):
    checker.answers(values_only(tmp_path / "a.xlsx", layers=["Zq", 6]), "layers", "B10")
    result = checker.judges(values_only(tmp_path / "b.xlsx", **{"layers": ["Zq", 6]} | change))
    assert (result.verdict, "checker_chose" in codes(result, "note")) == ("error", False)


def test_a_unit_is_corrected_and_a_later_answer_replaces_it(tmp_path, checker):
    path = values_only(tmp_path / "a.xlsx", dead=["Beban mati", 750])
    in_tonnes = checker.answers(path, "dead_load", "B2", unit="ton")
    assert (in_tonnes.verdict, in_tonnes.inputs["dead_load"]) == ("fail", pytest.approx(750 * 9.80665))
    assert checker.answers(path, "dead_load", "B2", unit="kN").verdict == "pass"
    assert len(checker.layouts.answers()) == 1


@pytest.mark.parametrize(("mark", "load", "verdict"), [(",", 2400, "pass"), (".", 2.4, "fail")])
def test_the_decimal_mark_is_chosen(checker, mark, load, verdict):
    result = checker.answers(DATA / "submissions/ambiguous-load.xlsx", "dead_load", "Elastomer!D4", decimal_mark=mark)
    assert (result.verdict, result.inputs["dead_load"]) == (verdict, load)


@pytest.mark.parametrize(("typed", "load"), [("1.900", 1900), ("1,900", None), ("1,9", 1.9)])
def test_a_chosen_mark_says_nothing_about_the_other_mark(tmp_path, checker, typed, load):
    first = values_only(tmp_path / "a.xlsx", live=["Beban hidup", "1.200", "kN"])
    checker.answers(first, "live_load", "B3", decimal_mark=",")
    result = checker.judges(values_only(tmp_path / "b.xlsx", live=["Beban hidup", typed, "kN"]))
    assert (result.inputs.get("live_load"), result.verdict == "error") == (load, load is None)


def test_nor_does_it_in_the_next_row_of_a_table(tmp_path, checker):
    path = write_rows(tmp_path / "a.xlsx", [HEADERS, ["A", 750, "1.200", *BUILD], ["B", 750, "1,900", *BUILD]])
    assert checker.answers(path, "live_load", "C2", decimal_mark=",").inputs["live_load"] == 1200
    assert checker.judges(path, 1).verdict == "error"


def test_a_new_note_that_names_a_dismissed_number_brings_the_question_back(tmp_path, checker):
    checker.answers(write_sheet(tmp_path / "a.xlsx", after={"movement": STRAY}), None)
    assert "Xq" in checker.layouts.answers()[0].labels
    for note, verdict in {"Jumlahkan xq": "error", "Catatan: baris 10 belum masuk": "error", "Selesai": "pass"}.items():
        noted = write_sheet(tmp_path / "b.xlsx", after={"movement": STRAY, "fatigue": {"note": [note]}})
        assert checker.judges(noted).verdict == verdict


@pytest.mark.parametrize(("inner", "verdict"), [(700, "pass"), (1500, "error")])
def test_the_choice_of_the_larger_load_lasts_while_it_is_the_larger(tmp_path, checker, inner, verdict):
    def sheet(name, load):
        edge = ["Beban mati gelagar tepi", 750, "kN"]
        return values_only(tmp_path / name, dead=edge, inner=["Beban mati gelagar tengah", load, "kN"])

    assert checker.answers(sheet("a.xlsx", 100), "dead_load", "B2").verdict == "pass"
    assert checker.judges(sheet("b.xlsx", inner)).verdict == verdict


@pytest.mark.parametrize(("stray", "verdict"), [(400, "pass"), (900, "error")])
def test_a_dismissed_number_is_asked_about_again_once_it_outgrows_the_load(tmp_path, checker, stray, verdict):
    checker.answers(write_sheet(tmp_path / "a.xlsx", after={"movement": STRAY}), None)
    grown = write_sheet(tmp_path / "b.xlsx", after={"movement": {"stray": ["Xq", stray, "kN"]}})
    assert checker.judges(grown).verdict == verdict


def test_a_replaced_cell_is_named(tmp_path, checker):
    result = checker.answers(write_sheet(tmp_path / "a.xlsx", after={"movement": STRAY}), "dead_load", "B10")
    assert "So B6 no longer counts towards it." in str(result.findings)


def test_a_stray_number_is_added_or_dismissed(tmp_path):
    path = write_sheet(tmp_path / "a.xlsx", after={"movement": STRAY})
    adding, dismissing = Checker(tmp_path / "one"), Checker(tmp_path / "other")
    assert codes(adding.judges(path)) == ["ambiguous_input"]
    added = adding.answers(path, "dead_load", "B6", "B10")
    assert (added.verdict, added.inputs["dead_load"]) == ("fail", 1050)
    dismissed = dismissing.answers(path, None)
    assert (dismissed.verdict, "checker_chose" in codes(dismissed, "note")) == ("pass", True)


def test_an_answer_leaves_every_other_doubt_open(tmp_path, checker):
    checker.answers(write_sheet(tmp_path / "a.xlsx", after={"movement": STRAY}), None)
    another = write_sheet(tmp_path / "b.xlsx", after={"movement": STRAY, "fatigue": {"more": ["Wq", 300, "kN"]}})
    result = checker.judges(another)
    assert (result.verdict, result.findings[0].cell) == ("error", "B24")


def test_a_number_that_could_not_be_asked_about_before_is_asked_about_after(tmp_path, checker):
    path = values_only(tmp_path / "a.xlsx", dead=["Zq", 750, "kN"], stray=["Wq", 300, "kN"])
    result = checker.answers(path, "dead_load", "B2")
    assert (codes(result), result.findings[0].cell) == (["ambiguous_input"], "B13")


def test_a_part_that_the_next_workbook_adds_is_not_dropped(tmp_path, checker):
    checker.answers(values_only(tmp_path / "a.xlsx"), "dead_load", "B2", unit="kN")
    assert checker.judges(values_only(tmp_path / "b.xlsx", more=["Beban mati tambahan", 300, "kN"])).verdict != "pass"


def test_the_sides_change_places_together(tmp_path, checker):
    result = checker.answers(values_only(tmp_path / "a.xlsx"), "length", "B7")
    assert (result.inputs["length"], result.inputs["width"]) == (450, 400)


def test_an_optional_input_is_said_not_to_be_stated(tmp_path, checker):
    path = values_only(tmp_path / "a.xlsx", girder=["Lebar sayap gelagar", 300, "mm"])
    assert (checker.judges(path).verdict, checker.answers(path, "girder_width").verdict) == ("fail", "pass")
    assert checker.answers(path, "dead_load").verdict == "error"


@pytest.mark.parametrize("cell", ["B40", "A2", "B6", "Gone!B2"])
def test_a_cell_that_is_no_load_is_an_error(tmp_path, checker, cell):
    assert checker.answers(values_only(tmp_path / "a.xlsx"), "dead_load", cell).verdict == "error"


def test_an_answer_for_a_column_holds_for_every_row(tmp_path, checker):
    rows = [["A", 76, 400, *BUILD], ["B", 120, 400, *BUILD]]
    checker.answers(write_rows(tmp_path / "a.xlsx", [HEADERS, *rows]), "dead_load", "B2", unit="ton")
    results = bearing_xl.validate(write_rows(tmp_path / "b.xlsx", [HEADERS, *rows, rows[0]]), map=checker.map)
    assert [(each.verdict, each.sources["dead_load"].cell) for each in results] == [
        ("pass", "B2"),
        ("fail", "B3"),
        ("pass", "B4"),
    ]


def test_a_doubt_about_a_whole_rows_unit_outlasts_an_answer_for_one_input(tmp_path, checker):
    path = write_rows(tmp_path / "a.xlsx", [[*HEADERS, "keterangan"], ["A", 750, 400, *BUILD, "ton"]])
    assert checker.answers(path, "dead_load", "B2", unit="kN").verdict == "error"
    assert checker.answers(path, "live_load", "C2", unit="kN").verdict == "pass"


def test_an_answer_is_for_one_bearing_of_several(checker):
    path = ROOT / "workbooks/submissions/fixed-and-free.xlsx"
    before = bearing_xl.validate(path)
    source = before[1].sources["dead_load"]
    assert checker.answers(path, "dead_load", f"{source.sheet}!{source.cell}", place=1, unit="MN").verdict == "fail"
    assert checker.judges(path, 0) == before[0]


def test_an_input_of_our_own_form_is_corrected_and_the_form_is_then_wrong(checker):
    result = checker.answers(ROOT / "workbooks/example-form.xlsx", "live_load", "Lampiran E!D12")
    assert (result.verdict, result.inputs["live_load"], "result_mismatch" in codes(result)) == ("fail", 2400, True)


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted((DATA / "offices").glob("*.xls*"))[::3], ids=lambda path: path.name)
def test_whatever_is_clicked_the_verdict_is_that_of_the_inputs_shown(checker, path):
    rng, first = random.Random(path.name), checker.judges(path)
    for id in rng.sample(sorted(first.sources), min(3, len(first.sources))):
        source = rng.choice([first.sources[id], *first.sources.values()][: rng.choice([1, 99])])
        result = checker.answers(path, id, f"{source.sheet}!{source.cell}")
        assert "unreadable_file" not in codes(result)
        assert result.verdict != "pass" or bearing_xl.check(**result.stated).verdict == "pass"


@pytest.mark.parametrize(
    "damage",
    ["answers = 3", "[[answers]]\ninput = 'layers'", "[[answers]]\nbearing = 'A'\naround = []", "answers = [1]"],
)
def test_a_damaged_map_is_refused_by_name(tmp_path, checker, damage):
    checker.layouts.folder.mkdir()
    (checker.layouts.folder / "office.toml").write_text(damage)
    assert "office.toml" in checker.layouts.all()[0].fault.en and checker.layouts.answers() == []
    with pytest.raises(bearing_xl.UserError, match=r"office\.toml"):
        checker.judges(values_only(tmp_path / "a.xlsx"))
