"""The command line."""

import gc


def main() -> None:
    # Imported here, so that a worker process, which imports this module again, does not load the console.
    from bearing_xl.cli.commands import app
    from bearing_xl.cli.terminal import survive_any_code_page

    survive_any_code_page()
    gc.set_threshold(50_000)  # A workbook is many small objects, which the default goes through too often.
    app(prog_name="bearing-xl")
