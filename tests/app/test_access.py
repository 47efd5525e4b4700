"""Every screen is held to axe, and both jobs are done by keyboard alone."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.app.driving import SUBMISSIONS, press, settled
from tests.bearings import DATA, ROOT
from tests.questions import values_only


def tab_to(page, selector):
    for _ in range(120):
        if settled(page).evaluate("selector => document.activeElement.matches(selector)", selector):
            return page.keyboard
        page.keyboard.press("Tab")
    raise AssertionError(f"The Tab key never reaches {selector}.")


def screens(page, app):
    for path in ("check", "design", "schedule", "layouts", "bearing/9/9"):
        page.goto(app.address + path)
        yield path
    page.goto(app.address)
    questions = [DATA / "submissions" / f"{name}.xlsx" for name in ("ambiguous-load", "cut-short")]
    page.set_input_files("#files", [*questions, ROOT / "workbooks/example-form.xlsx", *SUBMISSIONS.iterdir()])
    page.wait_for_selector(".bearings")
    yield press(page, "#title-block summary").url
    for link in page.locator(".bearings tbody th a").evaluate_all("links => links.map((each) => each.href)")[4::-1]:
        page.goto(link)
        yield link
    yield press(page, "#reading-2").url
    yield press(page, "nav a[href=layouts]").url
    press(press(page, "nav a[href=design]"), "#example").fill("#in_layers", "9")
    yield press(page, "#working summary").url
    page.fill("#in_layers", "x")
    yield press(page, "#report").url
    press(page, "nav a[href=schedule]").set_input_files("#files", ROOT / "workbooks/trial.csv")
    page.wait_for_selector(".bearings")
    yield press(page, "#results").url
    yield press(page, "#quit").url


@pytest.mark.parametrize("language", ["id", "en"])
def test_axe_finds_no_serious_fault(start, visit, language):
    app = start("--lang", language)
    page, faults = visit(app), []
    for screen in screens(page, app):
        violations = Axe().run(settled(page)).response["violations"]
        serious = (each for each in violations if each["impact"] in ("serious", "critical"))
        faults += [(screen, each["id"], each["nodes"][0]["html"]) for each in serious]
    assert faults == []


def test_a_question_is_answered_by_keyboard(tmp_path, start, visit):
    page = visit(start("--lang", "en"))
    with page.expect_file_chooser() as chooser:
        tab_to(page, "#files").press("Space")
    chooser.value.set_files(values_only(tmp_path / "a.xlsx", layers=["Zq", 6]))
    page.wait_for_selector(".bearings")
    with page.expect_navigation():
        tab_to(page, ".bearings a").press("Enter")
    keyboard = tab_to(page, "#grid")
    for key in ["ArrowDown"] * 10 + ["ArrowRight", "Enter"]:
        keyboard.press(key)
    expect(page.locator("#verdict b")).to_have_text("pass")
    with page.expect_download():
        tab_to(page, "#letter").press("Enter")


def test_a_bearing_is_designed_by_keyboard(start, visit):
    page = visit(start("--lang", "en"), "design")
    for id, text in dict(
        dead_load="620", live_load="310", movement="28", rotation_x="0,004", shear_modulus="0,7"
    ).items():
        tab_to(page, f"#in_{id}").type(text)
        page.keyboard.press("Enter")
    tab_to(page, "#size").press("Enter")
    expect(page.locator("#verdict b")).to_have_text("pass")
    expect(page.locator("#size")).to_be_focused()
    with page.expect_download():
        tab_to(page, "#report").press("Space")
