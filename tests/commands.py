"""Running the command line."""

import json

from typer.testing import CliRunner

from bearing_xl.cli.application import app


def run(*arguments, language="en_US"):
    return CliRunner().invoke(
        app, [str(each) for each in arguments], env={"LANGUAGE": language}, catch_exceptions=False
    )


def bearings(*arguments):
    return json.loads(run(*arguments, "--json").stdout)["bearings"]
