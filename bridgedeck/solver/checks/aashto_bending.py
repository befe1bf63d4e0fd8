"""Strength and crack control of one section, which the AASHTO checks of three places share."""

from typing import NamedTuple

from bridgedeck.formulas import aashto
from bridgedeck.formulas._arrays import where_positive
from bridgedeck.solver.columns import KNM, Array, Terms
from bridgedeck.solver.cross_section import HoggingSection
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.homes import every_deck
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Check
from bridgedeck.solver.us_terms import us_terms


class Loads(NamedTuple):
    structure: Array  # DC, in N·mm per metre
    surfacing: Array  # DW
    live: aashto.LiveMoment


class TensionSection(NamedTuple):
    """A section with its bars in tension only."""

    area: Array
    spacing: Array
    depth: Array  # from the face in compression
    built_thickness: Array
    thickness: Array  # today
    intact: Array  # whether the bars are still in concrete


class Bending(NamedTuple):
    loads: Loads
    place: TensionSection
    demand: aashto.Demand
    resistance: aashto.Resistance
    cracks: aashto.CrackControl


def sagging(section: Section, loads: Loads) -> Bending:
    deck, bars = section.deck, section.deck.main
    place = TensionSection(
        bars.area, bars.spacing, section.depth, deck.thickness, section.thickness, every_deck(deck)
    )
    return _bending(deck, loads, place)


def hogging(section: Section, loads: Loads, built: HoggingSection) -> Bending:
    """A loss at the top is not credited for the thinner cover that it leaves."""
    spacing = where_positive(built.top.spacing)
    place = TensionSection(
        built.area, spacing, built.depth, built.thickness, built.thickness, built.covered(section.loss)
    )
    return _bending(section.deck, loads, place)


def _bending(deck: Deck, loads: Loads, place: TensionSection) -> Bending:
    bars = {
        "area": place.area,
        "depth": place.depth,
        "strength": deck.strength,
        "yield_strength": deck.yield_strength,
    }
    demand = aashto.demand(
        structure=loads.structure,
        surfacing=loads.surfacing,
        live=loads.live.value,
        strength=deck.strength,
        thickness=place.built_thickness,  # a loss must not lower the minimum steel
    )
    cracks = aashto.crack_control(
        moment=demand.service,
        spacing=place.spacing,
        thickness=place.thickness,
        exposure=deck.criteria.aashto_exposure,
        **bars,
    )
    return Bending(loads, place, demand, aashto.resistance(**bars), cracks)


def strength_check(rows: Array, found: Bending) -> Check:
    return Check(rows, found.demand.value / KNM, found.resistance.value * found.place.intact / KNM, "kN.m/m")


def crack_check(rows: Array, found: Bending) -> Check:
    return Check(rows, found.cracks.stress, found.cracks.limit * found.place.intact, "MPa")


def terms(found: Bending) -> Terms:
    loads, place, demand, resistance, cracks = found
    return (
        us_terms(
            "kip.ft/ft",
            M_DC=loads.structure,
            M_DW=loads.surfacing,
            M_LL=loads.live.value,
            M_s=demand.service,
            M_u=demand.factored,
            M_cr=demand.cracking,
            M_req=demand.value,
            M_r=resistance.value,
        )
        | us_terms(
            "in",
            E=loads.live.strip,
            t=place.built_thickness,
            t_today=place.thickness,
            d=place.depth,
            spacing=place.spacing,
            a_b=resistance.balanced_block,
            a=resistance.block,
            x=cracks.neutral_axis,
            d_c=cracks.centre_cover,
        )
        | us_terms("in2/ft", A_s=place.area)
        | us_terms("in4/ft", I=cracks.inertia)
        | us_terms("ksi", f_ss=cracks.stress, f_sa=cracks.limit)
        | us_terms(
            "",
            beta_1=resistance.block_factor,
            strain=resistance.strain,
            phi=resistance.factor,
            n=cracks.modular_ratio,
            gamma_e=cracks.exposure_factor,
            beta_s=cracks.strain_ratio,
        )
    )
