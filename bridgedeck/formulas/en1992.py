"""EN 1992-1-1:2004, clause 6.4.4: punching without shear reinforcement, far from an edge."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas._arrays import Floats, Values, floats, formula

__all__ = ["Punching", "punching"]


class Punching(NamedTuple):
    size_factor: Floats  # k
    ratio: Floats  # ρ
    shear_strength: Floats  # v_Rd,c, MPa
    control_perimeter: Floats  # u_1, mm
    value: Floats  # N


@formula()
def punching(
    *,
    strength: Values,
    depth: Values,
    main_ratio: Values,
    distribution_ratio: Values,
    perimeter: Values,
    gamma_c: Values = 1.0,
    sound_depth: Values | None = None,
) -> Punching:
    """Eq. 6.47, with the recommended C_Rd,c and v_min."""
    k = np.minimum(1 + np.sqrt(200 / (depth if sound_depth is None else sound_depth)), 2)
    ratio = np.minimum(np.sqrt(main_ratio * distribution_ratio), 0.02)
    stress = k * np.maximum(0.18 / gamma_c * np.cbrt(100 * ratio * strength), 0.035 * np.sqrt(k * strength))
    control_perimeter = floats(perimeter + 4 * np.pi * depth)
    return Punching(k, ratio, stress, control_perimeter, stress * control_perimeter * depth)
