"""Starts the page, or finds the one that is running, and clears up when it ends."""

from __future__ import annotations

import signal
import socket
import sys
import threading
import webbrowser
from collections.abc import Callable, Sequence
from pathlib import Path

from bearing_xl.app.instances import HOST, Instance, home, recorded, running
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Language, Text
from bearing_xl.jobs.intake import Dropped, on_disk

_BUSY = Text(
    "Port {port} tidak dapat dipakai ({cause}). Pilih port lain, atau hilangkan --port agar dipilihkan.",
    "Port {port} cannot be used ({cause}). Choose another, or leave --port out to have one chosen.",
)
_ALREADY = Text("Halaman ini sudah berjalan di alamat itu.", "The page was already running at that address.")
_HOW_TO_STOP = Text(
    "Bukalah alamat itu di peramban. Untuk berhenti, tekan Ctrl+C di sini, atau Keluar di halaman.",
    "Open that address in a browser. To stop, press Ctrl+C here, or Quit on the page.",
)
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
_SECONDS_TO_FINISH = 2


def open_page(
    paths: Sequence[Path],
    *,
    method: str,
    port: int | None,
    in_browser: bool,
    language: Language,
    announce: Callable[[str, Text], None],
    job: str = "check",
) -> None:
    """Returns when the page is stopped, or at once if one was running. `announce` is given its address.

    Any other `job` than "check" takes one schedule: it is "size", "forms" or "reports".
    """

    def opened(address: str, remark: Text) -> None:
        address += "" if job == "check" else "schedule"
        announce(address, remark)
        if in_browser:  # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=remark is _HOW_TO_STOP).start()

    dropped = list(on_disk(paths))
    if first := next((each for each in list(running()) if port in (None, each.port)), None):
        if dropped:
            first.hand_over(dropped, method, job)
        opened(first.address, _ALREADY)
        return
    with _listening(port or 0) as listener, recorded(listener.getsockname()[1]) as instance:
        _serve(listener, instance, dropped, method, job, language, lambda: opened(instance.address, _HOW_TO_STOP))


def _listening(port: int) -> socket.socket:
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if sys.platform == "win32":  # There, reusing an address would mean sharing it with any other program.
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
    else:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((HOST, port))
        listener.listen()
    except OSError as error:
        listener.close()
        raise UserError(_BUSY.format(port=port, cause=error.strerror)) from None
    return listener


def _serve(
    listener: socket.socket,
    instance: Instance,
    dropped: Sequence[Dropped],
    method: str,
    job: str,
    language: Language,
    ready: Callable[[], None],
) -> None:
    import uvicorn

    from bearing_xl.app.scheduling import start_job
    from bearing_xl.app.session import Session
    from bearing_xl.app.site import site

    session = Session(Path(instance.scratch), home() / "maps", language)
    config = uvicorn.Config(
        site(session, instance.token, instance.port),
        lifespan="off",
        ws="none",
        log_config=None,
        log_level="critical",
        access_log=False,
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    server = uvicorn.Server(config)

    def stop(*_: object) -> None:
        server.should_exit = True

    # Uvicorn passes a signal on when it has finished. By default that would end the process before it has cleared up.
    for name in (name for name in _STOP_SIGNALS if hasattr(signal, name)):
        signal.signal(getattr(signal, name), stop)
    session.quit, session.review_method = stop, method
    try:
        if job == "check":
            session.review.add(dropped, method)
        else:
            start_job(session, session.intake.keep(dropped[0]), job)
        ready()
        server.run([listener])
    finally:
        session.close()
