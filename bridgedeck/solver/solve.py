"""The one calculation path: a batch of valid cases to their figures, checks and flags."""

from typing import NamedTuple

import numpy as np

from bridgedeck.case.batch import Batch
from bridgedeck.solver import connectors, fatigue, loss
from bridgedeck.solver.checks import Check, highest_utilisation, static_checks
from bridgedeck.solver.columns import KN, Array, pick
from bridgedeck.solver.deck import Deck, deck_of
from bridgedeck.solver.flags import Flag, flags_of
from bridgedeck.solver.histories import heaviest_wet_wheel, histories
from bridgedeck.solver.section import Section, sound_and_today


class Solution(NamedTuple):
    figures: dict[str, Array]  # by their path in the JSON result; NaN where one does not apply
    governing_mode: Array  # positions in MODES
    fatigue: Array  # utilisation; it passes below 1
    scatter_utilisation: Array  # of shear-compression at φ = 1, which gives the failure probability
    checks: dict[str, Check]  # the static ones, which pass at 1 too
    utilisation: Array
    passed: Array
    flags: list[Flag]
    prestressed: Array
    by_loss: list[dict[str, Array]]  # capacities at each of loss.TABLE_DEPTHS, where a loss was measured


def solve(batch: Batch) -> Solution:
    deck = deck_of(batch)
    sound, today = sound_and_today(deck)
    figures = _capacities(sound, today) | _by_history(batch, deck)
    strips = list(connectors.strips(batch, deck))
    flags = flags_of(batch, today, strips, figures)
    del figures["heaviest_wet_wheel"]

    checks = static_checks(today, figures["heaviest_wheel_kn"])
    if strips:
        shear = connectors.checks_of(strips)
        figures["critical_depth_mm"][highest_utilisation(shear) > 1] = 0.0
        checks |= shear
    static = highest_utilisation(checks)
    broken = np.isnan(figures["mean_life"] + figures["design_life"] + figures["fatigue_utilisation"])
    in_fatigue = np.where(broken, np.inf, figures.pop("fatigue_utilisation"))
    depths = loss.TABLE_DEPTHS if deck.loss.any() else ()
    return Solution(
        figures=figures,
        governing_mode=figures.pop("governing_mode").astype(np.int8),
        fatigue=in_fatigue,
        scatter_utilisation=figures.pop("scatter_utilisation"),
        checks=checks,
        utilisation=np.maximum(in_fatigue, static),
        passed=(in_fatigue < 1) & (static <= 1),
        flags=flags,
        prestressed=deck.prestressed,
        by_loss=[loss.capacities_after(deck, np.where(deck.loss > 0, depth, np.nan)) for depth in depths],
    )


def _capacities(sound: Section, today: Section) -> dict[str, Array]:
    deck = today.deck
    capacities = {
        "shear_compression_kn": today.stated_capacity(),
        "shear_compression_design_kn": today.stated_capacity(design=True),
        "rebar_yield_kn": sound.bending.value / KN,
        "punching_kn": today.punching().value / KN,
    }
    if deck.jointed.any():
        capacities["joint_kn"] = today.stated_capacity(joint=True)
        capacities["joint_design_kn"] = today.stated_capacity(joint=True, design=True)
    if today is not sound:
        capacities["reduced_yield_kn"] = np.where(deck.loss > 0, today.bending.value / KN, np.nan)
    return {f"capacities.{key}": column for key, column in capacities.items()}


def _by_history(batch: Batch, deck: Deck) -> dict[str, Array]:
    figures: dict[str, Array] = {}
    for rows, history in histories(batch):
        decks = pick(deck, rows)
        found = fatigue.assess(*sound_and_today(decks), history)
        found["critical_depth_mm"] = loss.critical_depth(decks, history)
        found["heaviest_wet_wheel"] = heaviest_wet_wheel(history)
        for path, column in found.items():
            if path not in figures:
                figures[path] = np.full(batch.size, np.nan)
            figures[path][rows] = column
    return figures
