"""The cell formulas of each kind of row. The mathematics comes from the method; only the guards are written here."""

from collections.abc import Callable, Mapping, Sequence

from bearing_xl.calculation.evaluation import evaluator
from bearing_xl.calculation.expression import ALWAYS, NOTHING, Branch, Constant, Expr, given, lift, variables, where
from bearing_xl.calculation.notation import NOT_APPLICABLE, excel_literal, in_excel, in_symbols, symbols_by_case
from bearing_xl.calculation.quantities import Check, Domain, Input, Notice, Refusal, Value
from bearing_xl.calculation.result import (
    HIGHEST_RANKED_UTILISATION,
    RANK_OF_FAILURE,
    RANK_OF_STRENGTH,
    RANK_PER_PLACE,
    SMALLEST_LIMIT,
)
from bearing_xl.calculation.working import STATUS_WORDS
from bearing_xl.form import cells as c
from bearing_xl.form.cells import DASH, ERROR, Live, State
from bearing_xl.form.section_geometry import Measure
from bearing_xl.language import Language, Text
from bearing_xl.spreadsheets.model import CellValue, Position, address, column_letters

FIX = Text("ISI!", "FIX!")
_VERDICT_WORDS = {
    "OK": Text("MEMENUHI", "PASSES"),
    "NG": Text("TIDAK MEMENUHI", "FAILS"),
    ERROR: Text("MASUKAN BELUM BENAR", "INPUTS ARE NOT VALID"),
}
_CALCULATED = Text("TELAH DIHITUNG", "CALCULATED")
_GOVERNING = Text("Menentukan: ", "Governing: ")
_MEND = Text("Periksa: ", "Mend: ")


def domain_test(domain: Domain, cell: str) -> str:
    tests = [f"{cell}{'>=' if domain.low_allowed else '>'}{excel_literal(domain.low)}"]
    tests.append(f"{cell}<={excel_literal(domain.high)}")
    if domain.step:
        tests.append(f"MOD({cell},{excel_literal(domain.step)})=0")
    return f"AND({','.join(tests)})"


