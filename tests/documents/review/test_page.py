import re
from dataclasses import replace

from lxml import html

import bearing_xl
from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import same
from bearing_xl.calculation.result import WORST_FIRST
from bearing_xl.calculation.source import Source
from bearing_xl.documents.review.page import page_chunks, worst_first
from bearing_xl.reading.evidence import BY_LABEL
from tests.bearings import LAMPIRAN_E, varied_bearings

PASSING = bearing_xl.check(name="good", **LAMPIRAN_E)
FAILING = bearing_xl.check(name="bad", **{**LAMPIRAN_E, "rotation_x": 0.015})


def page(results, language="en", copies=None):
    return html.fromstring("".join(page_chunks(results, language, copies)).encode())


def texts(root, path):
    return [" ".join(element.text_content().split()) for element in root.xpath(path)]


def test_the_worst_come_first_and_only_passes_are_closed():
    revise = replace(PASSING, name="slip", findings=(Finding("x", "error", same("typed over")),))
    root = page([PASSING, revise, FAILING, bearing_xl.check(name="blank")])
    assert texts(root, "//table[@class='summary']//a") == ["blank", "bad", "slip", "good"]
    assert texts(root, "//details[@open]/summary/b") == ["blank", "bad", "slip"]
    assert texts(root, "//ul[@class='counts']//a") == ["1 error", "1 fail", "1 revise", "1 pass"]
    assert "fails:" in texts(root, "//details[@class='fail']//ul[@class='why']/li")[0]


def test_many_bearings_go_by_utilisation_and_every_link_has_its_target():
    results = [bearing_xl.check(**inputs) for inputs in varied_bearings(130, seed=1)]
    judged = [r for r in worst_first(results) if r.governing and r.governing.utilisation is not None]
    order = [(WORST_FIRST.index(r.verdict), -r.governing.utilisation) for r in judged]
    assert order == sorted(order)
    root = page(results)
    ids = root.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in root.xpath("//@href")} == set(ids)


def test_inputs_show_their_source_and_indonesian_has_a_decimal_comma():
    result = replace(PASSING, sources={"dead_load": Source("Data", "D12", "DL", "ton").because(BY_LABEL)})
    root = page([result], "id")
    assert texts(root, "//table[@class='inputs']//tr[td='D12']/td")[1:] == [
        "2400 kN",
        "Data",
        "D12",
        "DL",
        "ton",
        "Labelnya.",
    ]
    assert len(root.xpath("//ul[@class='defaults']/li")) == len(result.defaults) > 0
    assert all(re.fullmatch(r"\d,\d{3}", text) for text in texts(root, "//span[@class='bar']"))


def test_the_text_of_users_stays_text():
    words = '"><script>{{ 1 + 1 }}</script>'
    finding, source = Finding(words, "note", same(words)), Source(words, words, words, words)
    result = replace(PASSING, name=words, file="a\udcff", sheet=words, findings=(finding,), sources={"length": source})
    root = page([replace(result, details={"project": words})], copies={"a\udcff": "marked/a #1.xlsx"})
    assert not root.xpath("//script | //link | //*[@src]")
    assert texts(root, "//summary/b") == [words]
    assert "marked/a%20%231.xlsx" in root.xpath("//@href")
    assert "Marked copy: marked/a #1.xlsx" in texts(root, "//p/span")


def test_a_result_may_have_no_checks():
    root = page([replace(PASSING, checks=())])
    assert root.xpath("//details//table/@class") == ["inputs"]
