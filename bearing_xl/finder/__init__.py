"""Finding bearings by their labels, in a workbook of any layout."""
