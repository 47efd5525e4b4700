import re
import subprocess
from dataclasses import replace

import pytest

import bearing_xl
from bearing_xl.documents.review.letter import letter_bytes
from tests.bearings import LAMPIRAN_B, LAMPIRAN_E
from tests.libreoffice import needs_libreoffice

pytestmark = needs_libreoffice  # Poppler is installed with it.


def pages(results, language="en", **details):
    pdf = letter_bytes(results, details, language)
    text = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


@pytest.mark.parametrize("language", ["id", "en"])
def test_it_is_one_page_and_counts_the_failures_that_it_has_no_room_for(language):
    good, bad = bearing_xl.check(**LAMPIRAN_E), bearing_xl.check(**LAMPIRAN_B)
    results = [
        replace(each, name=f"N{n}x " + "W" * 200, file="f" * 200) for n, each in enumerate([good] * 50 + [bad] * 50)
    ]
    (page,) = pages(results, language, project="P" * 500)
    shown = [int(number) for number in re.findall(r"N(\d+)x", page)]
    assert min(shown) >= 50 and re.search(rf": {100 - len(shown)} \(\D*{50 - len(shown)} ", page)


def test_it_says_that_all_pass_only_if_they_do_and_takes_no_text_for_markup():
    good = bearing_xl.check(**LAMPIRAN_E, name="#panic() *a* $b$")
    assert all(
        text in pages([good], project="#pagebreak()")[0]
        for text in ("Every bearing passes", "#panic() *a* $b$", "#pagebreak()")
    )
    assert "Please mend" in pages([good, bearing_xl.check()])[0]
