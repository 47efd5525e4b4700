"""Makes a formula fit for the engine, which has no way to define names and cannot survive every formula."""

from __future__ import annotations

import re
from collections.abc import Callable

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.model import CellError, Workbook, position_of
from bearing_xl.spreadsheets.shared_formulas import REFERENCE

_TOKEN = re.compile(
    rf"""
      "[^"]*" | \#(?:N/A|[A-Z/0]+[!?])
    | (?:(?P<sheet>'(?:[^']|'')++'|[\w.]++)!)?
      (?: (?P<reference>{REFERENCE}) | (?P<function>[^\W\d][\w.]*+)(?=\() | (?P<name>(?:[^\W\d]|\\)[\w.\\?]*+)
        | (?<=!)\#REF! )
    | [\d.]+(?:[eE][-+]?\d+)?
    | (?P<link>\[)
    """,
    re.VERBOSE,
)
_QUOTED = re.compile(r""""[^"]*"|'[^']*'""")
_JOINS_TEXT = re.compile(r"&|(CONCAT|CONCATENATE|TEXTJOIN|REPLACEB?)\(", re.IGNORECASE)
_BRACKET = re.compile(r"[(){}]")
_OPERATOR = re.compile(r"[-+*/^&%=<>:@]|(?<=[\w)]) +(?=[\w$(])")
# One call of these can ask for unbounded memory or time, inside the engine where nothing can stop it.
_UNBOUNDED = {"SEQUENCE", "RANDARRAY", "MAKEARRAY", "MUNIT", "EXPAND", "LAMBDA", "REDUCE", "SCAN"}


class Unfit(Exception):
    def __init__(self, error: str) -> None:
        super().__init__(error)
        self.error = CellError(error)


class Vetter:
    def __init__(self, workbook: Workbook, is_known_function: Callable[[str], bool]) -> None:
        self._is_known_function = is_known_function
        self._global_names = _folded(workbook.names)
        self._local_names = {sheet.name.casefold(): _folded(sheet.names) for sheet in workbook.sheets}

    def vet(self, formula: str, sheet: str) -> str:
        """The formula with its names written out. Raises Unfit for the whole of it, so no IFERROR hides the gap."""
        formula = self._expand(formula, sheet.casefold(), ())
        bare = _QUOTED.sub("", formula)
        depth = 0
        for bracket in _BRACKET.findall(bare):
            depth += 1 if bracket in "({" else -1
            if depth > limits.MAX_FORMULA_DEPTH:
                raise Unfit("#CALC!")
        if len(_OPERATOR.findall(bare)) > limits.MAX_FORMULA_OPERATORS:
            raise Unfit("#CALC!")
        if not _JOINS_TEXT.search(bare):
            return formula
        # Unlike Excel, the engine lets text grow without end, so forty doublings would fill the memory.
        if "_xlpm." in bare.lower():
            raise Unfit("#CALC!")
        return f"LET(result,{formula},IF(LEN(result)>{limits.LONGEST_TEXT},#VALUE!,result))"

    def _expand(self, formula: str, sheet: str, open_names: tuple[str, ...]) -> str:
        length = len(formula)

        def replace(token: re.Match[str]) -> str:
            nonlocal length
            text = self._replacement(token, sheet, open_names)
            length += len(text) - len(token[0])
            if length > limits.MAX_FORMULA_LENGTH:
                raise Unfit("#CALC!")
            return text

        if length > limits.MAX_FORMULA_LENGTH or len(open_names) > limits.MAX_FORMULA_DEPTH:
            raise Unfit("#CALC!")
        return _TOKEN.sub(replace, formula)

    def _replacement(self, token: re.Match[str], sheet: str, open_names: tuple[str, ...]) -> str:
        if token["sheet"]:
            sheet = token["sheet"].removeprefix("'").removesuffix("'").replace("''", "'").casefold()
        if token["link"] or sheet not in self._local_names:
            raise Unfit("#REF!")
        if function := token["function"]:
            if function.rpartition(".")[2].upper() in _UNBOUNDED:
                raise Unfit("#CALC!")
            if not self._is_known_function(function.upper()):
                raise Unfit("#NAME?")
        elif name := (token["name"] or token["reference"] or "").casefold():
            definition = self._local_names[sheet].get(name, self._global_names.get(name))
            if definition is not None:
                if name in open_names:
                    raise Unfit("#CIRC!")
                return self._written_out(definition, sheet, (*open_names, name))
            if ":" in name and _cells_in(name) > limits.MAX_RANGE_CELLS:
                raise Unfit("#CALC!")
            if token["name"] and name not in ("true", "false") and not name.startswith("_xlpm."):
                raise Unfit("#NAME?")
        return token[0]

    def _written_out(self, definition: str, sheet: str, open_names: tuple[str, ...]) -> str:
        for token in _TOKEN.finditer(definition):
            # Such a name moves with the cell that uses it, so writing it out would read the wrong cell.
            if token["reference"] and re.search(r"(?<![$A-Za-z])[A-Za-z]|(?<![$\d])\d", token["reference"]):
                raise Unfit("#REF!")
        text = self._expand(definition, sheet, open_names)
        return text if _TOKEN.fullmatch(text) else f"({text})"


def _folded(names: dict[str, str]) -> dict[str, str]:
    return {name.casefold(): definition.removeprefix("=") for name, definition in names.items()}


def _cells_in(reference: str) -> int:
    """Whole rows and columns count as nothing, because the engine trims them to the cells in use."""
    try:
        (top, left), (bottom, right) = map(position_of, reference.split(":"))
    except ValueError:
        return 0
    return (abs(bottom - top) + 1) * (abs(right - left) + 1)
