"""Temporary workbooks on their way between Excel and us."""

import shutil
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from bearing_xl.app.instances import home

JOB_VARIABLE, PATH_VARIABLE = "BEARING_XL_JOB", "BEARING_XL_PATH"
_SECONDS_KEPT = 3600  # If the process that should have taken a copy never did.


def _root() -> Path:
    return home() / "copies"


def place_for(workbook_name: str) -> Path:
    """In a new folder, so that the copy keeps the workbook's name. One that was never saved has no ending yet."""
    _root().mkdir(parents=True, exist_ok=True)
    for folder in _root().iterdir():
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > _SECONDS_KEPT:
                shutil.rmtree(folder)
    path = Path(tempfile.mkdtemp(dir=_root()), Path(workbook_name).name)
    return path if path.suffix else path.with_suffix(".xlsx")


def discard(path: Path) -> None:
    """Anything but one of these copies is left alone."""
    if path.resolve().parent.parent == _root().resolve():
        shutil.rmtree(path.parent, ignore_errors=True)
