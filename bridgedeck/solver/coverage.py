"""The parts of a deck that no check covered."""

from bridgedeck.solver.columns import Array
from bridgedeck.solver.homes import every_deck
from bridgedeck.solver.stages import Assessment

PARTS = ("over_girders", "cantilever", "collision", "end_regions")


def not_checked(found: Assessment) -> dict[str, Array]:
    return dict.fromkeys(PARTS, every_deck(found.deck))
