"""Understanding what people type: labels, numbers, units and choices."""
