"""The overhang under a wheel and under a collision with its barrier, by AASHTO LRFD."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import aashto, cantilever
from bridgedeck.formulas._arrays import where_positive
from bridgedeck.solver.checks import aashto as general
from bridgedeck.solver.checks import aashto_bending
from bridgedeck.solver.checks.aashto_bending import Bending, Loads
from bridgedeck.solver.columns import KNM, Array, Terms, first_known
from bridgedeck.solver.cross_section import HoggingSection, Overhang
from bridgedeck.solver.deck import Deck
from bridgedeck.solver.homes import StaticCheck
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Check, Working
from bridgedeck.solver.us_terms import us_terms


class _Collision(NamedTuple):
    """At one section."""

    from_edge: Array
    thickness: Array
    depth: Array
    spread: Array
    dead: cantilever.DeadMoment
    demand: Array
    resistance: aashto.CollisionResistance


def _dead(deck: Deck, overhang: Overhang, from_edge: Array) -> cantilever.DeadMoment:
    return overhang.dead_moment(from_edge, deck.pavement, aashto.CONCRETE_WEIGHT, aashto.PAVEMENT_WEIGHT)


def wheel_loads(deck: Deck, overhang: Overhang) -> Loads:
    dead = _dead(deck, overhang, overhang.reach)
    live = aashto.overhang_moment(lever=aashto.overhang_lever(clear_length=overhang.clear_length))
    return Loads(dead.slab + dead.barrier, dead.pavement, live)


def _under_wheel(section: Section, overhang: Overhang) -> Bending:
    return aashto_bending.hogging(section, wheel_loads(section.deck, overhang), overhang.root)


def collision_on(deck: Deck, overhang: Overhang, other: HoggingSection) -> Array:
    """The utilisation of another section, under the collision's moment at the design section."""
    _, at_root = _collisions(deck, overhang)
    _, on_other = _collisions(deck, overhang._replace(root=other))
    with np.errstate(divide="ignore"):
        used: Array = at_root.demand / on_other.resistance.value
    return used


def _collisions(deck: Deck, overhang: Overhang) -> tuple[_Collision, _Collision]:
    """At the barrier's face, and at the design section."""
    face = np.minimum(overhang.barrier_width, overhang.reach)

    def at(from_edge: Array) -> _Collision:
        thickness = overhang.thickness_at(from_edge)
        depth = thickness - overhang.root.top.depth
        spread = first_known(
            aashto.collision_spread(length=overhang.collision_length, distance=from_edge - face), 1
        )
        dead = _dead(deck, overhang, from_edge)
        resistance = aashto.collision_resistance(
            area=overhang.root.area,
            depth=depth,
            thickness=thickness,
            strength=deck.strength,
            yield_strength=deck.yield_strength,
            tension=overhang.collision_tension,
        )
        demand = spread * overhang.collision_moment + dead.value
        return _Collision(from_edge, thickness, depth, spread, dead, demand, resistance)

    return at(face), at(overhang.reach)


def _compare(section: Section, wheel: Array) -> dict[str, Check]:
    deck, across = section.deck, section.deck.cross_section
    if not across or not (rows := general.covered(deck)).any():
        return {}
    bending = _under_wheel(section, across.overhang)
    at_face, at_root = (
        Check(rows, found.demand / KNM, found.resistance.value * bending.place.intact / KNM, "kN.m/m")
        for found in _collisions(deck, across.overhang)
    )
    face_is_worse = at_face.utilisation >= at_root.utilisation
    demand = np.where(face_is_worse, at_face.demand, at_root.demand)
    limit = np.where(face_is_worse, at_face.limit, at_root.limit)
    return {
        "aashto_overhang": aashto_bending.strength_check(rows, bending),
        "aashto_crack_overhang": aashto_bending.crack_check(rows, bending),
        "aashto_collision": Check(rows, demand, limit, "kN.m/m"),
    }


def _dead_terms(dead: cantilever.DeadMoment) -> Terms:
    return us_terms("kip.ft/ft", M_slab=dead.slab, M_barrier=dead.barrier, M_DW=dead.pavement)


def terms(working: Working) -> list[Terms]:
    """Under the wheel; then the collision at the barrier's face, and at the design section."""
    deck, across = working.deck, working.deck.cross_section
    assert across
    overhang = across.overhang
    wheel = (
        aashto_bending.terms(_under_wheel(working.today, overhang))
        | _dead_terms(_dead(deck, overhang, overhang.reach))
        | us_terms(
            "ft", X=aashto.overhang_lever(clear_length=overhang.clear_length), L_c=overhang.collision_length
        )
        | us_terms("kip.ft/ft", M_c=overhang.collision_moment)
        | us_terms("kip/ft", T=overhang.collision_tension)
    )
    return [wheel] + [
        _dead_terms(found.dead)
        | us_terms("ft", from_edge=found.from_edge)
        | us_terms("in", t=found.thickness, d=found.depth)
        | us_terms("in", a_b=found.resistance.balanced_block, a=found.resistance.block)
        | us_terms("kip/ft", C=found.resistance.compression)
        | us_terms("kip.ft/ft", M_u=found.demand, M_r=found.resistance.value)
        | us_terms("", spread=found.spread, u_here=found.demand / where_positive(found.resistance.value))
        for found in _collisions(deck, overhang)
    ]


CHECK = StaticCheck("aashto_overhang", _compare)
