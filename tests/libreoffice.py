"""LibreOffice as a second opinion: it writes other formats and recalculates what we wrote."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterable
from pathlib import Path

import pytest

from bearing_xl.spreadsheets.editing.patch import Package

# In CI a missing LibreOffice must fail the tests, not quietly skip them.
needs_libreoffice = pytest.mark.skipif(
    shutil.which("soffice") is None and not os.environ.get("CI"), reason="LibreOffice (soffice) is not installed"
)


def convert(paths: Iterable[Path], to: str, out_dir: Path) -> list[Path]:
    """Convert with one call. `to` is an extension, optionally with a filter: "ods", "pdf:calc_pdf_Export"."""
    sources = list(paths)
    targets = [out_dir / f"{source.stem}.{to.partition(':')[0]}" for source in sources]
    assert len(set(targets)) == len(targets), "files with the same stem would overwrite each other"
    if not sources:
        return []
    # Instances that share a profile hand their work to the first one and return before it is done.
    with tempfile.TemporaryDirectory() as profile:
        command = ["soffice", f"-env:UserInstallation={Path(profile).as_uri()}", "--headless", "--convert-to", to]
        finished = subprocess.run(
            [*command, "--outdir", out_dir, *sources], capture_output=True, text=True, timeout=600, check=True
        )
    missing = [target.name for target in targets if not target.exists()]
    assert not missing, f"LibreOffice did not write {missing}: {finished.stdout}{finished.stderr}"
    return targets


def recalculated(paths: Iterable[Path], out_dir: Path) -> list[Path]:
    """Copies in which every result is LibreOffice's own. It would keep stored results, even wrong ones."""
    with tempfile.TemporaryDirectory() as folder:
        stripped = []
        for path in paths:
            package = Package(path.read_bytes())
            package.clear_results()
            stripped.append(Path(folder, path.name))
            stripped[-1].write_bytes(package.to_bytes())
        return convert(stripped, "xlsx", out_dir)


def _has_uno(python: str) -> bool:
    return Path(python).exists() and subprocess.run([python, "-c", "import uno"], capture_output=True).returncode == 0


UNO_PYTHON = "/usr/bin/python3"  # Debian's own, for which the package python3-uno is built.
needs_uno = pytest.mark.skipif(
    not os.environ.get("CI") and not (shutil.which("soffice") and _has_uno(UNO_PYTHON)),
    reason="LibreOffice with python3-uno is not installed",
)
