"""The Excel functions, for xlwings: one for each function that a method declares."""

from bearing_udfs.scalar import xlwings_function
from bearing_xl.calculation.plan import plan
from bearing_xl.methods import METHOD_IDS, get_method

globals().update(
    (function.name, xlwings_function(plan(method, function)))
    for method in map(get_method, METHOD_IDS)
    for function in method.functions
)
