"""Fills the templates. Everything that goes into one is escaped, unless it is made here from our own markup."""

from __future__ import annotations

import tomllib
from collections.abc import Iterator
from functools import cache, lru_cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import jinja2
from markupsafe import Markup, escape
from starlette.requests import Request
from starlette.responses import HTMLResponse

from bearing_xl.app.check_rows import bar, check_rows
from bearing_xl.app.session import Session
from bearing_xl.calculation.language import LANGUAGES, Language, Text, number_text
from bearing_xl.calculation.result import VERDICT_WORDS
from bearing_xl.calculation.scripts import scripts_in
from bearing_xl.calculation.working import STATUS_WORDS, stand_in
from bearing_xl.documents import tables
from bearing_xl.documents.review.wording import for_the_page
from bearing_xl.jobs.intake import MOST_BYTES, MOST_FILES, TOO_MUCH
from bearing_xl.methods import METHOD_IDS, get_method
from bearing_xl.reading.answers.answer import spelt
from bearing_xl.spreadsheets import limits
from bearing_xl.version import VERSION

FOLDER = Path(__file__).parent
_TAGS = {"plain": "{}", "sub": "<sub>{}</sub>", "super": "<sup>{}</sup>"}


def session_of(request: Request) -> Session:
    session: Session = request.app.state.session
    return session


def page(request: Request, name: str, status: int = 200, **context: Any) -> HTMLResponse:
    session, base = session_of(request), request.app.state.base
    failure, session.failure = session.failure, None
    here = request.url.path.removeprefix(base) + (f"?{request.url.query}" if request.url.query else "")
    shared = {"session": session, "base": base, "here": here, "page": name, "failure": failure}
    html = fragment(name, session.language, **shared, **context)
    return HTMLResponse(html.encode(errors="replace"), status)  # A cell may hold half of a character.


def fragment(name: str, language: Language, /, **context: Any) -> str:
    return _environment(language).get_template(f"{name}.html").render(context)


@cache
def words() -> dict[str, Text]:
    return {key: Text(*pair) for key, pair in tomllib.loads((FOLDER / "words.toml").read_text("utf-8")).items()}


@lru_cache(maxsize=5000)
def with_scripts(text: str) -> Markup:
    """For our own texts, in which h_ri has a subscript."""
    return Markup("").join(Markup(_TAGS[kind]).format(escape(part)) for kind, part in scripts_in(text))


def _methods(language: Language) -> Iterator[tuple[str, str]]:
    """Each id with its title. On a form that is in capitals; here only its initials and its letters are."""
    for method in map(get_method, METHOD_IDS):
        kept = f"{method.basis(language)} {method.sheet_name}".split()
        title = " ".join(each if each in kept else each.lower() for each in method.title(language).split())
        yield method.id, title[0].upper() + title[1:]


@cache
def _environment(language: Language) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(FOLDER / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda value: _printable(value, language),
    )
    environment.filters |= {
        "say": lambda text: for_the_page(text(language)),
        "for_the_page": for_the_page,
        "spelt": spelt,
        "scripts": with_scripts,
        "number": partial(number_text, language=language),
    }
    environment.globals |= {
        "language": language,
        "other_language": next(each for each in LANGUAGES if each != language),
        "t": SimpleNamespace(**{key: text(language) for key, text in words().items()}),
        "verdicts": VERDICT_WORDS,
        "verdict_words": tables.verdict_words,
        "severities": tables.SEVERITY_WORDS,
        "statuses": STATUS_WORDS,
        "methods": partial(_methods, language),
        "limits": {"files": MOST_FILES, "bytes": MOST_BYTES, "too_much": TOO_MUCH},
        "megabytes": {"drop": MOST_BYTES // limits.MEGABYTE, "file": limits.MAX_FILE_BYTES // limits.MEGABYTE},
        "stand_in": stand_in,
        "bar": partial(bar, language=language),
        "check_rows": partial(check_rows, language=language),
        "version": VERSION,
    }
    return environment


def _printable(value: object, language: Language) -> object:
    return value(language) if type(value) is Text else value
