"""Warnings, which fail a strict run, and notes, which only qualify a result."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from bridgedeck.solver.columns import Array
from bridgedeck.texts import Message, position_of


class Flag(NamedTuple):
    code: str
    rows: Array  # where it is raised
    values: Mapping[str, Any] = {}  # columns, or one value for all
    warns: bool = True

    def at(self, row: int) -> Message:
        values = {key: v.item(row) if isinstance(v, np.ndarray) else v for key, v in self.values.items()}
        return Message(self.code, values)


def note(code: str, rows: Array, values: Mapping[str, Any] | None = None) -> Flag:
    return Flag(code, rows, values or {}, warns=False)


def raised(flags: Iterable[Flag]) -> list[Flag]:
    """Those that some case has, in the order of their texts."""
    return sorted((flag for flag in flags if flag.rows.any()), key=lambda flag: position_of(flag.code))
