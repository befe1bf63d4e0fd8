"""The live-load moments across a deck, and the trucks that govern, in the units of AASHTO LRFD."""

from collections.abc import Mapping

from matplotlib.axes import Axes

from bridgedeck.report.sheet.canvas import BLUE, GREY, INK, RED, Picture, picture
from bridgedeck.report.sheet.chapter import Page
from bridgedeck.solver.checks import aashto, aashto_spans
from bridgedeck.texts.figures import figures

_COLOURS = {"sagging": BLUE, "hogging": RED}


def _deck_line(axes: Axes, page: Page) -> None:
    terms, say = aashto.common_terms(page.working), page.say
    girders = [terms["S"] * index for index in range(int(terms["girders"]))]
    left, right = -terms["L_o"], girders[-1] + terms["L_o"]
    axes.plot([left, right], [0, 0], color=INK, linewidth=1)
    axes.plot(
        girders,
        [0] * len(girders),
        marker=6,
        linestyle="",
        color=GREY,
        markersize=8,
        label=say("plot_girders"),
    )
    faces = [left + terms["b_b"], right - terms["b_b"]]
    axes.plot(
        faces,
        [0, 0],
        marker="|",
        linestyle="",
        color=INK,
        markersize=10,
        markeredgewidth=2,
        label=say("plot_barrier_faces"),
    )
    axes.set_xlabel(say("axis_across"))


def envelope_picture(page: Page, loadings: Mapping[str, aashto_spans.Loading]) -> Picture:
    say = page.say
    sections, sagging, hogging = aashto_spans.envelope(page.working)

    def draw(axes: Axes) -> None:
        for name, moments, sign in (("sagging", sagging, 1), ("hogging", hogging, -1)):
            colour = _COLOURS[name]
            axes.fill_between(sections, sign * moments, color=colour, alpha=0.12, linewidth=0)
            axes.plot(sections, sign * moments, color=colour, label=say(f"plot_{name}"))
            if loading := loadings.get(name):
                moment = loading.terms["M_LL"]
                label = say("plot_design_moment", value=figures(moment, 3))
                axes.plot(loading.section, sign * moment, "o", color=colour, markeredgecolor=INK, label=label)
        _deck_line(axes, page)
        axes.set_ylabel(say("axis_live_moment"))

    return picture("envelope", say("figure_envelope"), page.case.name, draw)


def trucks_picture(page: Page, name: str, loading: aashto_spans.Loading) -> Picture:
    say, colour = page.say, _COLOURS[name]
    places, ordinates = aashto_spans.influence_line(page.working, name, loading.section)

    def draw(axes: Axes) -> None:
        axes.plot(places, ordinates, color=colour, label=say("plot_influence"))
        axes.axvline(loading.section, color=GREY, linestyle="--", linewidth=0.8, label=say("plot_section"))
        _deck_line(axes, page)
        height = ordinates.max() - ordinates.min()
        axle = ordinates.max() + 0.25 * height
        axes.vlines(loading.wheels, loading.ordinates, axle, color=INK, linewidth=0.6, linestyle=":")
        for pair in zip(loading.wheels[::2], loading.wheels[1::2], strict=True):
            axes.plot(pair, [axle, axle], color=INK, linewidth=2)
        axes.plot(loading.wheels, [axle] * len(loading.wheels), "s", color=INK, label=say("plot_wheels"))
        axes.plot(loading.wheels, loading.ordinates, "o", color=colour, markersize=4)
        axes.set_ylabel(say("axis_ordinate"))
        axes.margins(y=0.12)

    return picture(f"trucks_{name}", say(f"figure_trucks_{name}"), page.case.name, draw, 2.2)
