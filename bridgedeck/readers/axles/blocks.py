"""The rows of a measured file as blocks of numbers.

Cell by cell is the reference. Large, regular pieces of a CSV file go through pyarrow instead, and any piece
that it might read differently is read cell by cell.
"""

import io
import math
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from bridgedeck.case.kinds import Quantity, number_in, unit_factor
from bridgedeck.case.problems import Refusal
from bridgedeck.case.spectra import Array
from bridgedeck.case.spelling import fold
from bridgedeck.case.units import FACTOR, FORCE
from bridgedeck.readers.axles.columns import AxleColumns
from bridgedeck.readers.tables.table import Row, Table, csv_rows, is_blank, is_filler, text_blocks

_WORTH_PYARROW = 500_000  # characters; below this, importing it costs more than it saves
_BLOCK_ROWS = 50_000
_NO_AXLE = {"", "-", "—", "―", "–", "ー"}
# The two readings of 7,250 differ a thousandfold, so only one of them can lie in this range of kN.
_PLAUSIBLE = (1.0, 999.0)
_COUNT = Quantity(FACTOR, 0, 1e15, counted=True)


class Block(NamedTuple):
    loads: Array  # kN, one row for each axle column; 0 where there is no axle, NaN where it is unreadable
    counts: Array | None
    lines: Array


def read_blocks(table: Table, columns: AxleColumns) -> Iterator[Block]:
    if table.text is None:
        while rows := list(islice(table.rows, _BLOCK_ROWS)):
            yield _by_cell(rows, table, columns)
        return
    line = table.header_line + sum(cell.count("\n") for cell in table.header) + 1
    for text in text_blocks(table.text):
        line_count = text.count("\n") + (not text.endswith("\n"))
        block = _by_pyarrow(text, line, line_count, table, columns) if len(text) > _WORTH_PYARROW else None
        yield block or _by_cell(csv_rows(io.StringIO(text), table.delimiter, line), table, columns)
        line += line_count


def _load(cell: Any, unit: str, dots_may_group: bool) -> float:
    if isinstance(cell, str) and fold(cell) in _NO_AXLE:
        return 0.0
    number = number_in(cell)
    factor = unit_factor(FORCE, number.unit or unit)
    may_group = dots_may_group or number.separator == ","
    if number.grouped and may_group and _PLAUSIBLE[0] <= number.grouped * factor <= _PLAUSIBLE[1]:
        return number.grouped * factor
    return number.value * factor


def _by_cell(rows: Iterable[Row], table: Table, columns: AxleColumns) -> Block:
    width = len(table.header)
    kept, lines = [], []
    for line, cells in rows:
        if is_filler(cells, table.header):
            continue
        if len(cells) > width and not is_blank(cells[width:]):
            raise Refusal("row_too_long", line=line, count=width)
        kept.append(cells if len(cells) >= width else cells + [""] * width)
        lines.append(line)

    def numbers(index: int) -> list[float]:
        column = [cells[index] for cells in kept]
        read = {}
        for cell in dict.fromkeys(column):
            if isinstance(cell, Refusal):
                raise Refusal(cell.message.code, line=lines[column.index(cell)], **cell.message.values)
            try:
                if index == columns.counts:
                    read[cell] = _COUNT.parse(cell, "", table.decimal_comma)
                else:
                    read[cell] = _load(cell, columns.unit, table.delimiter != ",")
            except Refusal as refusal:
                if refusal.message.code == "ambiguous_number":
                    raise Refusal(
                        "ambiguous_number", line=lines[column.index(cell)], **refusal.message.values
                    ) from None
                read[cell] = math.nan
        return [read[cell] for cell in column]

    counts = None if columns.counts is None else np.array(numbers(columns.counts))
    return Block(np.array([numbers(index) for index in columns.loads]), counts, np.array(lines, dtype=int))


def _by_pyarrow(
    text: str, first_line: int, line_count: int, table: Table, columns: AxleColumns
) -> Block | None:
    import pyarrow
    from pyarrow import csv

    names = [str(index) for index in range(len(table.header))]
    types = {names[index]: pyarrow.float64() for index in columns.loads}
    if columns.counts is not None:
        types[names[columns.counts]] = pyarrow.int64()
    data = text.encode()
    for decimal_point in "." if table.delimiter == "," else ".,":
        try:
            parsed = csv.read_csv(
                pyarrow.BufferReader(data),
                csv.ReadOptions(column_names=names, use_threads=False, block_size=len(data) + 1),
                csv.ParseOptions(delimiter=table.delimiter, ignore_empty_lines=False),
                csv.ConvertOptions(
                    column_types=types,
                    include_columns=list(types),
                    null_values=[""],
                    decimal_point=decimal_point,
                ),
            )
            break
        except pyarrow.ArrowInvalid:
            continue
    else:
        return None
    if parsed.num_rows != line_count or text.startswith("# ") or "\n# " in text:
        return None
    values = np.array([_to_numpy(column.chunk(0)) for column in parsed.columns], dtype=float)
    loads = values[: len(columns.loads)] * unit_factor(FORCE, columns.unit)
    counts = None if columns.counts is None else values[-1]
    if not np.isfinite(values).all() or values.max() > 1e15:
        return None
    if counts is not None and (counts.min() < 0 or parsed.columns[-1].null_count):
        return None
    if table.delimiter != "," and ((loads > 0) & (loads < _PLAUSIBLE[0])).any():
        return None
    block = Block(loads, counts, np.arange(first_line, first_line + line_count))
    if (without_axles := np.flatnonzero(~loads.any(axis=0))).size:
        lines = text.split("\n")
        kept = np.ones(line_count, dtype=bool)
        kept[[row for row in without_axles.tolist() if not lines[row].strip(f' "{table.delimiter}')]] = False
        block = Block(loads[:, kept], None if counts is None else counts[kept], block.lines[kept])
    return block


def _to_numpy(column: Any) -> Array:
    """With zero for an empty cell. pyarrow's own conversion would import pandas if it is installed."""
    validity, data = column.buffers()
    values = np.frombuffer(data, dtype=np.int64 if column.type == "int64" else float, count=len(column))
    if not column.null_count:
        return values
    return np.where(
        np.unpackbits(np.frombuffer(validity, np.uint8), count=len(column), bitorder="little"), values, 0
    )
