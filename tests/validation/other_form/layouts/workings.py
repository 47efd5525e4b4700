"""The calculation as an engineer would type it, in kN, mm, MPa and rad."""

DEFAULTS = {"rotation_tolerance": "0.005", "yield_strength": "240", "fatigue_threshold": "31"}
DEFAULTS |= {"rotation_z": "{rotation_x}", "layers": "1"}
FACTORED = {"factored_dead": ("dead_load", 1.3), "factored_live": ("live_load", 1.8)}
# Text to replace in a formula, and what a slip leaves there.
SLIPS = {"shape_factor": ("*{layer_thickness}", "*{layer_thickness}/2"), "stress_total": ("total_load", "dead_load")}


def limits(inputs):
    if inputs.get("type") == "plain":
        return {"cap": "5.5", "gs": "1.0"}
    return {"cap": "7", "gs": "1.0"} if inputs.get("shear_deformation", True) else {"cap": "7.7", "gs": "1.1"}


def formulas(inputs):
    """Values as {id: (formula, unit, decimals)}, and checks as {id: condition}."""
    plain, circular, limit = inputs.get("type") == "plain", "diameter" in inputs, limits(inputs)
    shape = "{diameter}/(4*{layer_thickness})" if circular else "{area}/(2*{layer_thickness}*({length}+{width}))"
    values = {key: (f"{factor}*{{{load}}}", "kN", 1) for key, (load, factor) in FACTORED.items()}
    values |= {
        "total_load": ("{dead_load}+{live_load}", "kN", 1),
        "area": ("PI()*{diameter}^2/4" if circular else "{length}*{width}", "mm2", 0),
        "shape_factor": (shape, "", 2),
        "stress_total": ("{total_load}*1000/{area}", "MPa", 2),
        "stress_live": ("{live_load}*1000/{area}", "MPa", 2),
    }
    checks = {
        "stress": "{stress_total}<=" + limit["cap"],
        "stress_gs": "{stress_total}<=" + limit["gs"] + "*{shear_modulus}*{shape_factor}",
    }
    if not plain:
        values |= {
            "elastomer_thickness": ("2*{cover_thickness}+{layers}*{layer_thickness}", "mm", 1),
            "plates": ("{layers}+1", "", 0),
            "height": ("{elastomer_thickness}+{plates}*{plate_thickness}", "mm", 1),
            "plate_service": ("3*{layer_thickness}*{stress_total}/{yield_strength}", "mm", 3),
            "plate_fatigue": ("2*{layer_thickness}*{stress_live}/{fatigue_threshold}", "mm", 3),
        }
        checks["plate"] = "{plate_thickness}>=MAX({plate_service},{plate_fatigue})"
    height, rubber = ("{layer_thickness}",) * 2 if plain else ("{height}", "{elastomer_thickness}")
    checks["stability"] = height + ("<={diameter}/4" if circular else "<=MIN({length},{width})/3")
    if inputs.get("shear_deformation", True):
        checks["shear"] = rubber + ">=2*{movement}"
    if not circular:
        along = "0.5*{shear_modulus}*{shape_factor}*({length}/{layer_thickness})^2*{design_rotation_x}/{layers}"
        across = along.replace("length", "width").replace("{design_rotation_x}", "({rotation_z}+{rotation_tolerance})")
        values["design_rotation_x"] = ("{rotation_x}+{rotation_tolerance}", "rad", 5)
        values["rotation_stress_x"] = (along, "MPa", 2)
        checks["rotation"] = "{stress_total}>=MAX({rotation_stress_x}," + across + ")"

    def with_defaults(formula):
        for key in DEFAULTS.keys() - inputs.keys():
            formula = formula.replace(f"{{{key}}}", DEFAULTS[key])
        return formula

    values = {key: (with_defaults(formula), *rest) for key, (formula, *rest) in values.items()}
    return values, {key: with_defaults(condition) for key, condition in checks.items()}


def true_value(result, key):
    if key in FACTORED:
        load, factor = FACTORED[key]
        return factor * result.inputs[load]
    return result.values[key]


def parts(result, check):
    """The method's checks that one status on the sheet stands for."""
    ids = ("rotation_x", "rotation_z") if check == "rotation" else (check,)
    return [part for part in result.checks if part.id in ids]


def holds(result, check):
    return all(part.status != "fail" for part in parts(result, check))
