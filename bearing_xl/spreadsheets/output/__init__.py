"""New tables, and the safe saving of any file."""
