"""A chapter of the working, built up formula by formula."""

import math
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from bridgedeck.report.blocks import Block
from bridgedeck.report.sheet.canvas import Picture
from bridgedeck.report.sheet.notation import Equation, equation, judged
from bridgedeck.results.run_case import RunCase
from bridgedeck.solver import section_terms
from bridgedeck.solver.columns import Terms
from bridgedeck.solver.stages import Working
from bridgedeck.texts import Translator

# The units of the working that a report in US units also gives its results in.
_CONVERTED = {"mm": "mm", "MPa": "MPa", "kN": "kN", "kN·m/m": "kN.m/m", "mm²/m": "mm2/m"}


class Page(NamedTuple):
    """What the chapters of one case are written from."""

    case: RunCase
    working: Working
    say: Translator
    common: Terms  # of the section, which every chapter builds on

    @classmethod
    def of(cls, case: RunCase, working: Working, say: Translator) -> "Page":
        return cls(case, working, say, section_terms.terms(working))

    @property
    def on_power(self) -> bool:
        return bool(self.working.deck.criteria.power.any())

    @property
    def level(self) -> str:
        """That of the verdict."""
        return "mean" if self.case.at_mean_level else "design"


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
        self._symbols = {"f": say("symbol_strength"), **(symbols or {})}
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
        line = equation(say(f"eq_{title or key}"), source, key, template, unit, self._terms, self._symbols)
        if say.units == "us" and unit in _CONVERTED and 0 < abs(self[key]) < math.inf:
            line = line._replace(converted=say.quantity(self[key], _CONVERTED[unit]))
        if key == "u":
            passed = self[key] <= 1
            line = judged(line, self[key], say("at_most") if passed else ">", passed=passed)
        self.parts.append(line)

    def add_fatigue_utilisation(self, template: str) -> None:
        """Unlike a static check, fatigue fails at exactly 1."""
        self.add("u", template)
        line, passed = self.parts.pop(), self["u"] < 1
        assert isinstance(line, Equation)
        self.parts.append(judged(line, self["u"], "<" if passed else self._say("at_least"), passed=passed))

    def add_changed(
        self, chapters: Iterable["Chapter"], printed: Iterable["Chapter"], *, without: Collection[str] = ()
    ) -> None:
        """The formulas of a second working of the case, less those that the first has printed."""
        known = [part for chapter in printed for part in chapter.parts]
        lines = (part for chapter in chapters for part in chapter.parts if isinstance(part, Equation))
        self.parts += [line for line in lines if line not in known and line.key not in without]

    def text(self, code: str, **values: object) -> None:
        self.parts.append(Block(lines=[self._say(code, **values)]))

    def table(self, block: Block) -> None:
        self.parts.append(block)

    def picture(self, picture: Picture) -> None:
        self.parts.append(picture)
