"""The static checks: a demand against a limit."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import jra
from bridgedeck.solver.columns import KN, Array
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.section import Section

JRA_CHECKS = ("jra_thickness", "jra_main_bars", "jra_distribution_bars", "jra_concrete")


class Check:
    def __init__(self, applies: Array, demand: Array, limit: Array, unit: str) -> None:
        self.applies, self.demand, self.limit, self.unit = applies, demand, limit, unit
        with np.errstate(divide="ignore", invalid="ignore"):
            ratio = demand / limit
        # Infinite where there is no capacity or the calculation broke, so that neither can pass.
        self.utilisation: Array = np.where((limit > 0) & np.isfinite(limit) & (ratio >= 0), ratio, np.inf)

    @property
    def counted(self) -> Array:
        """The utilisation, or zero where the check does not apply."""
        return np.where(self.applies, self.utilisation, 0)


class JraTerms(NamedTuple):
    thickness: jra.Thickness
    moments: jra.Moments
    main: jra.Stresses
    distribution: jra.Stresses


def jra_asked(deck: Deck) -> Array:
    asked: Array = ~np.isnan(deck.criteria.jra_vehicles)
    return asked


def jra_covered(deck: Deck) -> Array:
    covered: Array = jra_asked(deck) & (deck.span <= jra.LONGEST_SPAN) & ~deck.prestressed
    return covered


def jra_terms(section: Section) -> JraTerms:
    deck = section.deck
    thickness = jra.minimum_thickness(
        span=deck.span, heavy_vehicles_per_day=deck.criteria.jra_vehicles, continuous=deck.continuous
    )
    # Concrete that has turned to sand still weighs on the slab.
    moments = jra.moments(
        span=deck.span, thickness=deck.thickness, pavement=deck.criteria.pavement, continuous=deck.continuous
    )
    main, distribution = (
        jra.stresses(moment=moment, **bars._asdict())
        for moment, bars in zip((moments.main, moments.distribution), section.directions, strict=True)
    )
    return JraTerms(thickness, moments, main, distribution)


def static_checks(section: Section, heaviest_wheel_kn: Array) -> dict[str, Check]:
    everywhere = np.ones(len(section.loss), dtype=bool)
    checks = {"punching": Check(everywhere, heaviest_wheel_kn, section.punching().value / KN, "kN")}
    covered = jra_covered(section.deck)
    if covered.any():
        terms = jra_terms(section)
        bar_limit = everywhere * jra.BAR_LIMIT
        concrete = np.maximum(terms.main.concrete, terms.distribution.concrete)
        comparisons = (
            (terms.thickness.value, section.thickness, "mm"),
            (terms.main.bars, bar_limit, "MPa"),
            (terms.distribution.bars, bar_limit, "MPa"),
            (concrete, jra.concrete_limit(strength=section.deck.strength), "MPa"),
        )
        checks |= {name: Check(covered, *pair) for name, pair in zip(JRA_CHECKS, comparisons, strict=True)}
    return checks


def highest_utilisation(checks: dict[str, Check]) -> Array:
    highest: Array = np.max([check.counted for check in checks.values()], axis=0)
    return highest


def with_static(fatigue_excess: Array, checks: dict[str, Check]) -> Array:
    """One measure for a search, negative exactly where every check passes."""
    # Ten decades of life to one of utilisation only speeds a search; the small term lets exactly 1 pass.
    worst: Array = np.maximum(fatigue_excess, 10 * np.log10(highest_utilisation(checks)) - 1e-300)
    return worst
