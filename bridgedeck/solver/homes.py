"""What a failure mode and a static check each tell the solver about themselves."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from bridgedeck.solver.columns import Array
from bridgedeck.solver.curves import Curve
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.notices import Flag
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Assessment, Check


def every_deck(deck: Deck) -> Array:
    return np.ones(len(deck.thickness), dtype=bool)


def _no_capacities(sound: Section, today: Section) -> dict[str, Array]:
    return {}


def _no_flags(found: Assessment | Section) -> Iterable[Flag]:
    return ()


class FailureMode(NamedTuple):
    name: str  # in the results, and of its chapter
    basis: str  # "validated" or "trial"
    curve: Callable[[Section, Section, bool], Curve]  # of a section, its sound state, and whether for design
    wears: bool = False  # steps wear it by the residual-capacity rule, and its tests give the scatter
    feels_water: bool = True
    exists_in: Callable[[Deck], Array] = every_deck
    covers: Callable[[Deck], Array] = every_deck
    capacities: Callable[[Section, Section], dict[str, Array]] = _no_capacities  # sound, today; in kN
    flags: Callable[[Assessment], Iterable[Flag]] = _no_flags
    section_flags: Callable[[Section], Iterable[Flag]] = _no_flags  # those that `size` can avoid


class StaticCheck(NamedTuple):
    name: str  # of its chapter
    compare: Callable[[Section, Array], dict[str, Check]]  # of a section and the heaviest wheel in N
    follows_loss: bool = True  # otherwise the search for the critical depth need not repeat it
    failing_loss: Callable[[Deck], Array] | None = None  # where that is known without a search
    capacities: Callable[[Section, Section], dict[str, Array]] = _no_capacities
    flags: Callable[[Assessment], Iterable[Flag]] = _no_flags
    section_flags: Callable[[Section], Iterable[Flag]] = _no_flags  # those that `size` can avoid
