"""The working of the AASHTO rules for the deck as a whole, in the code's own units."""

import math
from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.chapters.scope import limit_chapters
from bridgedeck.report.sheet.chapters.whole_deck import SYMBOLS
from bridgedeck.solver.checks import aashto
from bridgedeck.solver.columns import Terms
from bridgedeck.texts import Translator

_SYMBOLS = SYMBOLS | {
    "f": "f′_c",
    "roadway": "W",
    "lanes": "N_L",
    "lever": "y_m",
    "share": "p_d",
    "spread": "k_s",
    "from_edge": "z",
    "t_today": "t_1",
}
_INPUTS = {
    "ft": ("S", "offset", "L_o", "b_b", "e_b"),
    "in": ("h", "pavement", "t_r", "t_e"),
    "ksi": ("f", "f_y"),
    "kip/ft": ("W_b",),
}


def aashto_chapter(page: Page, name: str, terms: Terms) -> Chapter:
    every_term = aashto.common_terms(page.working) | terms
    return Chapter(page.say(f"chapter_{name}"), page.say, every_term, "aashto", _SYMBOLS)


def add_utilisation(chapter: Chapter, page: Page, check: str, template: str) -> None:
    chapter.use({"u": page.case.checks[check].utilisation})
    if math.isinf(chapter["u"]):
        chapter.add("u", ref="ours", title="no_resistance")
    else:
        chapter.add("u", template, ref="definition")


def chapters(page: Page) -> Iterator[Chapter]:
    in_us_units = page._replace(say=Translator(page.say.lang, "us"))
    yield from limit_chapters(in_us_units, "aashto_scope", "aashto")
    if "aashto_distribution" not in page.case.checks:
        return
    chapter = aashto_chapter(page, "aashto_inputs", {})
    chapter.text("sheet_aashto_units")
    for unit, keys in _INPUTS.items():
        for key in keys:
            chapter.add(key, "", unit, ref="input", title=f"us_{key}")
    yield chapter

    chapter = aashto_chapter(page, "aashto_steel", aashto.terms(page.working))
    chapter.add("share", "min(220 / √({S} − 2 × {offset}), 67) / 100", title="distribution_share")
    chapter.add("A_dist", "{share} × {A_s}", "in²/ft", title="least_bottom_steel")
    add_utilisation(chapter, page, "aashto_distribution", "{A_dist} / {A_bottom}")
    chapter.add("A_shrink", "min(max(0.65 × {h} / {f_y}, 0.11), 0.60)", "in²/ft", title="least_top_steel")
    add_utilisation(chapter, page, "aashto_shrinkage", "{A_shrink} / {A_top}")
    yield chapter
    yield from limit_chapters(in_us_units, "aashto_thickness", "aashto")
    yield from limit_chapters(in_us_units, "aashto_detailing", "aashto_unchecked")
