"""The zip of XML parts inside .xlsx, .xlsb and .ods files, opened without trusting it."""

from __future__ import annotations

import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias, cast
from urllib.parse import unquote

from lxml import etree

from bearing_xl.spreadsheets import limits, refusals
from bearing_xl.spreadsheets.refusals import UnreadableFile

Element: TypeAlias = etree._Element

_CHUNK_BYTES = 2**18
_ENCRYPTED_FLAG = 1


class Relationship(NamedTuple):
    kind: str  # The last word of its type, which strict and transitional OOXML share.
    part: str


class Archive:
    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        for entry in self._zip.infolist():
            entry.filename = entry.filename.replace("\\", "/")  # As some Windows programs write them.
        entries = [entry for entry in self._zip.infolist() if not entry.is_dir()]
        # zipfile never unpacks more than the size an entry declares, so the declared sizes can be trusted.
        limits.refuse_larger(sum(entry.file_size for entry in entries), limits.MAX_UNPACKED_BYTES)
        if any(entry.flag_bits & _ENCRYPTED_FLAG for entry in entries):
            raise UnreadableFile(refusals.ENCRYPTED)
        self._entries = {_key(entry.filename): entry for entry in entries}

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._entries

    @property
    def parts(self) -> list[str]:
        return [entry.filename for entry in self._entries.values()]

    def read(self, part: str) -> bytes:
        entry = self._entries[_key(part)]
        with self._zip.open(entry) as source:
            return source.read(entry.file_size + 1)

    def tree(self, part: str) -> Element:
        limits.refuse_larger(self._entries[_key(part)].file_size, limits.MAX_TREE_BYTES)
        return parse(self.read(part))

    def elements(self, part: str, *tags: str) -> Iterator[Element]:
        """The elements with these tags, which must not nest. Of a large part, only the current one stays in memory."""
        small = self._entries[_key(part)].file_size <= _CHUNK_BYTES
        return self.tree(part).iter(*tags) if small else self._stream(part, tags)

    def _stream(self, part: str, tags: tuple[str, ...]) -> Iterator[Element]:
        parser = etree.XMLPullParser(("end",), tag=tags, resolve_entities=False, remove_comments=True, remove_pis=True)
        held = 0
        with self._zip.open(self._entries[_key(part)]) as source:
            while chunk := source.read(_CHUNK_BYTES):
                held += len(chunk)
                limits.refuse_larger(held, limits.MAX_TREE_BYTES)
                parser.feed(chunk)
                for _, element in cast("Iterator[tuple[str, Element]]", parser.read_events()):
                    if held:
                        _refuse_document_type(element)
                        held = 0
                    yield element
                    element.clear()
                    if (previous := element.getprevious()) is not None:
                        remove(previous)
        parser.close()

    def relationships(self, part: str) -> dict[str, Relationship]:
        """What a part (or, for "", the package) points to, by id. Links to other files are left out."""
        if relationships_part(part) not in self:
            return {}
        found = {}
        for link in self.tree(relationships_part(part)).iter("{*}Relationship"):
            if link.get("TargetMode") != "External":
                path = posixpath.join("/", posixpath.dirname(part), link.get("Target", "").replace("\\", "/"))
                target = posixpath.normpath(path)
                entry = self._entries.get(_key(target))
                kind = link.get("Type", "").rpartition("/")[2]
                found[link.get("Id", "")] = Relationship(kind, entry.filename if entry else target)
        return found

    def main_part(self) -> str | None:
        return part_of_kind(self.relationships(""), "officeDocument")


def part_of_kind(relationships: dict[str, Relationship], kind: str) -> str | None:
    return next((link.part for link in relationships.values() if link.kind == kind), None)


def relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def parse(xml: bytes) -> Element:
    root = etree.fromstring(xml, etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True))
    _refuse_document_type(root)
    return root


def serialise(root: Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def namespace(element: Element) -> str:
    """The "{uri}" in front of the element's tag."""
    tag = str(element.tag)
    return tag[: tag.find("}") + 1]


def remove(element: Element) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)


def _refuse_document_type(element: Element) -> None:
    if element.getroottree().docinfo.doctype:
        raise UnreadableFile(refusals.DOCUMENT_TYPE)


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()
