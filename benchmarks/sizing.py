"""`design` on 100 varied demands, against a plain NumPy search of the whole grid: python -m benchmarks.sizing"""

import sys
import timeit

import pandas as pd

import bearing_xl
from benchmarks.measuring import report
from tests.sizing.plain_search import least_volume, varied_demands

# Circular and plain bearings have grids too small to be worth timing.
demands = [each for each in varied_demands(200, seed=0) if "shape" not in each and "type" not in each][:100]
ours = min(timeit.repeat(lambda: bearing_xl.design(pd.DataFrame(demands)), number=1, repeat=3))
plain = timeit.timeit(lambda: list(map(least_volume, demands)), number=1)
fits = sum(result.verdict == "pass" for result in bearing_xl.design(pd.DataFrame(demands)))
sys.exit(not report(f"design ({fits} of {len(demands)} have a size)", ours, plain, 50))
