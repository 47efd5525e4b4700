"""What each column of a schedule holds."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from bearing_xl.calculation.details import Detail
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input
from bearing_xl.calculation.result import Finding
from bearing_xl.calculation.units import Unit, find_unit
from bearing_xl.language import Text
from bearing_xl.methods import METHOD_IDS, get_method
from bearing_xl.reading.cells import is_blank, suits, wrong_unit
from bearing_xl.reading.vocabulary import Match, vocabulary
from bearing_xl.spreadsheets.model import CellValue

_REMARKS = re.compile(
    r"#.*|unnamed: \d+|no\.?|nomor|index|ket\.?|keterangan|catatan|notes?|remarks?|comments?"
    r"|lokasi|location|description|uraian",
    re.IGNORECASE | re.DOTALL,
)
# The columns that our own commands add to a schedule.
_RESULTS = re.compile(
    r"(ok|out|utilisation)_\w+|# (height|volume|catalogue).*"
    r"|method|verdict|governing|utilisation|messages|defaults"
)
_MISSPELT = Text(
    'Judul kolom tidak dikenal. Apakah maksudnya `{id}` ({label})? Perbaiki, atau awali dengan "#" agar diabaikan.',
    'This header is not known. Did you mean `{id}` ({label})? Correct it, or start it with "#" to have it left out.',
)
_UNKNOWN = Text("Kolom ini tidak dikenal dan diabaikan.", "This column is not known, and is left out.")
_OTHER_METHOD = Text("Metode {method} tidak memakai kolom ini.", "The method {method} does not use this column.")
_TWO_UNITS = Text("Ada dua satuan, {a} dan {b}. Hapus salah satunya.", "It has two units, {a} and {b}. Remove one.")
_UNCLEAR = Text("Judul ini bisa berarti {ids}. Pakai salah satunya.", "This header could mean {ids}. Use one of them.")


class Column(NamedTuple):
    header: str
    quantity: Input | Detail | None = None
    unit: Unit | None = None
    problem: Finding | None = None  # It concerns every row that has something in this column.

    @property
    def is_result(self) -> bool:
        """Calculated from the inputs, and so stale once they change."""
        remark = _REMARKS.fullmatch(self.header) and not _RESULTS.fullmatch(self.header)
        return bool(self.header) and not (self.quantity or self.problem or remark)


def identify(
    method: Method, headers: Sequence[str], units: Sequence[str], samples: Sequence[Sequence[CellValue]]
) -> list[Column]:
    """`units` is the row of units, and `samples` some values of each column."""
    matches = [None if _is_ignored(header) else vocabulary(method).match(header) for header in headers]
    columns = [
        _known(header, match, unit, sample) if match else Column(header)
        for header, match, unit, sample in zip(headers, matches, units, samples, strict=True)
    ]
    absent = [input for input in method.inputs.values() if input not in {column.quantity for column in columns}]
    return [
        column if match or _is_ignored(column.header) else _unknown(method, column.header, unit, sample, absent)
        for column, match, unit, sample in zip(columns, matches, units, samples, strict=True)
    ]


def _is_ignored(header: str) -> bool:
    return bool(_REMARKS.fullmatch(header) or _RESULTS.fullmatch(header))


def _known(header: str, match: Match, unit_cell: str, sample: Sequence[CellValue]) -> Column:
    stated = "" if is_blank(unit_cell.strip("()[]")) else unit_cell
    units = [*match.units, *filter(None, [find_unit(stated)])]
    candidates = [each for each in match.candidates if isinstance(each, Input | Detail)]
    if len(candidates) > 1:
        fitting = [each for each in candidates if all(suits(each, value) for value in sample if not is_blank(value))]
        candidates = (
            [each for each in fitting if any(u.dimension == each.unit.dimension for u in units)]
            or fitting
            or candidates
        )
    if not candidates:
        return Column(header)  # A result, which is calculated again.
    quantity = candidates[0]
    if isinstance(quantity, Detail):
        return Column(header, None if match.unknown else quantity)
    strange = [*match.unknown, *(unit.symbol for unit in units if unit.dimension != quantity.unit.dimension)]
    if stated and not find_unit(stated):
        strange.append(stated)
    text, code = None, "invalid_input"
    if len(candidates) > 1:
        text, code = _UNCLEAR.format(ids=" / ".join(each.id for each in candidates)), "ambiguous_input"
    elif quantity.options:
        return Column(header, quantity)
    elif strange:
        text = wrong_unit(quantity, strange[0]).text
    elif len({unit.size for unit in units}) > 1:
        text, code = _TWO_UNITS.format(a=units[0].symbol, b=units[-1].symbol), "conflicting_input"
    return Column(
        header, quantity, units[0] if units else None, text and Finding(code, "error", text, input=quantity.id)
    )


def _unknown(method: Method, header: str, unit_cell: str, sample: Sequence[CellValue], absent: list[Input]) -> Column:
    # Were a misspelt header left out, a default would take its place unnoticed.
    meant = vocabulary(method).nearest(header, absent)
    for other in map(get_method, METHOD_IDS):
        match = vocabulary(other).match(header)
        if match and not match.unknown and not (meant and match.by_symbol) and isinstance(match.candidates[0], Input):
            whole = match.candidates[0].part_of
            if whole and whole.id in method.inputs:  # Left out, it would make the demand look smaller than it is.
                return _known(header, match, unit_cell, sample)
            return Column(header, problem=Finding("unused_column", "warning", _OTHER_METHOD.format(method=method.id)))
    if meant:
        text = _MISSPELT.format(id=meant.id, label=meant.label)
        return Column(header, problem=Finding("unknown_column", "error", text, input=meant.id))
    meant = vocabulary(method).nearest(header, method.inputs.values())
    text = _MISSPELT.format(id=meant.id, label=meant.label) if meant else _UNKNOWN
    return Column(header, problem=Finding("unknown_column", "warning", text))
