"""The curves that the plots of a case's fatigue draw."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import takeda
from bridgedeck.solver.columns import KN, Array
from bridgedeck.solver.histories.step_terms import step_rows
from bridgedeck.solver.histories.steps import StepHistory
from bridgedeck.solver.histories.traffic import TrafficHistory
from bridgedeck.solver.histories.traffic_terms import axle_rows
from bridgedeck.solver.stages import Working

_POINTS = 400


class LifeCurves(NamedTuple):
    force: Array  # kN
    mean: dict[str, Array]  # log N by mode
    envelope: Array
    design: Array


def worn_mode(working: Working) -> str:
    """The weaker of panel and joint."""
    wearing = (name for name, mode in working.modes["design"].items() if mode.wears)
    return min(wearing, key=lambda name: working.figure(f"modes.{name}.design_life"))


def applied_loads(working: Working, *, wet: bool) -> tuple[Array, Array]:
    """The wet or the dry passes still to come, and the wheel force in kN, of each step or band of axles."""
    history = working.history
    if isinstance(history, StepHistory):
        cycles, force = history.cycles[:, 0] * (history.wet[:, 0] == wet), history.force[:, 0] / KN
    else:
        rows = axle_rows(working)
        to_come = history.yearly * history.future * (history.wet if wet else 1 - history.wet)
        cycles, force = to_come * [row.share for row in rows], np.array([row.force for row in rows])
    return cycles[cycles > 0], force[cycles > 0]


def life_curves(working: Working, *, wet: bool) -> LifeCurves:
    mean, design = working.modes.values()
    limits = [mode.today.limit(wet).item() for name, mode in mean.items() if name != "rebar_fracture"]
    highest_shown = min(max(filter(np.isfinite, limits)), 2 * min(limits))
    top = 1.08 * max(working.heaviest.item(), highest_shown)
    force = np.linspace(top / _POINTS, top, _POINTS)[:, None]
    lives = {name: mode.today.log_life(force, wet)[:, 0] for name, mode in mean.items()}
    lowest = np.min([mode.today.log_life(force, wet)[:, 0] for mode in design.values()], axis=0)
    return LifeCurves(force[:, 0] / KN, lives, np.min(list(lives.values()), axis=0), lowest)


def among_tests(working: Working) -> tuple[Array, Array]:
    """The applied passes, and S on the mean capacity of the weaker of panel and joint."""
    mode = working.modes["mean"][worn_mode(working)]
    loads = {wet: applied_loads(working, wet=wet) for wet in (False, True)}
    ratios = [force * KN / mode.capacity(wet) for wet, (_, force) in loads.items()]
    return np.concatenate([cycles for cycles, _ in loads.values()]), np.concatenate(ratios)


def mean_line(*, wet: bool) -> tuple[Array, Array]:
    """log N and S at the ends of the S-N line."""
    ratio = np.array([1.0, 0.4])
    return takeda.log_life(ratio=ratio, wet=wet), ratio


def residual_curve(working: Working, level: str) -> tuple[Array, Array]:
    """Passes or years, and the share of the capacity left, until failure or the end of the required life."""
    name, history = worn_mode(working), working.history
    mode = working.modes[level][name]
    if isinstance(history, TrafficHistory):
        times = np.linspace(0, min(history.required.item(), history.life(mode).item()), _POINTS)
        damage = history.damage_through(mode, times)
    elif mode.stepwise:
        return _worn_step_by_step(working, name, level)
    else:
        times = np.linspace(0, min(history.required.item(), history.life(mode).item()), _POINTS)
        ends, sums = (np.append(0, column.cumsum()) for column in (history.cycles, history.damage(mode)))
        damage = np.interp(times, ends, sums)
    return times, takeda.residual_share(used=damage, ratio=history.highest_ratio(mode))


def _worn_step_by_step(working: Working, name: str, level: str) -> tuple[Array, Array]:
    times, shares, before, left = [0.0], [1.0], 0.0, 1.0
    for row in step_rows(working, name, level):
        used = np.minimum([0.95, 1.0], row.used)
        times += (before + used * min(row.life, 1e300)).tolist()
        shares += (left * takeda.residual_share(used=used, ratio=row.ratio)).tolist()
        before, left = before + row.cycles, shares[-1]
    return np.array(times), np.array(shares)
