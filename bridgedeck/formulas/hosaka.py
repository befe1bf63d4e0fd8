"""Perfobond strips, per hole: Hosaka et al. (2000), and the earlier formulas of their table 3."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas._arrays import Floats, Values, floats, formula, where_positive

__all__ = ["Perfobond", "andra", "kraus", "leonhardt", "ogata", "perfobond", "shintani"]


class Perfobond(NamedTuple):
    parameter: Floats  # X, N
    lowest: Floats  # the range of X in the tests, N
    highest: Floats
    mean: Floats  # N; both strengths are zero where the line gives nothing positive
    design: Floats


@formula(zero=("bar_diameter", "bar_strength"))
def perfobond(
    *,
    hole_diameter: Values,
    plate_thickness: Values,
    strength: Values,
    bar_diameter: Values = 0.0,
    bar_strength: Values = 0.0,
) -> Perfobond:
    """Eq. 6 and 7 without a bar through the hole, and eq. 8 and 9 with one of the given tensile strength."""

    def pick(without_bar: Values, with_bar: Values) -> Floats:
        return floats(np.where(bar_diameter > 0, with_bar, without_bar))

    parameter = pick(
        hole_diameter**2 * np.sqrt(plate_thickness / hole_diameter) * strength,
        where_positive(hole_diameter**2 - bar_diameter**2) * strength + bar_diameter**2 * bar_strength,
    )
    line = pick(3.38, 1.45) * parameter
    mean = np.maximum(line - pick(39_000, 26_100), 0)
    design = np.maximum(line - pick(121_000, 106_100), 0)
    return Perfobond(parameter, pick(22_000, 51_000), pick(194_000, 488_000), mean, design)


@formula()
def leonhardt(*, hole_diameter: Values, strength: Values) -> Floats:
    return floats(1.79 * hole_diameter**2 * strength)


@formula()
def andra(*, hole_diameter: Values, strength: Values) -> Floats:
    return floats(1.58 * hole_diameter**2 * strength)


@formula()
def ogata(*, hole_diameter: Values, strength: Values) -> Floats:
    return floats(1.767 * hole_diameter**2 * strength)


@formula()
def kraus(*, hole_diameter: Values, plate_thickness: Values, strength: Values) -> Floats:
    """Derived for 70 mm holes in a 10 mm plate only."""
    return floats(6.8 * hole_diameter * plate_thickness * strength)


@formula()
def shintani(*, hole_diameter: Values, strength: Values) -> Floats:
    return where_positive(1.1 * hole_diameter**2 * (2.691 - 0.818 * hole_diameter / 40) * strength)
