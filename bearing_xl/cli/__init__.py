"""The command line."""

import atexit
import gc


def main() -> None:
    from bearing_xl.cli.application import app
    from bearing_xl.cli.terminal import survive_any_code_page

    survive_any_code_page()
    gc.set_threshold(200_000)  # A workbook is many small objects, which the default goes through too often.
    atexit.register(gc.freeze)  # Nor need the caches be swept on the way out.
    app(prog_name="bearing-xl")
