"""A zero that nobody typed: what a formula makes of an empty cell, or puts in place of an error."""

from collections.abc import Iterator
from pathlib import Path

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method
from bearing_xl.reading.cells import located
from bearing_xl.reading.entry import Entry
from bearing_xl.spreadsheets.formulas.tree import Call, Reference, parse
from bearing_xl.spreadsheets.model import Place, Workbook, address, position_of

_LONGEST_CHAIN = 20
_EMPTY = Text(
    "Nilainya 0 hanya karena {cell} kosong. Isilah sel itu; ketik 0 bila memang nol.",
    "It is 0 only because {cell} is empty. Fill that cell in; type 0 if it really is zero.",
)
_MASKED = Text(
    "Nilainya 0, dan rumus di {cell} menjadikan galat 0. Perbaiki pencariannya, atau ketik 0 bila memang nol.",
    "It is 0, and the formula in {cell} turns an error into 0. Mend its look-up, or type 0 if it really is zero.",
)


def hollow_zeros(workbook: Workbook, path: Path | None, method: Method, entry: Entry) -> Iterator[Finding]:
    """Of the required inputs. A bearing that does not shear needs no movement."""
    zeros = [id for id, value in entry.given.items() if value == 0 and method.inputs[id].required]
    if entry.given.get("shear_deformation") is False and "movement" in zeros:
        zeros.remove("movement")
    sources = entry.sources() if zeros and workbook.formulas_readable else {}
    for id, source in ((id, sources[id]) for id in zeros if id in sources):
        if why := _why_zero(workbook, (source.sheet, position_of(source.cell))):
            finding = Finding("missing_input", "error", why, input=id)
            yield located(finding, path, source.sheet, source.cell, source.label)


def _why_zero(workbook: Workbook, place: Place) -> Text | None:
    sheets = {each.name.casefold(): each for each in workbook.sheets}
    for _ in range(_LONGEST_CHAIN):
        name, position = place
        if name.casefold() not in sheets:
            return None
        cell = sheets[name.casefold()].cells.get(position)
        if cell is None:
            return _EMPTY.format(cell=address(position))
        tree = parse(cell.formula) if cell.formula else None
        if isinstance(tree, Call) and tree.function in ("IFERROR", "IFNA") and tree.arguments[-1] == 0:
            return _MASKED.format(cell=address(position))
        if not isinstance(tree, Reference):
            return None
        place = tree.sheet or name, tree.area[:2]
    return None
