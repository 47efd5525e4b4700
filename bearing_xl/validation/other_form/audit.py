"""What a workbook claims about one bearing, held against our own calculation, as a checker would report it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.expression import Constant, Expr, Variable
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import LANGUAGES, Text, join
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.notation import in_numbers, in_symbols, taken
from bearing_xl.calculation.result import Result
from bearing_xl.reading.arithmetic.nodes import COMPARISONS, Node
from bearing_xl.reading.bearings.calculation import Calculation
from bearing_xl.reading.layout.fields import Field, Phrase
from bearing_xl.validation import wording
from bearing_xl.validation.other_form.figures import Figures, Slip, claims_in
from bearing_xl.validation.other_form.ours import Ours
from bearing_xl.validation.other_form.slips import Slips
from bearing_xl.validation.other_form.standards import UNNAMED, other_standard, shared_values
from bearing_xl.validation.other_form.statuses import Status, formula_statuses, typed_statuses
from bearing_xl.validation.submission import Submission

_MOST_REPORTED = 6
_LONGEST_FORMULA = 80
_FALSE_NG = Text(
    "Tertulis tidak memenuhi, padahal menurut hitungan kami memenuhi. Periksa rumusnya, atau syarat yang dipakai.",
    "It says that a check fails, but by our calculation it passes. Check its formula, or the rule it applies.",
)
_TYPED = Text(
    "Nilai ini diketik, padahal sekitarnya berupa rumus; ia tidak mengikuti masukan. Kembalikan rumusnya.",
    "This is typed in among formulas, so it does not follow the inputs. Put its formula back.",
)
_FORMULAS = Text("Rumusnya ={theirs}; seharusnya {ours}.", "Its formula is ={theirs}; it should be {ours}.")
_WORKED = Text("Angka ini diketik; seharusnya {ours}.", "The number is typed in; it should be {ours}.")
_OMITS = Text("Rumusnya ={theirs} tidak mencakup semua bagian.", "Its formula ={theirs} leaves out a part.")
_ANOTHER = Text(
    "Lembar ini mengikuti {standard}, tetapi di sini dinilai menurut {method}. Rumus standar itu tidak dianggap salah.",
    "This sheet follows {standard}, but is judged here to {method}. That standard's formulas are not counted as slips.",
)
_SOME_STANDARD = Text("standar lain", "another standard")
_LEFT_OUT = Text("Lembar ini tidak memeriksa: {checks}.", "The sheet does not check: {checks}.")


class Audit:
    def __init__(self, submission: Submission, method: Method, result: Result) -> None:
        self.submission, self.method, self.result = submission, method, result
        self.failing = {check.id for check in result.checks if check.status == "fail"}

    def of_a_row(self, fields: Sequence[Field], phrases: Sequence[Phrase]) -> list[Finding]:
        """Of a plain table, which has only labels to go by."""
        unfit = Figures(self.method, self.result, claims_in(fields, self.method)).unfit({})
        slips = [claim.slip(None, right, term) for claim, right, term in unfit]
        return self._findings(slips, list(typed_statuses(phrases, self.method)))

    def of_a_calculation(self, calculation: Calculation) -> list[Finding]:
        ours, scope = Ours(calculation, self.method, self.result), calculation.scope
        standard, finder = other_standard(ours), Slips(ours)
        slips = finder.found(shared_values(standard) if standard else None)
        checks_of: dict[Node, set[str]] = defaultdict(set)
        for test, terms in (ours.tests | finder.checks.suspects).items():
            checks_of[test.node].update(term.subject.id for term in terms)
        own = [each for each in scope.phrases if scope.owns(each)]
        statuses = [*typed_statuses(own, self.method), *formula_statuses(ours, checks_of)]
        findings = self._findings(slips, statuses)
        findings += self._typed_over(calculation, statuses, findings)
        if standard:
            text = _ANOTHER.format(standard=_SOME_STANDARD if standard == UNNAMED else standard, method=self.method.id)
            return [self.submission.finding("other_standard", "warning", text, None), *findings]
        made = set[str]().union(*checks_of.values(), *(each.checks for each in statuses if not each.is_overall))
        # Where a slip hides which check a comparison is, nothing is said to be left out.
        return [*findings, *(self._left_out(made) if made and not slips else ())]

    def _findings(self, slips: Sequence[Slip], statuses: Sequence[Status]) -> list[Finding]:
        """False OKs first. A status that only follows a slip, or another status, is not reported again."""
        blamed = {slip.node for slip in slips}
        first = [each for each in statuses if not (each.node and blamed & each.node.cone)]
        false_oks = [each for each in first if each.says_ok and each.checks & self.failing and not each.is_true]
        false_oks = [each for each in false_oks if not each.is_overall] or ([] if slips else false_oks[:1])
        false_ngs = [each for each in first if not each.says_ok and not self.failing and not slips]
        false_ngs = [each for each in false_ngs if not each.is_overall] or false_ngs[:1]
        texts = [(wording.FALSE_OK, each.spot) for each in false_oks]
        texts += [(self._about(slip), slip.spot) for slip in slips]
        texts += [(_FALSE_NG, each.spot) for each in false_ngs]
        return [self.submission.finding("result_mismatch", "error", *each) for each in texts[:_MOST_REPORTED]]

    def _about(self, slip: Slip) -> Text:
        theirs = self.submission.cell(slip.spot).formula
        if theirs is None and slip.formula is not None:
            return join([wording.figures(slip.shown, slip.right), _WORKED.format(ours=self._worked(slip.formula))], " ")
        if theirs is None:
            return wording.mismatch(slip.shown, slip.right)
        theirs = theirs if len(theirs) <= _LONGEST_FORMULA else f"{theirs[:_LONGEST_FORMULA]}…"
        if slip.formula is None:
            cure = _OMITS.format(theirs=theirs)
        else:
            cure = _FORMULAS.format(theirs=theirs, ours=self._worked(slip.formula))
        in_a_check = slip.node is not None and slip.node.op in COMPARISONS
        return join([wording.figures(slip.shown, slip.right, in_a_check=in_a_check), cure], " ")

    def _worked(self, formula: Expr) -> Text:
        """In symbols, and then with this bearing's numbers."""
        known = calculator(self.method).known(self.result)
        expr = taken(formula, known)
        symbols = Text(*(in_symbols(expr, language) for language in LANGUAGES))
        if isinstance(expr, Constant | Variable):
            return symbols
        return join([symbols, Text(*(in_numbers(expr, known, language) for language in LANGUAGES))], " = ")

    def _typed_over(
        self, calculation: Calculation, statuses: Sequence[Status], findings: Sequence[Finding]
    ) -> list[Finding]:
        """A limit such as 7 MPa is rightly typed, and so is a count, or what an input is worked back from."""
        scope, faulty = calculation.scope, {(each.sheet, each.cell) for each in findings}
        claims = claims_in([each for each in scope.fields if scope.is_at_hand(each) and each.whole], self.method)
        worked_out = (id for id in claims if not self.method.values[id].is_constant and id != "plates")
        results = [each for id in worked_out for each in claims[id]]
        typed = (each for each in results if each.field.typed)
        spots = [
            each.field.spot
            for each in typed
            if scope.graph.of[each.field] not in calculation.read.accounted
            and (each.fits(self.result.values.get(each.id, 0)) or (each.field.sheet, each.field.spot.address) in faulty)
        ]
        spots += [each.spot for each in statuses if each.node is None and each.checks]
        if not self.submission.workbook.formulas_readable or 2 * len(spots) >= len(results) + len(statuses):
            return []
        return [
            self.submission.finding(
                "formula_overwritten", "error" if (spot.sheet, spot.address) in faulty else "warning", _TYPED, spot
            )
            for spot in spots[:_MOST_REPORTED]
        ]

    def _left_out(self, made: set[str]) -> Iterator[Finding]:
        made = made | {"min_length", "stress"} if {"min_length", "stress"} & made else made | {"min_length"}
        missed = [each.label for each in self.result.checks if each.status != "not_applicable" and each.id not in made]
        if missed:
            yield self.submission.finding("checks_left_out", "note", _LEFT_OUT.format(checks=join(missed)), None)
