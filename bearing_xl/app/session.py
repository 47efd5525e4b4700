"""All that the page remembers while it runs, so that a reload loses nothing."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from bearing_xl.calculation.language import Language, Text
from bearing_xl.jobs.downloads import Download, Order
from bearing_xl.jobs.intake import Intake
from bearing_xl.jobs.layouts import Layouts
from bearing_xl.jobs.review import Review
from bearing_xl.jobs.schedule_desk import ScheduleDesk
from bearing_xl.jobs.tasks import Task
from bearing_xl.jobs.typed import TypedBearing
from bearing_xl.methods import DEFAULT_METHOD, get_method

_MOMENT = 0.5  # Seconds. What ends within it is shown finished, without a progress bar in between.


class Export(NamedTuple):
    number: int
    page: str  # On which it was asked for.
    task: Task[Download]


class Session:
    def __init__(self, scratch: Path, layouts: Path, language: Language = "id") -> None:
        self.language, self._scratch, self._numbers = language, scratch, count(1)
        self.intake = Intake(scratch / "in")
        self.review = Review(self.intake, Layouts(layouts))
        self.desk = ScheduleDesk(self.new_folder)
        self.review_method = self.design_method = DEFAULT_METHOD
        self._typed: dict[str, TypedBearing] = {}
        self.fields: dict[str, str] = {"step": "10"}  # What stands in the page's other boxes.
        self.template: Path | None = None
        self.export: Export | None = None
        self.failure: Text | None = None  # Of the last action. It is shown once.
        self.quit: Callable[[], None] = lambda: None

    @property
    def typed(self) -> TypedBearing:
        return self._typed.setdefault(self.design_method, TypedBearing(get_method(self.design_method)))

    def choose_design_method(self, id: str) -> None:
        """What is typed goes along to a blank page, if that method knows all of it."""
        before, self.design_method = self.typed, get_method(id).id
        filled = {id: text for id, text in before.texts.items() if text.strip()}
        if not any(self.typed.texts.values()) and filled.keys() <= self.typed.method.inputs.keys():
            self.typed.texts, self.typed.name = filled, before.name
        if self.desk.original:
            self.desk.check(self.desk.original, self.typed.method)

    def kept(self, *names: str) -> dict[str, str]:
        """What stands in the boxes of those names."""
        return {name: text for name in names if (text := self.fields.get(name, "").strip())}

    def without_paths(self, message: str) -> str:
        """Nobody needs to know where a copy is kept."""
        return re.sub(rf"{re.escape(str(self._scratch))}[\\/]\w+[\\/]\d+[\\/](files[\\/])?", "", message)

    def new_folder(self) -> Path:
        folder = self._scratch / "out" / str(next(self._numbers))
        folder.mkdir(parents=True)
        return folder

    def start_export(self, page: str, details: dict[str, str], make: Callable[[Order], Download]) -> None:
        if self.export:
            self.export.task.stop()
        folder, language = self.new_folder(), self.language
        self.export = Export(
            int(folder.name), page, Task(lambda runner: make(Order(folder, language, details, runner)))
        )

    @property
    def tasks(self) -> dict[str, Task[Any]]:
        tasks = {"review": self.review.task, "schedule": self.desk.task, "export": self.export and self.export.task}
        return {name: task for name, task in tasks.items() if task}

    def wait_a_moment(self, name: str) -> None:
        if task := self.tasks.get(name):
            task.wait(_MOMENT)

    def close(self) -> None:
        for task in self.tasks.values():
            task.stop()
