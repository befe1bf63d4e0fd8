"""The plots of a sweep and of the validation."""

from collections.abc import Callable
from functools import partial
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from bridgedeck.report.sheet.canvas import COLOURS, INK, RED, Picture, picture, shortened
from bridgedeck.report.sheet.case_plots import plot_tests
from bridgedeck.report.wording import varied
from bridgedeck.results.run import Run
from bridgedeck.results.run_case import RunCase
from bridgedeck.studies.validation.evidence import Evidence
from bridgedeck.texts import Translator

_MARKERS = "os^vD<>P"
_MOST_LINES = 12
_MOST_POINTS = 500  # on a line; a longer one is thinned evenly


def sweep_pictures(run: Run, say: Translator) -> list[Picture]:
    """Against the field with most values, with a line for each combination of the others."""
    columns = run.label_columns()
    values = {name: list(dict.fromkeys(column.tolist())) for name, column in columns.items()}
    along = max(values, key=lambda name: (not isinstance(values[name][0], str), len(values[name])))
    others = [name for name in columns if name != along]
    groups: dict[tuple[Any, ...], list[int]] = {}
    for position, key in enumerate(
        zip(*(columns[name].tolist() for name in others), strict=True) if others else [()] * len(run)
    ):
        groups.setdefault(key, []).append(position)
    keys = list(groups)
    lines = {
        ", ".join(map(varied, keys[index])): _thinned(run, groups[keys[index]])
        for index in _spread(len(keys), _MOST_LINES)
    }
    solved = [case for line in lines.values() for case in line if not case.problems]
    if not solved:
        return []

    def plot(
        figure: Callable[[RunCase], float], limit: Callable[[RunCase], float], label: str, axes: Axes
    ) -> None:
        for number, (name, line) in enumerate(lines.items()):
            if not isinstance(values[along][0], str):
                line = sorted(line, key=lambda case: case.labels[along])
            places = [shortened(x, 14) if isinstance(x := case.labels[along], str) else x for case in line]
            heights = [np.nan if case.problems else figure(case) for case in line]
            style = ("-" if number < len(COLOURS) else "--") + "o" * (len(line) < 40)
            axes.plot(
                places,
                heights,
                style,
                color=COLOURS[number % len(COLOURS)],
                markersize=3,
                label=shortened(name, 28),
            )
        if len(limits := {limit(case) for case in solved}) == 1:
            axes.axhline(limits.pop(), color=RED, linewidth=1, label=say("plot_limit"))
        axes.set(xlabel=along, ylabel=label)

    def log_of(path: str) -> Callable[[RunCase], float]:
        return lambda case: float(np.log10(case.figure(path)))

    title = say("plot_lines", fields=", ".join(others), shown=len(lines), count=len(keys)) if others else ""
    unit = say(f"axis_log_{solved[0].life_unit}")
    plots = {
        "utilisation": partial(plot, lambda case: case.utilisation, lambda _: 1.0, say("utilisation")),
        "design_life": partial(plot, log_of("design_life"), log_of("required_life"), unit),
    }
    return [picture(name, say(f"figure_sweep_{name}"), title, draw, 3.2) for name, draw in plots.items()]


def _spread(count: int, most: int) -> list[int]:
    return sorted(set(np.linspace(0, count - 1, min(count, most)).round().astype(int).tolist()))


def _thinned(run: Run, positions: list[int]) -> list[RunCase]:
    return list(run.cases(np.array(positions)[_spread(len(positions), _MOST_POINTS)]))


def evidence_pictures(evidence: Evidence, say: Translator) -> list[Picture]:
    name = evidence.dataset.name

    def against_calculation(axes: Axes) -> None:
        shown = [series for series in evidence.series if "design" not in series.method]
        for series, colour, marker in zip(shown, cycle(COLOURS), cycle(_MARKERS)):
            axes.plot(
                series.calculated,
                series.test,
                marker,
                color=colour,
                markersize=3,
                alpha=0.75,
                label=series.method,
            )
        axes.axline((0, 0), slope=1, color=INK, linewidth=0.8, label=say("plot_equal"))
        axes.set(xlabel=say("calculated_kn"), ylabel=say("test_kn"), xlim=(0, None), ylim=(0, None))

    pictures = [picture(name, say("figure_evidence"), "", against_calculation, 3.0)]
    if name == "wheel_constant":
        pictures.append(picture("sn", say("figure_sn"), "", lambda axes: plot_tests(axes, say), 3.0))
    return pictures
