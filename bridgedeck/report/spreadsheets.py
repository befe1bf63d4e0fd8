"""The flat table of results, as CSV."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

import numpy as np

from bridgedeck.report.number_text import csv_numbers
from bridgedeck.report.safe_text import for_csv, for_csv_column
from bridgedeck.results.records import Records
from bridgedeck.solver.columns import Array


def csv_text(records: Records) -> Iterator[str]:
    yield ",".join(map(for_csv, records.header)) + "\r\n"
    for block in records.blocks():
        cells: list[Iterable[str]] = []
        for numeric, neighbours in groupby(block, key=lambda column: column.dtype != object):
            columns = list(neighbours)
            cells += [csv_numbers(np.array(columns).T)] if numeric else map(_csv_cells, columns)
        yield "\r\n".join(map(",".join, zip(*cells, strict=True)))
        yield "\r\n"


def _csv_cells(column: Array) -> Iterable[str]:
    values = column.tolist()
    distinct = set(values)
    if not all(value is None or isinstance(value, str) for value in distinct):
        return map(_csv_cell, values)
    texts = [value for value in distinct if value is not None]
    cells: dict[str | None, str] = dict(zip(texts, for_csv_column(texts), strict=True))
    cells[None] = ""
    return map(cells.__getitem__, values)


def _csv_cell(value: Any) -> str:
    return "" if value is None else for_csv(value) if isinstance(value, str) else repr(value)
