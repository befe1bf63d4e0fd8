"""Where failure begins, for many cases at once."""

from collections.abc import Callable, Iterable

import numpy as np

from bridgedeck.solver.columns import Array

Excess = Callable[[Array, Array], Array]  # of some rows, at a value each; negative where they pass

_MOST_ROUNDS = 200


def first_failure(
    excess: Excess,
    low: Array,
    high: Array,
    probes: Iterable[Array] = (),
    *,
    relative: float = 0.0,
    absolute: float = 0.0,
) -> Array:
    """The least value that fails: zero if `low` does already, and infinite if `high` does not.

    `probes` narrow the search first, and the result is never on the wrong side of one. After them comes
    Chandrupatla's method, which interpolates where that is safe and halves the bracket elsewhere.
    """
    result = np.full(len(low), np.inf)
    at_high = excess(np.arange(len(low)), high)
    rows = np.flatnonzero(~(at_high < 0))
    if not rows.size:
        return result
    low, high, at_high = low[rows], high[rows], at_high[rows]
    at_low = np.full(rows.size, np.nan)
    for probe in probes:
        value = probe[rows]
        if (inside := np.flatnonzero((low < value) & (value < high))).size:
            found = excess(rows[inside], value[inside])
            good, bad = inside[found < 0], inside[~(found < 0)]
            low[good], at_low[good] = value[good], found[found < 0]
            high[bad], at_high[bad] = value[bad], found[~(found < 0)]
    if (unknown := np.flatnonzero(np.isnan(at_low))).size:
        at_low[unknown] = excess(rows[unknown], low[unknown])
    result[rows] = 0.0
    open_ = at_low < 0
    ends = (column[open_] for column in (rows, low, at_low, high, at_high))
    _narrow(excess, result, relative, absolute, *ends)
    return result


def _narrow(excess: Excess, result: Array, relative: float, absolute: float, *ends: Array) -> None:
    rows, newest, at_newest, other, at_other = ends
    share = np.clip(np.nan_to_num(at_newest / (at_newest - at_other), nan=0.5), 0.1, 0.9)
    for _ in range(_MOST_ROUNDS):
        result[rows] = failing = np.maximum(newest, other)
        with np.errstate(divide="ignore"):
            least = (relative * failing + absolute) / 2 / np.abs(other - newest)
        if not (open_ := least < 0.5).all():
            rows, newest, at_newest, other, at_other, share, least = (
                column[open_] for column in (rows, newest, at_newest, other, at_other, share, least)
            )
        if not rows.size:
            return
        trial = newest + np.minimum(np.maximum(share, least), 1 - least) * (other - newest)
        at_trial = excess(rows, trial)
        same_side = (at_trial < 0) == (at_newest < 0)
        dropped, at_dropped = np.where(same_side, newest, other), np.where(same_side, at_newest, at_other)
        other, at_other = np.where(same_side, other, newest), np.where(same_side, at_other, at_newest)
        newest, at_newest = trial, at_trial
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            along = (newest - other) / (dropped - other)
            rise = (at_newest - at_other) / (at_dropped - at_other)
            toward_other = at_dropped / ((at_other - at_newest) * (at_other - at_dropped))
            toward_dropped = at_other / ((at_dropped - at_newest) * (at_dropped - at_other))
            interpolated = at_newest * (toward_other + toward_dropped * (dropped - newest) / (other - newest))
            share = np.where((rise**2 < along) & ((1 - rise) ** 2 < 1 - along), interpolated, 0.5)
