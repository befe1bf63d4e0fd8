"""Allowable stresses over the inner girders, by the Japanese highway specification."""

from bridgedeck.formulas import jra
from bridgedeck.solver.checks import jra as midspan
from bridgedeck.solver.checks import jra_hogging
from bridgedeck.solver.columns import KNM, Array, Terms, terms_of
from bridgedeck.solver.cross_section import CrossSection
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Check, Working


def _moments(deck: Deck, across: CrossSection) -> jra.GirderMoments:
    return jra.girder_moments(
        span=deck.span, thickness=deck.thickness, pavement=deck.pavement, girders=across.girders
    )


def _compare(section: Section, wheel: Array) -> dict[str, Check]:
    deck, across = section.deck, section.deck.cross_section
    if not across or not (rows := midspan.covered(deck) & across.has_inner_girders).any():
        return {}
    stresses = jra_hogging.stresses(across.over_girders, _moments(deck, across).value)
    bar_limit, concrete_limit = jra_hogging.limits(across.over_girders, section)
    return {
        "jra_over_girders_bars": Check(rows, stresses.bars, bar_limit, "MPa"),
        "jra_over_girders_concrete": Check(rows, stresses.concrete, concrete_limit, "MPa"),
    }


def terms(working: Working) -> Terms:
    deck, across = working.deck, working.deck.cross_section
    assert across
    moments = _moments(deck, across)
    return jra_hogging.terms(across.over_girders, moments.value, working.today) | terms_of(
        w=moments.dead_load * 1000, M_l=moments.wheel / KNM, M_g=moments.dead / KNM
    )


CHECK = StaticCheck("jra_over_girders", _compare)
