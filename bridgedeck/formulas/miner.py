"""Miner's rule of linear damage."""

import numpy as np

from bridgedeck.formulas._arrays import Floats, Values, floats

__all__ = ["damage", "damage_sum"]

_LN_10 = float(np.log(10))


def damage(*, log_life: Values, cycles: Values = 1.0) -> Floats:
    """n/N for each load."""
    return floats(cycles * np.exp(-_LN_10 * log_life))


def damage_sum(*, log_life: Values, cycles: Values = 1.0) -> Floats:
    """Σ n/N over the first axis."""
    return floats(np.atleast_1d(damage(log_life=log_life, cycles=cycles)).sum(axis=0))
