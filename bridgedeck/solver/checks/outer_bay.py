"""The cantilever's moment does not stop at the outer girder.

These checks are bridgedeck's own, and are present only where they fail.
"""

from collections.abc import Iterator

import numpy as np

from bridgedeck.formulas import jra
from bridgedeck.formulas.section import dead_load
from bridgedeck.solver.checks import jra as jra_midspan
from bridgedeck.solver.checks import jra_cantilever, jra_hogging
from bridgedeck.solver.checks.whole_deck import WIDEST_FLANGE_OFFSET
from bridgedeck.solver.columns import KNM, Array
from bridgedeck.solver.cross_section import CrossSection, HoggingSection
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.limits import Limit, at_most, ruled_out, scope_check
from bridgedeck.solver.notices import Flag
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Check

_CARRY_OVER = 0.4  # of an end moment, to the middle of the end bay: the most that three girders or more give


def _inside(across: CrossSection) -> tuple[HoggingSection, Array]:
    """The section just inside the outer girder, under the cantilever's bars, and where it is the weaker one.

    A box girder takes the cantilever's moment in torsion.
    """
    root, thickness = across.overhang.root, across.over_girders.thickness
    weaker = (np.round(root.thickness - thickness, 6) > 0) & (across.offset <= WIDEST_FLANGE_OFFSET)
    bars = root.top._replace(depth=np.minimum(root.top.depth, thickness / 2))
    return HoggingSection(thickness, bars), weaker


def _under_aashto(deck: Deck) -> Array:
    rows: Array = ~np.isnan(deck.criteria.aashto_exposure)
    return rows


def _inside_limits(section: Section, across: CrossSection) -> Iterator[Limit]:
    deck = section.deck
    inside, weaker = _inside(across)
    if (rows := weaker & jra_midspan.covered(deck)).any():
        stresses = jra_hogging.stresses(inside, jra_cantilever.root_moment(section, across.overhang))
        yield at_most("inside_bars", stresses.bars, jra.BAR_LIMIT, rows)
        yield at_most("inside_concrete", stresses.concrete, jra_midspan.concrete_limit(deck), rows)
    if (rows := weaker & _under_aashto(deck)).any():
        from bridgedeck.solver.checks import aashto_bending, aashto_overhang

        found = aashto_bending.hogging(section, aashto_overhang.wheel_loads(deck, across.overhang), inside)
        yield at_most("inside_moment", found.demand.value / KNM, found.resistance.value / KNM, rows)


def _midspan_limits(section: Section, across: CrossSection) -> Iterator[Limit]:
    """Under dead load alone, against the service stress that the code allows the slab's own top bars."""
    deck, overhang = section.deck, across.overhang
    at_design_section = overhang.dead_moment(
        overhang.reach, deck.pavement, jra.CONCRETE_WEIGHT, jra.PAVEMENT_WEIGHT
    )
    own = 1000 * dead_load(thickness=deck.thickness, pavement=deck.pavement) * deck.span**2
    hogging = np.where(
        across.has_inner_girders,
        _CARRY_OVER * at_design_section.value - own / 16,
        at_design_section.value - own / 8,
    )
    if not (hogs := hogging > 0).any():
        return
    top = HoggingSection(deck.thickness, deck.main_top)
    stress = jra_hogging.stresses(top, np.where(hogs, hogging, np.nan)).bars
    limit = np.where(jra_midspan.asked(deck), jra.BAR_LIMIT, 0.6 * deck.yield_strength)
    yield at_most("outer_bay_bars", stress, limit, hogs)
    yield ruled_out("outer_bay_no_bars", hogs & ~top.covered(section.loss))


def _compare(section: Section, wheel: Array) -> dict[str, Check]:
    checks: dict[str, Check] = {}
    if across := section.deck.cross_section:
        for name, rules in (("inside_outer_girder", _inside_limits), ("outer_bay", _midspan_limits)):
            if limits := list(rules(section, across)):
                checks |= scope_check(name, limits)
    return checks


def _flags(section: Section) -> Iterator[Flag]:
    if not (across := section.deck.cross_section):
        return
    overhang = across.overhang
    yield Flag("barrier_inside", overhang.barrier_centroid > overhang.reach + 2 * across.offset)
    inside, weaker = _inside(across)
    if (rows := weaker & _under_aashto(section.deck)).any():
        from bridgedeck.solver.checks import aashto_overhang

        yield Flag(
            "collision_first_bay", rows & (aashto_overhang.collision_on(section.deck, overhang, inside) > 1)
        )


CHECK = StaticCheck("outer_bay", _compare, section_flags=_flags)
