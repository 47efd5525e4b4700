"""Our notes (classic comments) on one sheet. What people wrote stays, and ours goes under it."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterator

from bearing_xl.spreadsheets.archive import Element, remove
from bearing_xl.spreadsheets.editing.note_boxes import NoteBoxes
from bearing_xl.spreadsheets.editing.parts import OFFICE_TYPE, Parts, append, child_in_order, insert_before
from bearing_xl.spreadsheets.limits import LONGEST_TEXT
from bearing_xl.spreadsheets.model import Position, address
from bearing_xl.spreadsheets.ooxml import area_of, escape

AUTHOR = "bearing-xl"
_HEADING = f"[{AUTHOR}]"
_OURS = re.compile(rf"\s*^{re.escape(_HEADING)}$", re.MULTILINE)
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_LONGEST_NOTE = 8000  # More would not fit on a screen.


class Notes:
    def __init__(self, parts: Parts, sheet_part: str, sheet: Element, blocks: Iterator[int]) -> None:
        self._parts = parts
        parts.unlink_missing(sheet_part, "comments", "vmlDrawing")
        self._boxes = NoteBoxes(parts, sheet_part, sheet, blocks)
        if existing := parts.linked(sheet_part, "comments"):
            root = parts.edit(existing)
        else:
            link_type, content_type = f"{parts.links_namespace}/comments", f"{OFFICE_TYPE}.spreadsheetml.comments+xml"
            empty = f'<comments xmlns="{parts.namespace}"/>'
            _, root = parts.add(sheet_part, "comments{}.xml", link_type, content_type, empty)
        self._authors = child_in_order(root, "authors", "commentList extLst")
        self._list = child_in_order(root, "commentList", "extLst")
        self._comments = {_position(comment): comment for comment in self._list}
        self._sheet_part = sheet_part
        threads = parts.linked(sheet_part, "threadedComment")
        self._threads = parts.edit(threads) if threads else None

    def remove_ours(self) -> list[Position]:
        """A marked copy comes back mended, and its old notes no longer hold. Gives the cells that had one."""
        cleared = []
        for position, comment in list(self._comments.items()):
            if found := _OURS.search(_text(comment)):
                cleared.append(position)
                _truncate(comment, found.start())
                if not found.start():
                    remove(self._comments.pop(position))
                    self._boxes.discard(position)
        for reply in [] if self._threads is None else list(self._threads):
            if reply.get("parentId") and _OURS.match(reply.findtext("{*}text") or ""):
                remove(reply)
        return cleared

    def add(self, position: Position, text: str) -> None:
        if position not in self._comments:
            self._comments[position] = append(self._list, "comment", ref=address(position), authorId=self._author())
        comment = self._comments[position]
        theirs = _text(comment)
        room = max(0, min(_LONGEST_NOTE, LONGEST_TEXT // 2 - len(theirs) - 2 * len(_HEADING)))
        text = text if len(text) <= room else text[:room] + "…"
        body = child_in_order(comment, "text", "commentPr")
        for plain in body.findall("{*}t"):  # Beside runs, readers show one or the other.
            run = append(body, "r")
            plain.addprevious(run)
            run.append(plain)
        _add_run(body, ("\n\n" if theirs else "") + _HEADING + "\n", bold=True)
        _add_run(body, text)
        self._boxes.fit(position, _text(comment))
        self._reply(position, f"{_HEADING}\n{text}")

    def _author(self) -> str:
        if AUTHOR not in (author.text for author in self._authors):
            append(self._authors, "author").text = AUTHOR
        return str([author.text for author in self._authors].index(AUTHOR))

    def _reply(self, position: Position, text: str) -> None:
        """Where a cell has a threaded comment, new versions of Excel show the thread and not the note."""
        people_part = self._parts.linked(self._parts.main, "person") if self._threads is not None else None
        if self._threads is None or people_part is None:
            return
        thread = [each for each in self._threads.iterfind("{*}threadedComment[@ref]") if _position(each) == position]
        if not thread:
            return
        people, person = self._parts.edit(people_part), _guid(AUTHOR)
        if all(each.get("id") != person for each in people):
            entry = append(people, "person", displayName=AUTHOR, id=person, userId=AUTHOR, providerId="None")
            insert_before(people, entry, "extLst")
        first, last = thread[0].get("id", ""), thread[-1]
        reply = append(self._threads, "threadedComment", ref=address(position), personId=person, parentId=first)
        reply.set("id", _guid(self._sheet_part + first))
        if time := last.get("dT"):
            reply.set("dT", time)
        append(reply, "text").text = escape(text)
        last.addnext(reply)


def _position(comment: Element) -> Position:
    return area_of(comment.attrib["ref"])[:2]


def _pieces(comment: Element) -> list[Element]:
    return [*comment.iterfind("{*}text/{*}t"), *comment.iterfind("{*}text/{*}r/{*}t")]


def _text(comment: Element) -> str:
    return "".join(piece.text or "" for piece in _pieces(comment))


def _truncate(comment: Element, length: int) -> None:
    for piece in _pieces(comment):
        piece.text = (piece.text or "")[:length]
        length -= len(piece.text)
    for run in comment.findall("{*}text/{*}r"):
        if not run.findtext("{*}t"):
            remove(run)


def _add_run(body: Element, text: str, bold: bool = False) -> None:
    run = insert_before(body, append(body, "r"), "rPh phoneticPr")
    font = append(run, "rPr")
    if bold:
        append(font, "b")
    append(font, "sz", val="9")
    append(font, "rFont", val="Tahoma")
    piece = append(run, "t")
    piece.text = escape(text)
    piece.set(_SPACE, "preserve")


def _guid(name: str) -> str:
    return f"{{{uuid.uuid5(uuid.NAMESPACE_OID, name)}}}".upper()
