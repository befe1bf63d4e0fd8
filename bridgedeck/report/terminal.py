"""Blocks on a terminal, drawn by rich."""

import io
from collections.abc import Iterable, Iterator
from typing import TextIO

from rich.cells import cell_len
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from bridgedeck.report.blocks import Block
from bridgedeck.report.safe_text import printable

_STYLES = {
    "pass": "bold green",
    "fail": "bold red",
    "error": "bold magenta",
    "warning": "yellow",
    "strong": "bold",
    "faint": "dim",
}
_WIDTH = 80
_WIDEST = 140
_LEAST_TEXT_WIDTH = 12
_GAP = 2


def show(blocks: Iterable[Block], stream: TextIO, *, plain: bool = False) -> None:
    console = Console(
        file=stream, force_terminal=False if plain else None, markup=False, emoji=False, highlight=False
    )
    width = min(console.width, _WIDEST) if console.is_terminal else _WIDTH
    for position, block in enumerate(filter(None, blocks)):
        # A table that cannot fit runs wide, so that no number is ever cut short.
        console.width = max(width, _least_width(block))
        with console.capture() as drawn:
            for part in _parts(block):
                console.print(part)
        lines = drawn.get().splitlines()
        text = "\n" * bool(position) + "".join(f"{line.rstrip()}\n" for line in lines)
        if console.legacy_windows and console.is_terminal:  # its colours are calls, not escape codes
            console.print(Text.from_ansi(text))
        else:
            stream.write(text)


def _text(value: str, style: str = "") -> Text:
    return Text(printable(value), _STYLES.get(getattr(value, "tone", ""), style))


def _column_width(block: Block, column: int) -> int:
    """The least: numbers stay whole, and text wraps between words where it can."""
    cells = [printable(row[column]) for row in (*block.rows, block.header) if row]
    if block.align[column] == "l":
        return min(max(map(cell_len, cells)), _LEAST_TEXT_WIDTH)
    return max(map(cell_len, cells))


def _least_width(block: Block) -> int:
    return sum(_column_width(block, column) + _GAP for column in range(len(block.align) if block.rows else 0))


def _parts(block: Block) -> Iterator[RenderableType]:
    indent = _GAP if block.title else 0
    if block.title:
        yield _text(block.title, "bold underline")
    if block.rows:
        table = Table(box=None, show_header=bool(block.header), padding=(0, _GAP, 0, 0), pad_edge=False)
        for column, kind in enumerate(block.align):
            heading = _text(block.header[column], "dim") if block.header else ""
            justify = "right" if kind == "r" else "left"
            table.add_column(heading, justify=justify, no_wrap=kind != "l", overflow="fold")  # type: ignore[arg-type]
        for row in block.rows:
            table.add_row(*map(_text, row))
        yield Padding(table, (0, 0, 0, indent), expand=False)
    for line in block.lines:
        yield Padding(_text(line), (0, 0, 0, indent), expand=False)
    if block.items:
        bullets = Table.grid()
        bullets.add_column(no_wrap=True)
        bullets.add_column(overflow="fold")
        for item in block.items:
            bullets.add_row(" " * indent + "- ", _text(item))
        yield bullets


def plain_text(blocks: Iterable[Block]) -> str:
    page = io.StringIO()
    show(blocks, page, plain=True)
    return page.getvalue()
