"""Thickness and allowable stresses of the cantilever, by the Japanese highway specification."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import cantilever, jra
from bridgedeck.solver.checks import jra as midspan
from bridgedeck.solver.checks import jra_hogging
from bridgedeck.solver.columns import KNM, Array, Terms, terms_of
from bridgedeck.solver.cross_section import Overhang
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.notices import Flag, note
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Assessment, Check, Working

_SHALLOWEST = 1.0  # mm; keeps a stress finite where a loss has reached the bars, whose limit is then zero


class _Cantilever(NamedTuple):
    lever: Array
    thickness: jra.Thickness
    wheel: jra.CantileverMoments
    dead: cantilever.DeadMoment
    moment: Array
    edge_depth: Array  # of the bottom distribution bars, today
    distribution: jra.Stresses
    edge_limit: Array


def _cantilever(section: Section, overhang: Overhang) -> _Cantilever:
    deck = section.deck
    lever = midspan.wheel_lever(deck)
    thickness = jra.cantilever_thickness(
        lever=lever, heavy_vehicles_per_day=deck.criteria.jra_vehicles, k2=deck.criteria.jra_k2
    )
    wheel = jra.cantilever_moments(lever=lever)
    dead = overhang.dead_moment(overhang.reach, deck.pavement, jra.CONCRETE_WEIGHT, jra.PAVEMENT_WEIGHT)
    # The wheel does not stand on a thickened edge.
    thinnest = np.minimum(overhang.edge_thickness, overhang.root.thickness)
    edge_depth = section.distribution_depth + thinnest - deck.thickness
    distribution = jra.stresses(
        moment=np.where(lever > 0, wheel.distribution, np.nan),
        area=deck.distribution.area,
        depth=np.maximum(edge_depth, _SHALLOWEST),
    )
    edge_limit = jra.BAR_LIMIT * (edge_depth > deck.distribution.diameter / 2)
    return _Cantilever(
        lever, thickness, wheel, dead, wheel.main + dead.value, edge_depth, distribution, edge_limit
    )


def root_moment(section: Section, overhang: Overhang) -> Array:
    return _cantilever(section, overhang).moment


def _compare(section: Section, wheel: Array) -> dict[str, Check]:
    deck, across = section.deck, section.deck.cross_section
    if not across:
        return {}
    rows = midspan.covered(deck) & across.overhang.exists & (midspan.lever_limit(deck).ratio <= 1)
    if not rows.any():
        return {}
    root = across.overhang.root
    found = _cantilever(section, across.overhang)
    stresses = jra_hogging.stresses(root, found.moment)
    bar_limit, concrete_limit = jra_hogging.limits(root, section)
    concrete = np.fmax(stresses.concrete, found.distribution.concrete)
    return {
        "jra_cantilever_thickness": Check(
            rows, np.round(found.thickness.value, 6), np.round(root.thickness - section.loss, 6), "mm"
        ),
        "jra_cantilever_bars": Check(rows, stresses.bars, bar_limit, "MPa"),
        "jra_cantilever_distribution_bars": Check(
            rows & (found.lever > 0), found.distribution.bars, found.edge_limit, "MPa"
        ),
        "jra_cantilever_concrete": Check(rows, concrete, concrete_limit, "MPa"),
    }


def _flags(found: Assessment) -> Iterator[Flag]:
    if across := found.deck.cross_section:
        given = ~np.isnan(across.overhang.collision_moment)
        yield note("collision_not_used", given & np.isnan(found.deck.criteria.aashto_exposure))


def terms(working: Working) -> tuple[Terms, Terms]:
    """At the design section, then of the distribution bars at the edge."""
    deck, across = working.deck, working.deck.cross_section
    assert across
    found = _cantilever(working.today, across.overhang)
    root = jra_hogging.terms(across.overhang.root, found.moment, working.today) | terms_of(
        L_w=found.lever,
        h0=found.thickness.basic,
        k1=found.thickness.traffic_factor,
        k2=deck.criteria.jra_k2,
        h_min=found.thickness.value,
        M_l=found.wheel.main / KNM,
        M_slab=found.dead.slab / KNM,
        M_barrier=found.dead.barrier / KNM,
        M_pavement=found.dead.pavement / KNM,
    )
    edge = terms_of(
        sigma_sa=found.edge_limit,
        sigma_ca=midspan.concrete_limit(deck),
        M=found.wheel.distribution / KNM,
        A=deck.distribution.area,
        d=found.edge_depth,
        x=found.distribution.neutral_axis,
        I=found.distribution.inertia,
        sigma_s=found.distribution.bars,
        sigma_c=found.distribution.concrete,
    )
    return root, edge


CHECK = StaticCheck("jra_cantilever", _compare, flags=_flags)
