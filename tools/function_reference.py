"""The reference page of the Excel functions."""

from collections import defaultdict
from collections.abc import Sequence

from bearing_udfs.catalogue import ArgumentHelp, Help, examples, help_for, scalar_plans
from bearing_udfs.ranges import RANGE_FUNCTIONS

from bearing_xl.calculation.language import Language, number_text
from bearing_xl.calculation.quantities import Given
from tools.reference import GENERATED, code, table


def _signature(help: Help) -> str:
    return code(f"{help.name}({', '.join(f'[{a.name}]' if a.optional else a.name for a in help.arguments)})")


def _typed(name: str, arguments: Sequence[Given], language: Language) -> str:
    def spelled(value: Given) -> str:
        return f'"{value}"' if isinstance(value, str) else number_text(value, language, 6)

    return code(f"={name}({(';' if language == 'id' else ',').join(map(spelled, arguments))})")


def _arguments(helps: Sequence[Help]) -> str:
    texts: dict[str, dict[str, None]] = defaultdict(dict)
    arguments: list[ArgumentHelp] = [argument for help in helps for argument in help.arguments]
    for argument in sorted(arguments, key=lambda each: (each.name, not each.optional)):
        if not any(text.startswith(argument.text.en) for text in texts[argument.name]):
            texts[argument.name][argument.text.en] = None
    return table(("Argument", "Meaning"), ((code(name), ". Or: ".join(each)) for name, each in texts.items()))


def function_reference() -> str:
    parts = [
        f"# Excel functions\n\n{GENERATED} Arguments in brackets are optional. Each example is written for a decimal "
        "point, then for a decimal comma. See [the add-ins](add-ins.md) for installing them.\n"
    ]
    rows: dict[str, list[tuple[Help, str, str]]] = defaultdict(list)
    for function, (arguments, expected) in examples():
        typed = "<br>".join(
            dict.fromkeys((_typed(function.name, arguments, "en"), _typed(function.name, arguments, "id")))
        )
        gives = expected if isinstance(expected, str) else number_text(expected, "en")
        rows[scalar_plans()[function.name][0].id].append((help_for(function), typed, gives))
    for method, entries in rows.items():
        lines = ((_signature(help), help.text.en, typed, gives) for help, typed, gives in entries)
        parts += [f"## {method}\n", table(("Function", "Gives", "Example", "Result"), lines)]
        parts.append(_arguments([help for help, _, _ in entries]))
    helps = [each.help for each in RANGE_FUNCTIONS]
    parts += [
        "## In the xlwings add-in only\n",
        table(("Function", "Gives"), ((_signature(h), h.text.en) for h in helps)),
    ]
    return "\n".join([*parts, _arguments(helps)])
