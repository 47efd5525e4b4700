import pytest

import bearing_xl
from bearing_xl.documents.tables import problems
from tests.bearings import LAMPIRAN_E


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"layer_thickness": 14}, "S = 13.1 is above the limit of 12 "),  # 536,500 / (2930 × 14)
        ({"layer_thickness": 50}, "S = 3.66 must be above 4 "),
        ({"shear_modulus": 0.5}, "G = 0.5 MPa is below the 0.6 MPa needed"),
        ({"shear_modulus": 1.3001}, "G = 1.3001 MPa is above the limit of 1.3 MPa"),
    ],
)
def test_the_reason_names_the_end_of_the_range_that_is_broken(change, reason):
    assert any(reason in text.en for text in problems(bearing_xl.check(**LAMPIRAN_E | change)))
