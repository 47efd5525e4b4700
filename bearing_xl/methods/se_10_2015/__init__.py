"""The ministry's guideline SE 10/SE/M/2015, for laminated and plain elastomeric bearings."""

from bearing_xl.methods.se_10_2015.sheet import METHOD

__all__ = ["METHOD"]
