"""The flat table of results, as CSV and XLSX."""

import math
from collections.abc import Iterator
from datetime import datetime
from typing import Any, BinaryIO

import numpy as np

from bridgedeck.report.safe_text import for_cell, for_csv
from bridgedeck.results.records import Records
from bridgedeck.solver.columns import Array

XLSX_ROWS = 1_048_575

_LONGEST_CELL = 32_767
_CREATED = datetime(2000, 1, 1)  # fixed, so that equal results give equal files


def csv_text(records: Records) -> Iterator[str]:
    yield ",".join(map(for_csv, records.header)) + "\r\n"
    for block in records.blocks():
        yield "\r\n".join(map(",".join, zip(*map(_csv_cells, block), strict=True))) + "\r\n"


def _csv_cells(column: Array) -> list[str]:
    if column.dtype == object:
        values = column.tolist()
        cells = {value: _csv_cell(value) for value in set(values)}
        return list(map(cells.__getitem__, values))
    # Writing a float is the slow part, and many columns hold few different ones.
    distinct, positions = np.unique(column, return_inverse=True)
    texts = np.array(list(map(repr, distinct.tolist())), dtype=object)
    texts[np.isnan(distinct)] = ""
    spread: list[str] = texts[positions].tolist()
    return spread


def _csv_cell(value: Any) -> str:
    return "" if value is None else for_csv(value) if isinstance(value, str) else repr(value)


def write_xlsx(records: Records, stream: BinaryIO) -> None:
    import xlsxwriter

    book = xlsxwriter.Workbook(stream, {"constant_memory": True, "use_zip64": True})
    book.set_properties({"created": _CREATED})
    sheet = book.add_worksheet("results")
    bold, red = book.add_format({"bold": True}), book.add_format({"bold": True, "font_color": "#B00020"})
    status = records.header.index("status")
    sheet.freeze_panes(1, 1)
    for column, name in enumerate(records.header):
        sheet.set_column(column, column, 28 if name == "name" else min(max(len(name) + 4, 12), 45))
        _write_text(sheet, 0, column, name, bold)
    row = 0
    for row, cells in enumerate(records.rows(), start=1):
        for column, value in enumerate(cells):
            if isinstance(value, str) or value == math.inf:
                _write_text(
                    sheet, row, column, str(value), red if column == status and value != "pass" else None
                )
            elif value is not None:
                sheet.write_number(row, column, value)
    sheet.autofilter(0, 0, row, len(records.header) - 1)
    try:
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    cell = for_cell(text)[:_LONGEST_CELL]
    if cell.startswith("<r>") and cell.endswith("</r>"):  # XlsxWriter would take it for ready-made XML
        cell = cell[: _LONGEST_CELL - 1] + " "
    sheet.write_string(row, column, cell, style)
