"""A layer of bars, as the slab, a joint and the whole deck all give one."""

from typing import Annotated

from bridgedeck.case.bars import SpacedBars
from bridgedeck.case.kinds import Quantity
from bridgedeck.case.model_base import Model, required
from bridgedeck.case.units import LENGTH

DEPTH = Quantity(LENGTH, 5, 1000)


class Layer(Model):
    bars: Annotated[str, SpacedBars()] = required("Size and spacing, as in D16@150, #5@6in or 16@150")
    depth: Annotated[float, DEPTH] = required("From the top face to the centre of the bars")
