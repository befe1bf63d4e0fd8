"""The JSCE Standard Specifications for Concrete Structures, as Takeda (2021) and Mikami et al. give them."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas._arrays import Floats, Switch, Values, floats, formula

__all__ = [
    "BarFatigue",
    "BeamShear",
    "Punching",
    "bar_fatigue",
    "beam_log_life",
    "beam_shear",
    "punching",
    "punching_log_life",
    "size_factor",
    "steel_factor",
]

BAR_SLOPE = 0.12  # of the S-N line of a bar
BAR_KNEE = 2e6  # passes, beyond which the line may be flattened
_KNEE = float(np.log10(BAR_KNEE))


@formula()
def size_factor(*, depth: Values) -> Floats:
    """β_d."""
    return floats(np.minimum(np.sqrt(np.sqrt(1000 / depth)), 1.5))


@formula()
def steel_factor(*, ratio: Values) -> Floats:
    """β_p."""
    return floats(np.minimum(np.cbrt(100 * ratio), 1.5))


class Punching(NamedTuple):
    beta_d: Floats
    beta_p: Floats
    beta_r: Floats
    shear_strength: Floats  # f_p, MPa
    value: Floats  # N


@formula()
def punching(
    *,
    strength: Values,
    depth: Values,
    ratio: Values,
    perimeter: Values,
    gamma_c: Values = 1.0,
    gamma_b: Values = 1.0,
    sound_depth: Values | None = None,
) -> Punching:
    """Static punching capacity. `depth` and `ratio` are the means of the two directions."""
    beta_d = size_factor(depth=depth if sound_depth is None else sound_depth)
    beta_p = steel_factor(ratio=ratio)
    beta_r = floats(1 + 1 / (1 + 0.25 * perimeter / depth))
    # Takeda's thesis prints a cube root here; Mikami's figures show that it is a square root.
    shear_strength = np.minimum(0.20 * np.sqrt(strength / gamma_c), 1.2)
    value = beta_d * beta_p * beta_r * shear_strength * (perimeter + np.pi * depth) * depth / gamma_b
    return Punching(beta_d, beta_p, beta_r, shear_strength, value)


class BeamShear(NamedTuple):
    beta_d: Floats
    beta_p: Floats
    shear_strength: Floats  # MPa
    value: Floats  # V of one beam end, N; a wheel capacity is twice this


@formula()
def beam_shear(
    *,
    strength: Values,
    width: Values,
    depth: Values,
    ratio: Values,
    gamma_c: Values = 1.0,
    gamma_b: Values = 1.0,
    sound_depth: Values | None = None,
) -> BeamShear:
    """Shear capacity of a beam without stirrups."""
    beta_d = size_factor(depth=depth if sound_depth is None else sound_depth)
    beta_p = steel_factor(ratio=ratio)
    shear_strength = np.minimum(0.20 * np.cbrt(strength / gamma_c), 0.72)
    value = beta_d * beta_p * shear_strength * width * depth / gamma_b
    return BeamShear(beta_d, beta_p, shear_strength, value)


@formula(zero=("ratio",))
def beam_log_life(*, ratio: Values) -> Floats:
    return floats(np.maximum(11 * (1 - ratio), 0))


@formula(zero=("ratio",))
def punching_log_life(*, ratio: Values) -> Floats:
    return floats(np.maximum(14 * (1 - ratio), 0))


class BarFatigue(NamedTuple):
    stress_range: Floats  # MPa
    strength: Floats  # the range that breaks the bar in one pass, MPa
    single_slope: Floats  # log N before any flattening
    value: Floats  # log N; infinite where the range is not positive


@formula(zero=("stress", "minimum_stress"), free=("flatten",))
def bar_fatigue(
    *,
    stress: Values,
    diameter: Values,
    tensile_strength: Values,
    minimum_stress: Values = 0.0,
    flatten: Switch = False,
) -> BarFatigue:
    """Fatigue of a deformed bar (Takeda eq. 3.22). `flatten` halves the slope beyond 2·10⁶ passes."""
    stress_range = np.maximum(stress - minimum_stress, 0)
    strength = floats(190 * 10 ** (0.81 - 0.003 * diameter) * (1 - minimum_stress / tensile_strength))
    with np.errstate(divide="ignore"):
        single_slope = np.maximum(np.log10(strength / stress_range) / BAR_SLOPE, 0)
    value = np.where(flatten, np.maximum(single_slope, 2 * single_slope - _KNEE), single_slope)
    return BarFatigue(stress_range, strength, single_slope, floats(value))
