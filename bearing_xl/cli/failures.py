"""What the computer may refuse any command: memory, a temporary file, or room for what it prints."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text

_REFUSED = Text(
    "Perintah tidak dapat diselesaikan ({cause}). Periksa sisa ruang disk, juga untuk folder sementara "
    "dan tujuan pengalihan keluaran, lalu ulangi.",
    "The command could not finish ({cause}). Check the free disk space, also for the temporary folder "
    "and for wherever the output is redirected, and try again.",
)
_NO_MEMORY = Text(
    "Memori habis. Tutup program lain, atau bagi masukannya menjadi beberapa berkas, lalu ulangi.",
    "The memory ran out. Close other programs, or split the input into several files, and try again.",
)


@contextmanager
def system_failures() -> Iterator[None]:
    """Turns them into a UserError."""
    try:
        try:
            yield
        finally:
            _flush_what_was_printed()
    except BrokenPipeError:
        raise  # The reader has seen enough, as `head` does. Typer ends quietly.
    except OSError as error:
        cause = ": ".join(str(part) for part in (error.filename, error.strerror or error) if part)
        raise UserError(_REFUSED.format(cause=cause), "output_error") from error
    except MemoryError as error:
        raise UserError(_NO_MEMORY) from error


def _flush_what_was_printed() -> None:
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError):  # Or Python would try again on its way out, and change the exit status.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise
