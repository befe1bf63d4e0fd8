"""The section to scale: across the traffic, and along it."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Rectangle

from bridgedeck.report.sheet.canvas import BLUE, COLOURS, GREY, INK, RED, Picture, picture
from bridgedeck.report.sheet.chapter import Page
from bridgedeck.solver import section_terms
from bridgedeck.texts.figures import exact

_COLOURS = {"main": INK, "distribution": BLUE, "prestress": COLOURS[1]}


def section_pictures(page: Page) -> list[Picture]:
    def drawn(name: str, across: bool) -> Picture:
        def draw(axes: Axes) -> None:
            _section(axes, page, across=across)

        return picture(name, page.say(f"figure_{name}"), page.case.name, draw, 1.55)

    return [drawn("section_across", True), drawn("section_along", False)]


def _section(axes: Axes, page: Page, *, across: bool) -> None:
    value, say = page.case.in_force, page.say
    thickness, loss = value("slab.thickness"), value("slab.sanding_depth")
    wheel = value("load.wheel.width" if across else "load.wheel.length")
    length = value("slab.span") if across else max(5 * thickness, 2 * wheel)
    left, pad = -length / 2, max(0.2 * thickness, length / 45)
    axes.set_position((0.01, 0.02, 0.69, 0.79))
    axes.set(aspect="equal", xlim=(left - length / 7, -left + pad), ylim=(thickness + 3.4 * pad, -2.8 * pad))
    axes.set_anchor("NW")
    axes.axis("off")
    axes.add_patch(
        Rectangle((left, 0), length, thickness, facecolor="#eeeeee", edgecolor=GREY, linewidth=0.8)
    )
    if loss:
        label = say("drawn_loss", depth=exact(loss))
        axes.add_patch(Rectangle((left, 0), length, loss, facecolor="#e8d3a2", linewidth=0, label=label))
    label = say("drawn_wheel", size=exact(wheel))
    axes.add_patch(Rectangle((-wheel / 2, -0.7 * pad), wheel, 0.7 * pad, facecolor=RED, label=label))
    _arrow(axes, (0, -0.7 * pad), (0, -2.7 * pad), "-|>", RED)
    for path, (diameter, spacing, depth) in sorted(
        section_terms.drawn_layers(page.working).items(), key=lambda item: item[1][2]
    ):
        kind = path.partition(".")[0]
        bars = value(f"slab.{path}.{'tendons' if kind == 'prestress' else 'bars'}")
        style = {"facecolor": _COLOURS[kind], "linewidth": 0}
        axes.plot(
            [], [], "s", color=_COLOURS[kind], label=say(f"drawn_{kind}", bars=bars, depth=exact(depth))
        )
        if (kind == "distribution") != across:
            axes.add_patch(Rectangle((left, depth - diameter / 2), length, diameter, **style))  # type: ignore[arg-type]
            continue
        count = int((length - diameter) / 2 // spacing)
        for centre in np.arange(-count, count + 1) * spacing:
            axes.add_patch(Circle((centre, depth), diameter / 2, zorder=3, **style))
    _arrow(axes, (left - pad / 2, 0), (left - pad / 2, thickness), "|-|,widthA=0.25,widthB=0.25", INK)
    axes.text(left - pad, thickness / 2, exact(thickness), ha="right", va="center")
    if across:
        for end in (left, -left):
            axes.fill(
                [end, end - pad / 2, end + pad / 2], [thickness, thickness + pad, thickness + pad], color=GREY
            )
        level = thickness + 1.7 * pad
        _arrow(axes, (left, level), (-left, level), "|-|,widthA=0.25,widthB=0.25", INK)
        axes.text(0, level + pad / 3, exact(length), ha="center", va="top")


def _arrow(axes: Axes, tip: tuple[float, float], tail: tuple[float, float], style: str, colour: str) -> None:
    look = {"arrowstyle": style, "color": colour, "linewidth": 0.8, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", tip, tail, arrowprops=look)
