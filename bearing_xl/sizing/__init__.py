"""Choosing dimensions: the loop of Lampiran A, searched with the method's own formulas."""
