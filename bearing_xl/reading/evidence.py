"""How an input was established, in words."""

from bearing_xl.calculation.language import Text

BY_FORM = Text("Sel masukan pada formulir.", "The form's own input cell.")
BY_HEADER = Text("Judul kolomnya.", "Its column's header.")
BY_LABEL = Text("Labelnya.", "Its label.")
BY_MAP = Text("Ditentukan dalam peta.", "Named in the map.")
BY_CHECKER = Text("Dipilih oleh pemeriksa.", "Chosen by the checker.")
BY_FORMULAS = Text("Dipakai demikian oleh rumus di {cells}.", "The formulas in {cells} use it so.")
BY_LABEL_AND_FORMULAS = Text("Labelnya, dan rumus di {cells}.", "Its label, and the formulas in {cells}.")
BY_LIMITS = Text("Tidak ada gerakan, dan dihitung sebagai tumpuan tetap.", "No movement, and calculated as fixed.")
SUMMED = Text("Jumlah dari {cells}.", "The sum of {cells}.")
DERIVED = Text("Dihitung balik dari {label} di {cell}.", "Worked back from {label} in {cell}.")
