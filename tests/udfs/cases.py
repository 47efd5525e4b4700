"""Calls of the closed-form functions, each with what the whole calculation of a bearing gives."""

import random

from bearing_udfs.catalogue import example_of, examples

import bearing_xl
from bearing_xl.methods import METHOD_IDS, get_method
from tests.bearings import varied_inputs


def good_calls(per_function):
    calls = []
    for method in map(get_method, METHOD_IDS):
        results = [bearing_xl.check(method=method.id, **given) for given in varied_inputs(method.id, 200, seed=3)]
        for function in method.functions:
            found = (example_of(method, function, result) for result in results)
            calls += [
                (function.name, *example) for example, _ in zip(filter(None, found), range(per_function), strict=False)
            ]
    return calls


def bad_calls(bad_values):
    """Each argument of each function in turn, given each bad value."""
    return [
        (function.name, [*arguments[:place], bad, *arguments[place + 1 :]])
        for function, (arguments, _) in examples()
        for place, argument in enumerate(function.arguments[: len(arguments)])
        for bad in bad_values
        if not (bad is True and True in argument.options.values())
    ]


def wild_calls(per_function):
    """Any numbers at all, to find where the two add-ins would differ about what is impossible."""
    rng = random.Random(4)
    return [
        (
            function.name,
            [rng.choice([0.0, -a, a * 40, a / 3, a, a]) if isinstance(a, float) else a for a in arguments[:count]],
        )
        for function, (arguments, _) in examples()
        for _ in range(per_function)
        for count in [rng.randint(sum(not each.optional for each in function.arguments), len(arguments))]
    ]


def in_python(name, arguments):
    import bearing_udfs

    try:
        return getattr(bearing_udfs, name)(*arguments)
    except ValueError:
        return None
