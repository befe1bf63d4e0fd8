"""Rows that are no slab and no load: totals, footnotes, comments, empty rows and the header over again."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from bridgedeck.case.kinds import YES_OR_NO
from bridgedeck.case.readings import Aside
from bridgedeck.case.spelling import fold
from bridgedeck.readers.tables.rows import Column, Rows, is_blank, is_empty

_TOTAL = re.compile(
    r"(?:(?:grand|sub)[ -]?)?totals?|sum|summe|gesamt|insgesamt|.*(?:[合小総集累] ?計| 計)|計"
)
_STATISTIC = re.compile(
    r"average|avg\.?|mean|max\.?|min\.?|m(?:ax|in)imum|(?:平 ?均|最 ?[大小])値?|.+ totals?"
)
_HOW_MANY = re.compile(r"\(?[0-9,]+ ?(?:橋|件|径間|箇所|台|bridges|slabs|spans)\)?|[-―—ー]+")
_FOOTNOTE = re.compile(
    r"[※*†]|# |\(?(?:注記?|注意|備考|出典|出所|資料|凡例|notes?|sources?|remarks?)"
    r"(?:[ ~]?[0-9]|[ :).]|$)|\(?単位|as of |.*[0-9日月末度]\)? ?(?:現在|時点)\)?$|以上$|以下余白"
)
# Found in every total and footnote. It lets most of a large table pass without a closer look.
_HINTS = ("tot", "sum", "gesamt", "av", "mean", "max", "min", "note", "source", "remark", "as of ", "#", "*")
_WIDE_HINTS = "計均最※†注備典所料凡単現点以"
_HINT = re.compile("|".join([*map(re.escape, _HINTS), f"[{_WIDE_HINTS}]"]))


def may_hold_asides(text: str) -> bool:
    if text.isascii():
        text = text.lower()
        return any(hint in text for hint in _HINTS)
    return bool(_HINT.search(unicodedata.normalize("NFKC", text).lower()))


def is_value(cell: Any) -> bool:
    """Whether it looks like something that a field could take."""
    if not isinstance(cell, str):
        return True
    text = fold(cell)
    return bool(re.match(r"[-+.]?[0-9][^ ]*( [^ ]+)?$|.{1,8}@|s[dr] ?[0-9]", text)) or text in YES_OR_NO


def is_prose(cells: Sequence[Any]) -> bool:
    """A footnote or a comment that a delimiter in it has cut into cells."""
    first = cells[0] if cells else None
    return isinstance(first, str) and bool(_FOOTNOTE.match(fold(first))) and not any(map(is_value, cells[1:]))


class Asides:
    """Sorts them out of a table's rows.

    `name` is the column of the slabs' names, and `fields` are those that set something. With `fields`, a row
    called "mean" or "max" that has values may be a case of a study, and is kept unless it follows a total.
    """

    def __init__(self, headers: Sequence[list[str]], name: int | None = None, fields: Collection[int] = ()):
        self.headers, self.name, self.fields = headers, name, fields
        self._last_total = -1

    def split(self, rows: Rows) -> tuple[Rows, list[Aside]]:
        dropped = _blank_rows(rows)
        found = []
        for row in np.flatnonzero(self._suspects(rows) & ~dropped).tolist():
            cells = rows.cells_of(row)
            texts = [str(cell).strip() for cell in cells]
            if texts in self.headers or texts[0] == "\x1a":
                dropped[row] = True
            elif not rows.overlong[row] and (kind := self.kind(cells, int(rows.numbers[row]))):
                dropped[row] = True
                first = next(cell for cell in cells if isinstance(cell, str) and cell.strip())
                found.append(Aside(kind, int(rows.lines[row]), first.strip()))
        return (rows.take(np.flatnonzero(~dropped)) if dropped.any() else rows), found

    def _suspects(self, rows: Rows) -> Any:
        suspects = np.zeros(rows.size, dtype=bool)
        for position, column in enumerate(rows.columns):
            try:
                text = "\n".join(column.cells)
            except TypeError:  # a workbook's numbers
                text = "\n".join(cell for cell in column.cells if isinstance(cell, str))
            if may_hold_asides(text):
                suspects |= column.each(lambda cell: isinstance(cell, str) and may_hold_asides(cell))
            for header in ([*self.headers, ["\x1a"]]) if position == 0 else ():
                if header[0] in text:
                    suspects |= _rows_with(column, header[0])
        return suspects

    def kind(self, cells: Sequence[Any], row: int = 0) -> str | None:
        filled = {index: cell for index, cell in enumerate(cells) if not is_empty(cell)}
        words = {index: fold(cell) for index, cell in filled.items() if not is_value(cell)}
        words = {index: word for index, word in words.items() if not _HOW_MANY.fullmatch(word)}
        if not words:
            return None
        first, last = min(words), max(words)
        mark = _FOOTNOTE.match(words[first])
        if mark and len(filled) <= 1 + (len(words[first]) <= mark.end() + 1 and len(words) == 2):
            return "note"
        # The word must be the row's name, and no bars or remarks may follow it.
        named = (
            self.name in filled
            and self.name != last
            and not _HOW_MANY.fullmatch(fold(str(cells[self.name or 0])))
        )
        if named or (self.name != last and not self._follows_labels(filled, last)):
            return None
        word = re.sub(r" ?\(.*\)$|:$|^[【\[<(]|[】\]>)]$", "", words[last]) or words[last]
        sets_fields = any(index in filled for index in self.fields if index != self.name)
        if _TOTAL.fullmatch(word) or (
            _STATISTIC.fullmatch(word) and (not sets_fields or row == self._last_total + 1)
        ):
            self._last_total = row
            return "total"
        return None

    @staticmethod
    def _follows_labels(filled: dict[int, Any], position: int) -> bool:
        """A total is named before its figures. After them, "total" or "max" is a remark on a row."""
        return not any(is_value(cell) for index, cell in filled.items() if index < position)


def _rows_with(column: Column, text: str) -> Any:
    return column.each(lambda cell: isinstance(cell, str) and cell.strip() == text)


def _blank_rows(rows: Rows) -> Any:
    blank = ~rows.overlong
    for column in sorted(rows.columns, key=lambda column: len(column.cells)):
        if not blank.any():
            break
        blank &= column.each(is_empty)
    return blank


def is_aside(cells: Sequence[Any]) -> bool:
    return not is_blank(cells) and Asides([]).kind(cells) is not None
