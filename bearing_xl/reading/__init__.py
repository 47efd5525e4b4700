"""The one reader, from cells to bearings. Every command reads through `reader.read_entries`."""
