"""The checker's job, in a browser."""

import io
import shutil
import subprocess
import zipfile

import openpyxl
from playwright.sync_api import expect

import bearing_xl
from tests.app.driving import SUBMISSIONS, downloaded, drop, names_in, press, settled
from tests.bearings import DATA, LAMPIRAN_E
from tests.questions import STRAY, values_only, write_rows, write_sheet

NAMES, VERDICTS = ".bearings tbody th a", ".bearings tbody td:nth-child(2)"


def opened(page, name):
    return press(page, f"{NAMES}:text-is('{name}')")


def test_a_dropped_folder_is_listed_worst_first_and_can_be_filtered(start, visit):
    page = visit(start())
    expect(page.locator("h1")).to_have_text("Periksa berkas")
    drop(page, SUBMISSIONS)
    expect(page.locator(VERDICTS)).to_have_text(["tidak memenuhi", "perlu revisi", *["memenuhi"] * 5])
    press(page, "#language")
    expect(press(page, "#only-revise").locator(NAMES)).to_have_text(["lampiran-b"])
    press(page, "#only-revise").locator("#search").press_sequentially("and-free")
    expect(page.locator(NAMES)).to_have_text(["Fix", "Move"])
    page.reload()
    expect(page.locator(NAMES)).to_have_text(["Fix", "Move"])
    expect(press(page, "#clear").locator(".dropzone")).to_be_visible()


def test_files_a_folder_and_a_zip_are_chosen_and_nothing_in_them_goes_unreported(tmp_path, start, visit):
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        archive.write(SUBMISSIONS / "tonnes.xlsx", "PT A/tonnes.xlsx")
        archive.writestr("letter.pdf", "")
        archive.writestr("inner.zip", "")
    page = visit(start("--lang", "en"))
    page.set_input_files("#files", [tmp_path / "all.zip", SUBMISSIONS / "catalogue.xlsx"])
    expect(page.locator(NAMES)).to_have_text(["tonnes", "catalogue"])
    expect(page.locator("#lost")).to_contain_text("all.zip/inner.zip")
    expect(page.locator("#passed-over")).to_contain_text("all.zip/letter.pdf")
    _, letter = downloaded(page, "#letter")
    text = subprocess.run(["pdftotext", "-", "-"], input=letter, capture_output=True).stdout.decode()
    assert "inner.zip" in text and "Every bearing passes" not in text
    settled(page).set_input_files("#folder", SUBMISSIONS)
    expect(page.locator(NAMES)).to_have_count(9)


def test_the_sheet_is_shown_with_its_inputs_and_faults_and_a_click_goes_to_the_cell(start, visit):
    page = opened(visit(start(SUBMISSIONS, "--lang", "en")), "lampiran-b")
    expect(page.locator("#cell-F35")).to_have_class("is-error ")
    expect(page.locator("#callout")).to_contain_text("It shows 5.833, but should be 5.469.")
    expect(page.locator("#selected-content")).to_have_text("=F33/(F34*15)")
    page.click(".inputs a:text-is('Bearing width')")
    expect(page.locator("#cell-F24[aria-selected]")).to_be_in_viewport()
    expect(page.locator("tr:has(#cell-F24) .margin")).to_have_text("Bearing width")
    page.click(".findings a:text-is('F35')")
    expect(page.locator("#cell-F35[aria-selected]")).to_be_in_viewport()


def test_a_question_is_answered_remembered_shared_and_deleted(tmp_path, start, visit):
    first = values_only(tmp_path / "first.xlsx", layers=["Zq", 6])
    same = values_only(tmp_path / "same.xlsx", layers=["Zq", 3])
    other = values_only(tmp_path / "other.xlsx", layers=["Qz", 6])
    app = start(first, same, "--lang", "en")
    page = opened(visit(app), "first")
    expect(page.locator("#question h2")).to_have_text("Question: Number of internal rubber layers")
    page.click("#cell-B10")
    expect(press(page, "#use-here").locator("#verdict b")).to_have_text("pass")
    expect(page.locator(".inputs tr:has(#correct-layers)")).to_contain_text("Chosen by the checker.")
    expect(press(page, "text=Back to the list").locator(VERDICTS)).to_have_text(["fail", "pass"])
    _, review = downloaded(page, "#marked")
    report = zipfile.ZipFile(io.BytesIO(review)).read("report.html").decode()
    assert "Chosen by the checker." in report and str(app.temporary) not in report

    press(page, "#quit")
    assert app.ended() == (0, "")
    page = visit(start(same, other, "--lang", "en"))
    expect(page.locator(VERDICTS)).to_have_text(["error", "fail"])
    name, shared = downloaded(press(page, "text=Remembered answers"), "text=Download to share")
    (tmp_path / name).write_bytes(shared)
    assert [each.verdict for each in bearing_xl.validate([first, same], map=tmp_path / name)] == ["pass", "fail"]
    press(page, "button:text-is('Delete')")
    expect(press(page, "text=Check submissions").locator(VERDICTS)).to_have_text(["error", "error"])
    press(page, "text=Remembered answers").set_input_files("#files", tmp_path / name)
    expect(page.locator(".layout li")).to_have_text("Number of internal rubber layers: Sheet!B10")
    expect(press(page, "text=Check submissions").locator(VERDICTS)).to_have_text(["error", "fail"])


