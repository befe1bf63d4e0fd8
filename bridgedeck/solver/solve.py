"""The one calculation path: a batch of valid cases to their figures, checks and flags."""

import numpy as np

from bridgedeck.case.batch import Batch, objects
from bridgedeck.solver import fatigue, loss
from bridgedeck.solver.checks import CHECKS, highest_utilisation, static_checks
from bridgedeck.solver.columns import Array, gather, pick
from bridgedeck.solver.coverage import not_checked
from bridgedeck.solver.deck import Deck, deck_of
from bridgedeck.solver.fatigue_flags import fatigue_flags
from bridgedeck.solver.histories import histories
from bridgedeck.solver.homes import FailureMode, StaticCheck
from bridgedeck.solver.input_flags import input_flags
from bridgedeck.solver.modes import MODE_NAMES, curves_by_level, modes_in
from bridgedeck.solver.notices import raised
from bridgedeck.solver.section import sound_and_today
from bridgedeck.solver.stages import Assessment, CriticalDepth, Fatigue, Solution, Working


def solve(batch: Batch, *, with_critical_depth: bool = True) -> Solution:
    """Of the batch as it is given: to count an adopted measure, give it `measures.in_force`."""
    deck = deck_of(batch)
    sound, today = sound_and_today(deck)
    homes: list[FailureMode | StaticCheck] = [*modes_in(deck), *CHECKS]
    in_fatigue, critical = _by_history(batch, deck, with_critical_depth)
    capacities = {
        f"capacities.{key}": c for home in homes for key, c in home.capacities(sound, today).items()
    }
    figures = capacities | in_fatigue.figures | {"critical_depth_mm": critical.depth}
    checks = static_checks(today, in_fatigue.heaviest_wheel)
    static = highest_utilisation(checks)

    found = Assessment(batch, sound, today, figures, in_fatigue, checks)
    own_flags = (flag for home in homes for flag in (*home.section_flags(today), *home.flags(found)))
    return Solution(
        figures=figures,
        bases={mode.name: _basis(mode, found) for mode in modes_in(deck)},
        fatigue=in_fatigue,
        checks=checks,
        utilisation=np.maximum(in_fatigue.utilisation, static),
        passed=(in_fatigue.utilisation < 1) & (static <= 1),
        flags=raised([*own_flags, *fatigue_flags(found), *input_flags(batch)]),
        critical_check=critical.check,
        not_checked=not_checked(found),
    )


def work_through(batch: Batch) -> Working:
    """A batch of one case, solved with every stage kept."""
    sound, today = sound_and_today(deck_of(batch))
    [(_, history)] = histories(batch)
    modes = curves_by_level(sound, today)
    solution = solve(batch)
    return Working(
        batch, sound, today, history, modes, solution, MODE_NAMES[solution.fatigue.governing_mode[0]]
    )


def _basis(mode: FailureMode, found: Assessment) -> Array:
    basis = np.where(mode.exists_in(found.deck), objects([mode.basis]), objects([None]))
    # Outside what its method covers a mode may still end a life, as after a deep loss.
    silent = found.figures[f"modes.{mode.name}.design_life"] == np.inf
    basis[~mode.covers(found.deck) & silent] = "not_covered"
    return basis


def _by_history(batch: Batch, deck: Deck, with_critical_depth: bool) -> tuple[Fatigue, CriticalDepth]:
    """Solved in groups whose histories have one shape, and put back in the batch's order."""
    lives, depths = [], []
    for rows, history in histories(batch):
        decks = pick(deck, rows)
        modes = curves_by_level(*sound_and_today(decks))
        lives.append((rows, fatigue.assess(decks, modes, history)))
        if with_critical_depth:
            depths.append((rows, loss.critical_depth(decks, history, modes["design"])))
    unknown = CriticalDepth(np.full(batch.size, np.nan), np.full(batch.size, None))
    return gather(lives, batch.size), gather(depths, batch.size) if depths else unknown
