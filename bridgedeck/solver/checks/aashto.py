"""What AASHTO LRFD covers, and its rules for the deck as a whole: thickness, least steel and detailing."""

from collections.abc import Iterator

import numpy as np

from bridgedeck.formulas import aashto
from bridgedeck.formulas._arrays import KSI
from bridgedeck.solver.columns import Array, Terms
from bridgedeck.solver.cross_section import CrossSection
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.homes import StaticCheck, every_deck
from bridgedeck.solver.limits import Limit, LimitsCheck, at_least, at_most, ruled_out, scope_check
from bridgedeck.solver.notices import Flag, note
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Assessment, Check, Working
from bridgedeck.solver.us_terms import us_terms

_GRADE_60 = 61 * KSI  # with room for its metric twin, Grade 420


def asked(deck: Deck) -> Array:
    rows: Array = ~np.isnan(deck.criteria.aashto_exposure)
    return rows


def _scope(deck: Deck) -> list[Limit]:
    across = deck.cross_section
    limits = [
        ruled_out("aashto_scope_deck", ~across.exists if across else every_deck(deck)),
        at_most("aashto_scope_spacing", deck.span, aashto.LONGEST_SPACING),
        ruled_out("aashto_scope_prestress", deck.prestressed),
    ]
    if across:
        lever = aashto.overhang_lever(clear_length=across.overhang.clear_length)
        limits.append(at_most("aashto_scope_lever", lever, aashto.LONGEST_LEVER))
        limits.append(
            at_least("aashto_scope_roadway", np.maximum(across.roadway, 0), aashto.NARROWEST_ROADWAY)
        )
    return limits


def covered(deck: Deck) -> Array:
    rows = asked(deck)
    if rows.any():
        rows &= np.all([limit.ratio <= 1 for limit in _scope(deck)], axis=0)
    return rows


def _thickness(section: Section, across: CrossSection) -> list[Limit]:
    return [
        at_least("aashto_slab_thickness", section.thickness, aashto.THICKNESS),
        at_least(
            "aashto_edge_thickness", across.overhang.edge_thickness - section.loss, aashto.EDGE_THICKNESS
        ),
    ]


def _detailing(deck: Deck, across: CrossSection) -> list[Limit]:
    """As built."""
    hogging = across.hogging_bars
    top = [layer.clear_cover(deck.thickness) for layer in (deck.main_top, deck.distribution_top, *hogging)]
    bottom = [layer.clear_cover(deck.thickness) for layer in (deck.main, deck.distribution, deck.joint.main)]
    spacing = np.fmax.reduce(
        [layer.spacing for layer in (deck.main, deck.main_top, deck.joint.main, *hogging)]
    )
    return [
        at_least("aashto_top_cover", np.fmin.reduce(top), aashto.TOP_COVER),
        at_least("aashto_bottom_cover", np.fmin.reduce(bottom), aashto.BOTTOM_COVER),
        at_most("aashto_main_spacing", spacing, aashto.widest_spacing(thickness=deck.thickness)),
    ]


def _least_steel(deck: Deck, across: CrossSection) -> tuple[aashto.DistributionSteel, Array]:
    """Along the traffic: at the bottom, and at the top."""
    return (
        aashto.distribution_steel(spacing=deck.span, offset=across.offset, main_area=deck.main.area),
        aashto.shrinkage_steel(thickness=deck.thickness, yield_strength=deck.yield_strength),
    )


def _compare(section: Section, wheel: Array) -> dict[str, Check]:
    deck, across = section.deck, section.deck.cross_section
    if not asked(deck).any():
        return {}
    out_of_scope = scope_check("aashto_scope", _scope(deck), asked(deck))
    if not across or not (rows := covered(deck)).any():
        return out_of_scope
    bottom, top = _least_steel(deck, across)
    return out_of_scope | {
        "aashto_distribution": Check(rows, bottom.value, deck.distribution.area, "mm2/m"),
        "aashto_shrinkage": Check(rows, top, section.directions[1].top_area, "mm2/m"),
        "aashto_thickness": LimitsCheck(rows, _thickness(section, across)),
        "aashto_detailing": LimitsCheck(rows, _detailing(deck, across)),
    }


def _flags(found: Assessment) -> Iterator[Flag]:
    rows = covered(found.deck)
    yield note("aashto_second_hand", rows)
    yield Flag("aashto_strong_steel", rows & (found.deck.yield_strength > _GRADE_60))


def common_terms(working: Working) -> Terms:
    """What every AASHTO chapter builds on."""
    deck, across = working.deck, working.deck.cross_section
    assert across
    overhang = across.overhang
    return (
        us_terms("ft", S=deck.span, offset=across.offset, L_o=overhang.length, roadway=across.roadway)
        | us_terms("ft", reach=overhang.reach, clear=overhang.clear_length)
        | us_terms("ft", b_b=overhang.barrier_width, e_b=overhang.barrier_centroid)
        | us_terms("in", h=deck.thickness, pavement=deck.pavement)
        | us_terms(
            "in", t_r=overhang.root.thickness, t_e=overhang.edge_thickness, d_top=overhang.root.top.depth
        )
        | us_terms("ksi", f=deck.strength, f_y=deck.yield_strength)
        | us_terms("kip/ft", W_b=1000 * overhang.barrier_weight)
        | us_terms("", girders=across.girders, lanes=aashto.lanes(roadway=across.roadway))
    )


def terms(working: Working) -> Terms:
    deck, across = working.deck, working.deck.cross_section
    assert across
    bottom, top = _least_steel(deck, across)
    return us_terms("", share=bottom.share) | us_terms(
        "in2/ft",
        A_s=deck.main.area,
        A_bottom=deck.distribution.area,
        A_top=working.today.directions[1].top_area,
        A_dist=bottom.value,
        A_shrink=top,
    )


CHECK = StaticCheck("aashto", _compare, flags=_flags)
