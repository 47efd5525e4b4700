"""The command line."""


def main() -> None:
    # Imported here, so that a worker process, which imports this module again, does not load the console.
    from bearing_xl.cli.commands import app
    from bearing_xl.cli.terminal import survive_any_code_page

    survive_any_code_page()
    app(prog_name="bearing-xl")
