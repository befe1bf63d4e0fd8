"""The place of each check in the deck, and the parts that no check covered."""

from bridgedeck.solver.columns import Array
from bridgedeck.solver.homes import every_deck
from bridgedeck.solver.stages import Assessment

PARTS = ("over_girders", "cantilever", "collision", "end_regions")

PLACES = {
    "midspan": (
        "fatigue",
        "punching",
        "bending",
        "jra_thickness",
        "jra_main_bars",
        "jra_distribution_bars",
        "jra_concrete",
        "aashto_sagging",
        "aashto_crack_bottom",
        "aashto_distribution",
        "outer_bay",
    ),
    "over_girders": (
        "jra_over_girders_bars",
        "jra_over_girders_concrete",
        "aashto_hogging",
        "aashto_crack_top",
    ),
    "cantilever": (
        "jra_cantilever_thickness",
        "jra_cantilever_bars",
        "jra_cantilever_distribution_bars",
        "jra_cantilever_concrete",
        "aashto_overhang",
        "aashto_crack_overhang",
        "aashto_collision",
        "inside_outer_girder",
    ),
}
_COVERED_BY = {
    "over_girders": ("jra_over_girders_bars", "aashto_hogging"),
    "cantilever": ("jra_cantilever_bars", "aashto_overhang"),
    "collision": ("aashto_collision",),
}


def not_checked(found: Assessment) -> dict[str, Array]:
    parts = {part: every_deck(found.deck) for part in PARTS}
    for part, names in _COVERED_BY.items():
        for name in found.checks.keys() & names:
            parts[part] &= ~found.checks[name].applies
    if across := found.deck.cross_section:
        parts["over_girders"] &= across.girders != 2  # there is no inner girder
    return parts
