"""Depth lost to sand: how much a deck can take, and what each depth costs."""

import numpy as np

from bridgedeck.case.batch import objects
from bridgedeck.solver.checks import CHECKS, as_excess, punching, static_checks, with_static
from bridgedeck.solver.columns import KN, Array, pick
from bridgedeck.solver.deck import Deck, deck_of
from bridgedeck.solver.fatigue import worst_excess
from bridgedeck.solver.histories import History
from bridgedeck.solver.modes import curves_of, shear_compression
from bridgedeck.solver.roots import first_failure
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Check, CriticalDepth, Working

TABLE_DEPTHS = (0, 10, 20, 30, 40, 50)

_PRECISION = 0.001  # mm
_FOLLOWING = [home for home in CHECKS if home.follows_loss]
_UNMOVED = [home for home in CHECKS if not home.follows_loss]


def critical_depth(deck: Deck, history: History) -> CriticalDepth:
    """The least loss that fails a check; infinite if the bottom bars would be laid bare first."""

    def assessed(rows: Array, loss: Array) -> tuple[Array, dict[str, Check]]:
        decks, loads = pick(deck, rows), pick(history, rows)
        section = Section(decks, loss)
        fatigue = worst_excess(curves_of(Section(decks, loss * 0), section, design=True), loads)
        return fatigue, static_checks(section, loads.heaviest, _FOLLOWING)

    known = _without_search(deck, history.heaviest)
    deepest = np.minimum(deck.greatest_loss, np.where(known.depth > 0, known.depth, np.inf))
    depth = first_failure(
        lambda rows, loss: with_static(*assessed(rows, loss)),
        deepest * 0,
        deepest,
        (deck.loss, deepest / 2),
        absolute=_PRECISION,
    )
    names = known.check.copy()
    if (rows := np.flatnonzero(depth < known.depth)).size:
        fatigue, checks = assessed(rows, depth[rows])
        excesses = [fatigue, *(as_excess(check.counted) for check in checks.values())]
        names[rows] = objects(["fatigue", *checks])[np.argmax(excesses, axis=0)]
    return CriticalDepth(np.minimum(depth, known.depth), names)


def _without_search(deck: Deck, wheel: Array) -> CriticalDepth:
    """Of the checks that a loss does not move, or fails at a known depth."""
    depth, names = np.full(len(deck.loss), np.inf), np.full(len(deck.loss), None)
    for home in _UNMOVED:
        if home.failing_loss:
            failing = home.failing_loss(deck)
            sooner = failing < np.minimum(depth, deck.greatest_loss)
            depth[sooner], names[sooner] = failing[sooner], home.name
    for name, check in static_checks(Section(deck, deck.loss * 0), wheel, _UNMOVED).items():
        depth[check.counted > 1], names[check.counted > 1] = 0.0, name
    return CriticalDepth(depth, names)


def capacities_after(deck: Deck, depth: Array) -> dict[str, Array]:
    """In kN; NaN where the loss would reach the bottom bars."""
    section = Section(deck, np.where(depth < deck.greatest_loss, depth, np.nan))
    return {
        "depth_mm": depth,
        "shear_compression_kn": shear_compression.stated_capacity(section),
        "rebar_yield_kn": section.bending.value / KN,
        "punching_kn": punching.capacity(section).value / KN,
    }


def loss_curves(working: Working) -> dict[str, Array]:
    deck, critical = working.deck, working.figure("critical_depth_mm")
    shown = max(
        0.4 * deck.thickness.item(), 1.2 * deck.loss.item(), 1.2 * critical if critical < np.inf else 0
    )
    depths = np.linspace(0, min(shown, 0.999 * deck.greatest_loss.item()), 60)
    return capacities_after(deck_of(working.batch.take(np.zeros(len(depths), dtype=int))), depths)
