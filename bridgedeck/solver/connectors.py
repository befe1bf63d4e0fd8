"""Perfobond strips, by Hosaka's equations."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from bridgedeck.case.bars import bars_named
from bridgedeck.case.batch import Batch
from bridgedeck.case.models import Connector
from bridgedeck.formulas import hosaka
from bridgedeck.solver.checks import Check
from bridgedeck.solver.columns import KN, Array, first_known
from bridgedeck.solver.deck import Deck

PREFIX = "connector:"


class Strip(NamedTuple):
    """The connectors of one name; NaN in the cases that have none."""

    name: str
    hole_diameter: Array
    plate_thickness: Array
    holes: Array
    bar_diameter: Array
    strength: Array
    bar_strength: Array
    per_hole: hosaka.Perfobond
    check: Check


def _numbers(connector: Connector | None) -> tuple[float | None, ...]:
    if connector is None:
        return (None,) * 7
    return (
        connector.hole_diameter,
        connector.plate_thickness,
        connector.holes,
        bars_named(connector.bar).diameter if connector.bar else 0.0,
        connector.concrete_strength,
        connector.bar_tensile_strength,
        connector.shear,
    )


def strips(batch: Batch, deck: Deck) -> Iterator[Strip]:
    lists, list_of = batch.distinct("connectors")
    by_name = [{connector.name: connector for connector in connectors or ()} for connectors in lists]
    for name in dict.fromkeys(name for named in by_name for name in named):
        table = np.array([_numbers(named.get(name)) for named in by_name], dtype=float)
        diameter, thickness, holes, bar, concrete, steel, shear = table[list_of].T.copy()
        concrete, steel = first_known(concrete, deck.strength), first_known(steel, deck.tensile_strength)
        per_hole = hosaka.perfobond(
            hole_diameter=diameter,
            plate_thickness=thickness,
            strength=concrete,
            bar_diameter=bar,
            bar_strength=steel,
        )
        limit = holes * np.where(deck.criteria.design_level, per_hole.design, per_hole.mean) / KN
        check = Check(~np.isnan(shear), shear, limit, "kN")
        yield Strip(name, diameter, thickness, holes, bar, concrete, steel, per_hole, check)


def checks_of(found: Iterable[Strip]) -> dict[str, Check]:
    return {PREFIX + strip.name: strip.check for strip in found}
