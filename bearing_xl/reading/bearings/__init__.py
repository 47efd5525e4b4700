"""A calculation in any layout: where its bearings are, which cells are whose, and what each input is."""
