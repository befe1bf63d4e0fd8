"""Kakuta, Itoh and Fujita (1974), Experimental Study on Punching Strength of Reinforced Concrete Slabs."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas._arrays import KGF_CM2, Floats, Values, floats, formula

__all__ = ["Punching", "punching"]


class Punching(NamedTuple):
    steel_index: Floats  # q, in the paper's kgf and cm
    value: Floats  # N


@formula(free=("lower_bound",))
def punching(
    *,
    strength: Values,
    yield_strength: Values,
    depth: Values,
    ratio: Values,
    perimeter: Values,
    lower_bound: bool = False,
    sound_depth: Values | None = None,
) -> Punching:
    """Static punching: the mean of eq. 5, or with `lower_bound` the 95 % form of eq. 6."""
    factor, cap = (0.563, 2.95) if lower_bound else (0.674, 3.33)
    root = np.sqrt(strength / KGF_CM2)
    steel_index = np.minimum(ratio * yield_strength / KGF_CM2 / root, cap)
    # The paper's tables show that the size term divides.
    size = 1 + (depth if sound_depth is None else sound_depth) / 200
    stress = factor * root * (1 + 0.5 * steel_index) / size * KGF_CM2
    return Punching(steel_index, floats(stress * (perimeter + 3 * np.pi * depth) * depth))
