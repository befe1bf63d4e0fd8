"""Which columns of a measured file hold axle loads, and in what unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from bridgedeck.case.axle_file import AxleFile
from bridgedeck.case.problems import Refusal, quoted
from bridgedeck.case.spelling import fold_key
from bridgedeck.case.units import FORCE, LENGTH
from bridgedeck.readers.tables.table import Table, split_unit

# What a loose pattern such as axle* would otherwise read as a load.
_NOT_A_LOAD = re.compile(
    r"spac|gap|dist|gross|gvw|total|sum|count|number|speed|class|axles$|_no$|_num$|軸距|軸間|軸数|総重量|合計"
)


class AxleColumns(NamedTuple):
    loads: list[int]
    counts: int | None
    unit: str


@lru_cache(maxsize=64)
def _pattern(text: str) -> re.Pattern[str]:
    from fnmatch import translate

    return re.compile(translate(fold_key(text).replace("[", "[[]")))


def _patterns(wanted: AxleFile) -> list[str]:
    return [wanted.columns] if isinstance(wanted.columns, str) else wanted.columns


def _matches(pattern: str, header: str) -> bool:
    return any(_pattern(pattern).match(name) for name in (fold_key(header), split_unit(header)[0]))


def is_wanted(cell: str, wanted: AxleFile) -> bool:
    return any(_matches(pattern, cell) for pattern in (*_patterns(wanted), wanted.counts) if pattern)


def find_columns(table: Table, wanted: AxleFile) -> AxleColumns:
    line = table.header_line

    def matching(pattern: str) -> list[int]:
        found = [index for index, header in enumerate(table.header) if header and _matches(pattern, header)]
        if not found:
            options = ", ".join(map(quoted, table.header[:30]))
            raise Refusal("no_column", line=line, name=quoted(pattern), options=options)
        if len(found) > 1 and not re.search(r"[*?＊？]", pattern):
            raise Refusal("column_twice", line=line, name=quoted(pattern))
        return found

    counts = matching(wanted.counts)[0] if wanted.counts else None
    loads = sorted({index for pattern in _patterns(wanted) for index in matching(pattern)} - {counts})
    if not loads:
        raise Refusal("counts_are_loads", line=line)
    named = {fold_key(pattern) for pattern in _patterns(wanted)}
    unit = wanted.unit
    for index in loads:
        header = table.header[index]
        name, in_brackets = split_unit(header)
        suffix = in_brackets or (name.rpartition("_")[2] if "_" in name else "")
        if name not in named and (_NOT_A_LOAD.search(name) or (suffix and LENGTH.factor(suffix))):
            raise Refusal("not_an_axle_column", line=line, header=quoted(header))
        # A bare _n is as likely to be a number as newtons.
        if suffix and FORCE.factor(suffix) and (in_brackets or suffix != "n"):
            unit = unit or suffix
            if FORCE.factor(unit) != FORCE.factor(suffix):
                raise Refusal("units_disagree", line=line, header=quoted(header), unit=unit)
    return AxleColumns(loads, counts, unit or "kN")
