"""The older punching formulas, as Kakuta, Itoh and Fujita (1974) compare them (their eq. 1 to 4).

`plate` is the side of a square loading plate, or the diameter of a circular one.
"""

import numpy as np

from bridgedeck.formulas._arrays import PSI, Floats, Switch, Values, floats, formula, where_positive

__all__ = ["elstner_hognestad", "moe", "whitney", "yield_line", "yield_moment", "yitzhaki"]


@formula()
def yield_moment(*, strength: Values, yield_strength: Values, depth: Values, ratio: Values) -> Floats:
    """m_y in N·mm per mm."""
    steel = ratio * yield_strength
    return where_positive(steel * depth**2 * (1 - 0.515 * steel / strength))


@formula(free=("circular",))
def yield_line(
    *, moment: Values, side: Values, span: Values, plate: Values, circular: Switch = False
) -> Floats:
    """P_y, the flexural capacity of a square or circular slab."""
    return floats(np.where(circular, 2 * np.pi, 8) * moment * side / where_positive(span - plate))


@formula()
def elstner_hognestad(*, strength: Values, depth: Values, perimeter: Values, yield_force: Values) -> Floats:
    area = 7 / 8 * perimeter * depth
    half = area * 333 * PSI / 2
    return floats(half + np.sqrt(half**2 + area * 0.046 * strength * yield_force))


@formula(free=("circular",))
def whitney(
    *, moment: Values, depth: Values, span: Values, plate: Values, circular: Switch = False
) -> Floats:
    stress = 100 * PSI + 0.75 * moment / depth**2 * np.sqrt(2 * depth / where_positive(span - plate))
    return floats(np.where(circular, np.pi, 4) * depth * (plate + depth) * stress)


@formula()
def moe(*, strength: Values, depth: Values, perimeter: Values, plate: Values, yield_force: Values) -> Floats:
    """Calibrated for plate/depth up to about 3."""
    shear = perimeter * depth * np.sqrt(strength / PSI) * PSI
    return where_positive(15 * shear * (1 - 0.075 * plate / depth) / (1 + 5.25 * shear / yield_force))


@formula()
def yitzhaki(
    *, strength: Values, yield_strength: Values, depth: Values, ratio: Values, plate: Values
) -> Floats:
    steel = ratio * yield_strength
    stress = (1 - 0.5 * steel / strength) * (149.3 * PSI + 0.164 * steel)
    return where_positive(8 * depth**2 * stress * (1 + 0.5 * plate / depth))
