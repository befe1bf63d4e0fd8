"""The sheets of an XLSX workbook. openpyxl parses it; what its streaming reader drops is picked up here."""

import re
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from typing import IO, Any, BinaryIO

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.utils.cell import get_column_letter, range_boundaries
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS
from openpyxl.xml.functions import iterparse

from bridgedeck.case import limits
from bridgedeck.case.problems import Refusal
from bridgedeck.readers.tables.number_formats import (
    EAST_ASIAN_DATES,
    date_text,
    number_as_shown,
    text_as_shown,
)
from bridgedeck.readers.tables.rows import Uncalculated
from bridgedeck.readers.tables.sheets import Range, Sheet, damage_refused, text_of_runs, with_merges

_MAIN = f"{{{SHEET_MAIN_NS}}}"
_MERGED = re.compile(rb"<(?:\w+:)?mergeCell ref=[\"']([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})[\"']")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_RECALCULATES = re.compile(rb"fullCalcOnLoad=[\"'](?:1|true)")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_LAST_ROW = 4_000_000  # far beyond Excel's last; a made-up row number must not keep the reader counting

# Strict Open XML is the usual format under other namespaces.
_STRICT = b"http://purl.oclc.org/ooxml/"
_USUAL_NAMESPACES = {
    _STRICT + part + b"/" + name: b"http://schemas.openxmlformats.org/" + part + b"/2006/" + name
    for part, name in ((b"spreadsheetml", b"main"), (b"officeDocument", b"relationships"))
}


def _pieces(part: IO[bytes]) -> Iterator[bytes]:
    """XML in large pieces that end between tags."""
    rest = b""
    while block := part.read(1 << 22):
        whole, end, rest = (rest[-(1 << 22) :] + block).rpartition(b">")
        yield whole + end


def _unescaped(text: str) -> str:
    if "_x" in text:
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text.replace("\r\n", "\n")


def _text(element: Any) -> str:
    """Of a string item, without its phonetic reading."""
    runs = [(element.findtext(f"{_MAIN}t") or "", "")]
    for run in element.iterfind(f"{_MAIN}r"):
        level = run.find(f"{_MAIN}rPr/{_MAIN}vertAlign")
        runs.append((run.findtext(f"{_MAIN}t") or "", "" if level is None else level.get("val")))
    return _unescaped(text_of_runs(runs))


class _Book(ExcelReader):
    def read_strings(self) -> None:
        manifest: Any = self.package
        if (part := manifest.find(SHARED_STRINGS)) is None:
            return
        with self.archive.open(part.PartName[1:]) as xml:
            for _, element in iterparse(xml):
                if element.tag == f"{_MAIN}si":
                    self.shared_strings.append(_text(element))
                    element.clear()

    @cached_property
    def recalculates(self) -> bool:
        """A program that cannot calculate stores 0 for each formula, and asks Excel to do so on loading."""
        return bool(_RECALCULATES.search(self.archive.read(self.parser.workbook_part_name)))

    @cached_property
    def formats(self) -> list[str]:
        """The number format of each cell style."""
        book: Any = self.wb
        codes = EAST_ASIAN_DATES | dict(BUILTIN_FORMATS)
        codes |= dict(enumerate(book._number_formats, start=BUILTIN_FORMATS_MAX_SIZE))
        return [codes.get(style.numFmtId) or "General" for style in book._cell_styles]


class _Cells(WorkSheetParser):
    def __init__(self, xml: IO[bytes], book: _Book) -> None:
        super().__init__(xml, book.shared_strings, data_only=True)
        self.book, self.from_1904 = book, book.wb.epoch.year == 1904

    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        return cell["column"], self._content(element, cell)

    def _content(self, element: Any, cell: Any) -> Any:
        value, stored_as = cell["value"], element.get("t", "n")
        # A formula whose result is empty text is stored with the type "str".
        if not value and stored_as == "n" and element.find(f"{_MAIN}f") is not None:
            name = f"{get_column_letter(cell['column'])}{cell['row']}"
            if value is None:
                return Refusal("formula_without_value", cell=name)
            if self.book.recalculates:
                return Uncalculated("formula_without_value", cell=name)
        if value is None:
            return ""
        if isinstance(value, bool):
            return str(value).upper()
        style = cell["style_id"] or 0
        code = self.book.formats[style] if style < len(self.book.formats) else "General"
        if isinstance(value, int | float):
            return number_as_shown(value, code, from_1904=self.from_1904)
        if stored_as == "inlineStr":
            value = _text(element.find(f"{_MAIN}is"))
        return text_as_shown(_unescaped(value) if stored_as == "str" else date_text(value), code)


class _Worksheet:
    def __init__(self, book: _Book, path: str) -> None:
        self._book, self._path = book, path

    @cached_property
    def _layout(self) -> tuple[int, list[Range]]:
        """Merged ranges stand after the rows, so one quick look through the XML comes first."""
        rows, ranges = 0, []
        with damage_refused(), self._book.archive.open(self._path) as xml:
            for piece in _pieces(xml):
                rows += len(_ROW_END.findall(piece))
                for reference in _MERGED.findall(piece):
                    left, top, right, bottom = (bound or 1 for bound in range_boundaries(reference.decode()))
                    ranges.append(Range(top, bottom, left - 1, right - 1))
        return rows, ranges

    def count(self) -> int:
        return self._layout[0]

    def rows(self) -> Iterator[list[Any]]:
        return with_merges(self._stored_rows(), self._layout[1])

    def _stored_rows(self) -> Iterator[list[Any]]:
        with self._book.archive.open(self._path) as xml:
            parsed: Any = _Cells(xml, self._book).parse()
            last = 0
            while True:
                with damage_refused():
                    number, stored = next(parsed, (None, ()))
                if number is None:
                    return
                if not last < number < _LAST_ROW:
                    raise Refusal("bad_workbook", cause="row number")
                yield from ([] for _ in range(number - last - 1))
                cells = [""] * max((column for column, _ in stored), default=0)
                for column, content in stored:
                    cells[column - 1] = content
                yield cells
                last = number


def _in_usual_namespaces(archive: zipfile.ZipFile, copy: IO[bytes]) -> None:
    with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as usual:
        for name in archive.namelist():
            if name.endswith((".xml", ".rels")):
                with archive.open(name) as part, usual.open(name, "w", force_zip64=True) as target:
                    for piece in _pieces(part):
                        for strict, namespace in _USUAL_NAMESPACES.items():
                            piece = piece.replace(strict, namespace)
                        target.write(piece.replace(b' conformance="strict"', b""))


@contextmanager
def open_sheets(stream: BinaryIO) -> Iterator[dict[str, Sheet]]:
    with ExitStack() as stack:
        with damage_refused():
            archive = zipfile.ZipFile(stream)
            if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
                raise Refusal("workbook_too_large", limit=limits.WORKBOOK_BYTES // 10**9)
            source: IO[bytes] = stream
            if any(_STRICT in archive.read(name) for name in archive.namelist() if name.endswith(".rels")):
                source = stack.enter_context(tempfile.TemporaryFile())
                _in_usual_namespaces(archive, source)
            book = _Book(source, read_only=True, data_only=True, keep_links=False)
            stack.callback(book.archive.close)
            book.read()
            sheets: list[Any] = book.wb.worksheets
        contents = [_Worksheet(book, sheet._worksheet_path) for sheet in sheets]
        yield {
            sheet.title: Sheet(sheet.sheet_state == "visible", content.rows, content.count)
            for sheet, content in zip(sheets, contents, strict=True)
        }
