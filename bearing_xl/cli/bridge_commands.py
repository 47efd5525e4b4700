"""The commands that work from the bridge: `demands`, `isolation` and `links`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from bearing_xl.calculation.language import number_text, same
from bearing_xl.calculation.method import Method
from bearing_xl.calculation.result import Result
from bearing_xl.cli import options as o
from bearing_xl.cli.console import Screen
from bearing_xl.cli.options import document_language, running, say
from bearing_xl.methods import DEFAULT_METHOD, get_method

Bridges = Annotated[
    Path, typer.Argument(help=say("Tabel, satu gelagar per baris.", "A table with one girder per row."))
]
Supports = Annotated[
    Path, typer.Argument(help=say("Tabel, satu tumpuan per baris.", "A table with one support per row."))
]


def demands(
    bridges: Bridges,
    output: o.Table = None,
    steps: o.Steps = None,
    lang: o.Lang = None,
    verbose: o.Verbose = False,
    json: o.Json = False,
    force: o.Force = False,
) -> None:
    from bearing_xl.jobs.demands import derive_demands

    with running(lang, json, verbose) as screen:
        results = derive_demands(bridges, output, document_language(lang), force, screen.runner)
        screen.steps_of(steps, results)
        screen.finish(results, output)


def isolation(
    supports: Supports,
    output: o.Table = None,
    steps: o.Steps = None,
    lang: o.Lang = None,
    verbose: o.Verbose = False,
    json: o.Json = False,
    force: o.Force = False,
) -> None:
    from bearing_xl.jobs.isolation import isolated_response

    with running(lang, json, verbose) as screen:
        results = isolated_response(supports, output, document_language(lang), force)
        screen.steps_of(steps, results)
        screen.finish(results, output)


def links(
    schedule: o.Schedule,
    output: o.Table = None,
    method: o.MethodId = DEFAULT_METHOD,
    lang: o.Lang = None,
    verbose: o.Verbose = False,
    json: o.Json = False,
    force: o.Force = False,
) -> None:
    from bearing_xl.jobs.links import link_properties

    with running(lang, json, verbose) as screen:
        results = link_properties(schedule, get_method(method), output, document_language(lang), force)
        screen.finish(results, output, overview=lambda: _show_links(screen, get_method(method), results))


def _show_links(screen: Screen, method: Method, results: Sequence[Result]) -> None:
    from bearing_xl.jobs.links import link_listing

    listing = link_listing(method, results, screen.language)
    rows = [
        [(number_text(cell, screen.language, 5) if isinstance(cell, float) else str(cell or ""), "") for cell in row]
        for row in listing.rows
    ]
    screen.table([same(header) for header in listing.headers], rows)
