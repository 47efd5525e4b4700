"""Link properties for SAP2000 and MIDAS Civil, in those programs' own terms."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Language, Text, words
from bearing_xl.calculation.links import Link
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Value
from bearing_xl.calculation.result import Result
from bearing_xl.documents import tables
from bearing_xl.jobs.batch import guard_table
from bearing_xl.jobs.schedule_output import uses_decimal_comma
from bearing_xl.jobs.sources import read_bearings
from bearing_xl.reading.reader import Schedule, schedule_files
from bearing_xl.spreadsheets.model import CellValue
from bearing_xl.spreadsheets.output.saving import save
from bearing_xl.spreadsheets.output.writing import Listing, table_bytes

_NO_LINK = Text("Metode {method} tidak memberi sifat link.", "The method {method} gives no link properties.")
_HEADERS = (
    tables.BEARING,
    tables.VERDICT,
    Text("Program", "Program"),
    Text("Jenis link", "Link type"),
    Text("Arah", "Direction"),
    Text("Isian", "Field"),
    Text("Nilai", "Value"),
    Text("Satuan", "Unit"),
)
_VERTICAL, _HORIZONTAL = Text("vertikal", "vertical"), Text("horizontal", "horizontal")
_DAMPING = Text("Rasio redaman (bukan isian Effective Damping)", "Damping ratio (not the field Effective Damping)")

Field = tuple[str, str, Text, Text | str, Value]  # Program, link type, direction, the field's name, and its value.


def _fields(link: Link) -> list[Field]:
    """In both programs a link's first axis runs from node to node, which for a bearing is vertical."""
    if link.bilinear is None:
        programs = (("SAP2000", "Linear", "U1", "U2, U3"), ("MIDAS Civil", "Elastic Link, General", "SDx", "SDy, SDz"))
        nonlinear: list[tuple[Text | str, Value]] = []
    else:
        programs = (
            ("SAP2000", "Rubber Isolator", "U1", "U2, U3"),
            ("MIDAS Civil", "General Link, Lead Rubber Bearing Isolator", "Dx", "Dy, Dz"),
        )
        names = ("Stiffness", "Yield Strength", "Post Yield Stiffness Ratio", _DAMPING)
        nonlinear = list(zip(names, link.bilinear, strict=True))
    linear = "Effective Stiffness" if link.bilinear else "Stiffness"
    return [
        (program, kind, Text("{axes} ({way})", "{axes} ({way})").format(axes=axes, way=way), name, value)
        for program, kind, along, across in programs
        for axes, way, name, value in (
            (along, _VERTICAL, linear, link.vertical),
            *((across, _HORIZONTAL, name, value) for name, value in ((linear, link.horizontal), *nonlinear)),
        )
    ]


def link_listing(method: Method, results: Sequence[Result], language: Language) -> Listing:
    """A row for each field. A bearing that is an error has one row, with no figures."""
    if method.link is None:
        raise UserError(_NO_LINK.format(method=method.id))
    rows: list[list[CellValue]] = []
    for result in results:
        start: list[CellValue] = [result.name, tables.verdict_words(result)(language)]
        rows += [
            [*start, program, kind, way(language), words(name, language), result.values[value.id], value.unit.symbol]
            for program, kind, way, name, value in (_fields(method.link) if result.values else ())
        ] or [start + [None] * 6]
    return Listing(
        "Links", [header(language) for header in _HEADERS], rows, True, True, tables.verdict_colours(language)
    )


def link_properties(
    schedule: Schedule, method: Method, output: Path | None = None, language: Language = "id", force: bool = False
) -> list[Result]:
    link_listing(method, [], language)  # Refuses a method with no link before any work.
    guard_table(output, schedule_files(schedule), force)
    entries = read_bearings(schedule, method)
    results = [entry.calculate(method) for entry in entries]
    if output:
        listing = link_listing(method, results, language)
        save(output, table_bytes(output, [listing], decimal_comma=uses_decimal_comma(entries)), force=force)
    return results
