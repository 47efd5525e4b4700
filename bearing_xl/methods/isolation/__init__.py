"""An isolated bridge, by the simplified method of AASHTO's guide to seismic isolation.

These two are steps of one iteration, which `jobs.isolation` runs: a support at a displacement, and the whole bridge.
"""
