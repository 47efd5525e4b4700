"""Text as its reader sees it: a font can strike it out, turn its letters Greek or raise its digits."""

from collections.abc import Sequence
from typing import NamedTuple

from bearing_xl.spreadsheets.model import Position, Sheet

_SYMBOLS = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£³´¸¹»Öå¥×@®Æ¢²",
        "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤≥×÷≠≈√∑∞·≅→∅′″",
        strict=True,
    )
)
# Word's Insert Symbol keeps the same characters in the private range from U+F020.
_SYMBOL_FONT = str.maketrans(
    _SYMBOLS | {chr(0xF000 + code): _SYMBOLS.get(chr(code), chr(code)) for code in range(32, 256)}
)
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")


class Look(NamedTuple):
    struck: bool = False
    symbol: bool = False
    raised: bool = False


PLAIN = Look()
Run = tuple[str, Look | None]  # With None it looks as its cell does.


def is_symbol_font(name: str) -> bool:
    return name.strip("'\" ").casefold() in ("symbol", "symbolmt", "symbol mt")


def apply_look(sheet: Sheet, position: Position, look: Look, runs: Sequence[Run] = ()) -> None:
    """Changes a cell that has just been read. `look` is the cell's own, and `runs` are those of its text, if any."""
    cell = sheet.cells[position]
    if type(cell.value) is not str or not cell.value.strip():
        if look.struck and cell.value != "":
            sheet.struck.add(position)
        return
    parts = [(text, own or look) for text, own in runs or [(cell.value, None)]]
    kept = [(text, each) for text, each in parts if not each.struck]
    if not any(text.strip() for text, _ in kept):
        sheet.struck.add(position)
    elif removed := "".join(_shown(text, each) if each.struck else " " for text, each in parts).split():
        sheet.partly_struck[position] = " ".join(removed)
        parts = kept
    shown = "".join(_shown(text, each) for text, each in parts)
    if shown != cell.value:
        sheet.cells[position] = cell._replace(value=shown)
        sheet.restyled[position] = shown, cell.value


def _shown(text: str, look: Look) -> str:
    if look.symbol:
        text = text.translate(_SYMBOL_FONT)
    return text.translate(_RAISED) if look.raised and any(map(str.isdigit, text)) else text
