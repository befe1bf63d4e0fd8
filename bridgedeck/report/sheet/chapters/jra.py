"""The working of the JRA checks at midspan."""

from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.chapters.scope import limit_chapters
from bridgedeck.solver.checks import jra

WHEEL_MOMENT = "{c} × (0.12 × {L} / 1000 + 0.07) × 100 × (1 + max({L} / 1000 − 2.5, 0) / 12)"


def chapters(page: Page) -> Iterator[Chapter]:
    _, working, say, common = page
    yield from limit_chapters(page, "jra_scope", "jra")
    if "jra_thickness" not in page.case.checks:
        return
    shared, *directions = jra.terms(working)
    chapter = Chapter(say("chapter_jra"), say, common | shared, "jra", {"k2": "k_2"})
    continuous = working.deck.continuous.item()
    span = "{L} / 1000"
    chapter.add(
        "h0", f"{30 if continuous else 40} × {span} + 110", "mm", ref="jra_second_hand" if continuous else ""
    )
    chapter.add("h_min", "max({k1} × {k2} × {h0}, 160)", "mm")
    chapter.add("w", "(24.5 × {h} + 22.5 × {pavement}) / 1000", "kN/m²")
    chapter.add("M_l", WHEEL_MOMENT, "kN·m/m")
    chapter.add("M_g", f"{{w}} × ({span})^[2] / {10 if continuous else 8}", "kN·m/m")
    chapter.add("M_main", "{M_l} + {M_g}", "kN·m/m")
    chapter.add(
        "M_dist",
        f"{{c}} × (0.10 × {span} + 0.04) × 100",
        "kN·m/m",
        ref="" if continuous else "jra_second_hand",
    )
    chapter.add("sigma_sa", "", "MPa", ref="jra_second_hand", title="bar_limit")
    chapter.add(
        "sigma_ca", f"min({{f}} / {3.5 if working.deck.criteria.jra_composite.item() else 3}, 10)", "MPa"
    )
    for name, terms in zip(("main", "distribution"), directions, strict=True):
        chapter.text("sheet_jra_direction", direction=say(f"label_{name}"))
        chapter.use(terms)
        add_stresses(chapter, top_bars=True)
    yield chapter
    yield from limit_chapters(page, "jra_detailing", "jra")


def add_stresses(chapter: Chapter, *, top_bars: bool) -> None:
    """Of a cracked section with n = 15, with or without its bars in compression."""
    steel, first_moment, of_top_bars = "0.015 × {A}", "{A} × {d}", ""
    if top_bars:
        steel, first_moment = "0.015 × ({A} + {A_t})", "({A} × {d} + {A_t} × {d_t})"
        of_top_bars = " + 15 × {A_t} × ({x} − {d_t})^[2]"
    chapter.add("x", f"√(({steel})^[2] + 0.03 × {first_moment}) − {steel}", "mm", title="jra_axis")
    inertia = "1000 × {x}^[3] / 3 + 15 × {A} × ({d} − {x})^[2]" + of_top_bars
    chapter.add("I", inertia, "mm⁴/m", ref="definition")
    chapter.add("sigma_s", "15 × {M} × 10^[6] × ({d} − {x}) / {I}", "MPa", ref="definition")
    chapter.add("sigma_c", "{M} × 10^[6] × {x} / {I}", "MPa", ref="definition")
    if not chapter["sigma_sa"]:
        chapter.text("sheet_bars_bare")
