"""Who may use the page, how much it takes, and that what it is given stays text."""

import http.server
import threading

import psutil
import pytest
from playwright.sync_api import expect

from bearing_xl.jobs.intake import MOST_BYTES, MOST_FILES
from tests.app.driving import SUBMISSIONS, press
from tests.questions import values_only

MARKUP = '"><img src=x onerror=alert(1)>{{ 7*7 }}'


def test_it_listens_on_the_loopback_address_only(start):
    app = start()
    # By its port, because on Windows the process that was started may only be Python's launcher.
    listening = [each.laddr for each in psutil.net_connections() if each.status == "LISTEN"]
    assert [address.ip for address in listening if address.port == app.port] == ["127.0.0.1"]


def test_it_needs_its_token_its_own_host_and_its_own_origin(start):
    app = start()
    own = f"127.0.0.1:{app.port}"
    for path in ("/", "/check", f"{app.base[:-2]}/check", f"{app.base[:-1]}x/check", "/static/page.css", "/%C3%A9/"):
        assert app.ask(path)[0] == 403, path
    assert app.ask("check", Host=f"example.org:{app.port}")[0] == 403
    for origin in ("http://example.org", "null", f"http://127.0.0.1:{app.port + 1}", f"https://{own}"):
        assert app.ask("quit", "POST", Origin=origin)[0] == 403, origin
    status, _, headers = app.ask("check", Origin=f"http://{own}")
    assert (status, "default-src 'none'" in headers["content-security-policy"]) == (200, True)


def test_another_site_in_the_browser_cannot_use_it_even_with_the_token(start, browser):
    app = start(SUBMISSIONS / "tonnes.xlsx")
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), http.server.BaseHTTPRequestHandler) as other:
        threading.Thread(target=other.serve_forever, daemon=True).start()
        page = browser.new_page()
        page.goto(f"http://127.0.0.1:{other.server_port}/")
        page.evaluate("address => fetch(address, {method: 'POST', mode: 'no-cors'})", f"{app.address}check/clear")
        assert page.goto(f"http://127.0.0.1:{app.port}/").status == 403
        other.shutdown()
    assert "tonnes.xlsx" in app.when_judged()


def test_an_upload_past_a_limit_is_refused_with_the_limit(start):
    app = start("--lang", "en")
    status, text, _ = app.ask("check/drop", "POST", Content_Length=str(2 * MOST_BYTES))
    assert (status, "500 MB" in text) == (413, True)
    part = '--b\r\nContent-Disposition: form-data; name="files"; filename="a.xlsx"\r\n\r\nx\r\n'
    app.ask("check/drop", "POST", part * (MOST_FILES + 1) + "--b--\r\n", Content_Type="multipart/form-data; boundary=b")
    assert "Nothing was taken" in app.ask("check")[1]


def test_the_browser_refuses_too_many_files_before_sending_them(start, visit):
    page = visit(start("--lang", "en"))
    page.set_input_files(
        "#files", [{"name": f"{n}.xlsx", "mimeType": "a/b", "buffer": b""} for n in range(MOST_FILES + 1)]
    )
    expect(page.locator("#failure")).to_contain_text("Nothing was taken")


@pytest.mark.parametrize(
    "path", ["static/..%2Fwords.toml", "layouts/file?name=../running", "download/1", "bearing/9/0"]
)
def test_an_address_reaches_nothing_but_what_the_page_made(start, path):
    assert start().ask(path)[0] == 404


def test_a_cells_text_and_a_files_name_stay_text(tmp_path, start, visit):
    made = values_only(
        tmp_path / "a.xlsx", name=["Nama bantalan", MARKUP], layers=[MARKUP, 6], formula=["x", f"=1+{MARKUP}"]
    )
    app = start("--lang", "en")
    page = visit(app)
    page.set_input_files("#files", {"name": "../../<img src=x>.xlsx", "mimeType": "a/b", "buffer": made.read_bytes()})
    expect(page.locator(".bearings tbody th small")).to_have_text("_img src=x_.xlsx")
    expect(press(page, ".bearings tbody th a").locator("#cell-A10")).to_have_text(MARKUP)
    page.click("#cell-B10")
    expect(press(page, "#use-here").locator("main img")).to_have_count(0)
    assert [path.name for path in (app.home / "maps").iterdir()] == ["_img src=x_.toml"]
    assert [path.relative_to(app.temporary).parts[1:] for path in app.temporary.rglob("*.xlsx")] == [
        ("in", "1", "_img src=x_.xlsx")
    ]
    press(page, "text=Design one bearing").fill("#in_dead_load", MARKUP)
    expect(page.locator("#outcome")).to_contain_text(MARKUP)
    page.reload()
    expect(page.locator("#in_dead_load")).to_have_value(MARKUP)
    expect(page.locator("main img")).to_have_count(0)
