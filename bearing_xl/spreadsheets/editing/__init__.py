"""Changes to a copy of an existing workbook, which leave the rest of it byte for byte as it was."""
