"""What a formula's text says, apart from how a program spelled it."""

import re
from collections.abc import Iterator, Mapping

from bearing_xl.spreadsheets.model import Area, position_of

_CELL = r"\$?[A-Za-z]{1,3}\$?[1-9][0-9]{0,6}"
_TOKEN = re.compile(
    rf"""(?P<text>"(?:[^"]|"")*")
    |(?:(?P<sheet>'(?:[^']|'')+'|[\w.\[\]]+)!)?(?P<first>{_CELL})(?::(?P<last>{_CELL}))?(?![\w(.])
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    |(?P<word>[^\W\d][\w.]*)(?P<call>\(\))?
    |(?P<other>\S)""",
    re.VERBOSE,
)


def _sheet(token: re.Match[str]) -> str | None:
    name = token["sheet"]
    return name[1:-1].replace("''", "'") if name and name.startswith("'") else name


def _area(token: re.Match[str]) -> Area:
    return Area(*position_of(token["first"]), *position_of(token["last"] or token["first"]))


def references(formula: str) -> Iterator[tuple[str | None, Area]]:
    """Each cell or range that the formula names, with its sheet if it has one."""
    return ((_sheet(token), _area(token)) for token in _TOKEN.finditer(formula) if token["first"])


def canonical(formula: str, sheet: str, rows: Mapping[int, int] | None = None) -> list[object]:
    """Equal for two spellings of one formula. `rows` moves its references to other rows."""
    tokens: list[object] = []
    for token in _TOKEN.finditer(formula):
        if token["first"]:
            area = _area(token)
            tokens.append(
                (_sheet(token) or sheet, area._replace(top=rows[area.top], bottom=rows[area.bottom]) if rows else area)
            )
        elif token["number"]:
            tokens.append(float(token["number"]))
        elif token["word"]:
            tokens.append(token["word"].upper().removeprefix("_XLFN."))  # TRUE() is TRUE.
        else:
            tokens.append(token[0])
    return tokens
