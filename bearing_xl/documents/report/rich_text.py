"""Text for the template, which never reads any of it as markup."""

import re

from bearing_xl.calculation.scripts import Runs, scripts_in
from bearing_xl.documents.drawing.shapes import printable

_LONG_WORD = re.compile(r"\S{30,}")
_LONGEST = 2000


def plain(text: str, longest: int = _LONGEST) -> str:
    return _breakable(printable(text, longest))


def _breakable(text: str) -> str:
    """A long word may break anywhere, or it would run off the page."""
    return _LONG_WORD.sub(lambda word: "\u200b".join(word[0]), text)


def runs(text: str) -> Runs:
    return [(kind, _breakable(part)) for kind, part in scripts_in(printable(text, _LONGEST))]
