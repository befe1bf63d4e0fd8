"""The statics of a deck's cantilever, whose thickness varies linearly from a section out to the edge."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas._arrays import Floats, Values, floats, formula

__all__ = ["DeadMoment", "clear_length", "dead_moment", "thickness_at"]


@formula(zero=("barrier_width",))
def clear_length(*, reach: Values, barrier_width: Values) -> Floats:
    """x, from the design section out to the barrier's face; zero where the barrier covers the section."""
    return floats(np.maximum(reach - barrier_width, 0))


@formula(zero=("from_edge",))
def thickness_at(*, from_edge: Values, reach: Values, thickness: Values, edge_thickness: Values) -> Floats:
    return floats(edge_thickness + (thickness - edge_thickness) * from_edge / reach)


class DeadMoment(NamedTuple):
    slab: Floats  # all in N·mm per metre
    barrier: Floats
    pavement: Floats
    value: Floats


@formula(zero=("reach", "barrier_width", "barrier_weight", "barrier_centroid", "pavement"))
def dead_moment(
    *,
    reach: Values,
    thickness: Values,
    edge_thickness: Values,
    barrier_width: Values,
    barrier_weight: Values,
    barrier_centroid: Values,
    pavement: Values,
    concrete_weight: Values,
    pavement_weight: Values,
) -> DeadMoment:
    """At a section `reach` from the edge. The barrier's weight is in N/mm and its centroid is measured from
    the edge; the unit weights are in N/mm³."""
    slab = floats(1000 * concrete_weight * reach**2 * (thickness + 2 * edge_thickness) / 6)
    barrier = floats(1000 * barrier_weight * np.maximum(reach - barrier_centroid, 0))
    paved = floats(1000 * pavement_weight * pavement * np.maximum(reach - barrier_width, 0) ** 2 / 2)
    return DeadMoment(slab, barrier, paved, slab + barrier + paved)
