"""Where things stand on a sheet: which texts label a number, in which table, and under which heading."""
