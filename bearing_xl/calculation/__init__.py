"""Quantities, units, expressions and results. Nothing here knows a standard or a file."""
