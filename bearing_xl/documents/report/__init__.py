"""The calculation report, typeset by typst."""
