"""What every button's request goes through: its form is read, its work is done, and the page is shown again."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import IO, Any, NamedTuple

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from bearing_xl.app.rendering import session_of
from bearing_xl.app.session import Session
from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.jobs.intake import MOST_FILES, TOO_MUCH, Dropped
from bearing_xl.jobs.tasks import failure_of
from bearing_xl.spreadsheets.limits import MEGABYTE

_BAD_FORM = 400  # It has more files, or a longer text, than is allowed.
_LONGEST_TEXT = 20 * MEGABYTE  # Of pasted rows.
OUT_OF_DATE = Text(
    "Tidak ada yang dikerjakan: layar ini sudah berubah, mungkin di tab lain. Periksa isinya sekarang, lalu ulangi.",
    "Nothing was done: this screen had changed, perhaps in another tab. Look at what it shows now, and try again.",
)


class Asked(NamedTuple):
    session: Session
    form: FormData
    path: dict[str, int]

    def text(self, name: str) -> str:
        value = self.form.get(name, "")
        return value if isinstance(value, str) else ""

    def files(self, name: str = "files") -> list[Dropped]:
        uploads = (each for each in self.form.getlist(name) if isinstance(each, UploadFile))
        return [Dropped(each.filename, partial(_contents, each)) for each in uploads if each.filename]

    def keep(self, *names: str) -> dict[str, str]:
        """The boxes of those names keep what they hold, until it is changed."""
        self.session.fields |= {name: self.text(name) for name in names if name in self.form}
        return self.session.kept(*names)


def _contents(upload: UploadFile) -> IO[bytes]:
    return upload.file


async def json_of(request: Request) -> dict[str, Any]:
    try:
        sent = await request.json()
    except ValueError:
        sent = None
    return sent if isinstance(sent, dict) else {}


def action(path: str, work: Callable[[Asked], str | None]) -> Route:
    """`work` returns the page to go to, if it is not the one that the form names as `back`."""

    async def respond(request: Request) -> Response:
        session, destination = session_of(request), ""
        try:
            async with request.form(max_files=MOST_FILES, max_part_size=_LONGEST_TEXT) as form:
                asked = Asked(session, form, request.path_params)
                destination = asked.text("back")
                chosen = await run_in_threadpool(work, asked)
                destination = chosen or destination
        except HTTPException as error:
            if error.status_code != _BAD_FORM:
                raise
            session.failure = TOO_MUCH
        except (UserError, OSError, MemoryError) as error:
            session.failure = failure_of(error)
        return RedirectResponse(request.app.state.base + destination, 303)

    return Route(path, respond, methods=["POST"])
