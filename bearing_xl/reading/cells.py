"""From a cell to an input in the method's units, or to an error that says what to type instead."""

import datetime
import math
import re
from functools import cache, lru_cache
from pathlib import Path

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text, join, same
from bearing_xl.calculation.quantities import Given, Input, Option, Quantity
from bearing_xl.calculation.units import Unit, convert, find_unit
from bearing_xl.reading.numbers import Mark, parse_amount
from bearing_xl.reading.words.lexicon import SOFT, data, meanings, squash
from bearing_xl.spreadsheets.model import Cell, CellError, CellValue

_NEGATIONS = meanings("tidak tanpa bukan non not no without")
_BLANKS = frozenset({"", "-", "--", "–", "—", "n/a", "n.a."})

_ERROR_CELL = Text(
    "Sel berisi galat {value}. Perbaiki rumusnya.", "The cell holds the error {value}. Mend its formula."
)
_NO_RESULT = Text(
    "Rumus ini tidak punya hasil tersimpan. Buka dan simpan di Excel.",
    "This formula has no stored result. Open and save the file in Excel.",
)
_NOT_A_NUMBER = Text('"{value}" bukan angka. Ketik sebuah angka.', '"{value}" is not a number. Type a number.')
_A_DATE = Text(
    "Sel berisi tanggal ({value}). Ubah formatnya menjadi angka dan ketik ulang.",
    "The cell holds a date ({value}). Format it as a number and type it again.",
)
_AMBIGUOUS = Text(
    '"{value}" bisa berarti {low} atau {high}{unit}. Ketik tanpa pemisah ribuan, atau dengan empat desimal.',
    '"{value}" could be {low} or {high}{unit}. Type it with no thousands mark, or with four decimals.',
)
_WRONG_UNIT = Text('"{unit}" bukan satuan untuk {label}. {cure}', '"{unit}" is not a unit of {label}. {cure}')
_USE_UNIT = Text("Pakai {unit}.", "Use {unit}.")
_USE_NONE = Text("Ketik angkanya saja.", "Type the number alone.")
_NOT_AN_OPTION = Text(
    '"{value}" tidak dikenal. Pilih dari: {options}.', '"{value}" is not known. Choose from: {options}.'
)
STRUCK_OUT = Text(
    "Angka ini dicoret, tetapi tidak ada penggantinya di sel ini. Ketik nilai yang benar, tanpa coretan.",
    "This number is struck out, but nothing replaces it in this cell. Type the right value, not struck out.",
)
_SHEET = Text("lembar {sheet}", "sheet {sheet}")


def is_blank(value: CellValue) -> bool:
    return value is None or (type(value) is str and value.strip().lower() in _BLANKS)


def as_text(value: CellValue) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    return f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value).strip()


def read_input(input: Input, cell: Cell, unit: Unit | None = None, mark: Mark | None = None) -> Given | None:
    """None for a blank. `unit` is the one that the label states; a unit in the cell itself comes first."""
    value = cell.value
    if isinstance(value, CellError):
        raise UserError(_ERROR_CELL.format(value=value))
    if value is None and cell.formula:
        raise UserError(_NO_RESULT)
    if is_blank(value):
        return None
    return _read_choice(input, as_text(value)) if input.options else read_number(input, cell, unit, mark)


def read_number(quantity: Quantity, cell: Cell, unit: Unit | None, mark: Mark | None) -> float:
    value = cell.value
    if isinstance(value, float) and math.isfinite(value):
        number, unit = value, unit_in_format(cell.number_format) or unit
    elif isinstance(value, str) and (amount := parse_amount(value)):
        if amount.unit:
            unit = find_unit(amount.unit)
            if unit is None:
                raise wrong_unit(quantity, amount.unit) if amount.unit[0].isalpha() else _not_a_number(value)
        reading = amount.number(mark)
        if reading is None:
            low, high = sorted(filter(None, amount[:2]), key=abs)
            symbol = f" {(unit or quantity.unit).symbol}".rstrip()
            raise UserError(_AMBIGUOUS.format(value=value.strip(), low=low, high=high, unit=symbol), "ambiguous_input")
        number = reading
    else:
        raise _not_a_number(value)
    if unit is None:
        return number
    converted = convert(number, unit, quantity.unit)
    if converted is None:
        raise wrong_unit(quantity, unit.symbol)
    return converted


