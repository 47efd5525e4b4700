import math

import pandas as pd
import pytest

import bearing_xl
from bearing_xl.jobs import isolation
from tests.bearings import LAMPIRAN_E, ROOT, codes, write_schedule
from tests.commands import bearings, run

WORKBOOKS = ROOT / "workbooks"
SUPPORT = dict(weight=3000, characteristic_strength=150, post_yield_stiffness=3000, substructure_stiffness=40_000)
SUPPORT |= dict(yield_displacement=10, sd1=0.4, sds=0.9)


@pytest.mark.slow
def test_from_spans_to_forms_and_reports(tmp_path):
    demands, sized = tmp_path / "demands.xlsx", tmp_path / "sized.xlsx"
    spans = bearings("demands", WORKBOOKS / "spans.csv", "-o", demands)
    designs = bearings("design", demands, "-o", sized)
    for span, design in zip(spans, designs, strict=True):
        handed_on = {
            id: span["values"][id] for id in ("dead_load", "live_load", "movement", "rotation_x", "horizontal_force")
        }
        assert {id: design["inputs"][id] for id in handed_on} == pytest.approx(handed_on)
        assert (design["inputs"]["shear_modulus"], design["details"]) == (0.7, {"quantity": "10"})
        assert not [each for each in (*span["findings"], *design["findings"]) if "column" in each["code"]]
    assert [run(job, sized, "-o", tmp_path / job).exit_code for job in ("fill", "report")] == [0, 0]
    assert run("validate", tmp_path / "fill").exit_code == 0
    assert (tmp_path / "report" / "Span 2.pdf").exists()


def test_columns_pass_through_with_their_meaning_and_a_bad_span_gets_no_loads(tmp_path):
    (tmp_path / "b.csv").write_text(
        "name;span;girder_spacing;self_weight;added_dead_load;elastic_modulus;inertia;G;Lebar Gelagar;movement;Ket\n"
        ";m;m;;;;;kg/cm2;mm;;\n"
        "A;30;1,85;28;5;33.000;0,52;7,5;1.200;99;007\n"
        "B;x;1,85;28;5;33.000;0,52;7,5;1.200;;\n"
    )
    first, _ = bearing_xl.demands(tmp_path / "b.csv", tmp_path / "d.csv")
    good, bad = bearing_xl.design(tmp_path / "d.csv")
    assert codes(first, "warning").count("replaced_column") == 1 and "unknown_column" not in codes(first, "warning")
    assert (good.inputs["shear_modulus"], good.inputs["girder_width"]) == (pytest.approx(0.7355, abs=1e-4), 1200)
    assert (good.inputs["movement"], bad.verdict) == (first.values["movement"], "error")
    assert ";007" in (tmp_path / "d.csv").read_text()


def test_example_1_0_of_the_isolation_guide():
    bridge, *supports = bearing_xl.isolation(WORKBOOKS / "supports.csv")
    values = bridge.values
    assert (values["period"], values["damping"], values["damping_factor"]) == pytest.approx(
        (1.52, 0.33, 1.70), abs=0.0051
    )
    assert values["displacement"] / 25.4 == pytest.approx(1.75, abs=0.01)
    assert sum(each.values["shear"] for each in supports) == pytest.approx(values["base_shear"])


def test_supports_are_in_equilibrium_whether_or_not_they_yield():
    soft = SUPPORT | {"substructure_stiffness": 500, "fixed": "tidak", "sd1": None}
    bridge, stiff, elastic = bearing_xl.isolation(pd.DataFrame([SUPPORT, soft]))
    d = bridge.values["displacement"]
    for support, force in ((stiff, lambda x: 150 + 3 * x), (elastic, lambda x: 18 * x)):
        moved, shear = support.values["isolator_displacement"], support.values["shear"]
        assert (force(moved), support.inputs["substructure_stiffness"] * (d - moved) / 1000) == pytest.approx(
            (shear, shear)
        )
    period = 2 * math.pi * math.sqrt(6000 / 9.80665 / 40_000)
    assert bridge.values["base_shear_fixed"] == pytest.approx(6000 * 0.4 / period)


def test_no_convergence_is_an_error_and_no_number(monkeypatch):
    monkeypatch.setattr(isolation, "MOST_TRIALS", 3)
    (result,) = bearing_xl.isolation(pd.DataFrame([SUPPORT]))
    assert (result.verdict, codes(result), result.values) == ("error", ["not_converged"], {})


@pytest.mark.parametrize("change", [{"sd1": 0.5}, {"weight": "x"}, {"substructure_stiffness": 0}])
def test_a_faulty_support_stops_only_its_own_bridge(change):
    results = bearing_xl.isolation(
        pd.DataFrame([SUPPORT | {"group": "A"}, SUPPORT | {"group": "A"} | change, SUPPORT | {"group": "B"}])
    )
    assert {r.verdict for r in results[:-2]} == {"error"} and [r.verdict for r in results[-2:]] == ["pass", "pass"]


def test_link_properties(tmp_path):
    bearing_xl.links(WORKBOOKS / "lead-rubber.csv", tmp_path / "lrb.csv", method="lrb", lang="en")
    table = pd.read_csv(tmp_path / "lrb.csv").set_index(["Program", "Direction", "Field"])["Value"]
    assert table["SAP2000", "U1 (vertical)", "Effective Stiffness"] == pytest.approx(1388504, abs=1)
    assert table["MIDAS Civil", "Dy, Dz (horizontal)", "Yield Strength"] == pytest.approx(76.969 / 0.9, abs=0.001)
    schedule = write_schedule(tmp_path / "s.csv", [LAMPIRAN_E, LAMPIRAN_E | {"layers": 0}])
    assert "SDy, SDz (horizontal)  Stiffness  1609.5  kN/m" in run("links", schedule).stdout
    assert run("links", WORKBOOKS / "sites.csv", "--method", "spectrum").exit_code == 2
