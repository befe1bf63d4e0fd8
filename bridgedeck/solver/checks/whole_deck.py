"""What both codes take from the cross-section. It has no check of its own."""

from collections.abc import Iterator

import numpy as np

from bridgedeck.solver.checks.scope import OVERLAP
from bridgedeck.solver.columns import Array, Terms, terms_of
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.notices import Flag, note
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Assessment, Check, Working

WIDEST_FLANGE_OFFSET = 381.0  # mm, which is 15 in


def _compare(section: Section, wheel: Array) -> dict[str, Check]:
    return {}


def _flags(found: Assessment) -> Iterator[Flag]:
    deck = found.deck
    if not (across := deck.cross_section):
        return
    yield note("offset_needs_box", across.offset > WIDEST_FLANGE_OFFSET, {"limit": WIDEST_FLANGE_OFFSET})
    yield note("haunch_slope", across.haunch > 0)
    yield note("haunch_capped", across.haunch > deck.thickness / 2, {"value": deck.thickness / 2})
    yield note("no_inner_girders", (across.girders == 2) & (across.over_girders.top.area > 0))
    # The cantilever's moment runs on past the outer girder, into the slab.
    outside, inside = across.overhang.root.thickness, across.over_girders.thickness
    yield note(
        "inside_of_outer_girder", np.round(outside - inside, 6) > 0, {"value": outside, "slab": inside}
    )
    bare = (across.has_inner_girders & ~across.over_girders.covered(deck.loss)) | (
        across.overhang.exists & ~across.overhang.root.covered(deck.loss)
    )
    yield Flag("hogging_bars_bare", bare)


def _section_flags(section: Section) -> Iterator[Flag]:
    if across := section.deck.cross_section:
        overlap = np.max(
            [layer.overlap(section.deck.distribution_top) for layer in across.hogging_bars], axis=0
        )
        yield Flag("hogging_bars_overlap", np.round(overlap, 6) > OVERLAP, {"value": np.round(overlap, 2)})


def terms(working: Working) -> Terms:
    """What the chapters of both codes build on. Those of a part that the deck lacks are NaN."""
    deck, across = working.deck, working.deck.cross_section
    assert across
    overhang = across.overhang
    return terms_of(
        girders=across.girders,
        offset=across.offset,
        haunch=across.haunch,
        t_g=across.over_girders.thickness,
        L_o=overhang.length,
        reach=overhang.reach,
        clear=overhang.clear_length,
        t_r=overhang.root.thickness,
        t_e=overhang.edge_thickness,
        b_b=overhang.barrier_width,
        W_b=overhang.barrier_weight,
        e_b=overhang.barrier_centroid,
        pavement=deck.pavement,
    )


def hogging_bar_depths(working: Working) -> Terms:
    """Of the top bars over the girders and in the cantilever; zero where no check has them."""
    across = working.deck.cross_section
    assert across
    over_girders, cantilever = (layer.depth * (layer.area > 0) for layer in across.hogging_bars)
    return terms_of(over_girders=over_girders, cantilever=cantilever)


CHECK = StaticCheck("whole_deck", _compare, flags=_flags, section_flags=_section_flags)
