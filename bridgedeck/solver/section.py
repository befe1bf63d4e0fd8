"""What a deck resists once some depth is lost. Empirical terms keep their sound values."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import jsce, section, takeda
from bridgedeck.solver.columns import KN, Array
from bridgedeck.solver.deck import Deck


class Direction(NamedTuple):
    """The bars of one direction that a loss leaves, with depths from the new top face."""

    area: Array
    depth: Array
    top_area: Array
    top_depth: Array


class Section:
    """Each formula's terms, worked out when first asked for."""

    def __init__(self, deck: Deck, loss: Array) -> None:
        self.deck, self.loss = deck, loss
        self.thickness: Array = deck.thickness - loss
        self.depth: Array = deck.main.depth - loss
        self.distribution_depth: Array = deck.distribution.depth - loss
        self.sound_mean_depth: Array = (deck.main.depth + deck.distribution.depth) / 2
        self.mean_depth: Array = self.sound_mean_depth - loss
        self.mean_ratio: Array = (deck.main.ratio + deck.distribution.ratio) / 2
        self.width = takeda.beam_width(
            wheel_length=deck.wheel_length, distribution_depth=self.distribution_depth
        )
        self.perimeter = section.rectangle_perimeter(width=deck.wheel_width, length=deck.wheel_length)
        self.arm = takeda.moment_arm(span=deck.span, wheel_width=deck.wheel_width, continuous=deck.continuous)

    @cached_property
    def directions(self) -> tuple[Direction, Direction]:
        """Main, then distribution."""
        deck = self.deck
        main_top, distribution_top = deck.main_top.after(self.loss), deck.distribution_top.after(self.loss)
        return (
            Direction(deck.main.area, self.depth, main_top.area, main_top.depth),
            Direction(
                deck.distribution.area, self.distribution_depth, distribution_top.area, distribution_top.depth
            ),
        )

    @cached_property
    def main_ratio(self) -> Array:
        """p1, with the tendons."""
        main, tendons = self.deck.main, self.deck.tendons
        ratio: Array = (main.area + tendons.area * tendons.depth / main.depth) / (1000 * main.depth)
        return ratio

    @cached_property
    def prestress_factor(self) -> takeda.PrestressFactor:
        return takeda.prestress_factor(prestress=self.deck.prestress, strength=self.deck.strength)

    def panel(self, *, design: bool) -> takeda.ShearCompression:
        """Dry; the design form is held within the tests, but not yet multiplied by φ."""
        deck = self.deck
        return takeda.shear_compression(
            strength=deck.strength,
            width=self.width,
            depth=self.depth,
            main_ratio=self.main_ratio,
            distribution_ratio=deck.distribution.ratio,
            edge_factor=deck.edge_factor,
            beta_n=self.prestress_factor.value,
            sound_depth=deck.main.depth,
            within_tests=deck.criteria.design_level & design,
        )

    def joint(self, *, design: bool) -> takeda.ShearCompression:
        """As `panel`, and before confinement."""
        deck, joint = self.deck, self.deck.joint
        return takeda.shear_compression(
            strength=joint.strength,
            width=joint.width,
            depth=joint.main.depth - self.loss,
            main_ratio=joint.main.ratio,
            distribution_ratio=2 * deck.distribution.ratio,
            edge_factor=deck.edge_factor,
            sound_depth=joint.main.depth,
            within_tests=deck.criteria.design_level & design,
        )

    def wheel_capacity(self, *, joint: bool, design: bool) -> Array:
        """The dry 2·V_bc that a life is worked from."""
        if joint:
            capacity = self.joint(design=design).value * self.deck.joint.confinement
        else:
            capacity = self.panel(design=design).value
        factored: Array = capacity * self.deck.criteria.capacity_factor if design else capacity
        return factored

    def stated_capacity(self, *, joint: bool = False, design: bool = False) -> Array:
        """2·V_bc in kN as results state it: wet if any pass is."""
        water = np.where(self.deck.wet > 0, takeda.WET_FACTOR, 1.0)
        capacity: Array = self.wheel_capacity(joint=joint, design=design) * water / KN
        return capacity

    @cached_property
    def bending(self) -> takeda.YieldCapacity:
        deck = self.deck
        return takeda.yield_capacity(
            strength=deck.strength,
            yield_strength=deck.yield_strength,
            area=deck.main.area,
            depth=self.depth,
            width=self.width,
            arm=self.arm,
            tendon_area=deck.tendons.area,
            tendon_depth=np.maximum(deck.tendons.depth - self.loss, 0),
            tendon_strength=deck.tendon_strength,
        )

    @cached_property
    def sand(self) -> takeda.SandStress:
        """Under a wheel of 1 N."""
        deck = self.deck
        return takeda.sand_stress(
            force=1.0,
            arm=self.arm,
            strength=deck.strength,
            area=deck.main.area,
            depth=self.depth,
            width=self.width,
        )

    def punching(self, *, factored: bool = True) -> jsce.Punching:
        criteria = self.deck.criteria
        return jsce.punching(
            strength=self.deck.strength,
            depth=self.mean_depth,
            ratio=self.mean_ratio,
            perimeter=self.perimeter,
            gamma_c=criteria.gamma_c if factored else 1.0,
            gamma_b=criteria.gamma_b if factored else 1.0,
            sound_depth=self.sound_mean_depth,
        )


def sound_and_today(deck: Deck) -> tuple[Section, Section]:
    """The same object twice where nothing is lost."""
    sound = Section(deck, np.zeros_like(deck.loss))
    return sound, Section(deck, deck.loss) if deck.loss.any() else sound
