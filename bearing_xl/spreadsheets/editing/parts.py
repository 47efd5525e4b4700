"""The XML parts of a workbook as trees to change, and new parts with their relationship and content type."""

from __future__ import annotations

import posixpath
from collections.abc import Callable
from itertools import count

from lxml import etree

from bearing_xl.spreadsheets import limits
from bearing_xl.spreadsheets.archive import Archive, Element, namespace, parse, relationships_part, serialise
from bearing_xl.spreadsheets.editing.patch import Package

CONTENT_TYPES = "[Content_Types].xml"
OFFICE_TYPE = "application/vnd.openxmlformats-officedocument"
TRANSITIONAL_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_STRICT = "http://purl.oclc.org/ooxml"
_NO_RELATIONSHIPS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'


class Parts:
    def __init__(self, data: bytes) -> None:
        self.archive, self.package = Archive(data), Package(data)
        self.main = self.archive.main_part() or "xl/workbook.xml"
        self.workbook = self.archive.tree(self.main)
        self.namespace = namespace(self.workbook).strip("{}")
        strict = self.namespace.startswith(_STRICT)
        self.links_namespace = f"{_STRICT}/officeDocument/relationships" if strict else TRANSITIONAL_LINKS
        self._spelling = {name.lower(): name for name in self.package.part_names}
        self._trees: dict[str, Element] = {}

    def edit(self, part: str, parser: Callable[[bytes], Element] = parse) -> Element:
        """The part's tree, which is written back at the end."""
        part = self._spelling[part.lower()]
        if part not in self._trees:
            xml = self.package.part(part)
            limits.refuse_larger(len(xml), limits.MAX_TREE_BYTES)
            self._trees[part] = parser(xml)
        return self._trees[part]

    def linked(self, owner: str, kind: str) -> str | None:
        """The part of this kind that the owner had in the original."""
        links = self.archive.relationships(owner).values()
        return next((link.part for link in links if link.kind == kind and link.part in self.archive), None)

    def add(self, owner: str, name: str, link_type: str, content_type: str, xml: str) -> tuple[str, Element]:
        """A part beside the workbook, with a free number for the {} in its name. Gives its link's id and its tree."""
        names = (posixpath.join(posixpath.dirname(self.main), name.format(number)) for number in count(1))
        part = next(each for each in names if each.lower() not in self._spelling)
        types = self.edit(CONTENT_TYPES)
        types[:] = [entry for entry in types if entry.get("PartName", "").lower() != f"/{part.lower()}"]
        append(types, "Override", PartName=f"/{part}", ContentType=content_type)
        if relationships_part(owner).lower() not in self._spelling:
            self._create(relationships_part(owner), _NO_RELATIONSHIPS)
        links = self.edit(relationships_part(owner))
        taken = {link.get("Id") for link in links}
        id = next(f"rId{number}" for number in count(1) if f"rId{number}" not in taken)
        target = posixpath.relpath(f"/{part}", f"/{posixpath.dirname(owner)}")
        append(links, "Relationship", Id=id, Type=link_type, Target=target)
        return id, self._create(part, xml.encode())

    def unlink_missing(self, owner: str, *kinds: str) -> None:
        """Some tools drop a part and keep the link to it, which would stand beside the link to a new part."""
        for id, link in self.archive.relationships(owner).items():
            if link.kind in kinds and link.part not in self.archive:
                links = self.edit(relationships_part(owner))
                links[:] = [entry for entry in links if entry.get("Id") != id]

    def to_bytes(self) -> bytes:
        for part, root in self._trees.items():
            self.package.set_part(part, serialise(root))
        return self.package.to_bytes()

    def _create(self, part: str, xml: bytes) -> Element:
        self._spelling[part.lower()] = part
        self._trees[part] = parse(xml)
        return self._trees[part]


def append(parent: Element, tag: str, /, **attributes: str) -> Element:
    """A last child, in its parent's namespace."""
    return etree.SubElement(parent, namespace(parent) + tag, attributes)


def insert_before(parent: Element, element: Element, followers: str) -> Element:
    """Excel refuses elements out of order. `followers` are the tags that belong after this one, between spaces."""
    tags = followers.split()
    for child in parent:
        # Controls and embedded objects come wrapped in AlternateContent.
        wrapped = child.iterfind("*/*") if etree.QName(child).localname == "AlternateContent" else [child]
        if any(etree.QName(each).localname in tags for each in wrapped):
            child.addprevious(element)
            return element
    parent.append(element)
    return element


def child_in_order(parent: Element, tag: str, followers: str) -> Element:
    found = parent.find("{*}" + tag)
    return insert_before(parent, append(parent, tag), followers) if found is None else found