def test_a_reading_or_a_unit_is_clicked_and_an_answer_is_taken_back(start, visit):
    page = opened(visit(start(DATA / "submissions/ambiguous-load.xlsx", "--lang", "en")), "ambiguous-load")
    expect(press(page, ".chips button:text-is('2400')").locator("#verdict b")).to_have_text("pass")
    expect(press(page, ".chips button:text-is('ton')").locator("#now b")).to_have_text("23535.96 kN")
    expect(page.locator("#verdict b")).to_have_text("fail")
    expect(press(page, "#undo").locator("#verdict b")).to_have_text("error")


def test_a_doubtful_number_is_added_or_dismissed_and_any_input_is_corrected(tmp_path, start, visit):
    page = opened(visit(start(write_sheet(tmp_path / "a.xlsx", after={"movement": STRAY}), "--lang", "en")), "a")
    expect(page.locator("#use, #use-here, #unit-1")).to_have_count(0)  # They would replace the load, not add to it.
    expect(press(page, "#add").locator("#verdict b")).to_have_text("fail")
    expect(press(press(page, "#undo"), "#dismiss").locator("#verdict b")).to_have_text("pass")
    press(page, "#correct-plate_thickness").fill("#cell", "nowhere")
    expect(press(page, "#use").locator("#failure")).to_contain_text('"nowhere" is not a cell')
    page.click("#cell-B16")
    expect(press(page, "#use-here").locator("#now")).to_contain_text("12 mm · B16 · Chosen by the checker.")


def test_the_downloads(tmp_path, start, visit):
    page = visit(start(SUBMISSIONS, DATA / "submissions/cut-short.xlsx"))
    press(page, "#title-block summary").fill("#designed_by", "PT Contoh")
    name, letter = downloaded(page, "#letter")
    text = subprocess.run(["pdftotext", "-", "-"], input=letter, capture_output=True).stdout.decode()
    assert (name, text.count("\f"), "PT Contoh" in text, "cut-short" in text) == ("surat-tinjauan.pdf", 1, True, True)
    summary = openpyxl.load_workbook(io.BytesIO(downloaded(page, "#summary")[1])).active
    assert [cell.value for cell in summary["A"]][1:4] == ["cut-short", "pasted-reactions", "lampiran-b"]
    assert names_in(downloaded(page, "#marked")[1]) >= {"marked/lampiran-b.xlsx", "report.html", "summary.xlsx"}
    name, copy = downloaded(opened(page, "lampiran-b"), "#marked")
    assert "5,469" in openpyxl.load_workbook(io.BytesIO(copy)).active["F35"].comment.text
    opened(press(page, "text=Kembali ke daftar"), "with-holes")
    expect(press(page, "#marked").locator("#export")).to_contain_text("tidak dapat ditandai")


def test_a_sheet_of_2000_rows_opens_at_the_bearings_row(tmp_path, start, visit):
    rows = [["name", *LAMPIRAN_E], *([f"B{n}", *LAMPIRAN_E.values()] for n in range(2, 2001))]
    rows[1499][1] = 9000
    page = visit(start(write_rows(tmp_path / "long.xlsx", rows), "--lang", "en"))
    expect(page.locator(".pages span")).to_have_text("Page 1 of 20")
    expect(opened(page, "B1500").locator("#cell-B1500.is-input")).to_be_in_viewport()
    expect(press(page, "#later-rows").locator(".sheet-foot")).to_contain_text("Rows 1625–1874 of 2000")
    expect(press(page, ".inputs a:text-is('Dead load')").locator("#cell-B1500[aria-selected]")).to_be_in_viewport()


def test_a_job_shows_its_progress_and_can_be_stopped_and_taken_up_again(tmp_path, start, visit):
    for number in range(400):
        shutil.copy(SUBMISSIONS / "tonnes.xlsx", tmp_path / f"{number}.xlsx")
    page = visit(start("--lang", "en"))
    page.set_input_files("#files", sorted(tmp_path.glob("*.xlsx")))
    expect(page.locator(".progress output")).to_contain_text("/ 400")
    page.click(".progress button")
    expect(page.locator(".notice")).to_contain_text("Files that have not been checked")
    expect(page.locator("#letter")).to_have_count(0)
    expect(press(page, "#resume").locator("#only-pass b")).to_have_text("400")
