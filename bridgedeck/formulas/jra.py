"""The Japanese highway specification (JRA) by allowable stresses. Not checked against the book."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import section
from bridgedeck.formulas._arrays import Floats, Switch, Values, floats, formula

__all__ = [
    "BAR_LIMIT",
    "CONCRETE_WEIGHT",
    "LONGEST_LEVER",
    "LONGEST_SPAN",
    "PAVEMENT_WEIGHT",
    "CantileverMoments",
    "GirderMoments",
    "Moments",
    "Stresses",
    "Thickness",
    "cantilever_lever",
    "cantilever_moments",
    "cantilever_thickness",
    "concrete_limit",
    "girder_moments",
    "minimum_thickness",
    "moments",
    "stresses",
]

LONGEST_SPAN = 4000.0
LONGEST_LEVER = 1500.0  # L_w
BAR_LIMIT = 120.0
CONCRETE_WEIGHT = 24.5e-6  # N/mm³
PAVEMENT_WEIGHT = 22.5e-6

_WHEEL = 100.0  # kN; the moment rules include impact
_MODULAR_RATIO = 15.0


class Thickness(NamedTuple):
    basic: Floats  # d0, mm
    traffic_factor: Floats  # k1
    value: Floats  # mm


@formula(zero=("heavy_vehicles_per_day",), free=("continuous",))
def minimum_thickness(
    *, span: Values, heavy_vehicles_per_day: Values, continuous: Switch = False, k2: Values = 1.0
) -> Thickness:
    basic = floats(np.where(continuous, 30, 40) * span / 1000 + 110)
    traffic_factor, factored = _with_factors(basic, heavy_vehicles_per_day, k2)
    return Thickness(basic, traffic_factor, np.maximum(factored, 160))


@formula(zero=("lever", "heavy_vehicles_per_day"))
def cantilever_thickness(*, lever: Values, heavy_vehicles_per_day: Values, k2: Values = 1.0) -> Thickness:
    """At the design section."""
    basic = floats(np.minimum(280 * lever / 1000 + 160, 80 * lever / 1000 + 210))
    return Thickness(basic, *_with_factors(basic, heavy_vehicles_per_day, k2))


def _with_factors(basic: Floats, heavy_vehicles_per_day: Values, k2: Values) -> tuple[Floats, Floats]:
    """k1, and k1·k2·d0."""
    band = np.searchsorted([500, 1000, 2000], heavy_vehicles_per_day, side="right")
    percent = np.array([110, 115, 120, 125])[band]  # whole numbers keep 1.10 × 200 at exactly 220
    for_traffic = basic * percent / 100
    # Rounded, so that 1.1 × 250 is not above a slab of 275.
    return floats(percent / 100), floats(np.where(k2 == 1, for_traffic, np.round(for_traffic * k2, 9)))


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
    dead_load = floats(CONCRETE_WEIGHT * thickness + PAVEMENT_WEIGHT * pavement)
    main_wheel = wheel * (0.12 * metres + 0.07) * (1 + np.maximum(metres - 2.5, 0) / 12)
    main_dead = 1000 * dead_load * span**2 / np.where(continuous, 10, 8)
    return Moments(dead_load, main_wheel, main_dead, main_wheel + main_dead, wheel * (0.10 * metres + 0.04))


class GirderMoments(NamedTuple):
    dead_load: Floats  # w, MPa
    wheel: Floats  # hogging, in N·mm per metre
    dead: Floats
    value: Floats


@formula(zero=("pavement",))
def girder_moments(*, span: Values, thickness: Values, pavement: Values, girders: Values) -> GirderMoments:
    """Over an inner girder."""
    midspan = moments(span=span, thickness=thickness, pavement=pavement, continuous=True)
    dead = 1000 * midspan.dead_load * span**2 / np.where(girders > 3, 10, 8)
    return GirderMoments(midspan.dead_load, midspan.main_wheel, dead, midspan.main_wheel + dead)


@formula(zero=("clear_length",))
def cantilever_lever(*, clear_length: Values) -> Floats:
    """L_w, of a wheel 250 mm from the barrier's face."""
    return floats(np.maximum(clear_length - 250, 0))


class CantileverMoments(NamedTuple):
    main: Floats  # hogging at the design section, in N·mm per metre
    distribution: Floats  # sagging along the edge


@formula(zero=("lever",))
def cantilever_moments(*, lever: Values) -> CantileverMoments:
    """Of the wheel alone. There are none where it does not reach the cantilever."""
    metres, wheel = lever / 1000, _WHEEL * 1e6
    main = floats(wheel * metres / (1.3 * metres + 0.25))
    return CantileverMoments(main, floats(wheel * (0.15 * metres + 0.13) * (lever > 0)))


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


@formula(free=("composite",))
def concrete_limit(*, strength: Values, composite: Switch = False) -> Floats:
    return floats(np.minimum(strength / np.where(composite, 3.5, 3), 10))
