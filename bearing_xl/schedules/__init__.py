"""Schedules: tables with one bearing per row."""
