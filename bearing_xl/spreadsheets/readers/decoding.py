"""Text from bytes whose encoding nobody wrote down."""

from __future__ import annotations

import codecs
import re

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_WINDOWS_CODE_PAGES = [
    f"cp{page}" for page in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874, 932, 936, 949, 950)
]
_SAMPLE_BYTES = 2**16
# Western text has its accents one or two at a time. A longer run is another script in the wrong code page.
_OTHER_SCRIPT = re.compile(r"(?!(.)\1)[À-ÖØ-öø-ÿ][^\x00-\x7f]{3}|\ufffd")


def decode(data: bytes) -> str:
    """Raises UnicodeDecodeError if the bytes break the encoding that they announce."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return data.decode(encoding)
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if abs(even - odd) > len(sample) / 8:
        return data.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        western = data.decode("cp1252", "replace")
    if not _OTHER_SCRIPT.search(western):
        return western
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=_WINDOWS_CODE_PAGES).best()
    return western if best is None else str(best)
