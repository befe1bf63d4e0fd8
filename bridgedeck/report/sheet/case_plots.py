"""The plots of one case."""

from collections.abc import Callable
from functools import cache, partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import StrMethodFormatter

from bridgedeck.report.sheet.canvas import BLUE, COLOURS, GREY, INK, RED, Picture, picture
from bridgedeck.report.sheet.chapter import Page
from bridgedeck.report.sheet.chapters.traffic import axle_band
from bridgedeck.solver import fatigue_plots, loss
from bridgedeck.solver.columns import Array
from bridgedeck.solver.histories.traffic_terms import axle_rows
from bridgedeck.solver.modes import MODE_NAMES
from bridgedeck.studies.validation import wheels
from bridgedeck.texts import Translator

_LONGEST = 16  # log N at the right edge
_specimens = cache(wheels.specimens)


def case_pictures(page: Page) -> list[Picture]:
    working, say = page.working, page.say
    plots: dict[str, Callable[..., None]] = {
        f"life_{'wet' if wet else 'dry'}": partial(_life, wet=wet)
        for wet in (False, True)
        if fatigue_plots.applied_loads(working, wet=wet)[0].size
    }
    plots |= {"tests": _tests, "residual": _residual, "spectrum": _spectrum, "loss": _loss}
    if page.case.load_kind != "traffic":
        del plots["spectrum"]
    return [
        picture(name, say(f"figure_{name.partition('_')[0]}"), page.case.name, partial(plot, page))
        for name, plot in plots.items()
    ]


def _mark_case(axes: Axes, say: Translator, cycles: Array, level: Array) -> None:
    position = np.log10(np.maximum(cycles, 1))
    axes.plot(
        position, level, "D", color=RED, markersize=4.5, label=say("plot_case"), zorder=5, clip_on=False
    )


def _life(page: Page, axes: Axes, *, wet: bool) -> None:
    working, say = page.working, page.say
    curves = fatigue_plots.life_curves(working, wet=wet)

    def shown(log_life: Array) -> Array:
        return log_life.clip(max=2 * _LONGEST)

    axes.plot(shown(curves.envelope), curves.force, color="#d4d4d4", linewidth=6, label=say("plot_envelope"))
    for name, log_life in curves.mean.items():
        if log_life.min() < _LONGEST:
            axes.plot(
                shown(log_life),
                curves.force,
                color=COLOURS[MODE_NAMES.index(name)],
                label=say(f"mode_{name}"),
            )
    axes.plot(shown(curves.design), curves.force, "--", color=INK, label=say("plot_design"))
    cycles, force = fatigue_plots.applied_loads(working, wet=wet)
    _mark_case(axes, say, cycles, force)
    right = max(_LONGEST, np.log10(cycles.max()) + 0.5)
    label = say("axis_force", state=say("wet" if wet else "dry"))
    axes.set(xlabel=say("axis_log_life"), ylabel=label, xlim=(-0.15, right), ylim=(0, curves.force[-1]))


def plot_tests(axes: Axes, say: Translator) -> None:
    tests = _specimens()
    for wet, colour, state in ((False, GREY, say("dry")), (True, BLUE, say("wet"))):
        chosen = tests.wet == wet
        label = say("plot_tests", state=state, count=int(chosen.sum()))
        axes.plot(tests.log_life[chosen], tests.ratio[chosen], "o", color=colour, markersize=3, label=label)
        axes.plot(
            *fatigue_plots.mean_line(wet=wet),
            color=colour,
            linewidth=1,
            label=say("plot_mean_line", state=state),
        )
    axes.set(xlabel=say("axis_log_life"), ylabel=say("axis_ratio"))


def _tests(page: Page, axes: Axes) -> None:
    working, say = page.working, page.say
    plot_tests(axes, say)
    cycles, ratio = fatigue_plots.among_tests(working)
    _mark_case(axes, say, cycles, ratio)
    axes.set(xlim=(0, max(10, np.log10(cycles.max()) + 0.5)), ylim=(0, max(1.3, 1.05 * ratio.max())))


def _residual(page: Page, axes: Axes) -> None:
    working, say = page.working, page.say
    case = page.case
    for level, style, colour in (("mean", "-", BLUE), ("design", "--", INK)):
        time, share = fatigue_plots.residual_curve(working, level)
        axes.plot(time, 100 * share, style, color=colour, label=say(level))
        life = case.figure(f"modes.{fatigue_plots.worn_mode(working)}.{level}_life")
        if life <= case.figure("required_life"):
            label = say("plot_failure", level=say(level))
            axes.plot(time[-1], 100 * share[-1], "x", color=colour, label=label, clip_on=False)
    if case.figure("traffic.age") > 0:
        axes.axvline(case.figure("traffic.age"), color=RED, linewidth=1, label=say("plot_today"))
    required = case.figure("required_life")
    if 1000 <= required < 1e10:
        axes.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    axes.locator_params(axis="x", nbins=4)
    axes.set(
        xlabel=say(f"axis_{case.life_unit}"),
        ylabel=say("axis_residual"),
        xlim=(0, required),
        ylim=(0, 105),
    )


def _spectrum(page: Page, axes: Axes) -> None:
    working, say = page.working, page.say
    rows = axle_rows(working)
    places = np.arange(len(rows))
    axes.bar(places - 0.2, [100 * row.share for row in rows], 0.4, color=GREY, label=say("plot_axles"))
    axes.bar(places + 0.2, [100 * row.damage_share for row in rows], 0.4, color=RED, label=say("plot_damage"))
    banded = any(row.lightest != row.heaviest for row in rows)
    axes.set_xticks(
        places, [f"{row.heaviest:.0f}" if banded else axle_band(row) for row in rows], fontsize=7.5
    )
    axes.grid(False, axis="x")
    axes.set(xlabel=say("axis_bands" if banded else "column_axle"), ylabel="%")


def _loss(page: Page, axes: Axes) -> None:
    working, say = page.working, page.say
    curves, case = loss.loss_curves(working), page.case
    for key, colour in (("shear_compression", BLUE), ("rebar_yield", COLOURS[3]), ("punching", GREY)):
        axes.plot(curves["depth_mm"], curves[f"{key}_kn"], color=colour, label=say(f"plot_loss_{key}"))
    axes.axhline(
        case.figure("heaviest_wheel_kn"), color=INK, linestyle=":", linewidth=1, label=say("plot_wheel")
    )
    if 0 < (critical := case.figure("critical_depth_mm")) < np.inf:
        axes.axvline(critical, color=INK, linestyle="--", linewidth=1, label=say("plot_critical"))
    if measured := case.in_force("slab.sanding_depth"):
        axes.axvline(measured, color=RED, linewidth=1, label=say("plot_measured"))
    axes.set(
        xlabel=say("axis_loss"), ylabel=say("axis_capacity"), xlim=(0, curves["depth_mm"][-1]), ylim=(0, None)
    )
