"""A strip of deck as a continuous beam of one stiffness, on rigid girders at equal spacing, with overhangs.

Places are in mm from the centre of the first girder, and sagging is positive.
"""

from functools import cache

import numpy as np

from bridgedeck.formulas._arrays import Floats, Values, floats

__all__ = ["influence"]


def influence(*, girders: int, spacing: float, sections: Values, loads: Values) -> Floats:
    """The moment under a unit load, in mm: a row for each section, and a column for each load."""
    if girders < 2 or not spacing > 0:
        raise ValueError("influence: a beam needs two girders or more, at a positive spacing")
    section, load = np.ravel(sections) / spacing, np.ravel(loads) / spacing
    last = girders - 1
    bay, share = _bay_and_share(section, last)
    load_bay, load_share = _bay_and_share(load, last)

    over_girders = _girder_moments(girders, load)
    share = share[:, None]
    between_girders = (1 - share) * over_girders[bay] + share * over_girders[bay + 1]
    simple_span = np.minimum(share * (1 - load_share), load_share * (1 - share))
    moments = between_girders + simple_span * (bay[:, None] == load_bay)

    left, right = section < 0, section > last
    moments[left] = np.minimum(load - section[left, None], 0)
    moments[right] = np.minimum(section[right, None] - load, 0)
    return floats(moments * spacing)


def _bay_and_share(places: Floats, last: int) -> tuple[Floats, Floats]:
    """The bay of each place, and how far along it lies. An overhang counts as the nearest girder."""
    inside = np.minimum(np.maximum(places, 0), last)
    bay = np.minimum(inside.astype(np.intp), last - 1)
    return bay, inside - bay


def _girder_moments(girders: int, load: Floats) -> Floats:
    """Clapeyron's equation of three moments, in units of the spacing: a row for each girder."""
    last = girders - 1
    bay, near = _bay_and_share(load, last)
    far = 1 - near
    # The moment over an outer girder is that of its overhang alone.
    at_left = np.where(bay == 0, np.minimum(load, 0), -far * (1 - far**2))
    at_right = np.where(bay == last - 1, np.minimum(last - load, 0), -near * (1 - near**2))
    solution = _three_moment_inverse(girders)
    return floats(solution[:, bay] * at_left + solution[:, bay + 1] * at_right)


@cache
def _three_moment_inverse(girders: int) -> Floats:
    equations = np.eye(girders)
    for inner in range(1, girders - 1):
        equations[inner, inner - 1 : inner + 2] = 1, 4, 1
    return np.linalg.inv(equations)
