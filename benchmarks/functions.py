"""Each scalar function, against an empty one with as many arguments, through CallUDF: python -m benchmarks.functions"""

import inspect
import sys
import timeit
from functools import partial

from benchmarks.measuring import report
from tests.udfs.com_server import MISSING, start

server = start()

import bearing_udfs  # noqa: E402
import xlwings  # noqa: E402  Our functions must be declared after the stubs are in place.
from bearing_udfs.catalogue import examples  # noqa: E402


def empty_like(function):
    def EMPTY(*arguments):
        return 0.0

    EMPTY.__signature__ = inspect.signature(function)
    return xlwings.func(EMPTY)


timings = {}
for function, (arguments, _) in examples():
    bearing_udfs.EMPTY = empty_like(getattr(bearing_udfs, function.name))
    sent = (*arguments, *[MISSING] * (len(function.arguments) - len(arguments)))
    calls = [partial(server.CallUDF, "bearing_udfs", name, sent) for name in (function.name, "EMPTY")]
    rounds = [[timeit.timeit(call, number=100) / 100 for call in calls] for _ in range(15)]
    timings[function.name] = [min(times) for times in zip(*rounds, strict=True)]
slowest = max(timings, key=lambda name: timings[name][0] / timings[name][1])
met = [report(name, *timings[name], 0.5) for name in ("SHAPE_FACTOR", "ROTATION_CHECK", slowest)]
sys.exit(not all(met))
