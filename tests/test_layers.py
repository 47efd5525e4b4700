"""The contracts are in pyproject.toml."""

import subprocess
import sys

from tests.bearings import ROOT

LINT = "import sys; from importlinter.cli import lint_imports; sys.exit(lint_imports(no_cache=True))"


def test_imports_point_downwards():
    finished = subprocess.run([sys.executable, "-c", LINT], cwd=ROOT, capture_output=True, encoding="utf-8")
    assert (finished.returncode, "3 kept" in finished.stdout) == (0, True), finished.stdout + finished.stderr
