"""The working of the JRA checks over the inner girders."""

from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.chapters.jra import WHEEL_MOMENT, add_stresses
from bridgedeck.report.sheet.chapters.whole_deck import SYMBOLS
from bridgedeck.solver.checks import jra_over_girders, whole_deck


def chapters(page: Page) -> Iterator[Chapter]:
    case, working, say, common = page
    if "jra_over_girders_bars" not in case.checks:
        return
    terms = common | whole_deck.terms(working) | jra_over_girders.terms(working)
    chapter = Chapter(say("chapter_jra_over_girders"), say, terms, "jra", SYMBOLS)
    chapter.add("M_l", WHEEL_MOMENT, "kN·m/m", title="girder_wheel")
    chapter.add("M_g", f"{{w}} × ({{L}} / 1000)^[2] / {10 if terms['girders'] > 3 else 8}", "kN·m/m")
    chapter.add("M", "{M_l} + {M_g}", "kN·m/m", title="hogging_moment")
    chapter.add("t", "{h} + min({haunch}, {h} / 2)", "mm", title="girder_thickness")
    chapter.add("d", "{t} − {d_t}", "mm", ref="definition", title="hogging_depth")
    chapter.add("A", "", "mm²/m", ref="definition", title="tension_steel")
    add_stresses(chapter, top_bars=False)
    yield chapter
