"""The live form: its layout and formulas, how it is drawn, and how it is filled."""
