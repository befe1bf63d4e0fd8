"""The tables and curves of one case: its steps, its axle classes, and what the plots draw."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import takeda, traffic
from bridgedeck.solver import loss
from bridgedeck.solver.columns import KN, Array, passes
from bridgedeck.solver.deck import deck_of
from bridgedeck.solver.modes import SCATTERED
from bridgedeck.solver.steps import Steps
from bridgedeck.solver.traffic import Traffic
from bridgedeck.solver.working import Working

_MOST_CLASSES = 14
_POINTS = 400


class StepRow(NamedTuple):
    force: float  # kN
    wet: bool
    cycles: float
    capacity: float  # kN, at the start of the step
    ratio: float
    life: float
    used: float
    kept: float  # NaN in the step that fails


class AxleRow(NamedTuple):
    lightest: float  # kN
    heaviest: float
    force: float  # of the heaviest, kN
    share: float
    dry_life: float  # of the heaviest, on today's section
    wet_life: float
    damage_share: float


class Curves(NamedTuple):
    force: Array  # kN
    mean: dict[str, Array]  # log N by mode
    envelope: Array
    design: Array


def worn_mode(working: Working) -> str:
    """The weaker of panel and joint."""
    modes = working.case.modes
    return min((name for name in SCATTERED if name in modes), key=lambda name: modes[name].design_life)


def step_rows(working: Working, name: str, level: str) -> list[StepRow]:
    """Up to the step that fails."""
    steps, mode = working.history, working.modes[level][name]
    assert isinstance(steps, Steps)
    wear = steps.wear(mode)
    columns = (
        steps.force / KN,
        steps.wet,
        steps.cycles,
        mode.today.limit(steps.wet) * wear.left / KN,
        wear.ratio,
        passes(wear.log_life),
        wear.used,
        np.where(wear.used < 1, wear.kept, np.nan),
    )
    end = int(steps.last_step(wear.used)[0]) + 1
    return [StepRow(*row) for row in zip(*(column[:end, 0].tolist() for column in columns), strict=True)]


def step_life(working: Working, name: str, level: str) -> dict[str, float]:
    *before, last = step_rows(working, name, level)
    life = working.case.figure(f"modes.{name}.{level}_life")
    return {"n_0": sum(step.cycles for step in before), "N_f": last.life, "N": life}


def miner_rows(working: Working) -> dict[str, Array]:
    """Each step's force, passes and design n/N in the trial modes that cover the slab."""
    steps = working.history
    assert isinstance(steps, Steps)
    covered = (name for name, mode in working.case.modes.items() if mode.basis == "trial")
    damage = {name: steps.damage(working.modes["design"][name])[:, 0] for name in covered}
    return {"force": steps.force[:, 0] / KN, "cycles": steps.cycles[:, 0]} | damage


def axle_rows(working: Working) -> list[AxleRow]:
    """In the governing mode at the design level. A fine spectrum is summed into bands for showing."""
    history, mode = working.history, working.modes["design"][working.case.governing_mode]
    assert isinstance(history, Traffic)
    axles, shares, damage = history.axles[:, 0], history.shares[:, 0], history.damage_by_class(mode)[:, 0]
    dry, wet = (passes(mode.today.log_life(history.force, state))[:, 0] for state in (False, True))
    starts = np.arange(len(axles))
    if len(axles) > _MOST_CLASSES:
        band = next(width for width in (5, 10, 20, 25, 50, 100) if axles[-1] / width <= _MOST_CLASSES)
        starts = np.flatnonzero(np.diff(np.ceil(axles / band), prepend=-1))
    return [
        AxleRow(
            axles[start],
            axles[end - 1],
            history.force[end - 1, 0] / KN,
            shares[start:end].sum(),
            dry[end - 1],
            wet[end - 1],
            damage[start:end].sum() / damage.sum() if damage.any() else 0.0,
        )
        for start, end in pairwise([*starts.tolist(), len(axles)])
    ]


def yearly_damage(working: Working) -> dict[str, list[float]]:
    """Of each mode: sound and today at the mean level, then at the design level."""
    history = working.history
    assert isinstance(history, Traffic)
    return {
        name: [rate.item() for modes in working.modes.values() for rate in history.rates(modes[name])]
        for name in working.modes["design"]
    }


