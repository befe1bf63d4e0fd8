"""The slab between the outer girders under the design trucks, by the strip method of AASHTO LRFD."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import aashto
from bridgedeck.formulas._arrays import FOOT, INCH
from bridgedeck.solver.checks import aashto as general
from bridgedeck.solver.checks import aashto_bending
from bridgedeck.solver.checks.aashto_bending import Bending, Loads
from bridgedeck.solver.columns import Array, Terms
from bridgedeck.solver.cross_section import CrossSection, governing_trucks
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.notices import Flag, note
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Assessment, Check, Working
from bridgedeck.solver.us_terms import us_terms


def _loads(deck: Deck, lever: Array, *, hogging: bool) -> Loads:
    dead = aashto.dead_moments(
        spacing=deck.span, thickness=deck.thickness, pavement=deck.pavement, continuous=deck.continuous
    )
    return Loads(*dead, aashto.live_moment(lever=lever, spacing=deck.span, hogging=hogging))


def _sagging(section: Section, across: CrossSection) -> Bending:
    return aashto_bending.sagging(section, _loads(section.deck, across.sagging_lever, hogging=False))


def _hogging(section: Section, across: CrossSection) -> Bending:
    loads = _loads(section.deck, across.hogging_lever, hogging=True)
    return aashto_bending.hogging(section, loads, across.over_girders)


def _compare(section: Section, wheel: Array) -> dict[str, Check]:
    across = section.deck.cross_section
    if not across or not (rows := general.covered(section.deck)).any():
        return {}
    sagging, hogging = _sagging(section, across), _hogging(section, across)
    inner = rows & across.has_inner_girders
    return {
        "aashto_sagging": aashto_bending.strength_check(rows, sagging),
        "aashto_crack_bottom": aashto_bending.crack_check(rows, sagging),
        "aashto_hogging": aashto_bending.strength_check(inner, hogging),
        "aashto_crack_top": aashto_bending.crack_check(inner, hogging),
    }


def _flags(found: Assessment) -> Iterator[Flag]:
    deck = found.deck
    if across := deck.cross_section:
        inches, feet = np.round(across.offset / INCH, 6), np.round(deck.span / FOOT, 6)
        table_is_higher = (inches >= 12) & (inches <= 24) & (feet >= 4.5) & (feet <= 8.5)
        yield note("table_a4_is_higher", general.covered(deck) & across.has_inner_girders & table_is_higher)


class Loading(NamedTuple):
    """One governing set of trucks, in ft from the first girder, and the section's working under it."""

    section: float
    wheels: list[float]
    ordinates: list[float]  # positive where they add to the moment
    terms: Terms


def loadings(working: Working) -> dict[str, Loading]:
    """Sagging, and hogging if there are inner girders."""
    across = working.deck.cross_section
    assert across
    layout = (across.girders, working.deck.span, across.overhang.kerb, across.offset)
    placements = governing_trucks(*(column.item() for column in layout))
    found = {}
    for name, sense, bending, trucks in zip(
        ("sagging", "hogging"), (1, -1), (_sagging, _hogging), placements, strict=True
    ):
        if trucks:
            terms = aashto_bending.terms(bending(working.today, across))
            terms |= us_terms("ft", lever=max(trucks.lever, 0)) | {"m": trucks.presence}
            wheels = [wheel / FOOT for wheel in trucks.wheels]
            ordinates = [sense * ordinate / FOOT for ordinate in trucks.ordinates]
            found[name] = Loading(trucks.section / FOOT, wheels, ordinates, terms)
    return found


def envelope(working: Working) -> tuple[Array, Array, Array]:
    """Sections in ft, and the greatest sagging and hogging live moments there in kip·ft/ft."""
    from bridgedeck.formulas import trucks

    across, spacing = working.deck.cross_section, working.deck.span.item()
    assert across
    levers = trucks.envelope(trucks.Layout(int(across.girders.item()), spacing, across.overhang.kerb.item()))
    sagging, hogging = (
        us_terms("kip.ft/ft", M=aashto.live_moment(lever=1.0, spacing=spacing, hogging=sense).value)["M"]
        for sense in (False, True)
    )
    return levers.sections / FOOT, sagging * levers.sagging, hogging * levers.hogging


def influence_line(working: Working, name: str, section: float) -> tuple[Array, Array]:
    """Places and ordinates in ft, edge to edge, positive where a load adds to the moment of that name."""
    from bridgedeck.formulas import beam

    terms = general.common_terms(working)
    girders, spacing, overhang = int(terms["girders"]), terms["S"], terms["L_o"]
    places = np.union1d(np.linspace(-overhang, (girders - 1) * spacing + overhang, 30 * girders), [section])
    [ordinates] = beam.influence(girders=girders, spacing=spacing, sections=section, loads=places)
    return places, ordinates if name == "sagging" else -ordinates


CHECK = StaticCheck("aashto_spans", _compare, flags=_flags)
