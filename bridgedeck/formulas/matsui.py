"""Matsui's method and the PWRI curve on the same capacity (Takeda 2021, eq. 3.1 to 3.4 and 4.2)."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import section
from bridgedeck.formulas._arrays import Floats, Switch, Values, floats, formula, power_law_log_life

__all__ = ["PEAK_STRENGTH", "Capacity", "capacity", "equivalent_passes", "log_life", "pwri_log_life"]

PEAK_STRENGTH = 0.252 / (2 * 0.00251)  # the shear strength would fall beyond this, so it is held there


class Capacity(NamedTuple):
    shear_strength: Floats  # τ, MPa
    tensile_strength: Floats  # f_t, MPa
    neutral_axis: Floats  # x, mm
    value: Floats  # P_sx, N


@formula(zero=("top_area", "top_depth"))
def capacity(
    *,
    strength: Values,
    thickness: Values,
    width: Values,
    area: Values,
    depth: Values,
    top_area: Values = 0.0,
    top_depth: Values = 0.0,
) -> Capacity:
    """P_sx of a deck cracked into beams of width B, from its main bars."""
    held = np.minimum(strength, PEAK_STRENGTH)
    shear_strength = 0.252 * held - 0.00251 * held**2
    tensile_strength = floats(0.269 * strength ** (2 / 3))
    modular_ratio = section.STEEL_MODULUS / section.concrete_modulus(strength=strength)
    axis = section.cracked_section(
        area=area, depth=depth, modular_ratio=modular_ratio, top_area=top_area, top_depth=top_depth
    ).neutral_axis
    value = 2 * width * (shear_strength * axis + tensile_strength * (thickness - depth))
    return Capacity(shear_strength, tensile_strength, axis, value)


@formula(free=("wet",))
def log_life(*, ratio: Values, wet: Switch = False) -> Floats:
    """log N at P/P_sx."""
    return power_law_log_life(ratio, np.where(wet, 1.23, 1.52), 0.07835)


@formula()
def pwri_log_life(*, ratio: Values) -> Floats:
    """log N at P/P_sx on the curve of the Public Works Research Institute, for dry slabs."""
    return power_law_log_life(ratio, 0.957, 0.0545)


@formula(zero=("force", "cycles"))
def equivalent_passes(*, force: Values, cycles: Values, reference_force: Values) -> Floats:
    """The passes of the reference wheel that do the damage of `cycles` passes of `force`."""
    return floats(cycles * (force / reference_force) ** 12.76)
