"""Materials, loaded areas and cracked sections that several methods use."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas._arrays import Floats, Switch, Values, floats, formula

__all__ = [
    "STEEL_MODULUS",
    "CrackedSection",
    "circle_perimeter",
    "concrete_modulus",
    "cracked_section",
    "dead_load",
    "rectangle_perimeter",
    "span_moment_factor",
]

STEEL_MODULUS = 200_000.0

_STRENGTHS = (18, 24, 30, 40, 50, 60, 70, 80)
_MODULI = (22_000, 25_000, 28_000, 31_000, 33_000, 35_000, 37_000, 38_000)


@formula()
def concrete_modulus(*, strength: Values) -> Floats:
    """E_c in MPa, interpolated in the JSCE table and held at its ends."""
    return floats(np.interp(strength, _STRENGTHS, _MODULI))


@formula()
def rectangle_perimeter(*, width: Values, length: Values) -> Floats:
    return floats(2 * (width + length))


@formula()
def circle_perimeter(*, diameter: Values) -> Floats:
    return floats(np.pi * diameter)


@formula(zero=("pavement",))
def dead_load(*, thickness: Values, pavement: Values) -> Floats:
    """w in MPa, with concrete at 24.5 kN/m³ and pavement at 22.5."""
    return floats(24.5e-6 * thickness + 22.5e-6 * pavement)


def span_moment_factor(*, continuous: Switch) -> Floats:
    """c, the midspan moment under a wheel as a share of a simple span's."""
    return floats(np.where(continuous, 0.8, 1.0))


class CrackedSection(NamedTuple):
    neutral_axis: Floats  # x, mm from the top face
    inertia: Floats  # I, mm⁴ per metre, in concrete units


@formula(zero=("top_area", "top_depth"))
def cracked_section(
    *, area: Values, depth: Values, modular_ratio: Values, top_area: Values = 0.0, top_depth: Values = 0.0
) -> CrackedSection:
    """One metre of slab, elastic, with no tension in the concrete."""
    bottom, top = modular_ratio * area, modular_ratio * top_area
    steel = (bottom + top) / 1000
    axis = np.sqrt(steel**2 + (bottom * depth + top * top_depth) / 500) - steel
    inertia = 1000 * axis * axis**2 / 3 + bottom * (depth - axis) ** 2 + top * (axis - top_depth) ** 2
    return CrackedSection(floats(axis), floats(inertia))
