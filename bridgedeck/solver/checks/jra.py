"""Thickness and allowable stresses at midspan, by the Japanese highway specification."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bridgedeck.case import rules
from bridgedeck.formulas import jra
from bridgedeck.solver.columns import KNM, Array, Terms, terms_of
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.limits import Limit, LimitsCheck, at_least, at_most, ruled_out, scope_check
from bridgedeck.solver.notices import Flag, note
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Assessment, Check, Working

_LEAST_COVER = 30.0
_WIDEST_SPACING = 300.0


class _Midspan(NamedTuple):
    thickness: jra.Thickness
    moments: jra.Moments
    main: jra.Stresses
    distribution: jra.Stresses


def asked(deck: Deck) -> Array:
    rows: Array = ~np.isnan(deck.criteria.jra_vehicles)
    return rows


def _scope(deck: Deck) -> list[Limit]:
    return [
        at_most("jra_scope_span", deck.span, jra.LONGEST_SPAN),
        ruled_out("jra_scope_prestress", deck.prestressed),
    ]


def covered(deck: Deck) -> Array:
    rows: Array = asked(deck) & np.all([limit.ratio <= 1 for limit in _scope(deck)], axis=0)
    return rows


def _detailing(deck: Deck) -> list[Limit]:
    """As built."""
    layers = (deck.main, deck.main_top, deck.distribution, deck.distribution_top, deck.joint.main)
    cover = np.fmin.reduce([layer.clear_cover(deck.thickness) for layer in layers])
    return [
        at_least("detailing_cover", cover, _LEAST_COVER),
        at_most("detailing_spacing", np.fmax.reduce([layer.spacing for layer in layers]), _WIDEST_SPACING),
        at_most("detailing_main_spacing", deck.main.spacing, deck.thickness),
    ]


def _midspan(section: Section) -> _Midspan:
    deck = section.deck
    thickness = jra.minimum_thickness(
        span=deck.span, heavy_vehicles_per_day=deck.criteria.jra_vehicles, continuous=deck.continuous
    )
    # Concrete that has turned to sand still weighs on the slab.
    moments = jra.moments(
        span=deck.span, thickness=deck.thickness, pavement=deck.pavement, continuous=deck.continuous
    )
    main, distribution = (
        jra.stresses(moment=moment, **bars._asdict())
        for moment, bars in zip((moments.main, moments.distribution), section.directions, strict=True)
    )
    return _Midspan(thickness, moments, main, distribution)


def _compare(section: Section, wheel: Array) -> dict[str, Check]:
    if not asked(section.deck).any():
        return {}
    out_of_scope = scope_check("jra_scope", _scope(section.deck), asked(section.deck))
    rows = covered(section.deck)
    if not rows.any():
        return out_of_scope
    found = _midspan(section)
    bar_limit = np.full(len(rows), jra.BAR_LIMIT)
    concrete = np.maximum(found.main.concrete, found.distribution.concrete)
    return out_of_scope | {
        "jra_thickness": Check(rows, found.thickness.value, section.thickness, "mm"),
        "jra_main_bars": Check(rows, found.main.bars, bar_limit, "MPa"),
        "jra_distribution_bars": Check(rows, found.distribution.bars, bar_limit, "MPa"),
        "jra_concrete": Check(rows, concrete, jra.concrete_limit(strength=section.deck.strength), "MPa"),
        "jra_detailing": LimitsCheck(rows, _detailing(section.deck)),
    }


def _flags(found: Assessment) -> Iterator[Flag]:
    if not asked(found.deck).any():
        return
    yield Flag("jra_not_covered", asked(found.deck) & ~covered(found.deck))
    yield note("jra_unchecked", covered(found.deck))
    given, counted = found.deck.criteria.jra_vehicles, rules.heavy_vehicles(found.batch)
    given_band, counted_band = (
        jra.minimum_thickness(span=found.deck.span, heavy_vehicles_per_day=count).traffic_factor
        for count in (given, counted)
    )
    lower = (given < counted) & (given_band < counted_band)
    yield Flag("jra_count_low", lower, {"given": given, "counted": counted})


def terms(working: Working) -> list[Terms]:
    """The thickness and the moments, then the stresses of each direction."""
    deck, found = working.deck, _midspan(working.today)
    moments = found.moments
    common = terms_of(
        h0=found.thickness.basic,
        k1=found.thickness.traffic_factor,
        h_min=found.thickness.value,
        pavement=deck.pavement,
        w=moments.dead_load * 1000,
        M_l=moments.main_wheel / KNM,
        M_g=moments.main_dead / KNM,
        M_main=moments.main / KNM,
        M_dist=moments.distribution / KNM,
        sigma_ca=jra.concrete_limit(strength=deck.strength),
    )
    directions = zip(
        (moments.main, moments.distribution),
        working.today.directions,
        (found.main, found.distribution),
        strict=True,
    )
    return [common] + [
        terms_of(
            M=moment / KNM,
            A=bars.area,
            d=bars.depth,
            A_t=bars.top_area,
            d_t=bars.top_depth,
            x=stresses.neutral_axis,
            I=stresses.inertia,
            sigma_s=stresses.bars,
            sigma_c=stresses.concrete,
        )
        for moment, bars, stresses in directions
    ]


CHECK = StaticCheck("jra", _compare, flags=_flags)