def applied_loads(working: Working, *, wet: bool) -> tuple[Array, Array]:
    """The wet or the dry passes still to come, and the wheel force in kN, of each step or band of axles."""
    history = working.history
    if isinstance(history, Steps):
        cycles, force = history.cycles[:, 0] * (history.wet[:, 0] == wet), history.force[:, 0] / KN
    else:
        rows = axle_rows(working)
        to_come = history.yearly * history.future * (history.wet if wet else 1 - history.wet)
        cycles, force = to_come * [row.share for row in rows], np.array([row.force for row in rows])
    return cycles[cycles > 0], force[cycles > 0]


def life_curves(working: Working, *, wet: bool) -> Curves:
    mean, design = working.modes.values()
    limits = [mode.today.limit(wet).item() for name, mode in mean.items() if name != "rebar_fracture"]
    top = 1.08 * max(working.heaviest.item(), min(max(filter(np.isfinite, limits)), 2 * min(limits)))
    force = np.linspace(top / _POINTS, top, _POINTS)[:, None]
    lives = {name: mode.today.log_life(force, wet)[:, 0] for name, mode in mean.items()}
    lowest = np.min([mode.today.log_life(force, wet)[:, 0] for mode in design.values()], axis=0)
    return Curves(force[:, 0] / KN, lives, np.min(list(lives.values()), axis=0), lowest)


def among_tests(working: Working) -> tuple[Array, Array]:
    """The applied passes, and S on the mean capacity of the weaker of panel and joint."""
    curve = working.modes["mean"][worn_mode(working)].today
    loads = {wet: applied_loads(working, wet=wet) for wet in (False, True)}
    ratios = [force * KN / curve.limit(wet) for wet, (_, force) in loads.items()]
    return np.concatenate([cycles for cycles, _ in loads.values()]), np.concatenate(ratios)


def mean_line(*, wet: bool) -> tuple[Array, Array]:
    """log N and S at the ends of the S-N line."""
    ratio = np.array([1.0, 0.4])
    return takeda.log_life(ratio=ratio, wet=wet), ratio


def residual_curve(working: Working, level: str) -> tuple[Array, Array]:
    """Passes or years, and the share of the capacity left, until failure or the end of the required life."""
    name, history = worn_mode(working), working.history
    if isinstance(history, Steps):
        times, shares, before, left = [0.0], [1.0], 0.0, 1.0
        for row in step_rows(working, name, level):
            used = np.minimum([0.95, 1.0], row.used)
            times += (before + used * min(row.life, 1e300)).tolist()
            shares += (left * takeda.residual_share(used=used, ratio=row.ratio)).tolist()
            before, left = before + row.cycles, shares[-1]
        return np.array(times), np.array(shares)
    mode = working.modes[level][name]
    years = np.linspace(0, min(history.required.item(), history.life(mode).item()), _POINTS)
    ahead = years - history.age
    before_rate, today_rate = history.rates(mode)
    damage = history.damage_so_far(mode) + np.where(
        ahead < 0,
        before_rate * traffic.traffic_years(years=ahead, growth=history.past_growth),
        today_rate * traffic.traffic_years(years=ahead, growth=history.growth),
    )
    ratio = working.heaviest / mode.today.limit(working.wet)
    return years, takeda.residual_share(used=np.maximum(damage, 0), ratio=ratio)


def loss_curves(working: Working) -> dict[str, Array]:
    deck, critical = working.deck, working.case.figure("critical_depth_mm")
    shown = max(
        0.4 * deck.thickness.item(), 1.2 * deck.loss.item(), 1.2 * critical if critical < np.inf else 0
    )
    depths = np.linspace(0, min(shown, 0.999 * deck.greatest_loss.item()), 60)
    return loss.capacities_after(deck_of(working.batch.take(np.zeros(len(depths), dtype=int))), depths)


def drawn_layers(working: Working) -> dict[str, tuple[float, float, float]]:
    """Diameter, spacing and depth of each layer that the slab has."""
    layers = {}
    for path in ("main.bottom", "main.top", "distribution.bottom", "distribution.top", "prestress"):
        bars = working.batch.bars(f"slab.{path}.{'tendons' if path == 'prestress' else 'bars'}")
        if depth := working.case.input(f"slab.{path}.depth"):
            layers[path] = (bars.diameter.item(), bars.spacing.item(), depth)
    return layers
