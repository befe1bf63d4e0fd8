"""CSV and XLSX tables: the delimiter, the sheet and the header row are found here for every reader."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any, NamedTuple

from bridgedeck.case import limits
from bridgedeck.case.problems import Refusal, quoted
from bridgedeck.case.spelling import fold, fold_key, read_number
from bridgedeck.readers import files

Row = tuple[int, list[Any]]  # the line it starts on, and its cells: text, numbers, or a Refusal
Recogniser = Callable[[str], bool]  # whether a cell is one of the headers that the reader looks for

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
_DELIMITERS = ",;\t"
_BLOCK_CHARACTERS = 1 << 21


class Table(NamedTuple):
    header: list[str]  # without trailing empty cells
    header_line: int
    header_row: int
    rows: Iterator[Row]  # those below the header
    share_read: Callable[[], float]
    longer_than: Callable[[int], bool]  # whether it has more filled rows than this; call before reading
    delimiter: str = ""
    text: io.TextIOWrapper | None = None  # a CSV file, positioned below the header

    @property
    def decimal_comma(self) -> bool:
        return self.delimiter == ";"


class _Header(NamedTuple):
    score: int
    position: int


def is_blank(cells: Iterable[Any]) -> bool:
    return not any(not isinstance(cell, str) or cell.strip() for cell in cells)


def is_filler(cells: list[Any], header: list[str]) -> bool:
    """An empty row, a comment, or the header again after a page break."""
    first = cells[0] if cells and isinstance(cells[0], str) else ""
    if first.startswith("# ") or first == "\x1a":
        return is_blank(cells[1:]) or len(cells) < len(header)
    if first.strip() == header[0] and [str(cell).strip() for cell in cells[: len(header)]] == header:
        return True
    return is_blank(cells)


def split_unit(header: str) -> tuple[str, str]:
    """`slab.span [m]` as its folded name and its unit."""
    match = re.fullmatch(r"(.+?) ?[\[(]([^\[\]()]*)[\])]", fold(header)[:300])
    return (fold_key(match[1]), match[2].strip()) if match else (fold_key(header), "")


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@contextmanager
def open_table(path: str, encoding: str | None, sheet: str | None, recognises: Recogniser) -> Iterator[Table]:
    with files.open_bytes(path) as stream:
        zipped = stream.read(4) == b"PK\x03\x04"
        stream.seek(0)
        if zipped or path.lower().endswith(WORKBOOK_SUFFIXES):
            from bridgedeck.readers.tables.workbook import open_sheets

            with open_sheets(stream) as sheets:
                yield _sheet_table(sheets, sheet, recognises)
        else:
            size = max(files.size_of(stream), 1)
            with files.as_text(stream, encoding) as text:
                yield _text_table(text, recognises, lambda: stream.tell() / size)


def _find_header(rows: list[Row], recognises: Recogniser) -> _Header:
    """The row with most known headers. Of equals, a later one wins only if no data lies between."""
    best, data_since = _Header(0, -1), False
    for position, (_, cells) in enumerate(rows):
        score = sum(
            isinstance(cell, str) and bool(cell.strip()) and recognises(cell) for cell in cells[:2000]
        )
        if score > best.score or (score == best.score > 0 and not data_since):
            best, data_since = _Header(score, position), False
        elif not data_since:
            data_since = any(map(_is_number, cells))
    return best


def _is_number(cell: Any) -> bool:
    return not isinstance(cell, str) or read_number(cell) is not None


def _header_of(rows: list[Row], found: _Header) -> tuple[list[str], int, int]:
    if not found.score:
        widest = max((cells for _, cells in rows), key=lambda cells: sum(c != "" for c in cells), default=[])
        if is_blank(widest):
            raise Refusal("empty_table")
        raise Refusal("no_header", cells=", ".join(quoted(cell) for cell in widest[:12]))
    line, cells = rows[found.position]
    for cell in cells:
        if isinstance(cell, Refusal):
            raise Refusal(cell.message.code, line=line, **cell.message.values)
    header = [str(cell).strip() for cell in cells]
    while not header[-1]:
        header.pop()
    return header, line, found.position + 1


def _sheet_table(sheets: dict[str, Any], chosen: str | None, recognises: Recogniser) -> Table:
    if chosen is None:
        names = [name for name, sheet in sheets.items() if sheet.visible]
    elif not (names := [name for name in sheets if fold(name) == fold(chosen)]):
        raise Refusal("no_sheet", name=quoted(chosen), options=", ".join(map(quoted, sheets)))
    heads = {name: list(islice(sheets[name].rows(), limits.TITLE_ROWS)) for name in names}
    found = {name: _find_header(head, recognises) for name, head in heads.items()}
    best = max(found, key=lambda name: found[name].score, default=None)
    if best is None:
        raise Refusal("empty_table")
    # A sheet of notes may mention one header; a second table has several.
    rivals = [name for name in names if found[name].score >= min(found[best].score, 2)]
    if len(rivals) > 1 and found[best].score:
        raise Refusal("several_sheets", options=", ".join(map(quoted, rivals)))
    header, line, row = _header_of(heads[best], found[best])
    sheet = sheets[best]
    return Table(header, line, row, islice(sheet.rows(), row, None), sheet.share_read, sheet.longer_than)


def _lines(text: io.TextIOWrapper) -> Iterator[str]:
    while line := text.readline(limits.LINE_CHARACTERS):
        if len(line) == limits.LINE_CHARACTERS:
            raise Refusal("line_too_long", limit=limits.LINE_CHARACTERS)
        yield line


def csv_rows(lines: Iterable[str], delimiter: str, first_line: int, *, strict: bool = True) -> Iterator[Row]:
    # Strict, because a quotation mark left open would swallow the rows after it.
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    line = first_line
    try:
        for cells in reader:
            yield line, cells
            line = first_line + reader.line_num
    except csv.Error as error:
        if strict:
            raise Refusal("csv_syntax", line=line, cause=str(error)) from None


def _text_table(text: io.TextIOWrapper, recognises: Recogniser, share_read: Callable[[], float]) -> Table:
    head = list(islice(_lines(text), limits.TITLE_ROWS))
    splits = {mark: list(csv_rows(head, mark, 1, strict=False)) for mark in _DELIMITERS}

    def known(cell: str) -> bool:
        # A pattern such as axle* must not match a whole line split at the wrong mark.
        return recognises(cell) and not any(recognises(part) for part in re.split("[,;\t]", cell)[1:])

    found = {mark: _find_header(rows, known) for mark, rows in splits.items()}

    def fit(mark: str) -> tuple[int, int, bool]:
        rows, (score, position) = splits[mark], found[mark]
        width = len(rows[position][1]) if score else max((len(cells) for _, cells in rows), default=0)
        # One column has no delimiter, so a comma in it belongs to the number.
        return score, width, mark == "\t"

    delimiter = max(_DELIMITERS, key=fit)
    header, line, row = _header_of(splits[delimiter], found[delimiter])
    last_line = line + sum(cell.count("\n") for cell in splits[delimiter][row - 1][1])

    def rows() -> Iterator[Row]:
        return csv_rows(_lines(text), delimiter, last_line + 1)

    def rewind() -> None:
        text.seek(0)
        for _ in range(last_line):
            text.readline()

    def longer_than(limit: int) -> bool:
        longer = sum(block.count("\n") for block in iter(lambda: text.read(_BLOCK_CHARACTERS), "")) >= limit
        if longer:
            rewind()
            filled = (cells for _, cells in rows() if "".join(cells).strip())
            longer = next(islice(filled, limit, None), None) is not None
        rewind()
        return longer

    rewind()
    return Table(header, line, row, rows(), share_read, longer_than, delimiter, text)


def text_blocks(text: io.TextIOWrapper) -> Iterator[str]:
    """The rest of a CSV file in large pieces that end between rows."""
    while block := text.read(_BLOCK_CHARACTERS):
        pieces, quotes = [block], block.count('"')
        for line in islice(chain(_lines(text), [""]), 1000):
            pieces.append(line)
            quotes += line.count('"')
            if quotes % 2 == 0:
                break
        yield "".join(pieces)
