import zipfile

from tests.bearings import ROOT
from tools.regenerate import regenerate


def contents(path):
    """A workbook's parts, because zlib's versions compress differently."""
    if not zipfile.is_zipfile(path):
        return path.read_bytes()
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_downloads_and_reference_pages_are_what_the_code_builds(tmp_path):
    regenerate(tmp_path)
    built = [path.relative_to(tmp_path) for path in tmp_path.rglob("*.*")]
    assert built
    assert [str(path) for path in built if contents(tmp_path / path) != contents(ROOT / path)] == [], (
        "run python -m tools.regenerate"
    )
