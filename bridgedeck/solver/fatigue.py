"""Lives, the governing mode and the fatigue check, over any modes and any history."""

import numpy as np

from bridgedeck.formulas import scatter
from bridgedeck.solver.columns import KN, Array, at, pick, total
from bridgedeck.solver.histories import History
from bridgedeck.solver.modes import MODES, SCATTERED, Mode, modes_of
from bridgedeck.solver.roots import first_failure
from bridgedeck.solver.section import Section
from bridgedeck.solver.traffic import Traffic

LEVELS = ("mean", "design")

_PRECISION = 1e-11
_LEAST_SCALE = 1e-9

Modes = dict[str, Mode]


def assess(sound: Section, today: Section, history: History) -> dict[str, Array]:
    """The figures that depend on the history, by their path in the JSON result."""
    modes = {level: modes_of(sound, today, design=level == "design") for level in LEVELS}
    lives = {level: np.array([history.life(mode) for mode in modes[level].values()]) for level in LEVELS}
    governing = _governing(modes["design"], history, lives["design"])
    names = list(modes["design"])
    # The weaker of panel and joint.
    worn = lives["design"][: len(set(names) & set(SCATTERED))].argmin(axis=0)
    scale, scattered_scale = failing_scales(modes["design"], history)
    with np.errstate(divide="ignore"):
        utilisation, at_mean = 1 / scale, sound.deck.criteria.capacity_factor / scattered_scale
    figures = {
        "required_life": history.required,
        "heaviest_wheel_kn": history.heaviest / KN,
        "governing_mode": np.array([MODES.index(name) for name in names])[governing],
        "fatigue_utilisation": utilisation,
        "scatter_utilisation": at_mean,
        "failure_probability": scatter.failure_probability(utilisation=at_mean),
    }
    for level in LEVELS:
        figures[f"{level}_life"] = lives[level].min(axis=0)
        figures |= {
            f"modes.{name}.{level}_life": life for name, life in zip(names, lives[level], strict=True)
        }
        wearing = [mode for mode in modes[level].values() if mode.wears]
        share = at(np.array([history.residual(mode) for mode in wearing]), worn)
        capacity = at(np.array([mode.today.limit(sound.deck.wet > 0) for mode in wearing]), worn)
        figures[f"residual_capacity.{level}_share"] = share
        figures[f"residual_capacity.{level}_kn"] = share * capacity / KN
        if isinstance(history, Traffic):
            figures |= _over_the_years(history, modes[level], level, figures[f"{level}_life"])
        else:
            sums = np.array([total(history.damage(mode)) for mode in wearing])
            figures[f"steps.{level}_miner_sum"] = at(sums, worn)
    if isinstance(history, Traffic):
        return figures | _traffic_figures(history, modes["design"], governing)
    return figures | {"steps.equivalent_passes": history.equivalent_passes()}


def worst_excess(modes: Modes, history: History) -> Array:
    worst: Array = np.max([history.excess(mode) for mode in modes.values()], axis=0)
    return worst


def _governing(modes: Modes, history: History, lives: Array) -> Array:
    """The shortest life; in a tie the lowest capacity, and where nothing ever fails the most damage."""
    shortest = lives.min(axis=0)
    tied = lives == shortest
    if tied.sum(axis=0).max() == 1:
        rank = ~tied
    else:
        wet = history.wet_at(shortest)
        limits = np.array([mode.today.limit(wet) for mode in modes.values()])
        damage = np.array([history.excess(mode) for mode in modes.values()])
        rank = np.where(np.isinf(shortest), -damage, np.where(tied, np.minimum(limits, 1e300), np.inf))
    governing: Array = rank.argmin(axis=0)
    return governing


def failing_scales(modes: Modes, history: History) -> tuple[Array, Array]:
    """The least factor on all wheels that fails: in any mode, and in shear-compression."""
    heaviest, lightest = history.heaviest, history.force.min(axis=0)
    ones = np.ones_like(heaviest)
    scale = scattered = ones * np.inf
    for mode in modes.values():

        def excess(rows: Array, factor: Array, mode: Mode = mode) -> Array:
            return pick(history, rows).excess(pick(mode, rows), factor)

        at_once = mode.today.limit(history.wet_at(ones)) / heaviest
        # Beyond this every wheel fails at once, so only a mode that fails sooner than the others is searched.
        ceiling = np.minimum(2 * (mode.sound or mode.today).limit(False) / lightest, 1e12)
        high = np.minimum(scale, np.maximum(ceiling, 1))
        probes = (ones, at_once * (1 - _PRECISION / 4), at_once * (1 + _PRECISION / 4))
        found = first_failure(excess, np.minimum(_LEAST_SCALE, high), high, probes, relative=_PRECISION)
        scale = np.minimum(scale, found)
        if mode.wears:
            scattered = scale
    return scale, scattered


def _over_the_years(history: Traffic, modes: Modes, level: str, life: Array) -> dict[str, Array]:
    if history.wet.any():
        kept_dry = np.min([history.life(mode, dry_from_today=True) for mode in modes.values()], axis=0)
    else:
        kept_dry = life
    return {
        f"traffic.{level}_remaining_life": np.maximum(life - history.age, 0),
        f"traffic.{level}_damage_so_far": np.max([history.damage_so_far(m) for m in modes.values()], axis=0),
        f"traffic.{level}_life_kept_dry": kept_dry,
    }


def _traffic_figures(history: Traffic, modes: Modes, governing: Array) -> dict[str, Array]:
    sources = np.full((4, len(governing)), np.nan)
    for position, mode in enumerate(modes.values()):
        if (rows := np.flatnonzero(governing == position)).size:
            wet, heaviest = pick(history, rows).damage_sources(pick(mode, rows))
            sources[:, rows] = wet, *heaviest
    return {
        "traffic.age": history.age,
        "traffic.impact": history.impact,
        "traffic.axles_per_vehicle": history.axles_per_vehicle,
        "traffic.heaviest_axle_kn": np.broadcast_to(history.axles[-1], governing.shape),
        "traffic.wet_share_of_damage": sources[0],
        "traffic.heavy_axles.from_kn": sources[1],
        "traffic.heavy_axles.share_of_axles": sources[2],
        "traffic.heavy_axles.share_of_damage": sources[3],
    }
