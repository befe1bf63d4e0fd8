"""The working of the JRA checks of the cantilever."""

from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.chapters.jra import add_stresses
from bridgedeck.report.sheet.chapters.whole_deck import SYMBOLS
from bridgedeck.solver.checks import jra_cantilever, whole_deck


def chapters(page: Page) -> Iterator[Chapter]:
    case, working, say, common = page
    if "jra_cantilever_bars" not in case.checks:
        return
    root, edge = jra_cantilever.terms(working)
    chapter = Chapter(
        say("chapter_jra_cantilever"), say, common | whole_deck.terms(working) | root, "jra", SYMBOLS
    )
    chapter.add("reach", "{L_o} − {offset}", "mm", ref="definition", title="reach")
    chapter.add("clear", "max({reach} − {b_b}, 0)", "mm", ref="definition", title="clear_length")
    chapter.add("L_w", "max({clear} − 250, 0)", "mm", title="jra_lever")
    lever = "{L_w} / 1000"
    chapter.add("h0", f"min(280 × {lever} + 160, 80 × {lever} + 210)", "mm")
    chapter.add("h_min", "{k1} × {k2} × {h0}", "mm")
    chapter.add(
        "M_l",
        f"100 × ({lever}) / (1.3 × {lever} + 0.25)",
        "kN·m/m",
        ref="jra_second_hand",
        title="root_wheel",
    )
    statics = {"unit": "kN·m/m", "ref": "definition"}
    chapter.add(
        "M_slab", "24.5 × {reach}^[2] × ({t_r} + 2 × {t_e}) / (6 × 10^[9])", **statics, title="tapered_slab"
    )
    chapter.add("M_barrier", "{W_b} × max({reach} − {e_b}, 0) / 1000", **statics, title="barrier_moment")
    chapter.add(
        "M_pavement", "22.5 × {pavement} × {clear}^[2] / (2 × 10^[9])", **statics, title="pavement_moment"
    )
    chapter.add("M", "{M_l} + {M_slab} + {M_barrier} + {M_pavement}", **statics, title="hogging_moment")
    chapter.add("d", "{t_r} − {d_t}", "mm", ref="definition", title="hogging_depth")
    chapter.add("A", "", "mm²/m", ref="definition", title="tension_steel")
    add_stresses(chapter, top_bars=False)

    if "jra_cantilever_distribution_bars" not in case.checks:
        chapter.text("sheet_no_wheel_on_cantilever")
    else:
        chapter.text("sheet_cantilever_distribution")
        chapter.use(edge)
        chapter.add("M", f"(0.15 × {lever} + 0.13) × 100", "kN·m/m", title="M_dist")
        chapter.add("d", "min({t_e}, {t_r}) − ({h} − {dd})", "mm", ref="definition", title="edge_depth")
        if case.checks["jra_cantilever_distribution_bars"].limit:
            add_stresses(chapter, top_bars=False)
        else:
            chapter.text("sheet_bars_bare")
    yield chapter
