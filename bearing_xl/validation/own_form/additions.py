"""What was added to the form. A number that the form does not use is never passed over: it may be a further load."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.units import KN, find_unit
from bearing_xl.documents.form import cells as c
from bearing_xl.documents.form.plan import Plan
from bearing_xl.spreadsheets.model import Cell, Place, Position, Spot
from bearing_xl.validation.own_form.placement import Form, texts_in
from bearing_xl.validation.submission import Submission

_MOST_LISTED = 8
_NUMBER = re.compile(r"[\s=+(-]*\d[\d.,]*[\s)]*")
_UNIT_AFTER_NUMBER = re.compile(r"\d\s*([^\W\d][\w/²³]*)")
_LOAD_WORDS = re.compile(r"\b(beban|gaya|reaksi|berat|loads?|forces?|reactions?|weight)\b", re.IGNORECASE)
_LOOKS_LIKE_AN_INPUT = Text(
    '"{text}" ditambahkan dan tampak sebagai masukan, tetapi formulir tidak memakainya. '
    "Perhitungkan dalam sel kuning yang sesuai (boleh dengan rumus yang merujuk ke sini), atau hapus.",
    '"{text}" was added and reads as an input, but the form does not use it. '
    "Count it in the yellow cell that it belongs to (a formula there may refer to it), or delete it.",
)
_UNUSED = Text(
    '"{text}" ditambahkan, dan formulir tidak memakainya. Bila berpengaruh, perhitungkan dalam sel kuning.',
    '"{text}" was added, and the form does not use it. If it matters, count it in a yellow cell.',
)


def additions(submission: Submission, form: Form, used: set[Place]) -> list[Finding]:
    """One finding for a row. `used` are the cells that the inputs' formulas draw on."""
    own = _positions(form.layout)
    added = form.sheet.cells.keys() - (set(map(form.on_sheet, own)) if form.moved else own)
    if not added:
        return []
    rows: dict[int, dict[Position, Cell]] = defaultdict(dict)
    for position in sorted(added):
        rows[position[0]][position] = form.sheet.cells[position]
    own_rows = {form.rows[row] for row, _ in own}
    findings = [
        finding
        for row, cells in rows.items()
        for finding in _judge_row(submission, form, cells, used, is_new=row not in own_rows)
    ]
    errors = [finding for finding in findings if finding.severity == "error"]
    return errors[:_MOST_LISTED] + [finding for finding in findings if finding.severity != "error"][:_MOST_LISTED]


def _judge_row(
    submission: Submission, form: Form, cells: dict[Position, Cell], used: set[Place], *, is_new: bool
) -> Iterator[Finding]:
    sheet = form.sheet
    unused = {at: cell for at, cell in cells.items() if (sheet.name, at) not in used}
    texts = {at: cell.value for at, cell in unused.items() if isinstance(cell.value, str) and not _is_number(cell)}
    numbers = [at for at, cell in unused.items() if _is_number(cell)]
    amounts = [at for at, text in texts.items() if _has_unit_of_an_input(form, _UNIT_AFTER_NUMBER.findall(text))]
    if len(unused) < len(cells):  # Its texts describe a number that is used.
        suspects, as_an_input = numbers, any(column == form.columns[c.VALUE] for _, column in numbers)
    elif is_new:
        repeated = [at for at, text in texts.items() if text.strip() in _input_labels(form.layout) and len(cells) > 1]
        suspects = numbers or amounts or repeated or [at for at, text in texts.items() if re.search(r"\d", text)]
        as_an_input = bool(amounts or repeated) or _reads_as_an_input(form, cells, numbers, list(texts.values()))
    else:
        # Beside the form's own cells it is a remark, unless it may stand in for a column that is hidden.
        as_an_input = any(form.columns[column] in sheet.hidden_columns for column in (c.LABEL, c.VALUE, c.UNIT))
        suspects = numbers or (list(texts) if as_an_input else amounts)
    if suspects:
        withdrawn = all(at in sheet.struck for at in suspects)
        text = " ".join(_text(cell) for cell in cells.values())[:80]
        spot = Spot(sheet.name, next((at for at in suspects if at[1] == form.columns[c.VALUE]), suspects[0]))
        if as_an_input and not withdrawn:
            yield submission.finding("unused_number", "error", _LOOKS_LIKE_AN_INPUT.format(text=text), spot)
        else:
            yield submission.finding("unused_number", "warning", _UNUSED.format(text=text), spot)


def _reads_as_an_input(form: Form, cells: dict[Position, Cell], numbers: list[Position], texts: list[str]) -> bool:
    if any(column == form.columns[c.VALUE] for _, column in numbers):
        return True
    written = " ".join([*texts, *(cells[at].number_format for at in numbers)])
    if numbers:
        return bool(_LOAD_WORDS.search(written)) or _has_unit_of_an_input(form, re.findall(r"[^\W\d][\w/]*", written))
    return bool(_LOAD_WORDS.search(written) and re.search(r"[=:+]\s*\d|\s\d[\d.,]*$", written))


def _is_number(cell: Cell) -> bool:
    if isinstance(cell.value, str):
        return bool(_NUMBER.fullmatch(cell.value))
    return isinstance(cell.value, float) or cell.value is None  # A formula with no result may give a number.


def _has_unit_of_an_input(form: Form, words: list[str]) -> bool:
    """Any unit of force counts. Others count only as the form writes them, or every span in metres would."""
    symbols = {input.unit.symbol.casefold() for input in form.layout.inputs.values()}
    units = filter(None, map(find_unit, words))
    return any(unit.dimension == KN.dimension or unit.symbol.casefold() in symbols for unit in units)


def _text(cell: Cell) -> str:
    if cell.value is None:
        return f"={cell.formula}"
    return f"{cell.value:.15g}" if isinstance(cell.value, float) else " ".join(str(cell.value).split())


@cache
def _positions(layout: Plan) -> frozenset[Position]:
    return frozenset((n, column) for n, row in layout.rows.items() for column in (*row.cells, *row.entries))


@cache
def _input_labels(layout: Plan) -> frozenset[str]:
    return frozenset(label for n, label in texts_in(layout, c.LABEL).items() if layout.rows[n].kind == "input")
