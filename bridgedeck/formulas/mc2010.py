"""fib Model Code 2010, clause 7.3.5: punching at level of approximation II, far from an edge."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import section
from bridgedeck.formulas._arrays import Floats, Values, floats, formula, where_positive

__all__ = ["Punching", "moment_capacity", "punching"]

_NEWTON_STEPS = 10  # the start is within a factor of two of the root, and convergence is quadratic


@formula()
def moment_capacity(*, strength: Values, yield_strength: Values, area: Values, depth: Values) -> Floats:
    """m_Rd of one direction, in N·mm per mm."""
    tension = area * yield_strength / 1000
    return where_positive(tension * (depth - tension / (2 * strength)))


class Punching(NamedTuple):
    rotation: Floats  # ψ at failure
    k_psi: Floats
    control_perimeter: Floats  # b_0, mm
    value: Floats  # N


@formula(zero=("aggregate",))
def punching(
    *,
    strength: Values,
    yield_strength: Values,
    depth: Values,
    perimeter: Values,
    moment: Values,
    radius: Values,
    aggregate: Values = 20.0,
    gamma_c: Values = 1.0,
) -> Punching:
    """The load that equals its own resistance (eq. 7.3-61 to 63 and 75), with m_Ed = V/8.

    `moment` is m_Rd of the weaker direction and `radius` is r_s.
    """
    control_perimeter = floats(perimeter + np.pi * depth)
    full = np.sqrt(strength) / gamma_c * control_perimeter * depth
    rotation_rate = 1.5 * radius / depth * yield_strength / section.STEEL_MODULUS / (8 * moment) ** 1.5
    softening = 0.9 * np.maximum(32 / (16 + aggregate), 0.75) * depth * rotation_rate
    # Solve V·(1.5 + softening·V^1.5) = full, from above, where Newton's method cannot overshoot.
    force = np.minimum(full / 1.5, (full / softening) ** 0.4)
    for _ in range(_NEWTON_STEPS):
        term = softening * force**1.5
        force = force - (force * (1.5 + term) - full) / (1.5 + 2.5 * term)
    force = np.minimum(force, 0.6 * full)
    return Punching(rotation_rate * force**1.5, force / full, control_perimeter, force)
