"""Seeded workbooks in the layouts that engineers use, each with what a careful checker would make of it."""

import math
import random
from dataclasses import dataclass, replace
from pathlib import Path
from types import SimpleNamespace

import bearing_xl
from tests.bearings import codes, varied_bearing
from tests.validation.other_form.layouts import workings
from tests.validation.other_form.layouts.drawing import Book, Entry
from tests.validation.other_form.layouts.words import WORDS

MISMATCH = ("result_mismatch", "formula_overwritten")
FAULTS = {
    "wrong_formula": MISMATCH,
    "wrong_typed": MISMATCH,
    "stale": ("result_mismatch", "stale_result"),
    "false_ok": MISMATCH,
    "error_cell": ("error_cell",),
    "missing": ("missing_input",),
    "ambiguous": ("ambiguous_input",),
    "conflict": ("conflicting_input",),
    "hidden": ("hidden_content",),
}
# Each unit's size in kN, mm, MPa or rad, and the decimals that it is typed with.
UNITS = {"kN": (1, 1), "ton": (9.80665, 2), "kg": (0.00980665, 0), "N": (0.001, 0), "cm": (10, 2), "m": (1000, 4)}
UNITS |= {"kg/cm2": (0.0980665, 1), "kg/cm²": (0.0980665, 1)}
UNITS |= dict.fromkeys(("°", "deg", "derajat"), (math.pi / 180, 3))
LOADS = ("dead_load", "live_load", "movement", "rotation_x", "rotation_z", "rotation_tolerance", "shear_deformation")
PLAN = ("length", "width", "diameter", "girder_width")
THICKNESSES = ("layer_thickness", "cover_thickness", "plate_thickness")
MATERIALS = ("shear_modulus", "hardness", "yield_strength", "fatigue_threshold")
BOLTS = ("bolts", "bolt_diameter", "bolt_yield_strength")


@dataclass(frozen=True)
class Bearing:
    inputs: dict
    verdict: str
    any_of: tuple = ()


@dataclass(frozen=True)
class Case:
    path: Path
    description: str
    bearings: list


def generate(seed, folder):
    writer, path = _Writer(random.Random(seed)), Path(folder) / f"layout-{seed}.xlsx"
    writer.write(path)
    choices = ", ".join(f"{name}={choice!r}" for name, choice in vars(writer.style).items())
    description = f"seed {seed}: {choices}, faulty bearing {writer.victim}, input {writer.target}"
    return Case(path, description, [writer.expected(index) for index in writer.indexes])


def _style(rng):
    pick, style = rng.choice, SimpleNamespace()
    style.fault = fault = pick(list(FAULTS)) if rng.random() < 0.35 else None
    style.language = pick(["id", "id", "en"])
    style.kind = pick(["laminated"] * 4 + ["plain"])
    style.circular = rng.random() < 0.2
    style.layout = pick(["single"] * 5 + ["stacked", "sheets"] + ["columns", "rows"] * (fault != "hidden"))
    style.across = style.layout == "rows" or (style.layout != "columns" and rng.random() < 0.15 and fault != "hidden")
    style.side_by_side = style.layout in ("single", "sheets") and not style.across and rng.random() < 0.3
    style.common = style.layout != "single" and rng.random() < 0.5
    style.workings = pick(["live", "live", "typed", "typed", None])
    if fault in ("wrong_formula", "stale", "error_cell"):
        style.workings = "live"
    elif fault in ("wrong_typed", "false_ok"):
        style.workings = pick(["live", "typed"])
    elif fault in ("missing", "ambiguous", "conflict"):
        style.workings = None  # Workings would show which value was meant.
    style.workings_apart = (
        bool(style.workings) and style.layout in ("single", "columns", "rows") and rng.random() < 0.35
    )
    style.mark = pick([None, None, ",", "."]) if style.workings != "live" and fault != "ambiguous" else None
    places = ["above"] * 2 if style.across else ["right"] * 4 + ["left"]
    style.units = pick([*places, "{label} ({unit})", "{label} [{unit}]"] + ["text"] * 4 * bool(style.mark))
    style.symbols = pick(["none", "none", "cell", "cell", "{label} ({symbol})", "{label}, {symbol}", "{symbol}"])
    style.separator = pick([None, None, ":", "=", "label:", "label="])
    if style.separator == "label=" and style.symbols == "{label}, {symbol}":
        style.symbols = "{label} = {symbol}"
    style.case, style.numbering = pick([None] * 3 + ["upper", "lower"]), pick([None] * 3 + ["cell", "1.", "-"])
    for name in ("merged", "header", "cover", "girder", "bridge", "summary", "input_formulas", "shuffled"):
        setattr(style, name, rng.random() < 0.35)
    style.input_formulas &= not style.mark and fault not in ("stale", "ambiguous")
    style.summary |= fault == "conflict"
    style.stored = rng.random() < 0.7 or fault in ("stale", "error_cell")
    style.top, style.left, style.gap = pick([1, 1, 2, 5, 14]), pick([1, 1, 2, 3, 7]), pick([0, 1, 1, 2])
    style.force = "kN" if fault == "ambiguous" else pick(["kN"] * 4 + ["ton", "ton", "kg", "N"])
    style.plan, style.thickness = pick(["mm"] * 3 + ["cm", "m"]), pick(["mm"] * 5 + ["cm"])
    style.stress = pick(["MPa", "MPa", "MPa", "Mpa", "N/mm2", "N/mm²", "kg/cm2", "kg/cm²"])
    style.angle = pick(["rad", "rad", "rad", "radian", "Radians", "°", "derajat" if style.language == "id" else "deg"])
    return style


