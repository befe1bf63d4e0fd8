"""Bending at midspan under one wheel and the slab's own weight. bridgedeck's own rule, on Takeda's beams."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import section
from bridgedeck.formulas._arrays import Floats, Switch, Values, floats, formula

__all__ = ["Moments", "moments"]


class Moments(NamedTuple):
    dead_load: Floats  # w, MPa
    wheel_width: Floats  # the width that counts, mm
    wheel: Floats  # all moments in N·mm per metre
    dead: Floats
    simply_supported: Floats  # both together, had the slab no continuity
    value: Floats


@formula(zero=("force", "pavement", "hogging_capacity"), free=("continuous",))
def moments(
    *,
    force: Values,
    span: Values,
    thickness: Values,
    pavement: Values,
    wheel_width: Values,
    beam_width: Values,
    continuous: Switch = False,
    hogging_capacity: Values = np.inf,
) -> Moments:
    """Unfactored, with the wheel on three beams.

    Continuity relieves midspan by no more than `hogging_capacity`, the moment that the top steel can take.
    """
    dead_load = section.dead_load(thickness=thickness, pavement=pavement)
    # Takeda's two loads at the wheel's edges would put a very wide wheel on the girders. Half its width gives
    # the moment of an evenly spread load.
    counted_width = floats(np.minimum(wheel_width, np.maximum(span / 4, wheel_width / 2)))
    simple_wheel = 1000 * force * (span - counted_width) / 4 / (3 * beam_width)
    simple_dead = 1000 * dead_load * span**2 / 8
    factor = section.span_moment_factor(continuous=continuous)  # 0.8 also turns L²/8 into L²/10
    wheel, dead, simple = factor * simple_wheel, factor * simple_dead, floats(simple_wheel + simple_dead)
    return Moments(
        dead_load, counted_width, wheel, dead, simple, np.maximum(wheel + dead, simple - hogging_capacity)
    )
