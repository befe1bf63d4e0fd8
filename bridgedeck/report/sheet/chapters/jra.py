"""The working of the JRA checks at midspan."""

from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.chapters.scope import limit_chapters
from bridgedeck.solver.checks import jra


def chapters(page: Page) -> Iterator[Chapter]:
    _, working, say, common = page
    yield from limit_chapters(page, "jra_scope", "jra")
    if "jra_thickness" not in page.case.checks:
        return
    shared, *directions = jra.terms(working)
    chapter = Chapter(say("chapter_jra"), say, common | shared, "jra")
    continuous = page.case.input("slab.continuity") == "continuous"
    span = "{L} / 1000"
    chapter.add("h0", f"{30 if continuous else 40} × {span} + 110", "mm")
    chapter.add("h_min", "max({k1} × {h0}, 160)", "mm")
    chapter.add("w", "(24.5 × {h} + 22.5 × {pavement}) / 1000", "kN/m²")
    chapter.add("M_l", f"{{c}} × (0.12 × {span} + 0.07) × 100 × (1 + max({span} − 2.5, 0) / 12)", "kN·m/m")
    chapter.add("M_g", f"{{w}} × ({span})^[2] / {10 if continuous else 8}", "kN·m/m")
    chapter.add("M_main", "{M_l} + {M_g}", "kN·m/m")
    chapter.add("M_dist", f"{{c}} × (0.10 × {span} + 0.04) × 100", "kN·m/m")
    chapter.add("sigma_ca", "min({f} / 3, 10)", "MPa")
    steel = "0.015 × ({A} + {A_t})"
    for name, terms in zip(("main", "distribution"), directions, strict=True):
        chapter.text("sheet_jra_direction", direction=say(f"label_{name}"))
        chapter.use(terms)
        chapter.add(
            "x",
            f"√(({steel})^[2] + 0.03 × ({{A}} × {{d}} + {{A_t}} × {{d_t}})) − {steel}",
            "mm",
            ref="definition",
        )
        inertia = "1000 × {x}^[3] / 3 + 15 × {A} × ({d} − {x})^[2] + 15 × {A_t} × ({x} − {d_t})^[2]"
        chapter.add("I", inertia, "mm⁴/m", ref="definition")
        chapter.add("sigma_s", "15 × {M} × 10^[6] × ({d} − {x}) / {I}", "MPa", ref="definition")
        chapter.add("sigma_c", "{M} × 10^[6] × {x} / {I}", "MPa", ref="definition")
    yield chapter
    yield from limit_chapters(page, "jra_detailing", "jra")
