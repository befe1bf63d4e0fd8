"""Wheel-running fatigue tests, collected by Takeda (2021).

Test over calculation is the load that a specimen carried, over the load that the method allows for the
same passes. That is the utilisation of its own history, and S_test/S_calc for a constant load.
"""

from typing import Any, NamedTuple

import numpy as np

from bridgedeck.case.batch import Batch
from bridgedeck.case.problems import InputError
from bridgedeck.formulas.takeda import WET_FACTOR
from bridgedeck.readers.files import ReadOptions
from bridgedeck.readers.sources import Reader
from bridgedeck.solver.columns import KN, Array
from bridgedeck.solver.curves import ModeCurves
from bridgedeck.solver.deck import deck_of
from bridgedeck.solver.histories import histories
from bridgedeck.solver.modes.shear_compression import ShearCompression, panel_capacity, stated_capacity
from bridgedeck.solver.scales import failing_scales
from bridgedeck.solver.section import Section
from bridgedeck.solver.solve import solve
from bridgedeck.studies.published import SN_METHODS, PublishedCurve, matsui_capacity
from bridgedeck.studies.validation.evidence import (
    Dataset,
    Evidence,
    Reproduction,
    Series,
    Statistics,
    reproduction,
    where_known,
)

_MEAN = {"level": "mean"}
_THESIS = {"level": "mean", "sn_curve": "bilinear"}  # as it works its stepped tests
_SPECIMEN_WHEEL = {"wheel_width_mm": "500", "wheel_length_mm": "200", "edges": "elastic"}


class Specimens(NamedTuple):
    """Constant-load tests as points of an S-N diagram."""

    log_life: Array
    ratio: Array  # S
    wet: Array


def _direction(row: dict[str, str], name: str) -> dict[str, Any]:
    bottom = {"bars": row[f"{name}_bottom"], "depth": row[f"{name}_bottom_depth_mm"]}
    if not row.get(f"{name}_top"):
        return {"bottom": bottom}
    # Where the depth of the top bars is not reported, they are given the cover of the bottom ones.
    depth = row[f"{name}_top_depth_mm"] or float(row["thickness_mm"]) - float(bottom["depth"])
    return {"bottom": bottom, "top": {"bars": row[f"{name}_top"], "depth": depth}}


def _load(row: dict[str, str]) -> dict[str, Any]:
    if "force_kn" in row:
        return {"wet": row["wet"], "force": row["force_kn"], "cycles": row["cycles_to_failure"]}
    steps = (step.split("x") for step in (row.get("steps") or row["steps_to_failure"]).split())
    listed = [{"force": force, "cycles": n.rstrip("w"), "wet": n.endswith("w")} for force, n in steps]
    return {"wet": False, "steps": listed}


def _case(row: dict[str, str], criteria: dict[str, str]) -> dict[str, Any]:
    row = _SPECIMEN_WHEEL | row
    slab: dict[str, Any] = {
        "thickness": row["thickness_mm"],
        "span": row["span_mm"],
        "edges": row["edges"],
        "concrete": {"strength": row["fc_mpa"]},
        "steel": "SD295",  # not reported, and shear-compression does not depend on it
        "main": _direction(row, "main"),
        "distribution": _direction(row, "dist"),
    }
    if "tendons" in row:
        # An unreported force is a stand-in, used only for the capacity without β_n.
        force = row["tendon_force_kn"] or 1
        slab["prestress"] = {"tendons": row["tendons"], "depth": row["tendon_depth_mm"], "force": force}
    wheel = {"width": row["wheel_width_mm"], "length": row["wheel_length_mm"]}
    return {"slab": slab, "load": {"wheel": wheel, **_load(row)}, "criteria": criteria}


def _read(data: Dataset, criteria: dict[str, str]) -> Batch:
    [(batch, problems)] = Reader(ReadOptions()).chunks(_case(row, criteria) for row in data.rows)
    if problems:
        raise InputError(problem for found in problems.values() for problem in found)
    return batch


def _section(batch: Batch) -> Section:
    deck = deck_of(batch)
    return Section(deck, deck.loss)


def _on_capacity(batch: Batch, capacity: Array, method: str | None = None) -> tuple[Array, Array]:
    """Life and utilisation on a given capacity in N: on a method's S-N curve, or as the thesis does."""
    life, utilisation = np.full((2, batch.size), np.nan)
    for rows, history in histories(batch):
        known = np.nan_to_num(capacity[rows], nan=1.0)
        mode = (
            ModeCurves(PublishedCurve(SN_METHODS[method], known), None)
            if method
            else ModeCurves(ShearCompression(known, np.ones(1, dtype=bool)), None, wears=True)
        )
        life[rows] = history.life(mode)
        utilisation[rows] = 1 / failing_scales({"shear_compression": mode}, history)[0]
    return where_known(capacity, life), where_known(capacity, utilisation)


