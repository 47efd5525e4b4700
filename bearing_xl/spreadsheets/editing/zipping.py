"""Writes a zip from entries that are already compressed, which zipfile cannot do."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterable
from typing import NamedTuple

# Version 2.0, names in UTF-8, deflated, at midnight on 1 January 1980.
_FIXED_FIELDS = struct.pack("<5H", 20, 0x800, 8, 0, 0x21)


class Entry(NamedTuple):
    name: bytes
    header: bytes  # The fields that the local header and the directory have in common.
    compressed: bytes


def compress(name: str, data: bytes) -> Entry:
    encoded = name.encode()
    compressed = zlib.compress(data, level=3, wbits=-zlib.MAX_WBITS)
    sizes = struct.pack("<3I2H", zlib.crc32(data), len(compressed), len(data), len(encoded), 0)
    return Entry(encoded, _FIXED_FIELDS + sizes, compressed)


def assemble(entries: Iterable[Entry]) -> bytes:
    body = bytearray()
    records = []
    for name, header, compressed in entries:
        records.append(b"PK\x01\x02\x14\x00" + header + struct.pack("<3H2I", 0, 0, 0, 0, len(body)) + name)
        body += b"PK\x03\x04" + header + name + compressed
    directory = b"".join(records)
    end = struct.pack("<4H2IH", 0, 0, len(records), len(records), len(directory), len(body), 0)
    return b"".join((body, directory, b"PK\x05\x06", end))
