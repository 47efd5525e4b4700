"""Judging submitted workbooks: finding the inputs, calculating again, and auditing what is claimed."""
