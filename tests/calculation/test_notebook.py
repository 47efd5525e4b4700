from lxml import html

import bearing_xl
from tests.bearings import LAMPIRAN_B


def rows_of(result):
    return [[cell.text_content() for cell in row] for row in html.fromstring(result._repr_html_()).iter("tr")]


def test_a_result_is_drawn_as_a_table_of_its_checks_with_its_name_as_text():
    result = bearing_xl.check(**LAMPIRAN_B, name="<script>$a$")
    assert ["Rotation about x", "Eq. 10; 14.7.6.3.5d-1", "12.24", "6.71", "MPa", "1.824", "fail"] in rows_of(result)
    assert html.fromstring(result._repr_html_()).find("p").text_content() == "<script>$a$ (se-10-2015): fail"


def test_an_error_shows_its_findings_and_a_method_with_no_checks_its_values():
    assert "Dead load is missing" in bearing_xl.check()._repr_html_()
    assert ["area", "7854"] in rows_of(
        bearing_xl.check(method="pot", diameter=100, rubber_thickness=10, shear_modulus=1)
    )
