"""The real `bearing-xl app`, in a process of its own, and a browser on it."""

import http.client
import io
import os
import subprocess
import sys
import time
import zipfile
from contextlib import closing
from urllib.parse import urlsplit

from tests.bearings import ROOT

SUBMISSIONS = ROOT / "workbooks" / "submissions"


class App:
    def __init__(self, folder, *arguments, command=("app", "--no-browser"), variables=None):
        self.home, self.temporary = folder / "home", folder / "temporary"
        self.temporary.mkdir(exist_ok=True)
        settings = {"BEARING_XL_HOME": str(self.home), "TMPDIR": str(self.temporary), "LANGUAGE": "en"}
        self.process = subprocess.Popen(
            [sys.executable, "-m", "bearing_xl", *command, *map(str, arguments)],
            env=os.environ | settings | (variables or {}),
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )
        self.address = self.process.stdout.readline().strip()
        self.port, self.base = urlsplit(self.address).port, urlsplit(self.address).path.removesuffix("schedule")

    def ask(self, path, verb="GET", body=None, **headers):
        """The status, the text and the headers. A path that starts with a slash goes without the token."""
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            named = {name.replace("_", "-"): value for name, value in headers.items()}
            connection.request(verb, path if path.startswith("/") else self.base + path, body, named)
            response = connection.getresponse()
            return response.status, response.read().decode(errors="replace"), response.headers

    def when_judged(self):
        until(lambda: self.ask("progress/review")[1] == "null")
        return self.ask("check")[1]

    def ended(self):
        """Its exit status, and what it said of errors."""
        _, errors = self.process.communicate(timeout=30)
        return self.process.returncode, errors


def until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def settled(page):
    """Until nothing is on its way to or from the server."""
    page.wait_for_selector("body:not(.is-waiting):not(:has([data-poll], .is-old))")
    return page


def press(page, selector):
    settled(page).click(selector)
    page.wait_for_load_state()
    return settled(page)


def downloaded(page, selector):
    with settled(page).expect_download() as waiting:
        page.click(selector)
    return waiting.value.suggested_filename, waiting.value.path().read_bytes()


def names_in(zipped):
    return set(zipfile.ZipFile(io.BytesIO(zipped)).namelist())


def drop(page, *paths):
    """As from the file manager."""
    data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    browser = page.context.new_cdp_session(page)
    for kind in ("dragEnter", "dragOver", "drop"):
        browser.send("Input.dispatchDragEvent", {"type": kind, "x": 600, "y": 300, "data": data})
