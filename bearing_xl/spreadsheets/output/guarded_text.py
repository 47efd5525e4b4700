"""A CSV file has no types, so text that Excel would run as a formula is written behind an apostrophe."""

_RUNS = ("=", "+", "-", "@", "\t", "\r")


def guarded(text: str) -> str:
    return f"'{text}" if text.startswith(_RUNS) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and text[1:].startswith(_RUNS) else text
