"""Slabs, wheels and criteria as the formulas want them."""

from typing import NamedTuple

import numpy as np

from bridgedeck.case import rules
from bridgedeck.case.batch import Batch
from bridgedeck.formulas import scatter, takeda
from bridgedeck.solver.columns import KN, Array, first_known


class Layer(NamedTuple):
    """Area and depth are zero where there is no such layer."""

    diameter: Array
    area: Array  # mm² per metre
    depth: Array

    @property
    def ratio(self) -> Array:
        ratio: Array = self.area / (1000 * self.depth)
        return ratio

    def after(self, loss: Array) -> "Layer":
        """Measured from the new top face. Bars that the loss lays bare are dropped."""
        kept = loss <= self.depth - self.diameter / 2
        return Layer(self.diameter, self.area * kept, (self.depth - loss) * kept)


class Joint(NamedTuple):
    width: Array  # NaN where there is no joint
    strength: Array
    main: Layer
    confinement: Array


class Criteria(NamedTuple):
    design_level: Array
    capacity_factor: Array  # φ
    bilinear: Array
    gamma_c: Array
    gamma_b: Array
    sand_intercept: Array
    jra_vehicles: Array  # NaN where the JRA checks are not asked for
    pavement: Array


class Deck(NamedTuple):
    """As built, with the measured loss beside it."""

    thickness: Array
    span: Array
    continuous: Array
    edge_factor: Array
    strength: Array
    yield_strength: Array
    tensile_strength: Array
    main: Layer
    main_top: Layer
    distribution: Layer
    distribution_top: Layer
    tendons: Layer
    tendon_strength: Array
    prestress: Array  # σ, MPa
    joint: Joint
    wheel_width: Array
    wheel_length: Array
    wet: Array  # share of the passes
    loss: Array
    greatest_loss: Array
    criteria: Criteria

    @property
    def prestressed(self) -> Array:
        return self.prestress > 0

    @property
    def jointed(self) -> Array:
        jointed: Array = ~np.isnan(self.joint.width)
        return jointed


def _or_zero(column: Array) -> Array:
    return first_known(column, 0.0)


def _layer(batch: Batch, path: str, key: str = "bars") -> Layer:
    bars = batch.bars(f"{path}.{key}")
    return Layer(_or_zero(bars.diameter), _or_zero(bars.area), _or_zero(batch[f"{path}.depth"]))


def deck_of(batch: Batch) -> Deck:
    thickness = batch["slab.thickness"]
    design_level = batch.equals("criteria.level", "design")
    tendon_spacing = batch.bars("slab.prestress.tendons").spacing
    joint_bars = batch.bars("slab.joint.main.bars")
    return Deck(
        thickness=thickness,
        span=batch["slab.span"],
        continuous=batch.equals("slab.continuity", "continuous"),
        edge_factor=batch.each("slab.edges", takeda.EDGE_FACTORS.get),
        strength=batch["slab.concrete.strength"],
        yield_strength=batch["slab.steel.yield_strength"],
        tensile_strength=batch["slab.steel.tensile_strength"],
        main=_layer(batch, "slab.main.bottom"),
        main_top=_layer(batch, "slab.main.top"),
        distribution=_layer(batch, "slab.distribution.bottom"),
        distribution_top=_layer(batch, "slab.distribution.top"),
        tendons=_layer(batch, "slab.prestress", "tendons"),
        tendon_strength=_or_zero(rules.tendon_strength(batch)),
        prestress=_or_zero(batch["slab.prestress.force"] * KN / (tendon_spacing * thickness)),
        joint=Joint(
            batch["slab.joint.width"],
            batch["slab.joint.concrete.strength"],
            Layer(joint_bars.diameter, joint_bars.area, batch["slab.joint.main.depth"]),
            batch["slab.joint.confinement"],
        ),
        wheel_width=batch["load.wheel.width"],
        wheel_length=batch["load.wheel.length"],
        wet=batch["load.wet"],
        loss=batch["slab.sanding_depth"],
        greatest_loss=rules.greatest_loss(batch),
        criteria=Criteria(
            design_level=design_level,
            capacity_factor=np.where(
                design_level, scatter.capacity_factor(survival=batch["criteria.survival"]), 1.0
            ),
            bilinear=batch.equals("criteria.sn_curve", "bilinear"),
            gamma_c=batch["criteria.gamma_c"],
            gamma_b=batch["criteria.gamma_b"],
            sand_intercept=batch["criteria.sand_intercept"],
            jra_vehicles=batch["criteria.jra.heavy_vehicles_per_day"],
            pavement=batch["criteria.jra.pavement"],
        ),
    )
