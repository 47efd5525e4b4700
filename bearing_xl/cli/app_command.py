"""The commands that open the page."""

import ctypes
import os
import sys
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Language, Text
from bearing_xl.cli import options as o
from bearing_xl.cli.failures import system_failures
from bearing_xl.cli.options import document_language, running, say
from bearing_xl.methods import DEFAULT_METHOD, get_method

_WARNING_ON_TOP = 0x30 | 0x40000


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
        open_page(
            paths or [],
            method=get_method(method).id,
            port=port,
            in_browser=not no_browser,
            language=document_language(lang),
            announce=partial(_announce, screen.language),
        )


def from_excel(lang: o.Lang = None) -> None:
    """What the add-in's buttons start. The job and the path come in variables."""
    from bearing_xl.app import copies
    from bearing_xl.app.serving import open_page

    path = Path(os.environ.get(copies.PATH_VARIABLE) or os.devnull)
    with running(lang) as screen:

        def taken(address: str, remark: Text) -> None:
            copies.discard(path)
            _announce(screen.language, address, remark)

        try:
            with system_failures():
                open_page(
                    [path],
                    method=DEFAULT_METHOD,
                    port=None,
                    in_browser=True,
                    language=document_language(lang),
                    announce=taken,
                    job=os.environ.get(copies.JOB_VARIABLE, "check"),
                )
        except UserError as error:
            copies.discard(path)
            if sys.platform == "win32":  # The console is minimised, and closes with this process.
                ctypes.windll.user32.MessageBoxW(None, error.text(screen.language), "bearing-xl", _WARNING_ON_TOP)
            raise


def _announce(language: Language, address: str, remark: Text) -> None:
    print(address, remark(language), sep="\n", flush=True)
