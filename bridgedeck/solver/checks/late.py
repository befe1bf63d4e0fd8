"""The homes that only a whole deck needs. They load with the first one, so that other cases start sooner."""

from collections.abc import Iterable
from importlib import import_module

import numpy as np

from bridgedeck.solver.columns import Array
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.notices import Flag
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Assessment, Check


def for_whole_decks(name: str) -> StaticCheck:
    """Stands in for the `CHECK` of the module of that name."""

    def home(deck: Deck) -> StaticCheck | None:
        # AASHTO without a `deck` is needed too, to fail its scope.
        if deck.cross_section is None and np.isnan(deck.criteria.aashto_exposure).all():
            return None
        loaded: StaticCheck = import_module(f"{__package__}.{name}").CHECK
        return loaded

    def compare(section: Section, wheel: Array) -> dict[str, Check]:
        return loaded.compare(section, wheel) if (loaded := home(section.deck)) else {}

    def flags(found: Assessment) -> Iterable[Flag]:
        return loaded.flags(found) if (loaded := home(found.deck)) else ()

    def section_flags(section: Section) -> Iterable[Flag]:
        return loaded.section_flags(section) if (loaded := home(section.deck)) else ()

    return StaticCheck(name, compare, flags=flags, section_flags=section_flags)