def _not_a_number(value: CellValue) -> UserError:
    text = _A_DATE if isinstance(value, datetime.datetime) else _NOT_A_NUMBER
    return UserError(text.format(value=as_text(value)[:60]))


def wrong_unit(quantity: Quantity, symbol: str) -> UserError:
    cure = _USE_UNIT.format(unit=quantity.unit.symbol) if quantity.unit.symbol else _USE_NONE
    return UserError(_WRONG_UNIT.format(unit=symbol[:60], label=quantity.label, cure=cure))


@lru_cache(maxsize=1000)
def unit_in_format(number_format: str) -> Unit | None:
    """The unit that a format such as 0.0 "ton" shows after the number."""
    quoted = re.sub(r"\[\$([^\]-]+)[^\]]*\]", r'"\1"', number_format.split(";")[0])  # As a currency.
    shown = re.sub(r"\[[^\]]*\]|[_*].|general", "", quoted, flags=re.IGNORECASE)
    literals = re.findall(r'"([^"]*)"|\\(.)|([a-df-zA-DF-Z/°])', shown)
    return find_unit("".join(map("".join, literals)).lstrip("=: ") or "?")


def shown_rounding(cell: Cell) -> float:
    """Half of the last digit that the cell shows."""
    pattern = re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", cell.number_format.split(";")[0])
    if isinstance(cell.value, float) and re.search("[0#]", pattern) and "E" not in pattern.upper():
        decimals = len(re.findall("[0#?]", pattern.partition(".")[2])) + 2 * ("%" in pattern)
    else:
        digits = re.search(r"[.,](\d+)(?![\d.,])", as_text(cell.value))
        decimals = len(digits[1]) if digits else 0
        decimals += 15 * ("e-" in as_text(cell.value))
    return 0.5 * 10.0**-decimals


def find_option(input: Input, text: str) -> Option | None:
    options = _options_by_spelling(input)
    words = meanings(text)
    if exact := options.get(squash(text)) or options.get(words - SOFT):
        return exact
    # Among other words, as in "Bantalan karet berlapis baja"; but never past a "not".
    named = {option for key, option in options.items() if isinstance(key, frozenset) and key <= words}
    plain = not words & _NEGATIONS and not isinstance(input.options[0].value, bool)
    return named.pop() if len(named) == 1 and plain else None


def suits(quantity: Quantity, value: CellValue) -> bool:
    """Whether the value is of the quantity's kind: a choice, or a number."""
    if isinstance(quantity, Input) and quantity.options:
        return find_option(quantity, as_text(value)) is not None
    return any(map(str.isdigit, as_text(value)))


def _read_choice(input: Input, text: str) -> Given:
    option = find_option(input, text)
    if option is None:
        offered = join(option.label for option in input.options if not option.refusal)
        raise UserError(_NOT_AN_OPTION.format(value=text[:60], options=offered))
    if option.refusal:
        raise UserError(option.refusal)
    return option.value


@cache
def _options_by_spelling(input: Input) -> dict[str | frozenset[str], Option]:
    aliases = data("aliases")["options"]
    return {
        key: option
        for option in input.options
        for spelling in (str(option.value), *option.label, *aliases.get(str(option.value), "").split(", "))
        for key in (squash(spelling), meanings(spelling) - SOFT)
        if key
    }


def located(
    finding: Finding, file: Path | None, sheet: str | None, cell: str | None, label: str | Text = ""
) -> Finding:
    """The finding with its place, which also leads its message: "A2.xlsx, sheet Elastomer, D12 (Beban Mati): ..."."""
    if isinstance(label, str):
        label = " ".join(label.split()).strip(" =:")[:70]
    spot = same("{cell} ({label})").format(cell=cell, label=label) if cell and label else cell or label
    parts = [part for part in (file and file.name, sheet and _SHEET.format(sheet=sheet), spot) if part]
    text = join([join(parts), finding.text], ": ") if parts else finding.text
    return finding._replace(text=text, cell=cell, sheet=sheet or None)
