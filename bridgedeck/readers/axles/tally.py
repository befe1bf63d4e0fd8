"""A measured file, tallied into a spectrum."""

import numpy as np

from bridgedeck.case import limits
from bridgedeck.case.axle_file import AxleFile
from bridgedeck.case.problems import InputError, Place, Problem, Refusal
from bridgedeck.case.spectra import LIGHTEST_LORRY_AXLE, Array, LeftOut, Spectrum, Survey, classify
from bridgedeck.readers.axles.blocks import Block, read_blocks
from bridgedeck.readers.axles.columns import find_columns, is_wanted
from bridgedeck.readers.files import ReadOptions
from bridgedeck.readers.tables.table import open_table
from bridgedeck.texts import message

_ABSURD = 500.0  # kN: five times a legal axle
_HIGHEST_MEDIAN = 250.0  # kN
_NAMED_AT_MOST = 10


class _Tally:
    def __init__(self) -> None:
        self.axles: Array = np.zeros(0)
        self.weights: Array = np.zeros(0)
        self.rows = self.cells = 0
        self.vehicles = 0.0
        self.heaviest, self.heaviest_line = 0.0, 0
        self.absurd: list[tuple[int, float]] = []
        self.left_out: dict[str, LeftOut] = {}

    def add(self, block: Block) -> None:
        self.rows += block.lines.size
        loads, counts, lines = self._usable(block)
        if not lines.size:
            return
        top = loads.max(axis=0)
        if top.max() > self.heaviest:
            self.heaviest, self.heaviest_line = float(top.max()), int(lines[top.argmax()])
        for row in np.flatnonzero(top > _ABSURD)[: _NAMED_AT_MOST - len(self.absurd)]:
            self.absurd.append((int(lines[row]), float(top[row])))
        present = loads > 0
        axles = np.clip(loads[present], 1e-6, 1e9)  # bounds the number of classes
        weights = np.ones(axles.size) if counts is None else np.broadcast_to(counts, loads.shape)[present]
        self.cells += axles.size
        self.vehicles += lines.size if counts is None else float(counts.sum())
        self.axles, self.weights = classify(np.append(axles, self.axles), np.append(weights, self.weights))

    def _usable(self, block: Block) -> Block:
        loads, counts, lines = block
        least = loads.min(axis=0)
        kinds = {
            "unreadable": np.isnan(least if counts is None else least + counts),
            "negative": least < 0,
            "no_axles": ~loads.any(axis=0),
            "zero_count": np.zeros(lines.size, dtype=bool) if counts is None else counts == 0,
        }
        kept = np.ones(lines.size, dtype=bool)
        for kind, rows in kinds.items():
            if (dropped := lines[rows & kept]).size:
                before = self.left_out.get(kind, LeftOut(0, int(dropped[0])))
                self.left_out[kind] = before._replace(rows=before.rows + dropped.size)
                kept &= ~rows
        return (
            block
            if kept.all()
            else Block(loads[:, kept], None if counts is None else counts[kept], lines[kept])
        )


def read_axle_file(path: str, wanted: AxleFile, options: ReadOptions) -> Spectrum:
    tally = _Tally()
    with open_table(path, options.encoding, wanted.sheet, lambda cell: is_wanted(cell, wanted)) as table:
        columns = find_columns(table, wanted)
        for block in read_blocks(table, columns):
            tally.add(block)
            if tally.cells > limits.AXLES:
                raise Refusal("too_many_axles", limit=limits.AXLES)
            options.progress(path, table.share_read())
    _refuse_doubtful(tally, path, columns.unit)
    total = float(tally.weights.sum())
    vehicles = tally.vehicles if len(columns.loads) > 1 else None
    survey = Survey(path, vehicles, total, tally.heaviest_line, dict(sorted(tally.left_out.items())))
    return Spectrum(
        path, tally.axles, tally.weights / total, total / vehicles if vehicles else None, survey=survey
    )


def _refuse_doubtful(tally: _Tally, path: str, unit: str) -> None:
    faulty = [entry for kind, entry in tally.left_out.items() if kind in ("unreadable", "negative")]
    if (count := sum(entry.rows for entry in faulty)) > tally.rows / 2:
        raise Refusal(
            "mostly_unreadable", line=min(entry.first_line for entry in faulty), count=count, rows=tally.rows
        )
    if not tally.axles.size:
        raise Refusal("no_axles")
    running = np.cumsum(tally.weights)
    median = float(tally.axles[np.searchsorted(running, running[-1] / 2)])
    if median > _HIGHEST_MEDIAN:
        raise Refusal("axles_too_heavy", median=median, unit=unit)
    if tally.heaviest < LIGHTEST_LORRY_AXLE:
        raise Refusal("axles_too_light", heaviest=tally.heaviest, unit=unit)
    if tally.absurd:
        raise InputError(
            Problem(Place(path, line), None, message("absurd_axle", axle=axle, limit=_ABSURD))
            for line, axle in tally.absurd
        )
