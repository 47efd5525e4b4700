"""A mapping file: the user's own word on where the inputs are, for a layout that the labels do not settle."""

from __future__ import annotations

import difflib
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Text, join
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.quantities import Quantity
from bearing_xl.calculation.units import Unit, find_unit, measures
from bearing_xl.methods import get_method
from bearing_xl.reading.answers.answer import Answer, read_answer
from bearing_xl.reading.cells import as_text, wrong_unit
from bearing_xl.reading.layout.fields import EMPTY, Field
from bearing_xl.reading.layout.page import Page
from bearing_xl.reading.layout.tables import Grid
from bearing_xl.reading.map_arithmetic import MapArithmetic, NoNumberError, UnsettledUnitError, is_arithmetic
from bearing_xl.reading.words.lexicon import squash
from bearing_xl.reading.words.senses import Grade, Sense
from bearing_xl.spreadsheets.formulas.tree import Reference, Tree, parse, walk
from bearing_xl.spreadsheets.model import Cell, CellError, Position
from bearing_xl.spreadsheets.readers.decoding import decode
from bearing_xl.spreadsheets.refusals import UnreadableFile

_SECTIONS = ("cells", "labels", "units")
_IGNORED = Sense(words=frozenset({"superseded"}))
_UNREADABLE = Text(
    "Berkas peta tidak dapat dibaca sebagai TOML ({cause}).", "The map cannot be read as TOML ({cause})."
)
_NOT_A_SECTION = Text(
    '"{key}" tidak dikenal. Peta berisi bagian [cells], [labels] dan [units], dengan nilai dalam tanda kutip.',
    '"{key}" is not known. A map has the sections [cells], [labels] and [units], with values in quotes.',
)
_NOT_AN_INPUT = Text(
    '"{id}" bukan masukan atau nilai metode ini. Apakah maksudnya `{near}`?',
    '"{id}" is not an input or a value of this method. Did you mean `{near}`?',
)
_NOT_A_CELL = Text(
    '"{text}" bukan alamat sel atau hitungan sel. Tulislah seperti "Data!D6" atau "(D4 + D5) / 2".',
    '"{text}" is not a cell, nor arithmetic on cells. Write it as "Data!D6" or "(D4 + D5) / 2".',
)
_UNUSED = Text(
    "Isi peta ini tidak dipakai, karena lembar atau labelnya tidak ada di sini: {keys}. Periksa ejaannya.",
    "These entries of the map were not used, because their sheet or label is not here: {keys}. Check the spelling.",
)
_NO_NUMBER = Text(
    "Peta menghitung `{id}` dari {cell}, yang tidak berisi angka. Isilah sel itu, atau perbaiki peta.",
    "The map works `{id}` out from {cell}, which holds no number. Fill that cell in, or mend the map.",
)
_NO_UNIT = Text(
    'Hitungan `{id}` di peta memakai sel bersatuan "{unit}". Periksa selnya, atau tulis satuan hasilnya di [units].',
    'The map works `{id}` out from a cell in "{unit}". Check its cells, or give the unit of the result in [units].',
)


@dataclass
class Mapping:
    """Plain data, so that it can go to another process."""

    method: str
    cells: dict[str, Tree]
    labels: dict[str, str | None]
    units: dict[str, Unit]
    answers: Sequence[Answer] = ()

    @property
    def names_cells(self) -> bool:
        """Answers alone do not change how a workbook is first read."""
        return bool(self.cells or self.labels or self.units)

    def apply(self, pages: Sequence[Page]) -> list[Finding]:
        """What the workbook lacks is passed over with a warning, so that one map can serve a mixed folder."""
        unused = dict.fromkeys(self.labels)
        quantities = _quantities(get_method(self.method))
        for each in (field for page in pages for field in page.fields):
            texts = (each.label, *each.beside, *each.above)
            if (label := next((text for text in map(squash, texts) if text in self.labels), None)) is not None:
                _name(each, self.labels[label])
                unused.pop(label, None)
        busiest = max(pages, key=lambda page: (sum(bool(f.sense.named) for f in page.fields), len(page.sheet.cells)))
        by_name = {None: busiest} | {page.name.casefold(): page for page in pages}
        for id, tree in self.cells.items():
            homes = {
                ref: by_name.get(ref.sheet and ref.sheet.casefold()) for ref in walk(tree) if isinstance(ref, Reference)
            }
            found = {ref: list(_fields_in(page, ref)) for ref, page in homes.items() if page}
            if len(found) < len(homes):
                unused[id] = None
            else:
                for other in (f for page in pages for f in page.fields if id in f.sense.named):
                    other.retired = True
                for each in (
                    found[tree]
                    if isinstance(tree, Reference)
                    else [self._worked_out(tree, found, quantities[id], busiest)]
                ):
                    _name(each, id)
        for each in (field for page in pages for field in page.fields):
            if unit := next((self.units[id] for id in each.sense.named if id in self.units), None):
                each.unit, each.strange_unit = (each.unit if each.is_worked_out else unit), ""
        return [Finding("unused_map_entry", "warning", _UNUSED.format(keys=", ".join(unused)))] if unused else []

    def _worked_out(self, tree: Tree, found: dict[Reference, list[Field]], quantity: Quantity, page: Page) -> Field:
        used = [each for fields in found.values() for each in fields]
        first = used[0] if used else Field(page.name, min(page.sheet.cells, default=(1, 1)), EMPTY)
        result = replace(first, unit=quantity.unit, whole=False, is_worked_out=True, abreast=1, by_row=False, grid=None)
        try:
            result.number = MapArithmetic(found, quantity.unit, self.units.get(quantity.id)).result(tree)
            result.cell, result.strange_unit = Cell(result.number), ""
        except UnsettledUnitError as error:
            raise UserError(_NO_UNIT.format(id=quantity.id, unit=error)) from None
        except NoNumberError as error:
            raise UserError(_NO_NUMBER.format(id=quantity.id, cell=error), "invalid_input") from None
        except (ArithmeticError, ValueError, TypeError):
            result.number, result.cell = None, Cell(CellError("#VALUE!"))
        for each in used:
            each.retired = True
        page.fields.append(result)
        return result


