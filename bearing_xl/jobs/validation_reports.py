"""The folder of reports that `validate -o` writes."""

from __future__ import annotations

import io
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.result import Result
from bearing_xl.documents.json_output import json_chunks
from bearing_xl.documents.tables import summary_listings
from bearing_xl.jobs.batch import QUIET, Runner, guard_outputs
from bearing_xl.spreadsheets.output.saving import save, unique_file_names
from bearing_xl.spreadsheets.output.writing import table_bytes
from bearing_xl.spreadsheets.refusals import SYSTEM_ERROR, UnreadableFile

if TYPE_CHECKING:
    from bearing_xl.spreadsheets.editing.marking import Mark

MARKED_FOLDER = "marked"
_NO_COPY = Text("Salinan bertanda dari {file} tidak dibuat: {why}", "No marked copy of {file} was made: {why}")
_DAMAGED = Text(
    "ada bagiannya yang rusak. Buka di Excel, simpan lagi, lalu ulangi.",
    "a part of it is damaged. Open it in Excel, save it again, and repeat.",
)
_STOPPED = Text("{why}. Temuannya tetap ada di report.html.", "{why}. Its findings are in report.html all the same.")
_OLD_COPY = Text("{why} {path} berasal dari pemeriksaan sebelumnya.", "{why} {path} is from an earlier run.")


class _Copy(NamedTuple):
    original: str
    source: Path
    target: Path
    marks: list[Mark]


def report_paths(folder: Path) -> list[Path]:
    return [folder / "report.html", folder / "summary.xlsx", folder / "results.json"]


def write_reports(
    results: Sequence[Result],
    folder: Path,
    language: Language,
    force: bool,
    runner: Runner = QUIET,
    originals: Mapping[str, Path] | None = None,
) -> list[Result]:
    """Returns the results as reported: with a warning on each whose marked copy could not be made.

    `originals` says where each result's file is kept, if not under its own name.
    """
    from bearing_xl.documents.review.comments import marks_for
    from bearing_xl.documents.review.page import page_chunks, worst_first

    by_file: dict[str, list[Result]] = defaultdict(list)
    for result in results:
        if result.file:
            by_file[result.file].append(result)
    paths = {file: (originals or {}).get(file, Path(file)) for file in by_file}
    names = _copy_names({file: paths[file] for file, judged in by_file.items() if not _is_unreadable(judged)})
    copies = [
        _Copy(file, paths[file], folder / name, list(marks_for(by_file[file], language)))
        for file, name in names.items()
    ]
    page, summary, document = report_paths(folder)
    guard_outputs([page, summary, document, *(copy.target for copy in copies)], paths.values(), force)

    outcomes = runner.across_cores(partial(_write_copy, force=force), copies, lambda _, why: _STOPPED.format(why=why))
    warnings = {copy.original: _warning(copy, why) for copy, why in zip(copies, outcomes, strict=True) if why}
    reported = [
        replace(result, findings=(*result.findings, warnings[result.file])) if result.file in warnings else result
        for result in results
    ]
    made = {file: name for file, name in names.items() if file not in warnings}
    save(page, _encoded(page_chunks(reported, language, made)), force=force)
    save(summary, table_bytes(summary, summary_listings(worst_first(reported), language)), force=force)
    save(document, _encoded(json_chunks(reported, language)), force=force)
    return reported


def _is_unreadable(results: Sequence[Result]) -> bool:
    return any(finding.code == "unreadable_file" for result in results for finding in result.findings)


def _copy_names(files: Mapping[str, Path]) -> dict[str, str]:
    """By original, the copy's path within the reports. Namesakes are told apart by the folder they came from."""
    from bearing_xl.spreadsheets.editing.marking import markable_suffix

    by_suffix: dict[str, list[str]] = defaultdict(list)
    for file, path in files.items():
        if kind := markable_suffix(path):
            by_suffix[kind].append(file)
    names = {}
    for suffix, group in by_suffix.items():
        paths = [files[file].absolute() for file in group]
        uses = Counter(path.stem.casefold() for path in paths)
        stems = [
            path.stem if uses[path.stem.casefold()] == 1 else f"{path.stem} ({path.parent.name})" for path in paths
        ]
        for file, stem in zip(group, unique_file_names(stems), strict=True):
            names[file] = f"{MARKED_FOLDER}/{stem}{suffix}"
    return names


def _write_copy(copy: _Copy, force: bool) -> Text | None:
    """Returns why, if it cannot be made."""
    from bearing_xl.spreadsheets.editing.marking import marked_copy

    try:
        save(copy.target, marked_copy(copy.source.read_bytes(), copy.marks), force=force)
    except UserError as error:
        return error.text
    except UnreadableFile as refusal:
        return refusal.reason
    except OSError as error:
        return SYSTEM_ERROR.format(cause=error.strerror)
    except MemoryError:
        raise
    except Exception:  # Judging never opens comments or drawings, and damage there surfaces as almost anything.
        return _DAMAGED
    return None


def _warning(copy: _Copy, why: Text) -> Finding:
    why = _OLD_COPY.format(why=why, path=copy.target) if copy.target.exists() else why
    return Finding("no_marked_copy", "warning", _NO_COPY.format(file=Path(copy.original).name, why=why))


def _encoded(chunks: Iterable[str]) -> bytes:
    buffer = io.BytesIO()
    buffer.writelines(chunk.encode() for chunk in chunks)
    return buffer.getvalue()
