"""ACI 318-19, table 22.6.5.2: two-way shear without shear reinforcement, far from an edge."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas._arrays import INCH, PSI, Floats, Switch, Values, floats, formula

__all__ = ["Punching", "punching"]


class Punching(NamedTuple):
    size_factor: Floats  # λ_s
    shear_strength: Floats  # v_c, MPa
    control_perimeter: Floats  # b_0, mm
    value: Floats  # N, before the strength reduction factor


@formula(free=("circular",))
def punching(
    *,
    strength: Values,
    depth: Values,
    width: Values,
    length: Values,
    circular: Switch = False,
    sound_depth: Values | None = None,
) -> Punching:
    """For a rectangle, or with `circular` a circle whose diameter is given as both width and length."""
    control_perimeter = floats(np.where(circular, np.pi / 2, 2) * (width + length + 2 * depth))
    side_ratio = np.maximum(width, length) / np.minimum(width, length)
    size_depth = (depth if sound_depth is None else sound_depth) / INCH
    size_factor = np.minimum(np.sqrt(2 / (1 + size_depth / 10)), 1)
    shape = np.minimum(4, 2 + np.minimum(4 / side_ratio, 40 * depth / control_perimeter))
    stress = size_factor * shape * np.minimum(np.sqrt(strength / PSI), 100) * PSI
    return Punching(size_factor, stress, control_perimeter, stress * control_perimeter * depth)
