"""What the ribbon's buttons start."""

import re
import shutil
import sys
from pathlib import Path

import pytest

from bearing_xl.app import copies
from tests.app.driving import SUBMISSIONS, until
from tests.bearings import ROOT

AWKWARD = "Jalan & 100%PATH% O'Neil é 橋"


@pytest.fixture
def press(start, tmp_path, monkeypatch):
    monkeypatch.setenv("BEARING_XL_HOME", str(tmp_path / "home"))
    no_browser = f'"{Path(sys.executable).as_posix()}" -c "" %s'

    def press(job, path):
        variables = {copies.JOB_VARIABLE: job, copies.PATH_VARIABLE: str(path), "BROWSER": no_browser}
        return start(command=("from-excel", "--lang", "en"), variables=variables)

    return press


def copy_of(path):
    return shutil.copy(path, copies.place_for(AWKWARD + path.suffix))


def when_done(app):
    until(lambda: app.ask("progress/schedule")[1] == app.ask("progress/export")[1] == "null")
    return app.ask("schedule")[1]


def test_a_copy_is_judged_and_removed_and_a_folder_is_judged_and_left(press, tmp_path):
    copy = copy_of(SUBMISSIONS / "tonnes.xlsx")
    app = press("check", copy)
    assert "100%PATH% O&#39;Neil é 橋.xlsx" in app.when_judged() and not copy.parent.exists()
    folder = shutil.copytree(SUBMISSIONS, tmp_path / AWKWARD)
    assert press("check", folder).ended() == (0, "")
    assert app.when_judged().count('class="badge pass"') == 6
    assert len(list(folder.iterdir())) == len(list(SUBMISSIONS.iterdir()))


def test_a_schedule_is_filled_reported_and_sized_whether_or_not_the_page_was_running(press):
    app = press("forms", copy_of(ROOT / "workbooks" / "schedule.csv"))

    def download():
        return app.ask(re.search(r'href="(download/\d+)"', when_done(app))[1])[2]["Content-Disposition"]

    assert app.address.endswith("/schedule") and "forms.zip" in download()
    assert press("reports", copy_of(ROOT / "workbooks" / "schedule.csv")).ended() == (0, "")
    assert "reports.zip" in download()
    assert press("size", copy_of(ROOT / "workbooks" / "demands.csv")).ended() == (0, "")
    assert 'href="schedule/sized' in when_done(app)
