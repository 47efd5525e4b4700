"""Only the page itself may use the server: not another site in the browser, and not another user of the machine."""

import secrets

from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bearing_xl.calculation.language import Text
from bearing_xl.jobs.intake import MOST_BYTES, TOO_MUCH
from bearing_xl.spreadsheets.limits import MEGABYTE

_LONGEST_BODY = MOST_BYTES + 10 * MEGABYTE  # With room for the names of the files.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'self'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"referrer-policy", b"same-origin"),
    (b"x-content-type-options", b"nosniff"),
]
_REFUSED = Text(
    "Bukalah alamat lengkap yang dicetak oleh `bearing-xl app`. Alamat itu berganti setiap kali dijalankan.",
    "Open the whole address that `bearing-xl app` printed. It changes with every start.",
)


class Guard:
    """The token is the first part of the path, and not a cookie, which would go to every server on this machine."""

    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self._app, self._token = app, token.encode()
        self._hosts = {f"{name}:{port}".encode() for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                kept = b"private, max-age=3600" if "/static/" in scope["path"] else b"no-store"
                message["headers"] = [*message["headers"], *_HEADERS, (b"cache-control", kept)]
            await send(message)

        if scope["type"] == "http":
            await (self._refusal(scope) or self._app)(scope, receive, send_with_headers)

    def _refusal(self, scope: Scope) -> PlainTextResponse | None:
        headers = dict(scope["headers"])
        host, token = headers.get(b"host"), scope["path"].encode(errors="replace")[1:].partition(b"/")[0]
        is_ours = host in self._hosts and headers.get(b"origin") in (None, b"http://" + (host or b""))
        if not (is_ours and secrets.compare_digest(token, self._token)):
            return PlainTextResponse("\n".join(_REFUSED), 403)
        if b"transfer-encoding" in headers or int(headers.get(b"content-length", 0)) > _LONGEST_BODY:
            return PlainTextResponse("\n".join(TOO_MUCH), 413)
        return None
