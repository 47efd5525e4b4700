"""What a workbook claims, held against our own calculation."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.evaluation import evaluate
from bearing_xl.calculation.expression import variables
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Input, Quantity, Value
from bearing_xl.calculation.result import Finding, Result
from bearing_xl.calculation.units import find_unit
from bearing_xl.errors import UserError
from bearing_xl.finder.bearings import Found
from bearing_xl.finder.items import says_ok
from bearing_xl.finder.labels import Certainty
from bearing_xl.finder.sightings import Sighting
from bearing_xl.finder.values import stated_unit
from bearing_xl.language import Text
from bearing_xl.reading.cells import as_text, read_number
from bearing_xl.reading.numbers import Mark
from bearing_xl.spreadsheets.model import Cell, Position
from bearing_xl.validation import wording
from bearing_xl.validation.submission import Submission

_SLACK = 1e-3  # For π as 3.14 and g as 9.81, where the cell shows more figures than that.
_OTHER_SCALES = (2, -1, -2, -3, -6)  # Powers of ten: with no unit written, it may be in percent or in cm².
_FALSE_NG = Text(
    "Tertulis tidak memenuhi, padahal menurut hitungan kami memenuhi. Periksa rumusnya, atau syarat yang dipakai.",
    "It says that a check fails, but by our calculation it passes. Check its formula, or the rule it applies.",
)
_TYPED = Text(
    "Nilai ini diketik, padahal sekitarnya berupa rumus; ia tidak mengikuti masukan. Kembalikan rumusnya.",
    "This is typed in among formulas, so it does not follow the inputs. Put its formula back.",
)


class Claim(NamedTuple):
    sighting: Sighting
    number: float  # In the method's unit.
    scale: float  # From the cell's unit to the method's.
    rounding: float
    rounds_up: bool

    def fits(self, right: float | None) -> bool:
        if right is None:
            return False
        if self.rounds_up and 0 <= self.number - right < max(self.scale, 2 * self.rounding):
            return True
        # A figure too coarse would fit at some scale by chance.
        may_be_rescaled = not stated_unit(self.sighting) and self.number > 20 * self.rounding
        return self._is_near(right) or (may_be_rescaled and any(self._is_near(right * 10**n) for n in _OTHER_SCALES))

    def _is_near(self, number: float) -> bool:
        return abs(self.number - number) <= max(self.rounding * (1 + 1e-9), _SLACK * abs(number))

    def is_typed_rounding_of(self, right: float) -> bool:
        """Later steps of a calculation by hand go on from the rounded figure."""
        return not self.sighting.cell.formula and abs(self.number - right) <= self.rounding

    def is_of_the_order_of(self, right: float) -> bool:
        return 0.1 < self.number / (right or math.inf) < 10


def shown_rounding(cell: Cell) -> float:
    """Half of the last digit that the cell shows."""
    pattern = re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", cell.number_format.split(";")[0])
    if isinstance(cell.value, float) and re.search("[0#]", pattern) and "E" not in pattern.upper():
        decimals = len(re.findall("[0#?]", pattern.partition(".")[2])) + 2 * ("%" in pattern)
    elif cell.formula and not re.search("ROUND|TRUNC|FIXED|TEXT", cell.formula.upper()):
        return 0
    else:
        digits = re.search(r"[.,](\d+)(?![\d.,])", as_text(cell.value))
        decimals = len(digits[1]) if digits else 0
        decimals += 15 * ("e-" in as_text(cell.value))
    return 0.5 * 10.0**-decimals


class Audit:
    def __init__(self, submission: Submission, method: Method, found: Found, result: Result, mark: Mark | None) -> None:
        self.submission, self.method, self.result, self.mark = submission, method, result, mark
        self.known = calculator(method).known(result)
        self._sightings = found.sightings
        own = [s for s in found.sightings if s not in found.shared and not s.blank]
        self.statuses = [s for s in own if s.quantity is None]
        self.values = [s for s in own if isinstance(s.quantity, Value) and s.certainty == Certainty.SURE]

    def findings(self) -> list[Finding]:
        """False OKs first; then only the cells where a fault starts, not all that follow from it."""
        false_oks: list[Sighting] = []
        false_ngs: list[Sighting] = []
        for sighting in self.statuses:
            if (right := self.right_status(sighting)) is not None and right != says_ok(as_text(sighting.cell.value)):
                (false_ngs if right else false_oks).append(sighting)
        wrong = list(self._wrong_values())
        findings = [self._finding("result_mismatch", wording.FALSE_OK, s) for s in false_oks]
        findings += [
            self._finding(
                "result_mismatch", wording.mismatch(claim.number / claim.scale, right / claim.scale), claim.sighting
            )
            for claim, right in wrong
        ]
        if not wrong:
            findings += [self._finding("result_mismatch", _FALSE_NG, s) for s in false_ngs]
        faulty = [*false_oks, *false_ngs, *(claim.sighting for claim, _ in wrong)]
        findings += self._typed_over(faulty)
        if not faulty:
            stale = (self.submission.current(s.spot)[1] for s in (*self.values, *self.statuses))
            findings += [finding for finding in stale if finding and finding.severity == "error"][:1]
        return findings

    def _finding(self, code: str, text: Text, sighting: Sighting) -> Finding:
        return self.submission.finding(code, "error", text, sighting.spot)

    def right_status(self, sighting: Sighting) -> bool | None:
        """What the status should say; None if we cannot tell what it is about."""
        failing = {check.id for check in self.result.checks if check.status == "fail"}
        by_formula, by_label = self._checks_behind(sighting), set(sighting.checks)
        if len(by_label) == len(self.method.checks):
            return not failing
        about = (by_formula & by_label) or by_formula or by_label
        if not about:
            # An NG of its own that we cannot place must not end as a pass.
            return True if sighting.cell.formula and not failing else None
        if not (about | by_label) & failing:
            return True
        label_covers_them_all = about is by_label and sighting.certainty == Certainty.SURE
        return False if about <= failing or label_covers_them_all else None

    def _checks_behind(self, sighting: Sighting) -> set[str]:
        """The checks whose rule uses just the cells that this formula uses."""
        places = set(self.submission.precedents.direct(sighting.spot))
        keys = {s.quantity.key for s in self._sightings if s.quantity and (s.spot.sheet, s.spot.position) in places}
        scores = {
            id: len(keys & {variable.key for variable in variables(check.rule)})
            for id, check in self.method.checks.items()
            if keys <= {quantity.key for quantity in self.method.needed_for([check.rule])}
        }
        best = max(scores.values(), default=0)
        return {id for id, score in scores.items() if score == best} if best else set()

    def claim(self, sighting: Sighting) -> Claim | None:
        assert sighting.quantity
        cell, quantity = sighting.cell, sighting.quantity
        try:
            number = read_number(quantity, cell, sighting.unit, self.mark)
            unit = find_unit(stated_unit(sighting))
        except UserError:
            return None
        scale = unit.size / quantity.unit.size if unit else 1.0
        up = quantity.unit.dimension == "count" or bool(re.search("ROUNDUP|CEILING", (cell.formula or "").upper()))
        return Claim(sighting, number, scale, shown_rounding(cell) * scale, up)

    def _other_cases(self) -> Iterator[dict[str, Any]]:
        """Lampiran B gives the limits both with and without shear, and so do its copies."""
        for input in self.method.inputs.values():
            if isinstance(self.known[input.key], bool):
                other = self.known | {input.key: not self.known[input.key]}
                with suppress(TypeError):
                    if calculator(self.method).derive(other) is None:
                        yield other

    def _wrong_values(self) -> Iterator[tuple[Claim, float]]:
        """Each value is also worked from the workbook's own earlier figures: if it fits those, it only follows."""
        claims: dict[str, list[Claim]] = defaultdict(list)
        for claim in filter(None, map(self.claim, self.values)):
            assert claim.sighting.quantity
            claims[claim.sighting.quantity.key].append(claim)
        theirs, cases = dict(self.known), [self.known, *self._other_cases()]
        wrong_cells: set[tuple[str, Position]] = set()
        for key, value in self.method.quantities.items():
            right = self.known[key]
            if isinstance(value, Input) or right is None:
                continue
            try:
                theirs[key] = evaluate(value.expressions[0], theirs)
            except (ArithmeticError, ValueError, TypeError):
                theirs[key] = right
            followed = theirs[key]
            twins = [self.known[other] for other in self._twins(value)]
            unfit = [c for c in claims[key] if not any(map(c.fits, [*(case[key] for case in cases), *twins]))]
            none_fits = len(unfit) == len(claims[key])
            for claim in claims[key]:
                spot = claim.sighting.spot
                if claim not in unfit:
                    if claim.is_typed_rounding_of(right):
                        theirs[key] = claim.number
                # A vague label may mean something else, unless no other cell gives this result.
                elif claim.sighting.specific or (none_fits and claim.is_of_the_order_of(right)):
                    only_follows = claim.fits(followed) or wrong_cells & self.submission.precedents.behind(spot)
                    if not only_follows:
                        yield claim, right
                    theirs[key] = claim.number
                    wrong_cells.add((spot.sheet, spot.position))

    def _twins(self, value: Quantity) -> list[str]:
        """A label that names no axis may mean either."""
        stem = re.sub("_[xz]$", "", value.key)
        return [key for key in self.known if stem != value.key and re.sub("_[xz]$", "", key) == stem]

    def _typed_over(self, faulty: list[Sighting]) -> Iterator[Finding]:
        """A limit such as 7 MPa is rightly typed; a result among formulas is not."""
        results = [s for s in self.values if isinstance(s.quantity, Value) and not s.quantity.is_constant]
        results += [s for s in self.statuses if s.checks]
        typed = [s for s in results if not s.cell.formula]
        if self.submission.workbook.formulas_readable and 2 * len(typed) < len(results):
            for sighting in typed:
                finding = self._finding("formula_overwritten", _TYPED, sighting)
                yield finding if sighting in faulty else finding._replace(severity="warning")
