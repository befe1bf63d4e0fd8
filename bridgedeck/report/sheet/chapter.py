"""A chapter of the working, built up formula by formula."""

from collections.abc import Mapping
from typing import NamedTuple

from bridgedeck.report.blocks import Block
from bridgedeck.report.sheet.canvas import Picture
from bridgedeck.report.sheet.notation import Equation, equation
from bridgedeck.results.run_case import RunCase
from bridgedeck.solver.columns import Terms
from bridgedeck.solver.stages import Working
from bridgedeck.texts import Translator


class Page(NamedTuple):
    """What the chapters of one case are written from."""

    case: RunCase
    working: Working
    say: Translator
    common: Terms  # of the section, which every chapter builds on


class Chapter:
    def __init__(
        self,
        title: str,
        say: Translator,
        terms: Mapping[str, float],
        source: str,
        symbols: Mapping[str, str] | None = None,
    ) -> None:
        """`symbols` are those of its own terms, where a key is not its own symbol."""
        self._symbols = symbols or {}
        self.title, self._say, self._terms, self._source = title, say, dict(terms), source
        self.parts: list[Equation | Block | Picture] = []

    def use(self, terms: Mapping[str, float]) -> None:
        self._terms |= terms

    def __getitem__(self, key: str) -> float:
        return self._terms[key]

    def add(self, key: str, template: str = "", unit: str = "", *, ref: str = "", title: str = "") -> None:
        """`ref` is an equation number of the chapter's source, or the code of another source."""
        say = self._say
        source = say(f"cite_{ref}") if ref[:1].isalpha() else say(f"cite_{self._source}")
        if ref[:1].isdigit():
            source = say("cite_equation", source=source, number=ref)
        self.parts.append(
            equation(say(f"eq_{title or key}"), source, key, template, unit, self._terms, self._symbols)
        )

    def text(self, code: str, **values: object) -> None:
        self.parts.append(Block(lines=[self._say(code, **values)]))

    def table(self, block: Block) -> None:
        self.parts.append(block)

    def picture(self, picture: Picture) -> None:
        self.parts.append(picture)
