"""The report's fonts, and the characters that they lack."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

from bearing_xl.calculation.findings import Finding
from bearing_xl.calculation.language import Language, Text
from bearing_xl.calculation.result import Result
from bearing_xl.documents.drawing.shapes import printable

if TYPE_CHECKING:
    import typst

_MOST_LISTED = 8
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"
_MISSING = Text(
    "Huruf PDF tidak memuat {characters}, yang tercetak sebagai kotak. Tulislah teks itu dengan huruf Latin.",
    "The PDF's fonts lack {characters}, which would print as boxes. Write that text in Latin letters.",
)


@cache
def embedded_fonts() -> typst.Fonts:
    """With no font of the system's, a report looks the same on every computer."""
    import typst

    return typst.Fonts(include_system_fonts=False)


def missing_glyphs(result: Result, language: Language) -> list[Finding]:
    """A warning, if the user's text in the result has characters that the report cannot show."""
    text = " ".join([result.name, *result.details.values(), *(each.text(language) for each in result.findings)])
    unusual = (each for each in dict.fromkeys(printable(text, len(text))) if not each.isascii())
    missing = [f"{each} (U+{ord(each):04X})" for each in unusual if not _has_a_glyph(each)]
    listed = ", ".join(missing[:_MOST_LISTED]) + (", ..." if len(missing) > _MOST_LISTED else "")
    return [Finding("missing_glyph", "warning", _MISSING.format(characters=listed))] if missing else []


@cache
def _has_a_glyph(character: str) -> bool:
    """Typst does not tell what its fonts cover, but it refuses to put a box in a PDF/A."""
    import typst

    try:
        typst.compile(
            _PROBE,
            font_paths=embedded_fonts(),
            ignore_system_fonts=True,
            sys_inputs={"text": character},
            pdf_standards="a-2b",
        )
    except typst.TypstError:
        return False
    return True
