"""The list of remembered answers."""

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route

from bearing_xl.app.actions import Asked, action
from bearing_xl.app.rendering import page, session_of
from bearing_xl.app.session import Session
from bearing_xl.calculation.language import Text
from bearing_xl.jobs.layouts import Layout
from bearing_xl.methods import METHOD_IDS, get_method


def _label(id: str) -> Text | str:
    inputs = (get_method(each).inputs for each in METHOD_IDS)
    return next((each[id].label for each in inputs if id in each), id)


def _layout(session: Session, name: str) -> Layout:
    """The name is looked up among the files that are there, and never becomes a path."""
    if layout := session.review.layouts.named(name):
        return layout
    raise HTTPException(404)


def show(request: Request) -> Response:
    return page(request, "layouts", layouts=session_of(request).review.layouts.all()[::-1], label=_label)


def download(request: Request) -> Response:
    path = _layout(session_of(request), request.query_params.get("name", "")).path
    return FileResponse(path, filename=path.name, media_type="application/toml")


def delete(asked: Asked) -> None:
    _layout(asked.session, asked.text("name")).path.unlink()
    _judge_again(asked.session)


def add(asked: Asked) -> None:
    try:
        for each in asked.files():
            asked.session.review.layouts.add(asked.session.intake.keep(each))
    finally:
        _judge_again(asked.session)


def _judge_again(session: Session) -> None:
    session.export = None
    session.review.judge_again()


ROUTES = [
    Route("/layouts", show),
    Route("/layouts/file", download),
    action("/layouts/delete", delete),
    action("/layouts/add", add),
]
