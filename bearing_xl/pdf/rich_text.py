"""Text for the template, which never reads any of it as markup."""

import re

from bearing_xl.drawing.shapes import printable

Runs = list[tuple[str, str]]  # Each is "plain", "sub" or "super", and its text.

# A symbol's stem is short, which tells h_ri and θ_s,x from an id such as dead_load.
_SCRIPT = re.compile(
    r"(?<![^\W\d])(?<![`_])(?P<stem>[^\W\d_]{1,3})_(?P<sub>[^\W_²³⁴]+(?:,[^\W\d_²³⁴]+(?![^\W²³⁴]))*)"
    r"|\^(?P<super>\d+(?:[.,]\d+)?)"
)
_LONG_WORD = re.compile(r"\S{30,}")
_LONGEST = 2000


def plain(text: str, longest: int = _LONGEST) -> str:
    return _breakable(printable(text, longest))


def _breakable(text: str) -> str:
    """A long word may break anywhere, or it would run off the page."""
    return _LONG_WORD.sub(lambda word: "\u200b".join(word[0]), text)


def runs(text: str) -> Runs:
    found: Runs = []
    text, position = printable(text, _LONGEST), 0
    for match in _SCRIPT.finditer(text):
        kind = "sub" if match["sub"] else "super"
        found += [("plain", text[position : match.start()] + (match["stem"] or "")), (kind, match[kind])]
        position = match.end()
    found.append(("plain", text[position:]))
    return [(kind, _breakable(part)) for kind, part in found if part]
