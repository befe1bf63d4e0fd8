"""The working of the AASHTO checks between the outer girders."""

from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.chapters.aashto import aashto_chapter
from bridgedeck.report.sheet.chapters.aashto_bending import MOMENT, add_crack_control, add_strength
from bridgedeck.report.sheet.notation import cell, number_table
from bridgedeck.report.sheet.truck_plots import envelope_picture, trucks_picture
from bridgedeck.solver.checks import aashto_spans

_STRIPS = {"sagging": "26 + 6.6 × {S}", "hogging": "48 + 3 × {S}"}
_CRACK_CHECKS = {"sagging": "aashto_crack_bottom", "hogging": "aashto_crack_top"}


def chapters(page: Page) -> Iterator[Chapter]:
    if "aashto_sagging" not in page.case.checks:
        return
    loadings = aashto_spans.loadings(page.working)
    chapter = aashto_chapter(page, "aashto_loads", loadings["sagging"].terms)
    divisor = 10 if chapter["girders"] > 2 else 8
    chapter.add("M_DC", f"0.150 × {{h}} / 12 × {{S}}^[2] / {divisor}", MOMENT, title="slab_moment")
    chapter.add("M_DW", f"0.140 × {{pavement}} / 12 × {{S}}^[2] / {divisor}", MOMENT, title="pavement_moment")
    chapter.add(
        "roadway", "({girders} − 1) × {S} + 2 × ({L_o} − {b_b})", "ft", ref="definition", title="roadway"
    )
    chapter.add("lanes", title="lanes")
    chapter.text("sheet_trucks")
    chapter.picture(envelope_picture(page, loadings))
    yield chapter
    for name, loading in loadings.items():
        yield _under_trucks(page, name, loading)


def _under_trucks(page: Page, name: str, loading: aashto_spans.Loading) -> Chapter:
    say = page.say
    ordinates = {f"y_{number}": ordinate for number, ordinate in enumerate(loading.ordinates, start=1)}
    chapter = aashto_chapter(page, f"aashto_{name}", loading.terms | ordinates)
    chapter.picture(trucks_picture(page, name, loading))
    header = (say("wheel_number"), *(str(number) for number in range(1, len(ordinates) + 1)))
    rows = [
        (say("wheel_place"), *map(cell, loading.wheels)),
        (say("wheel_ordinate"), *map(cell, loading.ordinates)),
    ]
    chapter.table(number_table(say("table_wheels", section=cell(loading.section)), header, rows))
    total = " + ".join(f"{{{key}}}" for key in ordinates)
    chapter.add("lever", f"max({{m}} × ({total}), 0)", "ft", title="truck_lever")
    chapter.add("E", _STRIPS[name], "in", title="strip")
    chapter.add("M_LL", "1.33 × 16 × {lever} / ({E} / 12)", MOMENT, title="live_moment")
    add_strength(chapter, page, f"aashto_{name}")
    add_crack_control(chapter, page, _CRACK_CHECKS[name])
    return chapter
