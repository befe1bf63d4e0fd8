"""Traffic as the sheet prints it."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bridgedeck.solver.columns import KN, Terms, passes, terms_of
from bridgedeck.solver.histories.traffic import TrafficHistory
from bridgedeck.solver.stages import Working

_MOST_CLASSES = 14


class AxleRow(NamedTuple):
    lightest: float  # kN
    heaviest: float
    force: float  # of the heaviest, kN
    share: float
    dry_life: float  # of the heaviest, on today's section
    wet_life: float
    damage_share: float


def terms(working: Working) -> Terms:
    """With the design life of the governing mode."""
    history = working.history
    assert isinstance(history, TrafficHistory)
    mode = working.modes["design"][working.governing_mode]
    before, today = history.rates(mode)
    return terms_of(
        i=history.impact,
        Q=history.axles[-1],
        v=history.lorries,
        k=history.axles_per_vehicle,
        n_y=history.yearly,
        t0=history.age,
        t_s=history.required,
        g=history.growth,
        g0=history.past_growth,
        Y0=history.past,
        Y1=history.future,
        r0=before,
        r=today,
        D0=history.damage_so_far(mode),
        D=10 ** history.excess(mode),
        t=history.life(mode),
    )


def axle_rows(working: Working) -> list[AxleRow]:
    """In the governing mode at the design level. A fine spectrum is summed into bands for showing."""
    history, mode = working.history, working.modes["design"][working.governing_mode]
    assert isinstance(history, TrafficHistory)
    axles, shares, damage = history.axles[:, 0], history.shares[:, 0], history.damage_by_class(mode)[:, 0]
    dry, wet = (passes(mode.today.log_life(history.force, state))[:, 0] for state in (False, True))
    starts = np.arange(len(axles))
    if len(axles) > _MOST_CLASSES:
        band = next(width for width in (5, 10, 20, 25, 50, 100) if axles[-1] / width <= _MOST_CLASSES)
        starts = np.flatnonzero(np.diff(np.ceil(axles / band), prepend=-1))
    return [
        AxleRow(
            axles[start],
            axles[end - 1],
            history.force[end - 1, 0] / KN,
            shares[start:end].sum(),
            dry[end - 1],
            wet[end - 1],
            damage[start:end].sum() / damage.sum() if damage.any() else 0.0,
        )
        for start, end in pairwise([*starts.tolist(), len(axles)])
    ]


def yearly_damage(working: Working) -> dict[str, list[float]]:
    """Of each mode: sound and today at the mean level, then at the design level."""
    history = working.history
    assert isinstance(history, TrafficHistory)
    return {
        name: [rate.item() for modes in working.modes.values() for rate in history.rates(modes[name])]
        for name in working.modes["design"]
    }
