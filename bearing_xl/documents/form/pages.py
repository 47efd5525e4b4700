"""Where a form's pages break, so that they are filled evenly."""

import math
from collections.abc import Mapping, Sequence
from functools import cache

_INSIDE_A_SECTION = 0.03  # What such a break costs. A page that is a sixth emptier than the others costs as much.


def page_breaks(heights: Sequence[float], allowed: Mapping[int, bool], page: float, repeated: float) -> list[int]:
    """The rows, counted from 1, that start a page. It takes as few pages as can hold them.

    `allowed` are the rows that may start one, each with whether it starts a section. `repeated` is the height of the
    header, which every later page has too.
    """
    end = len(heights) + 1

    def share(first: int, following: int) -> float:
        header = repeated if first > 1 else 0
        return (sum(heights[first - 1 : following - 1]) + header) / page

    @cache
    def best(first: int, pages: int) -> tuple[float, list[int]]:
        """For a given number of pages, the sum of the squares of their shares is least where those are equal."""
        if pages == 1:
            return (share(first, end) ** 2 if share(first, end) <= 1 else math.inf), []
        choices = [(math.inf, list[int]())]
        for row in (row for row in allowed if row > first and share(first, row) <= 1):
            cost, later = best(row, pages - 1)
            penalty = 0 if allowed[row] else _INSIDE_A_SECTION
            choices.append((cost + share(first, row) ** 2 + penalty, [row, *later]))
        return min(choices)

    return next(breaks for cost, breaks in (best(1, pages) for pages in range(1, end)) if cost < math.inf)
