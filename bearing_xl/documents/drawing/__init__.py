"""The drawing of a pad: one list of shapes, written as SVG or DXF."""
