"""Formulas: what they say, what they use and what they give."""
