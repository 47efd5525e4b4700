"""The `app` command."""

from pathlib import Path
from typing import Annotated

import typer

from bearing_xl.calculation.language import Text
from bearing_xl.cli import options as o
from bearing_xl.cli.options import document_language, running, say
from bearing_xl.methods import DEFAULT_METHOD, get_method


def app(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(help=say("Buku kerja, folder atau zip yang diperiksa.", "Workbooks, folders or zips to check.")),
    ] = None,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help=say("Bawaan: yang kosong.", "By default, one that is free."))
    ] = None,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help=say("Hanya cetak alamatnya.", "Only print the address."))
    ] = False,
    method: o.MethodId = DEFAULT_METHOD,
    lang: o.Lang = None,
) -> None:
    from bearing_xl.app.serving import open_page

    with running(lang) as screen:

        def announce(address: str, remark: Text) -> None:
            print(address, remark(screen.language), sep="\n", flush=True)

        open_page(
            paths or [],
            method=get_method(method).id,
            port=port,
            in_browser=not no_browser,
            language=document_language(lang),
            announce=announce,
        )
