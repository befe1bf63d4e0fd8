"""Tuples of columns. The last axis of every array runs over the cases."""

from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
KN = 1000.0

_Columns = TypeVar("_Columns")


def pick(columns: _Columns, rows: Array) -> _Columns:
    """Some of the cases, given as ascending positions, from nested named tuples of columns."""
    picked: Any = columns
    if isinstance(columns, np.ndarray) and columns.ndim and columns.shape[-1] not in (1, len(rows)):
        picked = np.take(columns, rows, axis=-1)
    elif isinstance(columns, tuple):
        picked = type(columns)(*(pick(column, rows) for column in columns))
    result: _Columns = picked
    return result


def total(table: Array) -> Array:
    """The sum down each column, added in order so that a case gives the same bits alone and in a batch."""
    sums: Array = table.cumsum(axis=0)[-1] if table.shape[1] == 1 else np.ascontiguousarray(table).sum(axis=0)
    return sums


def at(table: Array, positions: Array) -> Array:
    """One entry of each column."""
    entries: Array = table[positions, np.arange(len(positions)) % table.shape[1]]
    return entries


def first_known(column: Array, *fallbacks: Array | float) -> Array:
    """The column, with each NaN replaced from the first fallback that has a number there."""
    for fallback in fallbacks:
        column = np.where(np.isnan(column), fallback, column)
    return column


def log_damage(damage: Array) -> Array:
    logs: Array = np.log10(np.maximum(damage, 1e-300))
    return logs


def passes(log_life: Array) -> Array:
    with np.errstate(over="ignore"):
        life: Array = 10.0**log_life
    return life
