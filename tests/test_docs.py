"""The docs' commands run as written, and their links lead somewhere."""

import re
import shlex
import shutil

import bearing_udfs
import pytest

from bearing_xl.reading.mapping import read_mapping
from tests.bearings import DATA, ROOT
from tests.commands import run
from tests.manual import PAGES, blocks


def commands(page):
    """Each with the output that the page shows right under it, if any. `app` would not end, and has its own tests."""
    found = re.findall(r"^```sh\n([^`]*)^```\n(?:\n```text\n(.*?)^```)?", PAGES[page].read_text("utf-8"), re.M | re.S)
    steps = (
        (shlex.split(step, comments=True), shown) for block, shown in found for step in re.split(r"\n| && ", block)
    )
    return [
        (words[1:], shown) for words, shown in steps if words and words[0].endswith("bearing-xl") and "app" not in words
    ]


def as_pattern(shown):
    """A line of three dots stands for any lines."""
    return ".*".join(map(re.escape, shown.split("...\n")))


def type_a_bearing_into(blank):
    """As the reader is told to."""
    shutil.copy(DATA / "format-1" / "schedule.xlsx", blank)


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if commands(page) and page != "adding-a-method.md"])
def test_commands_run_as_written(tmp_path, monkeypatch, page):
    shutil.copytree(ROOT / "workbooks", tmp_path / "workbooks")
    monkeypatch.chdir(tmp_path)
    quick_start = commands("README.md")[0]
    for command, shown in [quick_start, *commands(page)]:
        result = run(*command)
        has_a_failing_bearing = not {"workbooks/submissions", "workbooks/trial.csv"}.isdisjoint(command)
        assert result.exit_code == int(has_a_failing_bearing), (command, result.output)
        assert not shown or re.fullmatch(as_pattern(shown), result.stdout, re.DOTALL), result.stdout
        if "--schedule" in command:
            type_a_bearing_into(command[-1])


@pytest.mark.parametrize(("page", "mark", "separator"), [("formulas.md", ".", ","), ("id/rumus.md", ",", ";")])
def test_the_typed_formulas_show_what_the_page_says(page, mark, separator):
    cells = {}
    for row, typed, shown in re.findall(r"^\| (\d+) \|.*`(.*)` \| (.*) \|$", PAGES[page].read_text("utf-8"), re.M):
        name, _, arguments = typed.strip("=)").partition("(")
        if arguments:
            value = getattr(bearing_udfs, name)(*(cells[each] for each in arguments.split(separator)))
        else:
            value = float(typed.replace(mark, "."))
        cells[f"B{row}"] = value
        assert value == shown or value == pytest.approx(float(shown.replace(mark, ".")), abs=0.005)
    assert len(cells) == 13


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
    for path, anchor in re.findall(r"(?:\]\(|src=\")(?!http)([^)#\"]*)#?([^)\"]*)", PAGES[page].read_text("utf-8")):
        target = PAGES[page].parent / path if path else PAGES[page]
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]
