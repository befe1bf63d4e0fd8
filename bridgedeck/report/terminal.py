"""Blocks on a terminal, drawn by rich."""

import io
import re
from collections.abc import Iterable, Iterator
from typing import TextIO

from rich.cells import cell_len, chop_cells
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from bridgedeck.report.blocks import Block
from bridgedeck.report.safe_text import for_log, printable

_STYLES = {
    "pass": "bold green",
    "fail": "bold red",
    "error": "bold magenta",
    "warning": "yellow",
    "strong": "bold",
}
_WIDTH = 80
_WIDEST = 140
_LEAST_TEXT_WIDTH = 12
_LONGEST_WORD = 18  # of running text; a longer one may be broken
_GAP = 2

# A line may break after each of these: a Japanese character, or a word with any unit and punctuation.
_WIDE = "\u3000-\u9fff\uff00-\uff60"
_UNITS = "mm|MPa|N/mm2|kN.m/m|kN/m|kN|ksi|kip.ft/ft|kip|%"
_WORD = re.compile(rf"(?:[{_WIDE}]|(?:[<>] )?[^ {_WIDE}]+(?: (?:{_UNITS})[*,;.)]*(?![a-z]))?)[、。ー)]* *| +")


def show(blocks: Iterable[Block], stream: TextIO, *, plain: bool = False) -> None:
    console = Console(file=stream, force_terminal=False if plain else None, highlight=False)
    width = min(console.width, _WIDEST) if console.is_terminal else _WIDTH
    for position, block in enumerate(filter(None, blocks)):
        indent = _GAP if block.title else 0
        columns = _column_widths(block, width - indent)
        # A table that cannot fit runs wide, so that no number is ever cut short.
        console.size = (max(width, indent + sum(columns) + _GAP * len(columns)), console.height)
        with console.capture() as drawn:
            for part in _parts(block, width, indent, columns):
                console.print(part)
        text = "\n" * bool(position) + "".join(
            f"{for_log(line.rstrip())}\n" for line in drawn.get().splitlines()
        )
        if console.legacy_windows and console.is_terminal:  # its colours are calls, not escape codes
            console.print(Text.from_ansi(text))
        else:
            stream.write(text)


def plain_text(blocks: Iterable[Block]) -> str:
    page = io.StringIO()
    show(blocks, page, plain=True)
    return page.getvalue()


def _lines(text: str, width: int) -> list[str]:
    """rich breaks at spaces only, which Japanese does not have."""
    if cell_len(text) <= width:
        return [text]
    lines = [""]
    for word in _WORD.findall(text):
        if lines[-1] and cell_len(lines[-1] + word.rstrip()) > width:
            lines.append("")
        lines[-1] += word
        if cell_len(lines[-1].rstrip()) > width:
            lines[-1:] = chop_cells(lines[-1], width)
    return [line.rstrip() for line in lines]


def _text(value: str, width: int, style: str = "", *, first: str = "") -> Text:
    """`first` opens the first line, and the others hang below its end."""
    lines = _lines(printable(value), max(width - len(first), 2))
    styled = _STYLES.get(getattr(value, "tone", ""), style)
    return Text.assemble(first, (f"\n{' ' * len(first)}".join(lines), styled))


def _column_widths(block: Block, width: int) -> list[int]:
    """Running text gives way first, then the other columns; none is narrower than a number in it."""
    rows = [row for row in (*block.rows, block.header) if row] if block.rows else []
    columns = [[printable(cell) for cell in column] for column in zip(*rows, strict=True)]
    widths = [max(map(cell_len, cells)) for cells in columns]
    for kinds in ("l", "rk"):
        over = sum(widths) + _GAP * (len(widths) - 1) - width
        least = {
            n: _least_width(cells, kinds)
            for n, cells in enumerate(columns)
            if over > 0 and block.align[n] in kinds
        }
        for _ in range(over):
            if not (loose := [n for n in least if widths[n] > least[n]]):
                break
            widths[max(loose, key=widths.__getitem__)] -= 1
    return widths


def _least_width(cells: list[str], kinds: str) -> int:
    longest = max((cell_len(word.rstrip()) for cell in cells for word in _WORD.findall(cell)), default=0)
    return min(max(longest, _LEAST_TEXT_WIDTH), _LONGEST_WORD) if kinds == "l" else longest


def _parts(block: Block, width: int, indent: int, columns: list[int]) -> Iterator[RenderableType]:
    if block.title:
        yield _text(block.title, width, "bold underline")
    if block.rows:
        # The gaps are columns of their own, as versions of rich count padding differently.
        table = Table(box=None, show_header=bool(block.header), padding=0)
        for column, kind in enumerate(block.align):
            heading = _text(block.header[column], columns[column], "dim") if block.header else ""
            table.add_column(
                heading, justify="right" if kind == "r" else "left", width=columns[column], no_wrap=True
            )
            if column < len(columns) - 1:
                table.add_column(width=_GAP)
        for row in block.rows:
            table.add_row(*[part for cell in map(_text, row, columns) for part in (cell, "")][:-1])
        yield Padding(table, (0, 0, 0, indent), expand=False)
    yield from (_text(line, width, first=" " * indent) for line in block.lines)
    yield from (_text(item, width, first=" " * indent + "- ") for item in block.items)
