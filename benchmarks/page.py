"""The page's keystroke against an empty request, and its drop against `validate`: python -m benchmarks.page"""

import http.client
import json
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import bearing_xl
from benchmarks.measuring import BEARING_XL, report, seconds
from tests.app.driving import App
from tests.bearings import LAMPIRAN_E, varied_bearings, write_schedule

IN_THE_BROWSER = """async (bodies) => {
  const timed = async (...request) => {
    const start = performance.now();
    await (await fetch(...request)).text();
    return (performance.now() - start) / 1000;
  };
  const times = [];
  for (const body of bodies) {
    times.push([await timed("design/keystroke", { method: "POST", body }), await timed("ping")]);
  }
  return times;
}"""


def keystrokes():
    """Each gives another load and another size, so that nothing is remembered from the last. Half of them fail."""
    for number in range(1000):
        bearing = LAMPIRAN_E | {"dead_load": 2000 + number / 10, "length": 700 + number % 97, "layers": 11 + number % 2}
        yield json.dumps({"method": "se-10-2015", **{f"in_{id}": str(value) for id, value in bearing.items()}})


def without_a_browser(app):
    connection = http.client.HTTPConnection("127.0.0.1", app.port)

    def timed(verb, path, body=None):
        start = time.perf_counter()
        connection.request(verb, app.base + path, body)
        response = connection.getresponse()
        response.read()
        assert response.status in (200, 204)
        return time.perf_counter() - start

    return [(timed("POST", "design/keystroke", body.encode()), timed("GET", "ping")) for body in keystrokes()]


def medians(pairs):
    return [statistics.median(each) for each in zip(*pairs, strict=True)]


def drop(page, forms):
    """From the moment that the browser has the files until it shows all their verdicts."""
    page.evaluate("document.addEventListener('change', () => (window.droppedAt = performance.now()), true)")
    page.set_input_files("#files", forms)
    elapsed = page.wait_for_function("document.getElementById('letter') && performance.now() - droppedAt").json_value()
    page.click("#clear")
    page.wait_for_selector(".dropzone")
    return elapsed / 1000


with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
    folder = Path(name)
    bearing_xl.fill(write_schedule(folder / "s.csv", varied_bearings(300, seed=1)), folder / "forms")
    app = App(folder)
    try:
        keystroke, empty = medians(without_a_browser(app))
        print(f"With no browser, a keystroke takes {keystroke / empty:.1f} times as long as an empty request.")
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(bypass_csp=True)
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(app.address)
        met = [report("a keystroke", *medians(page.evaluate(IN_THE_BROWSER, list(keystrokes()))), 1 / 3)]
        forms, command = sorted((folder / "forms").glob("B*.xlsx")), [*BEARING_XL, "validate", folder / "forms"]
        dropped, validated = zip(*((drop(page, forms), seconds(command, repeats=1)) for _ in range(3)), strict=True)
        met.append(report("300 dropped forms", min(dropped), min(validated), 1 / 1.5))
    finally:
        app.process.terminate()
        app.ended()
sys.exit(not all(met))
