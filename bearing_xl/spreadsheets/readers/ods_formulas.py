"""OpenFormula, the syntax of an .ods, written as Excel's: SUM([$Loads.A1:.A9];2) is SUM('Loads'!A1:A9,2)."""

import re
from functools import lru_cache

from bearing_xl.spreadsheets.formulas.operands import area_named, spell_sheet
from bearing_xl.spreadsheets.formulas.tree import UNREADABLE_TEXT
from bearing_xl.spreadsheets.panics import NOT_THE_FILES_FAULT

_QUOTED = r"'(?:[^']|'')*'"
_END = rf"\$?({_QUOTED}|[^.:'#]*)\.([$\w]+)"
_ADDRESS = re.compile(rf"{_END}(?::{_END})?")
_REFERENCE_OR_SIGN = re.compile(rf"\[((?:{_QUOTED}|[^\]'])*)\]|[|~!]")
_SIGNS = {"|": ";", "~": ",", "!": " "}  # Between the rows of an array; the union and intersection of references.
_FUNCTION_PREFIX = re.compile(r"^(COM\.MICROSOFT|LEGACY)\.")


@lru_cache(maxsize=2**12)
def excel_formula(stored: str) -> str:
    import formualizer

    syntax, equals, formula = stored.partition("=")
    if syntax == "msoxl:" and formula:
        return formula
    if syntax not in ("of:", "oooc:", "") or not formula:
        return UNREADABLE_TEXT
    try:
        tokens = formualizer.tokenize(equals + formula, formualizer.FormulaDialect.OpenFormula).tokens()
    except NOT_THE_FILES_FAULT:
        raise
    except BaseException:  # A panic in the tokenizer is no Exception.
        return UNREADABLE_TEXT
    text = ""
    for token in tokens:
        if token.token_type == formualizer.TokenType.Sep:
            text += ","
        elif token.token_type == formualizer.TokenType.Func:
            text += _FUNCTION_PREFIX.sub("", token.value)
        elif token.subtype == formualizer.TokenSubType.Range:
            # The tokenizer does not know the three signs, and leaves them inside an operand.
            operand = _REFERENCE_OR_SIGN.sub(lambda found: _SIGNS.get(found[0]) or excel_address(found[1]), token.value)
            text += f"({operand})" if "]~[" in token.value else operand
        else:
            text += token.value
    return text


def excel_address(stored: str) -> str:
    """Of $Loads.A1:.A9. One in another file, or across sheets, is unreadable."""
    found = _ADDRESS.fullmatch(stored)
    if not found:
        return "#REF!" if "#REF!" in stored else UNREADABLE_TEXT
    sheet, first, last_sheet, last = found.groups()
    cells = f"{first}:{last}" if last else first
    if (last_sheet and last_sheet != sheet) or not area_named(cells):
        return UNREADABLE_TEXT
    if sheet.startswith("'"):
        sheet = sheet[1:-1].replace("''", "'")
    return spell_sheet(sheet or None) + cells
