"""Fresh results for a workbook's formulas, to hold against the stored ones. The engine is a second opinion only."""

from __future__ import annotations

import datetime
import time
from functools import lru_cache
from typing import TYPE_CHECKING

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.model import CellError, CellValue, Position, Workbook
from bearing_xl.spreadsheets.numbers import number_value, serial_number
from bearing_xl.spreadsheets.vetting import Unfit, Vetter

if TYPE_CHECKING:
    import formualizer

Place = tuple[str, Position]

_NOT_CALCULATED = CellError("#CALC!")
_ERROR_OF_KIND = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
    "Circ": "#CIRC!",
}
_KIND_OF_ERROR = {error: kind for kind, error in _ERROR_OF_KIND.items()}


def recalculate(workbook: Workbook) -> dict[Place, CellValue]:
    """The result of every formula, from the constants alone. What cannot be calculated is a CellError."""
    vetter = Vetter(workbook, _is_known_function)
    constants: dict[Place, CellValue] = {}
    formulas: dict[Place, str] = {}
    formats: dict[Place, str] = {}
    for sheet in workbook.sheets:
        for position, cell in sheet.cells.items():
            place = sheet.name, position
            if cell.formula is None:
                constants[place] = cell.value
                continue
            formats[place] = cell.number_format
            try:
                formulas[place] = vetter.vet(cell.formula, sheet.name)
            except Unfit as unfit:
                constants[place] = unfit.error
    if not formats:
        return {}
    sheets = [sheet.name for sheet in workbook.sheets]
    deadline = time.monotonic() + limits.MAX_RECALCULATION_SECONDS
    results = _evaluate(sheets, constants, formulas, deadline)
    if results is None:
        for place in _rejected(sheets, formulas, deadline):
            del formulas[place]
            constants[place] = _NOT_CALCULATED
        results = _evaluate(sheets, constants, formulas, deadline) or {}
    return {
        place: constants[place] if place in constants else _cell_value(results.get(place), number_format)
        for place, number_format in formats.items()
    }


def _evaluate(
    sheets: list[str], constants: dict[Place, CellValue], formulas: dict[Place, str], deadline: float
) -> dict[Place, object] | None:
    """None if the engine gives up, which it does for all formulas if it rejects one."""
    seconds = deadline - time.monotonic()
    if seconds <= 0:
        return None
    try:
        engine = _engine(sheets, seconds)
        for (sheet, position), value in constants.items():
            engine.set_value(sheet, *position, _engine_value(value))
        for (sheet, position), formula in formulas.items():
            engine.set_formula(sheet, *position, f"={formula}")
        engine.evaluate_all()
        return {(sheet, position): engine.get_value(sheet, *position) for sheet, position in formulas}
    except (ImportError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # A panic in the engine is no Exception.
        return None


def _rejected(sheets: list[str], formulas: dict[Place, str], deadline: float) -> list[Place]:
    """Finds the formulas that make the engine give up, by halving."""
    if _evaluate(sheets, {}, formulas, deadline) is not None:
        return []
    if len(formulas) <= 1 or time.monotonic() > deadline:
        return list(formulas)
    items, middle = list(formulas.items()), len(formulas) // 2
    return _rejected(sheets, dict(items[:middle]), deadline) + _rejected(sheets, dict(items[middle:]), deadline)


def _engine(sheets: list[str], seconds: float) -> formualizer.Workbook:
    import formualizer

    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False  # Threads would not survive the fork of a worker process.
    settings.max_eval_time_ms = int(seconds * 1000) + 1
    engine = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False))
    engine.set_temporal_egress("serial")
    engine.register_function("SUBSTITUTE", _substitute, min_args=3, max_args=4, allow_override_builtin=True)
    for sheet in sheets:
        engine.add_sheet(sheet)
    return engine


def _substitute(*arguments: object) -> object:
    """The engine's own SUBSTITUTE has no limit on its result, and aborts the process when the memory runs out."""
    texts = []
    for argument in arguments:
        if isinstance(argument, dict | list):
            return _engine_value(_cell_value(argument, "General"))
        if isinstance(argument, bool | int | float):
            argument = (str(argument) if isinstance(argument, bool) else f"{argument:.15g}").upper()
        texts.append(str(argument or ""))
    text, old, new, *instance = texts
    pieces = text.split(old) if old else [text]
    if instance:
        if (nth := int(float(instance[0]))) < 1:
            return _engine_value(CellError("#VALUE!"))
        pieces = [old.join(pieces[:nth]), old.join(pieces[nth:])] if nth < len(pieces) else [text]
    too_long = len(text) + (len(pieces) - 1) * (len(new) - len(old)) > limits.LONGEST_TEXT
    return _engine_value(CellError("#VALUE!")) if too_long else new.join(pieces)


@lru_cache(maxsize=1024)
def _is_known_function(name: str) -> bool:
    """The engine lists no functions, but it answers #NAME? only to those that it lacks."""
    place = "probe", (1, 1)
    results = _evaluate(["probe"], {}, {place: f"{name}()"}, time.monotonic() + limits.MAX_RECALCULATION_SECONDS)
    return results is None or _cell_value(results[place], "General") != "#NAME?"


def _engine_value(value: CellValue) -> object:
    if isinstance(value, CellError):
        from formualizer import LiteralValue

        return LiteralValue.error(_KIND_OF_ERROR.get(value, "Value"), None)
    return serial_number(value) if isinstance(value, datetime.datetime) else value


def _cell_value(result: object, number_format: str) -> CellValue:
    if isinstance(result, bool | str):
        return result
    if isinstance(result, int | float):
        return number_value(float(result), number_format)
    if isinstance(result, dict):
        return CellError(_ERROR_OF_KIND.get(result.get("kind", ""), _NOT_CALCULATED))
    return _NOT_CALCULATED
