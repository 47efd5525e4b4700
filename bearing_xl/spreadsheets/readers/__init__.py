"""From a file of any kind to a `Workbook`. `read.py` is the way in."""
