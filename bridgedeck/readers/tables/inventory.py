"""An inventory: one case for each row of a table."""

import os
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np

from bridgedeck.case import limits
from bridgedeck.case.batch import LABEL, Chunk, objects
from bridgedeck.case.fields import LEAVES, TABLE_KEYS
from bridgedeck.case.kinds import scalar_text
from bridgedeck.case.problems import InputError, Place, Problem, Refusal, refused
from bridgedeck.case.tree import Node, duplicate_keys
from bridgedeck.readers.files import beside
from bridgedeck.readers.linked import Files, blame_link
from bridgedeck.readers.tables.headers import Columns, is_known, read_columns
from bridgedeck.readers.tables.table import Table, is_blank, is_filler, open_table
from bridgedeck.readers.variants import Variants
from bridgedeck.texts import message

_CHUNK_ROWS = 8192
_MISSING = ("missing_field", "missing_section", "missing_wet", "force_needs_cycles")

_Record = tuple[int, int, list[Any]]  # row, line and cells


def inventory_of_case(tree: Node, files: Files) -> Iterator[Chunk]:
    files.note(tree, "table")
    named, sheet = _text(tree, "table"), _text(tree, "sheet") if tree.get("sheet") else None
    mapping = tree.get("columns") or Node(tree.place)
    if not isinstance(mapping, Node) or not all(isinstance(target, str) for target in mapping.values()):
        raise InputError([Problem(tree.places["columns"], "columns", message("expected_columns"))])
    if repeated := duplicate_keys(mapping, "columns."):
        raise InputError(repeated)
    base = tree.copied()
    for key in TABLE_KEYS:
        base.pop(key, None)
    path = beside(tree.places["table"].file, named)
    try:
        yield from _read(path, base, mapping, sheet, files)
    except Refusal as refusal:
        raise blame_link(refused(refusal, path), tree.places["table"], "table") from None


def inventory_alone(path: str, files: Files) -> Iterator[Chunk]:
    try:
        yield from _read(path, Node(Place(path)), Node(Place()), None, files)
    except Refusal as refusal:
        raise refused(refusal, path) from None


def _text(tree: Node, key: str) -> str:
    try:
        return scalar_text(tree[key] if tree[key] is not None else "")
    except Refusal as refusal:
        raise InputError([Problem(tree.places[key], key, refusal.message)]) from None


def _read(path: str, base: Node, mapping: Node, sheet: str | None, files: Files) -> Iterator[Chunk]:
    files.touched.add(path)
    options = files.options
    with open_table(
        path, options.encoding, sheet or options.sheet, lambda cell: is_known(cell, mapping)
    ) as table:
        columns = read_columns(table, path, mapping, mapping.places)
        if table.longer_than(limits.INVENTORY_ROWS):
            raise Refusal("too_many_rows", limit=limits.INVENTORY_ROWS)
        stem = base.get("name") or os.path.splitext(os.path.basename(path))[0]
        variants = Variants(base, list(columns.fields.values()), files, Place(path))
        if problems := variants.base_problems():
            raise InputError(problems)
        records = (
            (row, line, cells)
            for row, (line, cells) in enumerate(table.rows, start=table.header_row + 1)
            if not is_filler(cells, table.header)
        )
        empty = True
        while part := list(islice(records, _CHUNK_ROWS)):
            empty = False
            yield _chunk(part, table, columns, variants, path, str(stem))
            options.progress(path, table.share_read())
        if empty:
            raise Refusal("no_rows", line=table.header_line)


def _chunk(
    records: list[_Record], table: Table, columns: Columns, variants: Variants, path: str, stem: str
) -> Chunk:
    width, size = len(table.header), len(records)
    rows, lines, cell_rows = zip(*records, strict=True)
    overlong = [
        index for index, cells in enumerate(cell_rows) if len(cells) > width and not is_blank(cells[width:])
    ]
    padded = (cells if len(cells) == width else (cells + [""] * width)[:width] for cells in cell_rows)
    cells_by_column = list(zip(*padded, strict=True))
    batch, problems = variants.chunk(
        [cells_by_column[index] for index in columns.fields], size, table.decimal_comma
    )

    for index in overlong:  # its cells have shifted, so whatever else is wrong with it follows from that
        problems[index] = [Problem(Place(), None, message("row_too_long", count=width))]
    for position, label in columns.labels.items():
        texts = {cell: _label(cell) for cell in set(cells_by_column[position])}
        batch.columns[LABEL + label] = objects([texts[cell] for cell in cells_by_column[position]])
        for index, cell in enumerate(cells_by_column[position] if None in texts.values() else ()):
            if isinstance(cell, Refusal):
                problems.setdefault(index, []).append(Problem(Place(), label, cell.message))

    header_of = {o.path: o.header for o in columns.fields.values()} | {
        name: name for name in columns.labels.values()
    }
    top = Place(path, table.header_line)
    for index, found in problems.items():
        place = Place(path, lines[index], rows[index])
        found[:] = [p if p.place.file else _placed(p, place, header_of, top) for p in found]

    position_of = {override.path: position for position, override in columns.fields.items()}
    typed = cells_by_column[position_of["name"]] if "name" in position_of else [""] * size
    names = [_label(name) or f"{stem}:{row}" for name, row in zip(typed, rows, strict=True)]
    origin = {
        "name": objects(names),
        "source": np.broadcast_to(objects([path]), size),
        "line": np.array(lines),
        "row": np.array(rows),
    }
    return Chunk(batch.with_columns(origin), problems)


def _placed(problem: Problem, row: Place, header_of: dict[str, str], top: Place) -> Problem:
    field = problem.field or ""
    if problem.message.code not in _MISSING:
        return problem._replace(place=row._replace(column=header_of.get(field)))
    leaves = [path for path in LEAVES if f"{path}.".startswith(f"{field}.")] or [field]
    if path := next((path for path in leaves if path in header_of), None):
        return Problem(row._replace(column=header_of[path]), path, message("empty_cell"))
    # The fault of the table, and so told once.
    return Problem(top, field, message("no_such_column", example=leaves[0]))


def _label(cell: Any) -> str | None:
    return None if isinstance(cell, Refusal) else str(cell).strip()
