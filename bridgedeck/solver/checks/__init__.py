"""The static checks, a module each. The verdict, the searches and the sheet go through this list."""

from collections.abc import Iterable

import numpy as np

from bridgedeck.solver.checks import bending, connector, jra, punching, scope
from bridgedeck.solver.checks.late import for_whole_decks
from bridgedeck.solver.columns import Array, log_damage
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Check

CHECKS = (
    punching.CHECK,
    bending.CHECK,
    scope.CHECK,
    for_whole_decks("whole_deck"),
    jra.CHECK,
    for_whole_decks("jra_over_girders"),
    for_whole_decks("jra_cantilever"),
    for_whole_decks("aashto"),
    for_whole_decks("aashto_spans"),
    for_whole_decks("aashto_overhang"),
    for_whole_decks("outer_bay"),
    connector.CHECK,
)


def static_checks(section: Section, wheel: Array, homes: Iterable[StaticCheck] = CHECKS) -> dict[str, Check]:
    """Under the heaviest wheel, in N."""
    return {name: check for home in homes for name, check in home.compare(section, wheel).items()}


def highest_utilisation(checks: dict[str, Check]) -> Array:
    highest: Array = np.max([check.counted for check in checks.values()], axis=0)
    return highest


def as_excess(utilisation: Array) -> Array:
    """On the scale of the fatigue excess, and like it negative exactly where a check passes."""
    # Ten decades of life to one of utilisation only speeds a search; the small term lets exactly 1 pass.
    excess: Array = 10 * log_damage(utilisation) - 1e-300
    return excess


def with_static(fatigue_excess: Array, checks: dict[str, Check]) -> Array:
    """One measure for a search, negative exactly where every check passes."""
    worst: Array = np.maximum(fatigue_excess, as_excess(highest_utilisation(checks)))
    return worst
