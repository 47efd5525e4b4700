import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.app.driving import App, settled

PATIENCE = 120_000  # Milliseconds, for a slow machine.


@pytest.fixture
def start(tmp_path):
    started = []

    def start(*arguments, **options):
        started.append(App(tmp_path, *arguments, **options))
        return started[-1]

    yield start
    for app in started:
        if app.process.returncode is None:
            app.process.terminate()
            app.ended()


@pytest.fixture(scope="module")
def browser():
    if not shutil.which("chromium") and not os.environ.get("CI"):
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def visit(browser):
    """Opens an app's page. In no test may a script fail, the server fail, or anything be fetched from elsewhere."""
    context, troubles = browser.new_context(viewport={"width": 1366, "height": 768}), []
    context.set_default_timeout(PATIENCE)

    def visit(app, path=""):
        page, origin = context.new_page(), app.address.removesuffix(app.base)
        page.on("pageerror", troubles.append)
        page.on("request", lambda request: request.url.startswith(origin) or troubles.append(request.url))
        page.on("response", lambda response: response.status < 500 or troubles.append(response.url))
        page.on("dialog", lambda dialog: dialog.accept() if dialog.type == "confirm" else troubles.append(dialog))
        page.goto(app.address + path)
        return settled(page)

    yield visit
    context.close()
    assert troubles == []
