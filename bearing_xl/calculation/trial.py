"""A method is tried on its own examples before anyone uses it."""

from collections.abc import Iterator, Mapping

from bearing_xl.calculation.declaration import named
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.errors import badly_declared
from bearing_xl.calculation.language import Text, join
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Given

_NO_EXAMPLE = Text(
    "`examples` kosong. Berikan paling sedikit satu dict masukan: fungsi Excel dan pengujian memakainya.",
    "`examples` is empty. Give at least one dict of inputs: the Excel functions and the tests use them.",
)
_IN_EXAMPLE = Text("Contoh {number}: {fault}", "Example {number}: {fault}")
_NO_SUCH_INPUT = Text("`{id}` bukan masukan metode ini.", "`{id}` is not one of this method's inputs.")
_WRONG_KIND = Text("`{id}` harus berupa {wanted}.", "`{id}` must be {wanted}.")
_A_NUMBER = Text("angka", "a number")
_NEVER_APPLIES = Text(
    "{row} tidak berlaku dalam contoh mana pun. Tambahkan contoh yang memakainya.",
    "{row} applies in none of the examples. Add one in which it does.",
)


def try_examples(method: Method) -> None:
    for stage in (_wrong_inputs, _wrong_results):
        if faults := list(stage(method)):
            raise badly_declared(method.id, faults)


def _wrong_inputs(method: Method) -> Iterator[Text]:
    if not method.examples:
        yield _NO_EXAMPLE
    for number, example in enumerate(method.examples, 1):
        yield from (_IN_EXAMPLE.format(number=number, fault=fault) for fault in _wrong_in(method, example))


def _wrong_in(method: Method, example: Mapping[str, Given]) -> Iterator[Text]:
    for id, value in example.items():
        if id not in method.inputs:
            yield _NO_SUCH_INPUT.format(id=id)
        elif options := [option.value for option in method.inputs[id].options]:
            if value not in options:
                yield _WRONG_KIND.format(id=id, wanted=join(map(repr, options), " / "))
        elif type(value) not in (int, float):
            yield _WRONG_KIND.format(id=id, wanted=_A_NUMBER)


def _wrong_results(method: Method) -> Iterator[Text]:
    results = calculator(method).examples()
    for number, result in enumerate(results, 1):
        if result.verdict == "error":
            errors = (finding.text for finding in result.findings if finding.severity == "error")
            yield from (_IN_EXAMPLE.format(number=number, fault=error) for error in errors)
    if any(result.verdict == "error" for result in results):
        return
    for value in method.values.values():
        if not any(value.id in result.values for result in results):
            yield _NEVER_APPLIES.format(row=named(value))
    for check in method.checks.values():
        if all(result.check(check.id).status == "not_applicable" for result in results):
            yield _NEVER_APPLIES.format(row=named(check))
