"""The `addin` commands."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from bearing_xl.calculation.language import Text
from bearing_xl.cli import options as o
from bearing_xl.cli.console import Screen
from bearing_xl.cli.help import Command, Group, examples
from bearing_xl.cli.options import document_language, running, say

app = typer.Typer(
    help=say("Add-in Excel berisi fungsi-fungsinya.", "The Excel add-ins, with the functions."),
    no_args_is_help=True,
    cls=Group,
    epilog=examples("addin install --standalone", "addin status"),
)

StartupFolder = Annotated[
    Path | None,
    typer.Option(
        "--folder", help=say("Pengganti folder awal Excel (XLSTART).", "Use this instead of Excel's start-up folder.")
    ),
]


def _report(screen: Screen, ok: bool, lines: Sequence[Text]) -> NoReturn:
    if screen.as_json:
        screen.json([], ok=ok, messages=[line(screen.language) for line in lines])
    for line in lines:
        screen.say(line)
    raise typer.Exit(0 if ok else 1)


@app.command(
    cls=Command,
    epilog=examples("addin install", "addin install --lang en", "addin install --standalone"),
    help=say("Pasang add-in di folder awal Excel.", "Put an add-in in Excel's start-up folder."),
)
def install(
    standalone: Annotated[
        bool,
        typer.Option(
            "--standalone", help=say("Add-in yang tidak memerlukan Python.", "The add-in that needs no Python.")
        ),
    ] = False,
    folder: StartupFolder = None,
    lang: o.Lang = None,
    json: o.Json = False,
    force: o.Force = False,
) -> None:
    from bearing_udfs.addin.install import install

    with running(lang, json) as screen:
        language = document_language(lang) if lang else None
        _report(screen, *install(folder, standalone=standalone, force=force, language=language))


@app.command(
    cls=Command,
    epilog=examples("addin status"),
    help=say("Tunjukkan apa yang salah dan cara memperbaikinya.", "Say what is wrong, and how to mend it."),
)
def status(folder: StartupFolder = None, lang: o.Lang = None, json: o.Json = False) -> None:
    from bearing_udfs.addin.install import status

    with running(lang, json) as screen:
        _report(screen, *status(folder))


@app.command(
    cls=Command,
    epilog=examples("addin remove"),
    help=say("Hapus add-in yang terpasang.", "Remove the installed add-in."),
)
def remove(folder: StartupFolder = None, lang: o.Lang = None, json: o.Json = False, force: o.Force = False) -> None:
    from bearing_udfs.addin.install import remove

    with running(lang, json) as screen:
        _report(screen, *remove(folder, force=force))


@app.command(
    cls=Command,
    epilog=examples("addin build -o add-ins"),
    help=say("Buat kedua add-in dan buku kerja contohnya.", "Write both add-ins and their example workbooks."),
)
def build(output: o.Folder, lang: o.Lang = None, json: o.Json = False, force: o.Force = False) -> None:
    from bearing_udfs.addin.build import all_files

    from bearing_xl.spreadsheets.output.saving import save_all

    with running(lang, json) as screen:
        save_all({output / name: data for name, data in all_files(document_language(lang)).items()}, force=force)
        screen.finish([], output)