def _name(field: Field, id: str | None) -> None:
    field.sense = Sense({id: Grade.SURE}, exact=True) if id else _IGNORED
    field.mapped, field.retired, field.foreign = id is not None, id is None, False


def _fields_in(page: Page, reference: Reference) -> Iterator[Field]:
    """A row or a column of cells holds a bearing in each."""
    top, left, bottom, right = reference.area
    places: list[Position] = list(product(range(top, bottom + 1), range(left, right + 1)))
    known = {each.position: each for each in page.fields if not each.blank and each.whole}
    for order, place in enumerate(places):
        each = known.get(place)
        if each is None:
            cell = page.sheet.cells.get(place, EMPTY)
            beside = page.sheet.value((place[0], place[1] + 1))
            each = Field(page.name, place, cell, unit=find_unit(as_text(beside) or "?"), gaps=[place])
            page.fields.append(each)
        if top == bottom and left < right:
            each.abreast, each.order = len(places), order
        elif top < bottom and not each.by_row:
            each.by_row, each.grid = True, each.grid or _LISTED
        yield each


_LISTED = Grid([], {1: ()}, 1)


def _quantities(method: Method) -> dict[str, Quantity]:
    return {**method.values, **method.inputs}


def read_mapping(path: Path, method_id: str) -> Mapping:
    try:
        return _mapping(tomllib.loads(decode(path.read_bytes()).replace("\r\n", "\n").replace("\r", "\n")), method_id)
    except (OSError, tomllib.TOMLDecodeError, UnreadableFile) as error:
        problem = _UNREADABLE.format(cause=error.strerror if isinstance(error, OSError) else error)
    except UserError as error:
        problem = error.text
    raise UserError(join([str(path), problem], ": "))


def _mapping(document: dict[str, object], method_id: str) -> Mapping:
    sections: dict[str, dict[str, str]] = {name: {} for name in _SECTIONS}
    answers = document.pop("answers", [])
    if not isinstance(answers, list):
        raise UserError(_NOT_A_SECTION.format(key="answers"))
    for key, section in document.items():
        if (
            key not in sections
            or not isinstance(section, dict)
            or not all(isinstance(v, str) for v in section.values())
        ):
            raise UserError(_NOT_A_SECTION.format(key=key))
        sections[key] = section
    inputs = _quantities(get_method(method_id))

    def known(id: str) -> str:
        if id not in inputs:
            raise UserError(_NOT_AN_INPUT.format(id=id, near=difflib.get_close_matches(id, inputs, 1, 0)[0]))
        return id

    units = {}
    for id, text in sections["units"].items():
        input, unit = inputs[known(id)], find_unit(text)
        if unit is None or not measures(unit, input.unit):
            raise wrong_unit(input, text)
        units[id] = unit
    cells = {known(id): _cells(text) for id, text in sections["cells"].items()}
    labels = {squash(label): None if id == "ignore" else known(id) for label, id in sections["labels"].items()}
    return Mapping(
        method_id, cells, labels, units, [read_answer(number, each) for number, each in enumerate(answers, 1)]
    )


def _cells(text: str) -> Tree:
    written = text.strip().removeprefix("=")
    tree = parse(written)
    if not is_arithmetic(tree) and "!" in written:  # A sheet's name with a space in it needs no quotes here.
        sheet, _, cells = written.rpartition("!")
        tree = parse(f"'{sheet.replace(chr(39), 2 * chr(39))}'!{cells}")
    if not is_arithmetic(tree):
        raise UserError(_NOT_A_CELL.format(text=text))
    return tree
