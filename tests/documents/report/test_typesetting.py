import subprocess
from dataclasses import replace

import pytest

import bearing_xl
from bearing_xl.calculation.engine import calculator
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import same
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.plots import Plot, Series
from bearing_xl.calculation.quantities import Input, Value
from bearing_xl.calculation.sections import Section
from bearing_xl.calculation.units import KN
from bearing_xl.documents.report.charts import axis
from bearing_xl.documents.report.rich_text import runs
from bearing_xl.documents.report.typesetting import pdf_bytes
from bearing_xl.documents.tables import problems
from bearing_xl.methods import get_method
from tests.bearings import LAMPIRAN_E
from tests.libreoffice import needs_libreoffice

METHOD = get_method("se-10-2015")
FORCE = Input("force", "F_a", KN, same("Force"))
DOUBLED = Value("doubled", "F_b", KN, same("Doubled"), 2 * FORCE)
PLOTS = [
    Plot(same("Loop"), same("Δ (mm)"), same("F_b (kN)"), [
        Series(same("Cycle"), [(120, 80), (100, 10), (-120, -80), (-100, -10), (120, 80)]),
        Series(same("Nothing"), []),
    ]),
    Plot(same("Spot"), same("T (s)"), same("S_a (g)"), [Series(same("Here"), [(1.4, 0.35)], "point")]),
]  # fmt: skip
BARE = Method(
    "bare",
    same("DEMANDS"),
    same("No standard"),
    "Bare",
    (Section(same("Forces"), (FORCE, DOUBLED)),),
    headline=(DOUBLED,),
    plots=lambda known: PLOTS,
)


def pages(result, language="en", method=METHOD):
    pdf = pdf_bytes(method, result, problems(result), None, language)
    text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True, check=True).stdout
    return [" ".join(page.replace("\u200b", "").split()) for page in text.decode().split("\f")[:-1]]


@needs_libreoffice
@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "en",
            ["PASSES", "11.444", "6.7102 MPa", "= 2400 + 1200", "5400 kN", "0.005 rad assumption", "not an official"],
        ),
        ("id", ["MEMENUHI", "11,444", "6,7102 MPa", "SNI 3967", "0,005 rad asumsi", "Bukan dokumen resmi"]),
    ],
)
def test_lampiran_e_shows_its_working(language, expected):
    text = " ".join(pages(bearing_xl.check(**LAMPIRAN_E), language))
    assert [part for part in expected if part not in text] == []
    assert "_" not in text


@needs_libreoffice
def test_a_failure_is_on_every_page_and_its_remedy_on_the_first():
    result = bearing_xl.check(**LAMPIRAN_E | {"layers": 11})
    printed = pages(replace(result, findings=(Finding("remedy", "note", same("Use 12 layers.")),)))
    assert all("FAILS" in page and "PASSES" not in page for page in printed)
    assert "184 mm is below the 200 mm needed" in printed[0]
    assert "Remedy: Use 12 layers." in printed[0]
    assert f"Page 2 of {len(printed)}" in printed[1]


@needs_libreoffice
def test_what_users_type_stays_text():
    typed = '#panic("x") $a$ @b *c* =1+1 h_ri // \\'
    result = replace(bearing_xl.check(**LAMPIRAN_E), name="N" * 5000, details={"project": typed + "\x00\ud800"})
    assert typed in pages(result)[0]


@needs_libreoffice
def test_a_method_with_no_checks_is_calculated_and_does_not_pass():
    text = " ".join(pages(calculator(BARE).calculate({"force": 21.0}), method=BARE))
    assert all(part in text for part in ("CALCULATED", "42 kN", "Cycle", "−150", "Here"))
    assert "PASSES" not in text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("θ_s,x / h_ri²", "θ[s,x] / h[ri]²"),
        ("max(h_ri, ΔF_TH)", "max(h[ri], ΔF[TH])"),
        ("sin(α_1) · ln(T_eff)^0,3", "sin(α[1]) · ln(T[eff])[0,3]"),
        ("Give `dead_load` or live_load.", "Give `dead_load` or live_load."),
    ],
)
def test_symbols_get_subscripts_and_ids_do_not(text, expected):
    assert "".join(part if kind == "plain" else f"[{part}]" for kind, part in runs(text)) == expected


@pytest.mark.parametrize(
    ("values", "ends"),
    [([-120, 120], ("−150", "150")), ([0.35], ("0", "0.35")), ([], ("0", "0.2")), ([-3], ("−3", "0"))],
)
def test_an_axis_covers_its_values_in_round_steps(values, ends):
    ticks = axis(values).ticks("en")
    assert (ticks[0], ticks[-1]) == ((0, ends[0]), (pytest.approx(1), ends[1]))