class Formulas:
    def __init__(
        self,
        language: Language,
        row_of: Mapping[str, int],
        body: range,
        faults_row: int,
        measures: Mapping[Measure, Position],
    ) -> None:
        """`body` is the rows of the sections. The refusals stand between it and the count of faults."""
        self.language = language
        self._row_of = row_of
        self._measures = {measure.key: position for measure, position in measures.items()}
        self._body = body
        self._faults_row = faults_row
        self._faults = address((faults_row, c.VALUE))

    def cell(self, key: str, column: int = c.VALUE) -> str:
        return address(self._measures.get(key) or (self._row_of[key], column))

    def _range(self, column: int, last: int | None = None) -> str:
        letter = column_letters(column)
        return f"{letter}{self._body[0]}:{letter}{last or self._body[-1]}"

    def _excel(self, expr: Expr) -> str:
        return in_excel(expr, self.cell, self.language)

    def _guarded(self, formula: str, result: Callable[[State], CellValue], waiting: str = DASH) -> Live:
        """No result is shown while any input is wrong: a blank would count as 0, and text as above every number."""
        return Live(
            f'IF({self._faults}=0,{formula},"{waiting}")', lambda state: result(state) if state.valid else waiting
        )

    def expression(self, expr: Expr, waiting: str = DASH) -> Live:
        compute = evaluator(expr)

        def result(state: State) -> CellValue:
            value: CellValue = compute(state.known)
            return NOT_APPLICABLE if value is None else value

        return self._guarded(self._excel(expr), result, waiting)

    def measure(self, measure: Measure) -> Live:
        """Always a number, as a chart reads it."""
        formula = self._excel(measure.formula)
        if measure.idle is not None:
            formula = f"IF({self._faults}=0,{formula},{excel_literal(measure.idle)})"
        return Live(formula, lambda state: state.known[measure.key])

    def symbols(self, value: Value) -> str | Live:
        """The formula as printed. Where it has cases, the cell shows the one that applies."""
        if value.shown_as:
            return value.shown_as(self.language)
        cases = symbols_by_case(lift(value.formula), lambda case: in_symbols(case, self.language))
        if isinstance(cases, Constant):
            return str(cases.value)
        return self.expression(cases if value.when is ALWAYS else where(value.when, cases, ""), waiting="")

    def repeat(self, quantity: Input | Value) -> Live:
        return self.expression(quantity if quantity.when is ALWAYS else where(quantity.when, quantity, NOTHING))

    def default(self, input: Input) -> Live:
        """A default that follows other inputs, until it is typed over."""
        fallback = self._in_words(input, input.fallback) if input.options else input.fallback
        formula = self._excel(fallback)
        if not input.options:
            numbers = [
                self.cell(v.key) for v in dict.fromkeys(variables(fallback)) if isinstance(v, Input) and not v.options
            ]
            formula = f'IF(COUNT({",".join(numbers)})={len(numbers)},{formula},"{DASH}")' if numbers else formula
        return Live(formula, lambda state: shown(input, state.known[input.key], self.language))

    def _in_words(self, choice: Input, expr: Expr) -> Expr:
        if isinstance(expr, Branch):
            return where(expr.condition, self._in_words(choice, expr.then), self._in_words(choice, expr.otherwise))
        assert isinstance(expr, Constant)
        return lift(DASH if expr.value is None else choice.option(expr.value).label)

    def fault(self, input: Input) -> Live:
        """1 if the input is wrong. An input that does not apply may be blank, 0 or a dash; an optional one a dash."""
        cell = self.cell(input.key)
        if input.options:
            right = f"OR({','.join(self._excel(input.is_(o.value)) for o in input.options if not o.refusal)})"
        else:
            otherwise = f'{cell}="{DASH}"' if input.if_absent else "FALSE"
            right = f"IF(ISNUMBER({cell}),{domain_test(input.domain, cell)},{otherwise})"
        if input.when is not ALWAYS:
            right = f'OR({right},AND(NOT({self._excel(input.when)}),OR({cell}="",{cell}="{DASH}",{cell}=0)))'
        applies = evaluator(input.when)
        return Live(
            f"IFERROR(IF({right},0,1),1)",
            lambda state: float(state.known[input.key] is None and not input.if_absent and applies(state.known)),
        )

    def input_status(self, input: Input) -> Live:
        fault, applies, fix = self.fault(input).result, evaluator(input.when), FIX(self.language)
        fine = '""' if input.when is ALWAYS else f'IF({self._excel(input.when)},"","{NOT_APPLICABLE}")'
        return Live(
            f'IF({self.cell(input.key, c.FAULT)}=0,{fine},"{fix}")',
            lambda state: fix if fault(state) else "" if applies(state.known) else NOT_APPLICABLE,
        )

    def refusal(self, refusal: Refusal) -> Live:
        formula = f"IF(SUM({self._range(c.FAULT)})=0,IFERROR(IF({self._excel(refusal.when)},1,0),1),0)"
        return Live(formula, lambda state: 0.0)

    def fault_count(self, inputs: Sequence[Input]) -> Live:
        faults = [self.fault(input).result for input in inputs]
        return Live(
            f"SUM({self._range(c.FAULT, self._faults_row - 1)})",
            lambda state: 0.0 if state.valid else float(sum(bool(fault(state)) for fault in faults)),
        )

    def check(self, check: Check, place: int) -> dict[int, str | Live]:
        def if_applicable(expr: Expr, otherwise: str | None = None) -> Live:
            if isinstance(expr, Input) and expr.if_absent and check.may_be_unbounded:
                expr = where(given(expr), expr, NOTHING)  # Its cell holds a dash, which is not what Python holds.
            return self.expression(expr if check.when is ALWAYS else where(check.when, expr, otherwise))

        left, right, status, used = (self.cell(check.key, n) for n in (c.VALUE, c.LIMIT, c.STATUS, c.UTILISATION))
        sign = check.nearest("sign")
        demand, limit = self._excel(check.demand), self._excel(check.limit)
        if isinstance(sign, Constant):
            demand, limit = (left, right) if check.comparisons[0].demand is check.comparisons[0].left else (right, left)
        ratio = f'IF({limit}>{excel_literal(SMALLEST_LIMIT)},({demand})/({limit}),"{DASH}")'
        if check.may_be_unbounded:
            ratio = f'IF(ISNUMBER({demand}),{ratio},"{DASH}")'
        top, weight = HIGHEST_RANKED_UTILISATION, RANK_OF_STRENGTH * (not check.detailing)
        rank = f"IF(ISNUMBER({used}),MIN({used},{top}),{top})"
        rank += f'+IF({status}="NG",{RANK_OF_FAILURE},0)+{weight}'

        def utilisation(state: State) -> CellValue:
            value = state.checks[check.id].utilisation
            return DASH if value is None else value

        return {
            c.VALUE: if_applicable(check.nearest("left")),
            c.SIGN: str(sign.value) if isinstance(sign, Constant) else if_applicable(sign, ""),
            c.LIMIT: if_applicable(check.nearest("right")),
            c.STATUS: if_applicable(where(check.rule, STATUS_WORDS["pass"], STATUS_WORDS["fail"])),
            c.UTILISATION: self._guarded(f'IF({status}="{NOT_APPLICABLE}","{DASH}",{ratio})', utilisation),
            c.RANK: self._guarded(
                f'IF({status}="{NOT_APPLICABLE}",-1,{rank})-{place}*{excel_literal(RANK_PER_PLACE)}',
                lambda state: state.checks[check.id].rank - place * RANK_PER_PLACE,
            ),
        }

    def verdict(self, row: int, inputs: Sequence[Input], checks: int) -> dict[int, str | Live]:
        """OK needs valid inputs, no error in any value, and every check answered."""
        labels, ranks, verdict = self._range(c.LABEL), self._range(c.RANK), address((row, c.SYMBOL))
        words = {code: text(self.language) for code, text in _VERDICT_WORDS.items()}
        words["OK"] = words["OK"] if checks else _CALCULATED(self.language)  # Where nothing is checked, nothing passes.
        sound = f"AND({self._faults}=0,ISNUMBER(SUM({self._range(c.VALUE)})),COUNT({ranks})={checks})"
        worst = f"MATCH(MAX({ranks}),{ranks},0)"
        last = self._faults_row - 1
        first_fault = f"INDEX({self._range(c.LABEL, last)},MATCH(1,{self._range(c.FAULT, last)},0))"
        governs, mend = _GOVERNING(self.language), _MEND(self.language)
        has_governing = f"AND(COUNT({ranks})>0,MAX({ranks})>-1)"
        faults = [(self.fault(input).result, input.label(self.language)) for input in inputs]

        def code(state: State) -> str:
            return ERROR if not state.valid else "NG" if state.governing and state.governing.status == "fail" else "OK"

        def reason(state: State) -> str:
            if not state.valid:
                return mend + next(label for fault, label in faults if fault(state))
            return governs + state.governing.label(self.language) if state.governing else ""

        def utilisation(state: State) -> CellValue:
            used = state.governing.utilisation if state.governing else ""
            return DASH if used is None else used

        return {
            c.SYMBOL: Live(
                f'IFERROR(IF({sound},IF(COUNTIF({self._range(c.STATUS)},"NG")=0,"OK","NG"),"{ERROR}"),"{ERROR}")', code
            ),
            c.FORMULA: Live(
                f'IF({verdict}="OK","{words["OK"]}",IF({verdict}="NG","{words["NG"]}","{words[ERROR]}"))',
                lambda state: words[code(state)],
            ),
            c.VALUE: Live(
                f'IF({self._faults}=0,IF({has_governing},"{governs}"&INDEX({labels},{worst}),""),"{mend}"&{first_fault})',
                reason,
            ),
            c.CLAUSE: self._guarded(
                f'IF({has_governing},INDEX({self._range(c.UTILISATION)},{worst}),"")', utilisation, waiting=""
            ),
        }

    def notes(self, notices: Sequence[Notice]) -> Live:
        lines = [(notice.when, f"• {notice.text(self.language)}") for notice in notices]
        tests = [(evaluator(when), line) for when, line in lines]
        formula = "&".join(f'IF({self._excel(when)},{excel_literal(line)}&CHAR(10),"")' for when, line in lines)
        return self._guarded(
            formula, lambda state: "".join(f"{line}\n" for applies, line in tests if applies(state.known)), waiting=""
        )


def shown(input: Input, value: float | str | bool | None, language: Language) -> CellValue:
    """An input as its cell holds it."""
    return DASH if value is None else input.option(value).label(language) if input.options else value
