"""The failure modes: each takes wheel forces and wetness to log N on one section."""

from typing import NamedTuple, Protocol

import numpy as np

from bridgedeck.formulas import jsce, takeda
from bridgedeck.solver.columns import Array
from bridgedeck.solver.section import Section

MODES = ("shear_compression", "joint", "sand_deterioration", "rebar_yield", "rebar_fracture")
SCATTERED = MODES[:2]  # the modes that tests validate, and that wear by the residual-capacity rule

Wet = bool | Array


class Curve(Protocol):
    def log_life(self, force: Array, wet: Wet) -> Array: ...

    def limit(self, wet: Wet) -> Array:
        """The lightest wheel that fails at once."""


class ShearCompression(NamedTuple):
    capacity: Array
    bilinear: Array

    def limit(self, wet: Wet) -> Array:
        return self.capacity * np.where(wet, takeda.WET_FACTOR, 1.0)

    def log_life(self, force: Array, wet: Wet) -> Array:
        return takeda.log_life(ratio=force / self.limit(wet), wet=wet, bilinear=self.bilinear)


class Sand(NamedTuple):
    ratio_per_newton: Array  # σ/f
    intercept: Array
    covered: Array
    reduced_yield: Array  # infinite where nothing is lost

    def limit(self, wet: Wet) -> Array:
        return self.reduced_yield

    def log_life(self, force: Array, wet: Wet) -> Array:
        life: Array | float = np.inf
        if wet is not False:
            ground = takeda.sand_log_life(ratio=force * self.ratio_per_newton, intercept=self.intercept)
            life = np.where(self.covered & wet, ground, np.inf)
        return np.where(force >= self.reduced_yield, 0.0, life)


class Yield(NamedTuple):
    capacity: Array

    def limit(self, wet: Wet) -> Array:
        return self.capacity

    def log_life(self, force: Array, wet: Wet) -> Array:
        return np.where(force < self.capacity, np.inf, 0.0)


class Fracture(NamedTuple):
    yield_force: Array
    yield_strength: Array
    tensile_strength: Array
    diameter: Array
    design: Array
    covered: Array

    @property
    def minimum_stress(self) -> Array:
        return np.where(self.design, 0.0, takeda.MINIMUM_BAR_STRESS)

    def stress(self, force: Array) -> Array:
        return takeda.bar_stress(
            force=force, yield_force=self.yield_force, yield_strength=self.yield_strength
        )

    def fatigue(self, force: Array) -> jsce.BarFatigue:
        return jsce.bar_fatigue(
            stress=self.stress(force),
            diameter=self.diameter,
            tensile_strength=self.tensile_strength,
            minimum_stress=self.minimum_stress,
            flatten=self.design,
        )

    def limit(self, wet: Wet) -> Array:
        breaking = self.fatigue(self.yield_force).strength + self.minimum_stress
        return np.where(self.covered, self.yield_force * breaking / self.yield_strength, np.inf)

    def log_life(self, force: Array, wet: Wet) -> Array:
        return np.where(self.covered, self.fatigue(force).value, np.inf)


class Mode(NamedTuple):
    today: Curve
    sound: Curve | None  # what past traffic acted on, where that differs
    wears: bool = False  # steps wear it by the residual-capacity rule, not by Miner's
    feels_water: bool = True


def _curves(section: Section, sound: Section, design: bool) -> dict[str, Curve]:
    deck, criteria = section.deck, section.deck.criteria
    curves: dict[str, Curve] = {
        name: ShearCompression(
            section.wheel_capacity(joint=name == "joint", design=design), criteria.bilinear
        )
        for name in SCATTERED[: 1 + bool(deck.jointed.any())]
    }
    covered = ~deck.prestressed
    curves["sand_deterioration"] = Sand(
        section.sand.value / deck.strength,
        criteria.sand_intercept,
        covered,
        np.where(section.loss > 0, section.bending.value, np.inf),
    )
    curves["rebar_yield"] = Yield(sound.bending.value)
    curves["rebar_fracture"] = Fracture(
        section.bending.value,
        deck.yield_strength,
        deck.tensile_strength,
        deck.main.diameter,
        criteria.design_level & design,
        covered,
    )
    return curves


def modes_of(sound: Section, today: Section, *, design: bool) -> dict[str, Mode]:
    """For decks that all have a joint, or none."""
    before = {} if today is sound else _curves(sound, sound, design)
    return {
        name: Mode(curve, before.get(name), name in SCATTERED, not name.startswith("rebar"))
        for name, curve in _curves(today, sound, design).items()
    }
