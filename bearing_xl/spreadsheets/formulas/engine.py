"""The formula engine, formualizer, kept from taking the process down with it."""

from __future__ import annotations

import datetime
import time
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.model import CellError, CellValue, Place
from bearing_xl.spreadsheets.numbers import number_value, serial_number
from bearing_xl.spreadsheets.panics import NOT_THE_FILES_FAULT

if TYPE_CHECKING:
    import formualizer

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


def run(sheets: list[str], constants: Mapping[Place, CellValue], formulas: dict[Place, str]) -> dict[Place, CellValue]:
    """The result of each formula, a date as its serial number. What cannot be calculated is a CellError."""
    deadline = time.monotonic() + limits.MAX_RECALCULATION_SECONDS
    results = _evaluate(sheets, constants, formulas, deadline)
    if results is None:
        rejected = dict.fromkeys(_rejected(sheets, formulas, deadline), _NOT_CALCULATED)
        accepted = {place: formula for place, formula in formulas.items() if place not in rejected}
        results = _evaluate(sheets, {**constants, **rejected}, accepted, deadline) or {}
    return {place: _cell_value(results.get(place)) for place in formulas}


def _evaluate(
    sheets: list[str], constants: Mapping[Place, CellValue], formulas: dict[Place, str], deadline: float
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
    except NOT_THE_FILES_FAULT:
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
            return _engine_value(_cell_value(argument))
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
def is_known_function(name: str) -> bool:
    """The engine lists no functions, but it answers #NAME? only to those that it lacks."""
    try:
        _probe().set_formula("probe", 1, 1, f"={name}()")
        return _cell_value(_probe().evaluate_cell("probe", 1, 1)) != "#NAME?"
    except NOT_THE_FILES_FAULT:
        raise
    except BaseException:  # It knows the function well enough to miss its arguments.
        _probe.cache_clear()
        return True


@cache
def _probe() -> formualizer.Workbook:
    return _engine(["probe"], limits.MAX_RECALCULATION_SECONDS)


def _engine_value(value: CellValue) -> object:
    if isinstance(value, CellError):
        from formualizer import LiteralValue

        return LiteralValue.error(_KIND_OF_ERROR.get(value, "Value"), None)
    return serial_number(value) if isinstance(value, datetime.datetime) else value


def _cell_value(result: object) -> CellValue:
    if isinstance(result, bool | str):
        return result
    if isinstance(result, int | float):
        return number_value(float(result), "General")
    if isinstance(result, dict):
        return CellError(_ERROR_OF_KIND.get(result.get("kind", ""), _NOT_CALCULATED))
    return _NOT_CALCULATED
