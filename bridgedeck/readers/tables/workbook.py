"""The sheets of an XLSX workbook, as rows of text and numbers."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import cached_property
from itertools import repeat
from typing import Any, BinaryIO, NamedTuple

import openpyxl
from openpyxl.utils.cell import range_boundaries

from bridgedeck.case import limits
from bridgedeck.case.problems import Refusal

_FORMULA = re.compile(rb"<(?:\w+:)?f[ />]")
_MERGED = re.compile(rb"<(?:\w+:)?mergeCell ref=\"([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})\"")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_LAST_ROW = 4_000_000  # far beyond Excel's last; a made-up row number must not keep the reader counting


class _Layout(NamedTuple):
    rows: int
    has_formulas: bool
    merged_down: dict[int, list[tuple[int, int]]]  # first row: (column, last row)


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions that are not read
            yield
    except Refusal:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise Refusal("bad_workbook", cause=type(error).__name__) from None


@contextmanager
def open_sheets(stream: BinaryIO) -> Iterator[dict[str, "Sheet"]]:
    with _damage_refused():
        archive = zipfile.ZipFile(stream)
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
            raise Refusal("workbook_too_large", limit=limits.WORKBOOK_BYTES // 10**9)
        book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
    try:
        yield {sheet.title: Sheet(sheet, archive, stream) for sheet in book.worksheets}
    finally:
        book.close()


class Sheet:
    def __init__(self, sheet: Any, archive: zipfile.ZipFile, stream: BinaryIO) -> None:
        self._sheet, self._archive, self._stream = sheet, archive, stream
        self.visible = sheet.sheet_state == "visible"
        self._row = 0

    @cached_property
    def _layout(self) -> _Layout:
        """What openpyxl's streaming reader does not tell, from one quick look through the XML."""
        rows, has_formulas, rest = 0, False, b""
        merged: dict[int, list[tuple[int, int]]] = {}
        with _damage_refused(), self._archive.open(self._sheet._worksheet_path) as xml:
            while block := xml.read(1 << 22):
                whole, _, rest = (rest[-200:] + block).rpartition(b">")
                whole += b">"
                rows += len(_ROW_END.findall(whole))
                has_formulas = has_formulas or bool(_FORMULA.search(whole))
                for reference in _MERGED.findall(whole):
                    column, first, _, last = (bound or 1 for bound in range_boundaries(reference.decode()))
                    merged.setdefault(first, []).append((column - 1, last))
        return _Layout(rows, has_formulas, merged)

    @cached_property
    def _formula_sheet(self) -> Any:
        return openpyxl.load_workbook(self._stream, read_only=True, keep_links=False)[self._sheet.title]

    def share_read(self) -> float:
        return min(self._row / max(self._layout.rows, 1), 1)

    def longer_than(self, limit: int) -> bool:
        return self._layout.rows > limit + limits.TITLE_ROWS

    def rows(self) -> Iterator[tuple[int, list[Any]]]:
        layout = self._layout
        with _damage_refused():
            values = _all_rows(self._sheet)
            pairs = zip(
                values, _all_rows(self._formula_sheet) if layout.has_formulas else repeat(()), strict=False
            )
        spanning: dict[int, tuple[int, Any]] = {}  # column: last row and value of a cell merged downward
        for number in range(1, _LAST_ROW):
            with _damage_refused():
                if (pair := next(pairs, None)) is None:
                    return
                cells = [_content(cell) for cell in pair[0]]
                for index, written in enumerate(pair[1]):
                    # A formula whose result is empty text is stored with the type "str".
                    if (
                        written.data_type == "f"
                        and pair[0][index].value is None
                        and pair[0][index].data_type == "n"
                    ):
                        cells[index] = Refusal("formula_without_value", cell=written.coordinate)
            spanning = {column: held for column, held in spanning.items() if held[0] >= number}
            for column, (_, value) in spanning.items():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = value
            for column, last in layout.merged_down.get(number, ()):
                if column < len(cells):
                    spanning[column] = (last, cells[column])
            self._row = number
            yield number, cells
        raise Refusal("bad_workbook", cause="row number")


def _all_rows(sheet: Any) -> Any:
    sheet.reset_dimensions()  # some programs record a wrong size, which would cut the table short
    return sheet.iter_rows()


def _content(cell: Any) -> Any:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        shown = cell.number_format or ""
        if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
            return f"{value * 100:.13g}%"
        if isinstance(value, int) and re.fullmatch("00+", shown):
            return str(value).zfill(len(shown))
        return value
    if isinstance(value, datetime):
        return value.isoformat(sep=" ").removesuffix(" 00:00:00")
    return str(value)
