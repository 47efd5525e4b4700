"""What the formulas of a workbook say about its numbers, whatever they are called."""