class _Writer:
    def __init__(self, rng):
        self.rng, self.style = rng, _style(rng)
        self.indexes = list(range(1 if self.style.layout == "single" else rng.randint(2, 4)))
        self.victim = rng.choice(self.indexes)
        self.optional = self._optional_inputs()
        self.shown, self.inputs, self.results = [], [], []
        for index in self.indexes:
            self._add_bearing(index)
        targets = {"missing": ("dead_load", "live_load", "movement", "layers", "layer_thickness", "width")}
        targets |= {"conflict": (*PLAN[:3], "layer_thickness", "layers"), "hidden": (*LOADS[:3], "layer_thickness")}
        self.target = rng.choice([key for key in targets.get(self.style.fault, LOADS[:1]) if key in self.inputs[0]])

    def expected(self, index):
        inputs, verdict = self.inputs[index], self.results[index].verdict
        fault = self.style.fault if index == self.victim else None
        if fault in ("missing", "ambiguous", "conflict"):
            return Bearing({}, "error", FAULTS[fault])
        if fault not in (None, "hidden") and verdict == "pass":
            verdict = "revise"
        return Bearing(inputs, verdict, FAULTS.get(fault, ()))

    def write(self, path):
        style, word, everyone = self.style, self._word, self.indexes
        book = Book(style, word("names").split("/"), word("header").split("/"), word("name"))
        draw, title, top, left = book.across if style.across else book.down, word("title"), style.top, style.left
        entries = {key: self._input(key) for key in self.inputs[0]}
        retyped = self._spoil_input(entries[self.target])
        common = [entries.pop(key) for key in MATERIALS if style.common and key in entries]
        ordered = self.rng.sample(list(entries), len(entries)) if style.shuffled else entries
        sections = {
            "loads": [entries[key] for key in ordered if key in LOADS],
            "geometry": [entries[key] for key in ordered if key not in LOADS],
            "workings": self._workings() if style.workings else [],
            "summary": self._summary(entries) if style.summary else [],
        }
        if style.layout in ("rows", "columns") and self.rng.random() < 0.6:
            sections["loads"] += sections.pop("geometry")
        headings = {section: word(section) for section in sections}

        sheet, row = None, top + 2
        if style.layout != "sheets" or common or style.bridge:
            sheet = book.sheet(word("bearing_sheet"), title, top, left)
        if style.bridge:
            row = draw(sheet, row, left, word("bridge"), self._bridge(), ["all"])
        if common:
            common = [replace(entry, values={"all": entry.values[0]}) for entry in common]
            row = draw(sheet, row, left, word("common"), common, ["all"])
        for group in [[index] for index in everyone] if style.layout in ("stacked", "sheets") else [everyone]:
            name = book.names[group[0]]
            if style.layout == "sheets":
                sheet, row = book.sheet(name, f"{title} - {name}", top, left), top + 2
            elif style.layout == "stacked":
                sheet.cell(row + 1, left, f"{title} - {name}")
                row += 2
            start = row
            for section, listed in sections.items():
                listed = [entry for entry in listed if any(index in entry.values for index in group)]
                if section == "workings" and style.workings_apart:
                    sheet, row = book.sheet(word("working_sheet"), title, top, left), top + 2
                if section == "geometry" and style.side_by_side:
                    row = max(row, draw(sheet, start, left + 8, headings[section], listed, group))
                elif listed:
                    row = draw(sheet, row, left, headings[section], listed, group)
        self._other_sheets(book)
        cell = book.cells.get((self.victim, self.target))
        if style.fault == "hidden":
            cell.parent.row_dimensions[cell.row].hidden = True
        book.save(path, style.stored, retyped and (cell, retyped))

    def _word(self, key):
        return self.rng.choice(WORDS[key][self.style.language])

    def _entry(self, key, unit, values, *rest):
        wording = "pad_thickness" if key == "layer_thickness" and self.style.kind == "plain" else key
        return Entry(key, self._word(wording), self.rng.choice(WORDS[wording]["symbol"]), unit, values, *rest)

    def _unit(self, key):
        style = self.style
        for keys, unit in (
            (LOADS[:2], style.force),
            (LOADS[3:6], style.angle),
            (PLAN, style.plan),
            (("movement", *THICKNESSES), style.thickness),
            (("bolt_diameter",), "mm"),
            (("hardness",), "Shore A"),
            ((*MATERIALS, "bolt_yield_strength"), style.stress),
        ):
            if key in keys:
                return unit
        return ""

    def _optional_inputs(self):
        pick, laminated = self.rng.choice, self.style.kind == "laminated"
        options = [
            (0.3 if laminated else 1, {"type": self.style.kind}),
            (0.5, {"girder_width": None}),
            (0.3, {"rotation_tolerance": pick([0.005, 0.005, 0.003])}),
            (0.15, {"rotation_z": pick([0.001, 0.002])}),
            (0.2, {"shear_deformation": pick([True, True, False])}),
            (0.3, {"hardness": pick([50, 55, 60])}),
            (0.7 * laminated, {"yield_strength": pick([240, 250, 345])}),
            (0.5 * laminated, {"fatigue_threshold": pick([31, 165])}),
            (0.2, dict(zip(BOLTS, (4, pick([16, 22, 25]), 400), strict=True))),
        ]
        return {key: value for share, option in options if self.rng.random() < share for key, value in option.items()}

    def _draw_inputs(self):
        while True:
            drawn = varied_bearing(self.rng)
            if (drawn.get("type", "laminated"), "diameter" in drawn) == (self.style.kind, self.style.circular):
                break
        keys = (*LOADS[:4], *PLAN[:3], "layers", *THICKNESSES, "shear_modulus")
        inputs = {key: abs(drawn[key]) for key in keys if key in drawn} | self.optional
        if "girder_width" in inputs:
            inputs["girder_width"] = 50 * (inputs.get("width", inputs.get("diameter")) // 50 + self.rng.randint(1, 4))
        if self.style.common and self.inputs:
            inputs["shear_modulus"] = self.inputs[0]["shear_modulus"]
        return inputs

    def _add_bearing(self, index):
        """The numbers are rounded in the sheet's units first, so that the truth is exactly what the sheet states."""
        fault = self.style.fault if index == self.victim else None
        tries_to_pass = 12 if self.rng.random() < 0.65 and fault != "false_ok" else 0
        while True:
            shown, inputs = {}, self._draw_inputs()
            if not inputs["live_load"] or (fault == "ambiguous" and inputs["dead_load"] < 1000):
                continue
            for key, value in inputs.items():
                factor, decimals = UNITS.get(self._unit(key), (1, 5))
                shown[key] = value if isinstance(value, str | bool) else round(value / factor, decimals)
                inputs[key] = shown[key] if factor == 1 else round(shown[key] * factor, 12)
            result, checks = bearing_xl.check(**inputs), workings.formulas(inputs)[1]
            parts = [part for check in checks for part in workings.parts(result, check)]
            borderline = any(abs((part.utilisation or 0) - 1) < 0.01 for part in parts)
            nothing_fails = all(workings.holds(result, check) for check in checks)
            if codes(result) or borderline or (fault == "false_ok" and nothing_fails):
                continue
            if result.verdict == "pass" or (tries_to_pass := tries_to_pass - 1) < 0:
                break
        self.shown.append(shown)
        self.inputs.append(inputs)
        self.results.append(result)

    def _input(self, key):
        values = {index: shown[key] for index, shown in enumerate(self.shown)}
        if key == "type":
            values = dict.fromkeys(values, self._word(values[0]))
        elif key == "shear_deformation":
            values = dict.fromkeys(values, self._word("yes" if values[0] else "no"))
        elif self.style.input_formulas and key in LOADS[:3]:
            for index, value in values.items():
                part = int(value * 0.7)
                values[index] = (
                    f"={part}+{round(value - part, 6)}" if part and key != "live_load" else f"={2 * value}/2"
                )
        unit = self._word("count") if key == "layers" else self._unit(key)
        return self._entry(key, unit, values, UNITS.get(unit, (1,))[0])

    def _spoil_input(self, entry):
        """Returns the value to type after the results are stored, if any."""
        value = entry.values[self.victim]
        if self.style.fault == "missing":
            del entry.values[self.victim]
        elif self.style.fault == "ambiguous":
            entry.values[self.victim] = f"{value / 1000:.3f}"
        elif self.style.fault == "stale":
            entry.values[self.victim] = round(value * 0.75, 2)
            return value
        return None

    def _workings(self):
        rng, fault, live, victim = self.rng, self.style.fault, self.style.workings == "live", self.victim
        (values, checks), (good, bad) = workings.formulas(self.inputs[0]), self._word("status").split("/")
        entries = {}
        for key, (formula, unit, decimals) in values.items():
            if key in workings.FACTORED and rng.random() < 0.7:
                continue
            typed = {index: round(workings.true_value(self.results[index], key), decimals) for index in self.indexes}
            cells = dict.fromkeys(typed, f"={formula}") if live else typed
            entries[key] = self._entry(key, unit, cells, 1, f"{0:.{decimals}f}")
        for check, condition in checks.items():
            typed = {index: good if workings.holds(self.results[index], check) else bad for index in self.indexes}
            cells = dict.fromkeys(typed, f'=IF({condition},"{good}","{bad}")') if live else typed
            entries[check] = entry = self._entry(f"check_{check}", "", cells)
            entry.label = entry.label.format(**workings.limits(self.inputs[0]))
        key = rng.choice(list(workings.SLIPS))
        cells = entries[key].values
        if fault == "wrong_formula":
            cells[victim] = cells[victim].replace(*workings.SLIPS[key])
        elif fault == "wrong_typed":
            cells[victim] = round(self.results[victim].values[key] * rng.choice([0.8, 1.15]), 2)
        elif fault == "error_cell":
            cells[victim] += rng.choice(["/AZ1", "*#REF!"])
        elif fault == "false_ok":
            failed = [check for check in checks if not workings.holds(self.results[victim], check)]
            entries[rng.choice(failed)].values[victim] = good
        return list(entries.values())

    def _summary(self, entries):
        repeats, linked = [], self.style.workings == "live" and self.rng.random() < 0.7
        for key in (*PLAN[:3], *THICKNESSES, "layers"):
            if key in entries:
                values = dict.fromkeys(self.indexes, f"={{{key}:shown}}") if linked else dict(entries[key].values)
                if self.style.fault == "conflict" and key == self.target:
                    value = values[self.victim]
                    values[self.victim] = value + 2 if key == "layers" else round(value * 1.2, 4)
                repeats.append(self._entry(key, entries[key].unit, values, entries[key].factor))
        return repeats

    def _bridge(self):
        data = [("span", "m", self.rng.choice([16, 25.6, 40])), ("bridge_width", "m", 7.5), ("slab", "mm", 200)]
        return [self._entry(key, unit, {"all": value}) for key, unit, value in [*data, ("girders", "", 4)]]

    def _other_sheets(self, book):
        if self.style.girder:
            name, title, *labels = self._word("girder_page").split("/")
            sheet = book.sheet(name, title, index=self.rng.choice([0, None]))
            data = [(25, "m"), (400, "mm"), (1300, "mm"), (14, "mm"), (290, "MPa"), (21.5, "kN/m"), (15.8, "kN/m")]
            for label, (value, unit) in zip(labels, data, strict=True):
                sheet.append([label, value, unit])
        if self.style.cover:
            name, title, label = self._word("cover_page").split("/")
            book.sheet(name, title, 6, 2, index=0).append([None, label, 2024])
