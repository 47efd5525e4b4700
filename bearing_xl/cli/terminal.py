"""The user's terminal: its language and its code page."""

import codecs
import io
import locale
import os
import sys

from bearing_xl.calculation.language import Language, in_ascii


def system_language() -> Language:
    setting = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), None)
    if setting is None:
        try:
            setting = locale.getlocale()[0] or ""  # "Indonesian_Indonesia" on Windows.
        except ValueError:
            setting = ""
    return "id" if setting.lower().startswith(("id", "in_", "indonesian")) else "en"


def survive_any_code_page() -> None:
    """Spell out what the output's encoding lacks, as cp1252 lacks Greek letters."""
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return in_ascii(error.object[error.start]), error.start + 1
