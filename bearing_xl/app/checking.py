"""The list of submitted bearings."""

from __future__ import annotations

from functools import partial

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from bearing_xl.app.actions import Asked, action
from bearing_xl.app.paging import Listed, Listing, whole_number
from bearing_xl.app.rendering import page, session_of
from bearing_xl.calculation.details import CHECKED_BY, DATE, DESIGNED_BY, PROJECT
from bearing_xl.documents.review.page import MEANINGS, BearingInWords, badness
from bearing_xl.jobs import downloads
from bearing_xl.jobs.answering import next_to_dismiss
from bearing_xl.jobs.review import Review, Submitted
from bearing_xl.methods import get_method

TITLE_BLOCK = (PROJECT.id, DESIGNED_BY.id, CHECKED_BY.id, DATE.id)
_DOWNLOADS = {"marked": downloads.marked_copies, "summary": downloads.summary, "letter": downloads.letter}


def submitted(review: Review, number: int) -> Submitted:
    if number not in review.files:
        raise HTTPException(404)
    return review.files[number]


def worst_first(review: Review) -> list[Listed]:
    files = list(review.files.values())
    found = (Listed(f"bearing/{file.number}/{n}", each) for file in files for n, each in enumerate(file.results or ()))
    return sorted(found, key=lambda each: badness(each.result))


def show(request: Request) -> Response:
    session = session_of(request)
    is_busy = session.review.is_busy  # Asked first, so that a job which ends meanwhile is not shown half done.
    listing = Listing("check", worst_first(session.review), request.query_params)
    in_words = partial(BearingInWords, language=session.language, copies={})
    return page(
        request,
        "check",
        is_busy=is_busy,
        listing=listing,
        in_words=in_words,
        meanings=MEANINGS,
        next_to_dismiss=next_to_dismiss,
    )


def drop(asked: Asked) -> str:
    session = asked.session
    session.review_method = get_method(asked.text("method") or session.review_method).id
    session.review.add(asked.files(), session.review_method)
    session.export = None
    session.wait_a_moment("review")
    return "check"


def resume(asked: Asked) -> None:
    asked.session.review.resume()


def remove_waiting(asked: Asked) -> None:
    asked.session.review.remove(asked.session.review.waiting)


def remove(asked: Asked) -> str:
    asked.session.review.remove([submitted(asked.session.review, asked.path["file"])])
    asked.session.export = None
    return "check"


def clear(asked: Asked) -> str:
    asked.session.review.clear()
    asked.session.export = None
    return "check"


def export(asked: Asked) -> None:
    session, make = asked.session, _DOWNLOADS.get(asked.text("kind"))
    details, number = asked.keep(*TITLE_BLOCK), whole_number(asked.text("file"), 0)
    files = session.review.finished(submitted(session.review, number) if number else None)
    if make and files:
        session.start_export("bearing" if number else "check", details, partial(make, files))
        session.wait_a_moment("export")


ROUTES = [
    Route("/check", show),
    action("/check/drop", drop),
    action("/check/resume", resume),
    action("/check/remove-waiting", remove_waiting),
    action("/check/remove/{file:int}", remove),
    action("/check/clear", clear),
    action("/check/export", export),
]
