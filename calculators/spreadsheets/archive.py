"""The zip archive of an XLSX or ODS workbook and the XML in it, read in bounded memory."""

import io
import zipfile
from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

from defusedxml.expatreader import create_parser

from .grid import MEGABYTE, MOST_UNPACKED_BYTES
from .sheet import too_large

_MOST_PARTS = 5000
_MOST_DEPTH = 100
_LARGEST_ELEMENT = 4 * MEGABYTE
_CHUNK = 64 * 1024


def unpack(data: bytes) -> dict[str, bytes]:
    """Each part by its name in lower case."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if len(members) > _MOST_PARTS or sum(member.file_size for member in members) > MOST_UNPACKED_BYTES:
            raise too_large()
        parts = {}
        for member in members:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("zipfile does not bound the output of other methods")
            with archive.open(member) as part:
                parts[member.filename.replace("\\", "/").lower()] = part.read(member.file_size)
    return parts


def elements(xml: bytes, *tags: str, trees: Collection[str] = ()) -> Iterator[Element]:
    """Streams the elements named in `tags` without their content, and those in `trees` with it. Tags lose prefixes."""
    parser, handler = create_parser(forbid_dtd=True), _Collector({*tags, *trees}, trees)
    parser.setContentHandler(handler)
    for start in range(0, len(xml), _CHUNK):
        handler.buffered += _CHUNK
        if handler.buffered > _LARGEST_ELEMENT:
            raise too_large()
        parser.feed(xml[start : start + _CHUNK])
        yield from handler.found
        handler.found.clear()
    parser.close()
    yield from handler.found


class _Collector(ContentHandler):
    def __init__(self, wanted: Collection[str], trees: Collection[str]) -> None:
        self.found: list[Element] = []
        self.buffered = 0  # bytes fed since the last start tag outside a tree
        self._wanted, self._trees = wanted, trees
        self._open: list[str] = []
        self._tree: TreeBuilder | None = None
        self._root = ""

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        tag = name.rpartition(":")[2]
        if len(self._open) > _MOST_DEPTH or (tag in self._wanted and tag in self._open):
            raise ValueError(f"{tag} is nested too deep")
        self._open.append(tag)
        if not self._tree:
            self.buffered = 0
            if tag in self._trees:
                self._tree, self._root = TreeBuilder(), tag
            elif tag in self._wanted:
                self.found.append(Element(tag, dict(attrs.items())))
        if self._tree:
            self._tree.start(tag, dict(attrs.items()))

    def characters(self, content: str) -> None:
        if self._tree:
            self._tree.data(content)

    def endElement(self, name: str) -> None:
        tag = self._open.pop()
        if self._tree:
            element = self._tree.end(tag)
            if tag == self._root:
                self.found.append(element)
                self._tree = None
