"""The sizes that were found for a bearing."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from bearing_xl.calculation.quantities import Given


class Candidate(NamedTuple):
    size: Mapping[str, Given]
    height: float
    litres: float
    utilisation: float  # The highest among the checks of strength, over all the rows that share the size.
    item: str = ""  # Its name in the catalogue.


class Design(NamedTuple):
    chosen: Candidate | None  # None if nothing fits; the result is then that of the nearest miss.
    runners_up: tuple[Candidate, ...] = ()
    nearest_miss: Candidate | None = None
    conflict: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "chosen": self.chosen._asdict() if self.chosen else None,
            "runners_up": [each._asdict() for each in self.runners_up],
            "nearest_miss": self.nearest_miss._asdict() if self.nearest_miss else None,
            "conflict": self.conflict,
        }
