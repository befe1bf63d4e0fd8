"""Abe et al., Evaluation Formula for the Punching Shear Capacity of RC Slabs under Running Loads."""

from typing import Literal, NamedTuple

import numpy as np

from bridgedeck.formulas._arrays import (
    Floats,
    Switch,
    Values,
    floats,
    formula,
    power_law_log_life,
    where_positive,
)

__all__ = ["STAGES", "Capacity", "Layers", "Stage", "capacity", "log_life", "stress_block"]

Stage = Literal["yield", "hardening", "failure"]
STAGES: tuple[Stage, ...] = ("yield", "hardening", "failure")


class Layers(NamedTuple):
    """The bars of one direction, with areas per metre and depths from the top face."""

    area: Values
    depth: Values
    top_area: Values = 0.0
    top_depth: Values = 0.0


class Capacity(NamedTuple):
    shear_strength: Floats  # f_v, MPa
    tensile_strength: Floats  # f_t, MPa
    block: Floats  # e, mm
    cover: Floats  # C, mm
    value: Floats  # N


@formula(zero=("top_area", "top_depth"))
def stress_block(
    *,
    strength: Values,
    steel_stress: Values,
    width: Values,
    area: Values,
    top_area: Values,
    top_depth: Values,
) -> Floats:
    """The depth e of the ultimate stress block of one direction."""
    concrete = 0.85 * strength * width
    net = area * steel_stress - 700 * top_area
    top_elastic = (net + np.sqrt(net**2 + 4 * concrete * 560 * top_area * top_depth)) / (2 * concrete)
    top_yielded = (area - top_area) * steel_stress / concrete
    return floats(np.maximum(top_elastic, top_yielded))


def capacity(
    *,
    stage: Stage,
    strength: Values,
    yield_strength: Values,
    tensile_strength: Values,
    thickness: Values,
    span: Values,
    main: Layers,
    distribution: Layers,
    wheel_width: Values,
    wheel_length: Values,
    supported: Switch = False,
) -> Capacity:
    """The running wheel at which the bars yield, harden, or the slab fails. For width > length."""
    if stage not in STAGES:
        raise ValueError(f"capacity: stage must be one of {', '.join(STAGES)}, not {stage!r}")
    depth = floats((main.depth + distribution.depth) / 2)
    width = np.where(supported & (stage == "failure"), np.minimum(span - 5 * depth, 1000), 1000)
    main_block, distribution_block = (
        stress_block(
            strength=strength,
            steel_stress=yield_strength if stage == "yield" else tensile_strength,
            width=where_positive(width),
            area=layers.area,
            top_area=layers.top_area,
            top_depth=layers.top_depth,
        )
        for layers in (main, distribution)
    )
    yield_ratio = yield_strength / tensile_strength
    dowel_share = {"yield": yield_ratio, "hardening": (1 + yield_ratio) / 2, "failure": 1.0}[stage]
    return _two_part_capacity(
        strength=strength,
        depth=depth,
        block=(main_block + distribution_block) / 2,
        cover=(thickness - depth) * dowel_share,
        wheel_width=wheel_width,
        wheel_length=wheel_length,
    )


@formula()
def _two_part_capacity(
    *,
    strength: Values,
    depth: Floats,
    block: Floats,
    cover: Floats,
    wheel_width: Values,
    wheel_length: Values,
) -> Capacity:
    shear_strength = 0.688 * np.minimum(strength, 80) ** 0.610
    tensile_strength = floats(0.269 * strength ** (2 / 3))
    sheared = 2 * (wheel_length + 2 * block) * block + 2 * wheel_width * block
    value = shear_strength * sheared + tensile_strength * 4 * (2 * depth + wheel_length) * cover
    return Capacity(shear_strength, tensile_strength, floats(block), floats(cover), value)


@formula()
def log_life(*, ratio: Values) -> Floats:
    """log N of a dry slab at P over the failure capacity (Takeda 2021, eq. 3.5)."""
    return power_law_log_life(ratio, 0.996, 0.06417)
