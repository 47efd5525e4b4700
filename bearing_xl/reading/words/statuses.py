"""The words with which a sheet says that a check passes or fails."""

import re
from functools import lru_cache

from bearing_xl.reading.words.lexicon import data, fold
from bearing_xl.reading.words.wording import wording_of

_WORDS = data("statuses")
_PASSES, _FAILS, _NEGATIONS, _TRIMMINGS = (set(_WORDS[key].split()) for key in ("passes", "fails", "not", "trimmings"))
_LONGEST = 60


@lru_cache(maxsize=20_000)
def says_ok(text: str, *, among_other_words: bool = False) -> bool | None:
    """None if the text is no status."""
    if len(text) > _LONGEST * (4 if among_other_words else 1) or (re.search(r"\d", text) and not among_other_words):
        return None
    words = set(re.findall(r"[^\W\d_]+|[✓✔✗✘√]", re.sub(r"\b(o|n)\.\s?(k|g)\b", r"\1\2", fold(text))))
    if not among_other_words and words - _PASSES - _FAILS - _NEGATIONS - _TRIMMINGS:
        return None
    if words & _FAILS:
        return False
    return not words & _NEGATIONS if words & _PASSES else None


def checks_named(*texts: str) -> set[str]:
    """The ids of the checks that a status under these labels may be about."""
    words, written = wording_of(*texts).meanings, fold(" ".join(texts))
    by_rule = {id for id, pattern in _WORDS["rules"].items() if re.search(pattern, written)}
    named = {id for id, cue in _WORDS["checks"].items() if words.intersection(cue.split("|"))}
    # The words of these come into the labels of other checks too.
    return named - {"stress", "stress_gs", "min_length", "shear"} or by_rule or named
