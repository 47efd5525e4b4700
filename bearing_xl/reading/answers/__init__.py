"""A checker's answers to the reader's questions, and their use on the next workbook of the same layout."""
