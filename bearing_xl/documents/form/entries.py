"""The formulas around an input's yellow cell: what is wrong with it, and the value that the calculation takes."""

from bearing_xl.calculation.evaluation import evaluator
from bearing_xl.calculation.expression import ALWAYS, Branch, Constant, Expr, lift, where
from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.notation import NOT_APPLICABLE, excel_literal, in_excel
from bearing_xl.calculation.quantities import Domain, Input
from bearing_xl.documents.form import cells as c
from bearing_xl.documents.form.cells import DASH, Addresses, Live, is_interpreted
from bearing_xl.spreadsheets.model import CellValue

FIX = Text("ISI!", "FIX!")


def domain_test(domain: Domain, cell: str) -> str:
    cell = f"ABS({cell})" if domain.by_size else cell
    tests = [f"{cell}{'>=' if domain.low_allowed else '>'}{excel_literal(domain.low)}"]
    tests.append(f"{cell}<={excel_literal(domain.high)}")
    if domain.step:
        tests.append(f"MOD({cell},{excel_literal(domain.step)})=0")
    return f"AND({','.join(tests)})"


def shown(input: Input, value: float | str | bool | None, language: Language, none: str | None = DASH) -> CellValue:
    """An input as a cell holds it."""
    return none if value is None else input.option(value).label(language) if input.options else value


class Entries:
    def __init__(self, addresses: Addresses, language: Language) -> None:
        self._addresses, self._language = addresses, language

    def cells(self, input: Input) -> dict[int, Live]:
        cells = {c.STATUS: self._status(input), c.FAULT: self.fault(input)}
        if is_interpreted(input):
            cells[c.USED] = self._used(input)
        if not isinstance(input.fallback, Constant):  # It follows other inputs, until it is typed over.
            cells[c.VALUE] = self._showing(input, self._default(input, ""), none="")
        return cells

    def fault(self, input: Input) -> Live:
        """1 if the input is wrong. An optional one may be blank or a dash; one that does not apply may be 0 too."""
        cell = self._addresses.at(input.key, c.VALUE)
        is_empty = f'OR({cell}="",{cell}="{DASH}")'
        if input.options:
            right = f"OR({','.join(self._is_chosen(input, o.value) for o in input.options if not o.refusal)})"
        else:
            right = f"IF(ISNUMBER({cell}),{domain_test(input.domain, cell)},FALSE)"
        if not input.required:
            right = f"OR({right},{is_empty})"
        if input.when is not ALWAYS:
            right = f"OR({right},AND(NOT({self._excel(input.when)}),OR({is_empty},{cell}=0)))"
        applies = evaluator(input.when)
        return Live(
            f"IFERROR(IF({right},0,1),1)",
            lambda state: float(state.known[input.key] is None and input.required and applies(state.known)),
        )

    def _status(self, input: Input) -> Live:
        fault, applies, fix = self.fault(input).result, evaluator(input.when), FIX(self._language)
        fine = '""' if input.when is ALWAYS else f'IF({self._excel(input.when)},"","{NOT_APPLICABLE}")'
        return Live(
            f'IF({self._addresses.at(input.key, c.FAULT)}=0,{fine},"{fix}")',
            lambda state: fix if fault(state) else "" if applies(state.known) else NOT_APPLICABLE,
        )

    def _used(self, input: Input) -> Live:
        """Its default if it is blank, and without its sign if it counts by size. Anything else is a fault."""
        cell, formula = self._addresses.at(input.key, c.VALUE), self._default(input, DASH)
        for option in (each for each in reversed(input.options) if not each.refusal):
            word = excel_literal(option.label(self._language))
            formula = f"IF({self._is_chosen(input, option.value)},{word},{formula})"
        if not input.options:
            formula = f"IF(ISNUMBER({cell}),{f'ABS({cell})' if input.domain.by_size else cell},{formula})"
        if input.when is not ALWAYS:
            formula = f'IF({self._excel(input.when)},{formula},"{DASH}")'
        return self._showing(input, formula, none=DASH)

    def _default(self, input: Input, none: str) -> str:
        def written(expr: Expr) -> Expr:
            if isinstance(expr, Branch):
                return where(expr.condition, written(expr.then), written(expr.otherwise))
            if isinstance(expr, Constant) and (input.options or expr.value is None):
                return lift(none if expr.value is None else input.option(expr.value).label)
            return expr

        formula = self._excel(written(input.fallback))
        # A reference to a blank cell would give 0.
        return f'IF(ISNUMBER({formula}),{formula},"{none}")' if isinstance(input.fallback, Input) else formula

    def _showing(self, input: Input, formula: str, none: str) -> Live:
        return Live(formula, lambda state: shown(input, state.known[input.key], self._language, none))

    def _is_chosen(self, input: Input, value: str | bool) -> str:
        return in_excel(input.is_(value), lambda key: self._addresses.at(key, c.VALUE), self._language)

    def _excel(self, expr: Expr) -> str:
        return in_excel(expr, self._addresses.of, self._language)
