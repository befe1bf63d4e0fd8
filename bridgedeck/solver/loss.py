"""Depth lost to sand: how much a deck can take, and what each depth costs."""

import numpy as np

from bridgedeck.solver.checks import static_checks, with_static
from bridgedeck.solver.columns import KN, Array, pick
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.fatigue import worst_excess
from bridgedeck.solver.histories import History
from bridgedeck.solver.modes import modes_of
from bridgedeck.solver.roots import first_failure
from bridgedeck.solver.section import Section

TABLE_DEPTHS = (0, 10, 20, 30, 40, 50)

_PRECISION = 0.001  # mm


def critical_depth(deck: Deck, history: History) -> Array:
    """The least loss that fails a check; infinite if the bottom bars would be laid bare first."""

    def excess(rows: Array, loss: Array) -> Array:
        decks, loads = pick(deck, rows), pick(history, rows)
        section = Section(decks, loss)
        fatigue = worst_excess(modes_of(Section(decks, loss * 0), section, design=True), loads)
        return with_static(fatigue, static_checks(section, loads.heaviest / KN))

    limit = deck.greatest_loss
    return first_failure(excess, limit * 0, limit, (deck.loss, limit / 3), absolute=_PRECISION)


def capacities_after(deck: Deck, depth: Array) -> dict[str, Array]:
    """In kN; NaN where the loss would reach the bottom bars."""
    section = Section(deck, np.where(depth < deck.greatest_loss, depth, np.nan))
    return {
        "depth_mm": depth,
        "shear_compression_kn": section.stated_capacity(),
        "rebar_yield_kn": section.bending.value / KN,
        "punching_kn": section.punching().value / KN,
    }
