"""Faults of the workbook as a workbook: what it hides, its error cells, and how it is set to calculate."""

from collections.abc import Iterable, Iterator

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.reading.freshness import CIRCULAR
from bearing_xl.spreadsheets.model import CellError, Place, Spot, column_letters
from bearing_xl.validation.submission import Submission

_MOST_LISTED = 8
_LONGEST_CHAIN = 12
_MOST_TRACED = 30  # Each trace may cover the whole workbook.
_HIDDEN = Text(
    "{what} tersembunyi, padahal memuat bagian perhitungan. Tampilkan (Unhide) agar ikut tercetak.",
    "{what} is hidden, but holds part of the calculation. Unhide it, so that it is printed.",
)
_SHEET, _ROW, _COLUMN = Text("Lembar {n}", "Sheet {n}"), Text("Baris {n}", "Row {n}"), Text("Kolom {n}", "Column {n}")
_ERROR = Text("Sel berisi galat {value}. Perbaiki rumusnya.", "The cell holds the error {value}. Mend its formula.")
_CIRCULAR = Text(
    "Rumus ini bergantung pada dirinya sendiri (referensi melingkar: {cells}), jadi hasilnya tak pasti. "
    "Putuskan rujukannya.",
    "This formula depends on itself (a circular reference: {cells}), so its result cannot be trusted. Break the loop.",
)
_STRUCK = Text('Teks yang dicoret ("{text}") tidak dibaca.', 'The text that is struck out ("{text}") is not read.')
_MANUAL = Text(
    "Perhitungan diatur Manual, sehingga hasilnya bisa usang. Pilih Formulas, Calculation Options, Automatic.",
    "Calculation is set to manual, so results can go stale. Choose Formulas, Calculation Options, Automatic.",
)
_AS_DISPLAYED = Text(
    '"Set precision as displayed" aktif, sehingga tiap langkah dibulatkan. Matikan di Options, Advanced.',
    '"Set precision as displayed" is on, so every step is rounded. Turn it off under Options, Advanced.',
)
_VALUES_ONLY = Text(
    "Rumus tidak dapat dibaca dari berkas .{kind}; hanya nilainya yang diperiksa. Untuk audit penuh, pakai .xlsx.",
    "Formulas cannot be read from a .{kind} file, so only its values are checked. Save it as .xlsx for a full audit.",
)
_NOT_CALCULATED = Text(
    "Ada rumus tanpa hasil tersimpan, jadi tampak kosong di pratinjau. Buka dan simpan di Excel.",
    "Some formulas have no stored result, so a preview shows them blank. Open and save the file in Excel.",
)


def hygiene(submission: Submission, spots: Iterable[Spot], *, follow: bool = True) -> list[Finding]:
    """`spots` are the cells of the calculation. With `follow`, so are all the cells that their formulas use."""
    involved = {(spot.sheet, spot.position): spot for spot in spots}
    if follow:
        involved = {place: Spot(*place) for place in submission.precedents.behind(*involved)} | involved
    ordered = [involved[place] for place in sorted(involved)]
    loops = _circular(submission, ordered) if follow else []
    return [
        *loops,
        *_errors(submission, ordered, follow),
        *_hidden(submission, ordered),
        *_partly_struck(submission, ordered),
        *_settings(submission, ordered),
    ]


def _circular(submission: Submission, spots: list[Spot]) -> list[Finding]:
    """The engine marks a loop, but not one through a formula that it was not given. Those are traced here."""
    results = {spot: submission.freshness.results[spot[:2]] for spot in spots if submission.cell(spot).formula}
    marked = [spot for spot, result in results.items() if result == CIRCULAR]
    suspects = marked or [spot for spot, result in results.items() if isinstance(result, CellError)]
    suspects = sorted(suspects, key=lambda spot: not spot.label)[:_MOST_TRACED]
    loops = ((spot, loop) for spot in suspects if (loop := submission.precedents.loop_through(spot)))
    spot, loop = next(loops, (marked[0] if marked else None, []))
    if spot is None:
        return []
    return [submission.finding("circular_reference", "error", _CIRCULAR.format(cells=_chain(spot, loop)), spot)]


def _chain(start: Spot, loop: list[Place]) -> str:
    """As "D12 > X!A1 > D12". A loop that cannot be traced, as through a name or INDIRECT, shows a gap."""
    cells = [Spot(*place).seen_from(start) for place in loop] or [start.address, "..."]
    shown = cells if len(cells) <= _LONGEST_CHAIN else [*cells[: _LONGEST_CHAIN - 2], "...", cells[-1]]
    return " > ".join([*shown, start.address])


def _errors(submission: Submission, spots: list[Spot], follow: bool) -> list[Finding]:
    """Only where an error starts. One that the calculation does not use is a warning."""
    used = {(spot.sheet, spot.position): spot for spot in spots}
    sheets = {spot.sheet for spot in spots}
    broken = {place: error for name in sheets for place, error in submission.error_cells[name].items()}
    for place, spot in used.items() if follow else ():
        if submission.cell(spot).value is None and (error := submission.certain_error(spot)):
            broken[place] = error
    first = submission.precedents.origins(set(broken)) if broken else set()
    return [
        submission.finding(
            "error_cell",
            "error" if place in used else "warning",
            _ERROR.format(value=broken[place]),
            used.get(place, Spot(*place)),
        )
        for place in sorted(first or broken, key=lambda place: (place not in used, place))[:_MOST_LISTED]
    ]


def _hidden(submission: Submission, spots: list[Spot]) -> list[Finding]:
    hidden: dict[tuple[str, Text], Spot] = {}
    for spot in spots:
        sheet, (row, column) = submission.sheets[spot.sheet], spot.position
        if sheet.hidden:
            hidden.setdefault((sheet.name, _SHEET.format(n=sheet.name)), spot)
        elif row in sheet.hidden_rows:
            hidden.setdefault((sheet.name, _ROW.format(n=row)), spot)
        elif column in sheet.hidden_columns:
            hidden.setdefault((sheet.name, _COLUMN.format(n=column_letters(column))), spot)
    findings = (
        submission.finding("hidden_content", "warning", _HIDDEN.format(what=what), spot)
        for (_, what), spot in hidden.items()
    )
    return list(findings)


def _partly_struck(submission: Submission, spots: list[Spot]) -> Iterator[Finding]:
    for spot in spots:
        if struck := submission.sheets[spot.sheet].partly_struck.get(spot.position):
            yield submission.finding("set_aside", "note", _STRUCK.format(text=struck[:60]), spot)


def _settings(submission: Submission, spots: list[Spot]) -> Iterator[Finding]:
    workbook = submission.workbook
    if workbook.manual_calculation:
        yield submission.finding("manual_calculation", "warning", _MANUAL, None)
    if workbook.precision_as_displayed:
        yield submission.finding("precision_as_displayed", "warning", _AS_DISPLAYED, None)
    if not workbook.formulas_readable:
        yield submission.finding("values_only", "note", _VALUES_ONLY.format(kind=workbook.kind), None)
    # An .xls has no way to leave out a result: there, it is one that LibreOffice lost.
    if workbook.kind != "xls" and any(cell.formula and cell.value is None for cell in map(submission.cell, spots)):
        yield submission.finding("not_calculated", "note", _NOT_CALCULATED, None)