def _design_utilisation(data: Dataset) -> Array:
    batch = _read(data, {})
    utilisation: Array = solve(batch).fatigue.scatter_utilisation / deck_of(batch).criteria.capacity_factor
    return utilisation


def specimens() -> Specimens:
    data = Dataset("wheel_constant")
    capacity = stated_capacity(_section(_read(data, _MEAN)))
    return Specimens(
        np.log10(data["cycles_to_failure"]), data["force_kn"] / capacity, data.words("wet") == "yes"
    )


def _printed_statistics(series: Series) -> Reproduction:
    ours, paper = (np.array(found[1:3]) for found in (series.statistics, series.paper or ()))
    # The thesis has one dry test more, which is lost in the scan.
    return reproduction(f"{series.method}_statistics", ours, paper, 0.015, relative=False)


def constant() -> Evidence:
    data = Dataset("wheel_constant")
    batch, force, wet = _read(data, _MEAN), data["force_kn"], data.words("wet") == "yes"
    dry_force = np.where(wet, np.nan, force)
    takeda = force / solve(batch).fatigue.scatter_utilisation
    matsui, pwri = (
        force / _on_capacity(batch, matsui_capacity(_section(batch)), m)[1] for m in ("matsui", "pwri")
    )
    dry = [
        Series("takeda_dry", dry_force, takeda, Statistics(71, 1.026, 0.151)),
        Series("matsui_dry", dry_force, matsui, Statistics(71, 0.848, 0.213)),
        Series("pwri_dry", dry_force, pwri, Statistics(71, 1.038, 0.268)),
    ]
    design = Series("takeda_design", force, force / _design_utilisation(data))
    reproductions = [_printed_statistics(series) for series in dry]
    example = panel_capacity(_section(batch))[data.words("name") == "RC-39-9"] / KN
    both = np.concatenate([example, example * WET_FACTOR])
    reproductions.append(reproduction("example_capacity", both, [216, 149.0], 0.001))
    reproductions.append(
        reproduction("outlast_design", [(design.ratios >= 1).sum()], [81], 0, relative=False)
    )
    return Evidence(
        data, [*dry, Series("takeda_wet", np.where(wet, force, np.nan), takeda), design], reproductions
    )


def _last_force(batch: Batch) -> Array:
    return batch.each("load.steps", lambda steps: steps[-1].force)


def stepped_log_lives(data: Dataset) -> Array:
    logs: Array = np.log10(solve(_read(data, _THESIS)).figures["modes.shear_compression.mean_life"])
    return logs


def stepped() -> Evidence:
    data = Dataset("wheel_stepped")
    batch = _read(data, _THESIS)
    force = _last_force(batch)
    lives = reproduction(
        "stepped_lives",
        stepped_log_lives(data),
        data["printed_log_life"],
        0.15,
        relative=False,
        names=data.specimens,
        exceptions=("NOR-2", "NOR-3"),
    )
    series = [
        Series("takeda", force, force / solve(batch).fatigue.scatter_utilisation),
        Series("takeda_design", force, force / _design_utilisation(data)),
    ]
    return Evidence(data, series, [lives])


def from_printed_capacity(data: Dataset, part: str) -> tuple[Array, Array]:
    """log N and utilisation of the panel, the joint or the confined joint."""
    life, utilisation = _on_capacity(_read(data, _THESIS), data[f"printed_{part}_kn"] * KN)
    return np.log10(life), utilisation


def unstressed_capacities(data: Dataset) -> Array:
    section = _section(_read(data, _THESIS))
    capacities: Array = stated_capacity(section) / section.prestress_factor.value
    return capacities


def prestressed() -> Evidence:
    data = Dataset("wheel_prestressed")
    batch, names = _read(data, _THESIS), data.specimens
    force = _last_force(batch)
    failed_at = np.where(data.words("failed") == "yes", force, np.nan)
    found = {part: from_printed_capacity(data, part) for part in ("panel", "joint", "confined_joint")}
    lives = reproduction(
        "prestressed_lives",
        np.concatenate([log_life for log_life, _ in found.values()]),
        np.concatenate([data[f"printed_{part}_log_life"] for part in found]),
        0.02,
        relative=False,
        names=np.array([f"{name} {part}" for part in found for name in names]),
        exceptions=("C confined_joint",),
    )
    unstressed = reproduction(
        "unstressed_capacities",
        unstressed_capacities(data),
        data["printed_unstressed_kn"],
        0.065,  # 6 % to the nearest per cent
        names=names,
        exceptions=("N2", "N3", "E"),
    )
    from_section = where_known(data["tendon_force_kn"], force / solve(batch).fatigue.scatter_utilisation)
    series = [Series("takeda", failed_at, from_section)]
    without_joint = np.where(np.isnan(data["printed_joint_kn"]), failed_at, np.nan)
    for part, (_, utilisation) in found.items():
        series.append(
            Series(f"printed_{part}", without_joint if part == "panel" else failed_at, force / utilisation)
        )
    return Evidence(data, series, [lives, unstressed])
