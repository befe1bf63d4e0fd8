"""Lives, the governing mode and the fatigue check, over any modes and any history."""

from collections.abc import Iterator

import numpy as np

from bridgedeck.case.fields import SPECTRUM
from bridgedeck.formulas import scatter
from bridgedeck.solver.columns import KN, Array, Terms, at, pick, terms_of, total
from bridgedeck.solver.curves import LEVELS, CurvesByMode, ModeCurves
from bridgedeck.solver.histories import History, heaviest_wet_wheel
from bridgedeck.solver.histories.traffic import TrafficHistory
from bridgedeck.solver.modes import MODE_NAMES, curves_of
from bridgedeck.solver.notices import Flag, note
from bridgedeck.solver.roots import first_failure
from bridgedeck.solver.section import Section
from bridgedeck.solver.stages import Assessment, Fatigue, Working

_PRECISION = 1e-11
_LEAST_SCALE = 1e-9
_LOW_SURVIVAL = 0.75
_AT_ONCE = ("shear_compression_design_kn", "joint_design_kn", "rebar_yield_kn", "reduced_yield_kn")


def assess(sound: Section, today: Section, history: History) -> Fatigue:
    modes = {level: curves_of(sound, today, design=level == "design") for level in LEVELS}
    lives = {level: np.array([history.life(mode) for mode in modes[level].values()]) for level in LEVELS}
    governing = _governing(modes["design"], history, lives["design"])
    names = list(modes["design"])
    wears = [mode.wears for mode in modes["design"].values()]
    worn = lives["design"][wears].argmin(axis=0)  # the weaker of panel and joint
    scale, scattered_scale = failing_scales(modes["design"], history)
    with np.errstate(divide="ignore"):
        utilisation, at_mean = 1 / scale, sound.deck.criteria.capacity_factor / scattered_scale
    figures = {
        "required_life": history.required,
        "heaviest_wheel_kn": history.heaviest / KN,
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
        as_built = at(np.array([(m.sound or m.today).limit(sound.deck.wet > 0) for m in wearing]), worn)
        figures[f"residual_capacity.{level}_share_of_as_built"] = share * (capacity / as_built)
        if isinstance(history, TrafficHistory):
            figures |= _over_the_years(history, modes[level], level, figures[f"{level}_life"])
        else:
            sums = np.array([total(history.damage(mode)) for mode in wearing])
            figures[f"steps.{level}_miner_sum"] = at(sums, worn)
    if isinstance(history, TrafficHistory):
        figures |= _traffic_figures(history, modes["design"], governing)
    else:
        figures["steps.equivalent_passes"] = history.equivalent_passes()
    broken = np.isnan(figures["mean_life"] + figures["design_life"] + utilisation)
    return Fatigue(
        figures=figures,
        governing_mode=np.array([MODE_NAMES.index(name) for name in names])[governing],
        utilisation=np.where(broken, np.inf, utilisation),
        scatter_utilisation=at_mean,
        heaviest_wheel=history.heaviest,
        heaviest_wet_wheel=heaviest_wet_wheel(history),
    )


def flags(found: Assessment) -> Iterator[Flag]:
    figures, under_traffic = found.figures, found.batch.has(SPECTRUM)
    capacities = [figures[path] for key in _AT_ONCE if (path := f"capacities.{key}") in figures]
    overloaded = under_traffic & (figures["heaviest_wheel_kn"] >= np.fmin.reduce(capacities))
    yield Flag("rare_overload", overloaded & (found.fatigue.utilisation < 1))
    yield note("mean_level", ~found.deck.criteria.design_level)
    survival = found.batch["criteria.survival"]
    low = found.deck.criteria.design_level & (survival < _LOW_SURVIVAL)
    yield Flag("low_survival", low, {"value": np.round(100 * survival, 6)})
    yield note("traffic_extrapolation", under_traffic)


def terms(working: Working) -> Terms:
    found = working.solution.fatigue
    with np.errstate(divide="ignore"):
        return terms_of(
            scale=1 / found.utilisation,
            u=found.utilisation,
            u1=found.scatter_utilisation,
            P_f=working.figure("failure_probability"),
        )


def worst_excess(modes: CurvesByMode, history: History) -> Array:
    worst: Array = np.max([history.excess(mode) for mode in modes.values()], axis=0)
    return worst


def _governing(modes: CurvesByMode, history: History, lives: Array) -> Array:
    """The shortest life; in a tie the lowest capacity, and where nothing ever fails the most damage."""
    shortest = lives.min(axis=0)
    tied = lives == shortest
    if tied.sum(axis=0).max() == 1:
        rank = ~tied
    else:
        wet = history.wet_at(shortest)
        limits = np.array([mode.today.limit(wet) for mode in modes.values()])
        damage = np.array([history.excess(mode) for mode in modes.values()])
        capacity_if_tied = np.where(tied, np.minimum(limits, 1e300), np.inf)
        rank = np.where(np.isinf(shortest), -damage, capacity_if_tied)
    governing: Array = rank.argmin(axis=0)
    return governing


def failing_scales(modes: CurvesByMode, history: History) -> tuple[Array, Array]:
    """The least factor on all wheels that fails: in any mode, and in shear-compression."""
    heaviest, lightest = history.heaviest, history.force.min(axis=0)
    ones = np.ones_like(heaviest)
    scale = scattered = ones * np.inf
    for mode in modes.values():

        def excess(rows: Array, factor: Array, mode: ModeCurves = mode) -> Array:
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


def _over_the_years(
    history: TrafficHistory, modes: CurvesByMode, level: str, life: Array
) -> dict[str, Array]:
    if history.wet.any():
        kept_dry = np.min([history.life(mode, dry_from_today=True) for mode in modes.values()], axis=0)
    else:
        kept_dry = life
    return {
        f"traffic.{level}_remaining_life": np.maximum(life - history.age, 0),
        f"traffic.{level}_damage_so_far": np.max([history.damage_so_far(m) for m in modes.values()], axis=0),
        f"traffic.{level}_life_kept_dry": kept_dry,
    }


def _traffic_figures(history: TrafficHistory, modes: CurvesByMode, governing: Array) -> dict[str, Array]:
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
        "traffic.growth_horizon": history.growth_horizon,
        "traffic.wet_share_of_damage": sources[0],
        "traffic.heavy_axles.from_kn": sources[1],
        "traffic.heavy_axles.share_of_axles": sources[2],
        "traffic.heavy_axles.share_of_damage": sources[3],
    }
