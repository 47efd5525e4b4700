"""Words that the page and the comments share."""

from pathlib import Path

from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.result import Result


def in_its_file(text: Text, result: Result, language: Language) -> str:
    """A message without the file's name in front, for places where the file is plain already."""
    message, name = text(language), Path(result.file or "").name
    for lead in (f"{result.file}: ", f"{name}: ", f"{name}, "):
        if result.file and message.startswith(lead):
            rest = message.removeprefix(lead)
            return rest[:1].upper() + rest[1:]
    return message
