"""The Japanese highway specification (JRA) for an RC deck at midspan. Not checked against the book."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import section
from bridgedeck.formulas._arrays import Floats, Switch, Values, floats, formula

__all__ = [
    "BAR_LIMIT",
    "LONGEST_SPAN",
    "Moments",
    "Stresses",
    "Thickness",
    "concrete_limit",
    "minimum_thickness",
    "moments",
    "stresses",
]

LONGEST_SPAN = 4000.0
BAR_LIMIT = 120.0

_WHEEL = 100.0  # kN; the moment rules include impact
_MODULAR_RATIO = 15.0


class Thickness(NamedTuple):
    basic: Floats  # d0, mm
    traffic_factor: Floats  # k1
    value: Floats  # mm


@formula(zero=("heavy_vehicles_per_day",), free=("continuous",))
def minimum_thickness(
    *, span: Values, heavy_vehicles_per_day: Values, continuous: Switch = False
) -> Thickness:
    basic = floats(np.where(continuous, 30, 40) * span / 1000 + 110)
    band = np.searchsorted([500, 1000, 2000], heavy_vehicles_per_day, side="right")
    percent = np.array([110, 115, 120, 125])[band]  # whole numbers keep 1.10 × 200 at exactly 220
    return Thickness(basic, floats(percent / 100), np.maximum(basic * percent / 100, 160))


class Moments(NamedTuple):
    dead_load: Floats  # w, MPa
    main_wheel: Floats  # all moments in N·mm per metre
    main_dead: Floats
    main: Floats
    distribution: Floats


@formula(zero=("pavement",), free=("continuous",))
def moments(*, span: Values, thickness: Values, pavement: Values, continuous: Switch = False) -> Moments:
    metres = span / 1000
    wheel = section.span_moment_factor(continuous=continuous) * _WHEEL * 1e6
    dead_load = floats(24.5e-6 * thickness + 22.5e-6 * pavement)
    main_wheel = wheel * (0.12 * metres + 0.07) * (1 + np.maximum(metres - 2.5, 0) / 12)
    main_dead = 1000 * dead_load * span**2 / np.where(continuous, 10, 8)
    return Moments(dead_load, main_wheel, main_dead, main_wheel + main_dead, wheel * (0.10 * metres + 0.04))


class Stresses(NamedTuple):
    neutral_axis: Floats  # mm
    inertia: Floats  # mm⁴ per metre
    bars: Floats  # MPa
    concrete: Floats


@formula(zero=("top_area", "top_depth"))
def stresses(
    *, moment: Values, area: Values, depth: Values, top_area: Values = 0.0, top_depth: Values = 0.0
) -> Stresses:
    """In the cracked section of one direction, with n = 15."""
    axis, inertia = section.cracked_section(
        area=area, depth=depth, modular_ratio=_MODULAR_RATIO, top_area=top_area, top_depth=top_depth
    )
    gradient = moment / inertia
    return Stresses(axis, inertia, _MODULAR_RATIO * gradient * (depth - axis), gradient * axis)


@formula()
def concrete_limit(*, strength: Values) -> Floats:
    return floats(np.minimum(strength / 3, 10))
