"""The pages that are running for this user, so that a second start goes to the first."""

from __future__ import annotations

import http.client
import json
import os
import secrets
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

import platformdirs
import psutil

from bearing_xl.calculation.errors import UserError
from bearing_xl.jobs.intake import MOST_BYTES, TOO_MUCH, Dropped

HOST = "127.0.0.1"
_SCRATCH = "bearing-xl-"
_SECONDS_TO_ANSWER, _SECONDS_TO_TAKE = 10, 300


def home() -> Path:
    return Path(os.environ.get("BEARING_XL_HOME") or platformdirs.user_data_dir("bearing-xl", appauthor=False))


class Instance(NamedTuple):
    port: int
    token: str
    process: int
    started: float  # A process's number is used again.
    scratch: str

    @property
    def address(self) -> str:
        return f"http://{HOST}:{self.port}/{self.token}/"

    @property
    def is_alive(self) -> bool:
        try:
            process = psutil.Process(self.process)
            return abs(process.create_time() - self.started) < 2 and process.status() != psutil.STATUS_ZOMBIE
        except psutil.Error:
            return False

    def answers(self) -> bool:
        with suppress(OSError, http.client.HTTPException):
            return self._ask("GET", "ping", _SECONDS_TO_ANSWER) == http.HTTPStatus.NO_CONTENT
        return False

    def hand_over(self, dropped: Iterable[Dropped], method: str, job: str) -> None:
        """As the page's own form would send them."""
        boundary = secrets.token_hex()
        start = f'--{boundary}\r\nContent-Disposition: form-data; name="{{}}"{{}}\r\n\r\n'
        body = bytearray(f"{start.format('method', '')}{method}\r\n{start.format('job', '')}{job}\r\n".encode())
        for each in dropped:
            name = "".join(quote(letter) if letter in '"\r\n\\' else letter for letter in each.name)
            with each.open() as source:
                body += start.format("files", f'; filename="{name}"').encode(errors="replace")
                body += source.read(MOST_BYTES + 1) + b"\r\n"
            if len(body) > MOST_BYTES:
                raise UserError(TOO_MUCH)
        body += f"--{boundary}--\r\n".encode()
        path = "check/drop" if job == "check" else "schedule/take"
        self._ask("POST", path, _SECONDS_TO_TAKE, bytes(body), f"multipart/form-data; boundary={boundary}")

    def _ask(self, verb: str, path: str, seconds: float, body: bytes | None = None, kind: str = "text/plain") -> int:
        """Not through urllib, which would send it to the office's proxy."""
        with closing(http.client.HTTPConnection(HOST, self.port, timeout=seconds)) as connection:
            connection.request(verb, f"/{self.token}/{path}", body, {"Content-Type": kind})
            return connection.getresponse().status


def running() -> Iterator[Instance]:
    """On the way, it clears up after any that was killed."""
    for record in sorted((home() / "running").glob("*.json")):
        try:
            instance = Instance(**json.loads(record.read_text("utf-8")))
        except (OSError, ValueError, TypeError):
            continue
        if not instance.is_alive:
            _clear_up(record, Path(instance.scratch))
        elif instance.answers():
            yield instance


@contextmanager
def recorded(port: int) -> Iterator[Instance]:
    """This process as a running page, with a temporary folder that lasts as long as it does."""
    scratch, process = tempfile.mkdtemp(prefix=_SCRATCH), psutil.Process()
    instance = Instance(port, secrets.token_urlsafe(24), process.pid, process.create_time(), scratch)
    record = home() / "running" / f"{process.pid}.json"
    try:
        with suppress(OSError):  # Without the record it works all the same, but a second start opens a second page.
            record.parent.mkdir(parents=True, exist_ok=True)
            record.touch(0o600)  # It holds the token.
            record.write_text(json.dumps(instance._asdict()), "utf-8")
        yield instance
    finally:
        _clear_up(record, Path(scratch))


def _clear_up(record: Path, scratch: Path) -> None:
    if scratch.name.startswith(_SCRATCH):
        shutil.rmtree(scratch, ignore_errors=True)
    if not scratch.exists():  # Otherwise the next start tries again.
        with suppress(OSError):
            record.unlink()
