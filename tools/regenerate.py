"""Rebuild the files that are made from the code: python -m tools.regenerate. A test keeps them current."""

import shutil
import tempfile
from pathlib import Path

from bearing_udfs.addin.build import standalone_files

import bearing_xl
from bearing_xl.jobs.template import write_blank_form, write_blank_schedule
from bearing_xl.methods import DEFAULT_METHOD, get_method
from bearing_xl.spreadsheets.output.saving import save_all
from tools.function_reference import function_reference
from tools.reference import method_reference

ROOT = Path(__file__).parent.parent
# The example submissions, and the test workbooks that they are copies of.
_SUBMISSIONS = {
    "catalogue.xlsx": "catalogue-a.xlsx",
    "fixed-and-free.xlsx": "fixed-and-free-a.xlsx",
    "lampiran-b.xlsx": "lampiran-b-c.xlsx",
    "pasted-reactions.xlsx": "pasted-reactions-b.xlsx",
    "tonnes.xlsx": "tonnes-a.xlsx",
    "with-holes.xls": "holes-a.xls",
}


def regenerate(root: Path) -> None:
    workbooks, method = root / "workbooks", get_method(DEFAULT_METHOD)
    write_blank_form(workbooks / "form-id.xlsx", method, "id", force=True)
    write_blank_form(workbooks / "form-en.xlsx", method, "en", force=True)
    write_blank_schedule(workbooks / "blank-schedule.xlsx", method, "id", force=True)
    with tempfile.TemporaryDirectory() as folder:
        bearing_xl.fill(ROOT / "workbooks" / "schedule.csv", folder, project="Contoh SE 10/SE/M/2015")
        shutil.copy(Path(folder, "Lampiran E.xlsx"), workbooks / "example-form.xlsx")
    save_all({workbooks / name: data for name, data in standalone_files().items()}, force=True)
    offices, submissions = ROOT / "tests" / "data" / "offices", workbooks / "submissions"
    save_all({submissions / name: (offices / source).read_bytes() for name, source in _SUBMISSIONS.items()}, force=True)
    asked = ROOT / "tests" / "data" / "submissions" / "ambiguous-load.xlsx"
    save_all({workbooks / "question.xlsx": asked.read_bytes()}, force=True)
    pages = {"reference.md": method_reference(), "functions.md": function_reference()}
    (root / "docs").mkdir(exist_ok=True)
    for name, text in pages.items():
        (root / "docs" / name).write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    regenerate(ROOT)
    print("Rebuilt workbooks/, docs/reference.md and docs/functions.md.")
