"""The subscripts and superscripts in our own texts, which are written as h_ri and t^0.6."""

import re
from typing import Literal

Runs = list[tuple[Literal["plain", "sub", "super"], str]]

# A symbol's stem is short, which tells h_ri and θ_s,x from an id such as dead_load.
_SCRIPT = re.compile(
    r"(?<![^\W\d])(?<![`_])(?P<stem>[^\W\d_]{1,3})_(?P<sub>[^\W_²³⁴]+(?:,[^\W\d_²³⁴]+(?![^\W²³⁴]))*)"
    r"|\^(?P<super>\d+(?:[.,]\d+)?)"
)


def scripts_in(text: str) -> Runs:
    found: Runs = []
    position = 0
    for match in _SCRIPT.finditer(text):
        found.append(("plain", text[position : match.start()] + (match["stem"] or "")))
        found.append(("sub", match["sub"]) if match["sub"] else ("super", match["super"]))
        position = match.end()
    found.append(("plain", text[position:]))
    return [(kind, part) for kind, part in found if part]
