"""The docs' commands run as written, and their links lead somewhere."""

import re
import shlex
import shutil

import pytest

from bearing_xl.reading.mapping import read_mapping
from tests.bearings import DATA, ROOT
from tests.commands import run

PAGES = {page.name: page for page in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page].read_text("utf-8"), re.MULTILINE | re.DOTALL)


def commands(page):
    steps = (step for block in blocks(page, "sh") for step in re.split(r"\n| && ", block))
    words = (shlex.split(step, comments=True) for step in steps)
    return [each[1:] for each in words if each and each[0].endswith("bearing-xl")]


def type_a_bearing_into(blank):
    """As the reader is told to."""
    shutil.copy(DATA / "format-1" / "schedule.xlsx", blank)


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_commands_run_as_written(tmp_path, monkeypatch, page):
    shutil.copytree(ROOT / "workbooks", tmp_path / "workbooks")
    monkeypatch.chdir(tmp_path)
    quick_start = commands("README.md")[0]
    for command in [quick_start, *commands(page)]:
        result = run(*command)
        has_a_failing_bearing = "workbooks/submissions" in command
        assert result.exit_code == int(has_a_failing_bearing), (command, result.output)
        if "--schedule" in command:
            type_a_bearing_into(command[-1])


def test_the_readme_shows_what_validate_prints():
    (shown,) = blocks("README.md", "text")
    assert run("validate", ROOT / "workbooks" / "submissions").stdout.startswith(shown.removesuffix("...\n"))


def test_the_example_map_can_be_read(tmp_path):
    (text,) = blocks("validating.md", "toml")
    (tmp_path / "map.toml").write_text(text, "utf-8")
    assert read_mapping(tmp_path / "map.toml", "se-10-2015").cells.keys() == {"layers", "dead_load", "plates"}


def test_the_python_example_prints_what_it_says(capsys):
    (code,) = blocks("README.md", "python")
    exec(code)
    assert capsys.readouterr().out.startswith(code.rsplit("# ", 1)[1].rstrip(".\n"))


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_a_file_and_a_heading(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", PAGES[page].read_text("utf-8")):
        target = PAGES[page].parent / path if path else PAGES[page]
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]
