"""The Excel functions, for xlwings. Bad arguments raise, and the add-in turns that into an error in the cell."""

from bearing_udfs.catalogue import scalar_plans
from bearing_udfs.ranges import RANGE_FUNCTIONS
from bearing_udfs.scalar import xlwings_function

globals().update({name: xlwings_function(plan) for name, (_, plan) in scalar_plans().items()})
globals().update({each.help.name: each.call for each in RANGE_FUNCTIONS})
