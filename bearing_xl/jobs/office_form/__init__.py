"""Filling a form that is the user's own."""
