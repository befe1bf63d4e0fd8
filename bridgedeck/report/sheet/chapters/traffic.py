"""The working of the years under traffic."""

import math
from collections.abc import Iterator

from bridgedeck.report import wording
from bridgedeck.report.blocks import Block
from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.notation import cell, number_table
from bridgedeck.solver.histories import traffic_terms
from bridgedeck.solver.stages import Working
from bridgedeck.texts import Translator
from bridgedeck.texts.figures import figures


def chapters(page: Page) -> Iterator[Chapter]:
    case, working, say, common = page
    chapter = Chapter(say("chapter_traffic"), say, common | traffic_terms.terms(working), "ours")
    derived = "load.traffic.impact" not in case.input("given") and chapter["i"]
    if derived:
        chapter.add("i", "20 / (50 + {L} / 1000)")
    chapter.add("P", "{Q} / 2 × (1 + {i})", "kN")
    chapter.add("n_y", "365 × {v} × {k}")
    chapter.add("Y0", "(1 − (1 + {g0})^[−{t0}]) / ln(1 + {g0})" if chapter["g0"] else "{t0}")
    chapter.add("Y1", "((1 + {g})^[{t_s} − {t0}] − 1) / ln(1 + {g})" if chapter["g"] else "{t_s} − {t0}")
    chapter.text("sheet_classes")
    chapter.table(_classes(working, say))
    rates = [
        (say(f"mode_{name}"), *map(cell, row))
        for name, row in traffic_terms.yearly_damage(working).items()
        if case.modes[name].basis != "not_covered"
    ]
    header = ("", *(f"{say(level)}, {rate}" for level in ("mean", "design") for rate in ("r₀", "r")))
    chapter.table(number_table(say("table_rates"), header, rates))
    chapter.text("sheet_years", mode=say(f"mode_{case.governing_mode}"))
    chapter.add("D0", "{r0} × {Y0}")
    chapter.add("D", "{D0} + {r} × {Y1}")
    if math.isinf(chapter["t"]):
        chapter.text("sheet_never")
    elif chapter["D0"] < 1:
        ahead = "ln(1 + ln(1 + {g}) × (1 − {D0}) / {r}) / ln(1 + {g})" if chapter["g"] else "(1 − {D0}) / {r}"
        chapter.add("t", "{t0} + " + ahead, say("unit_years"))
    else:
        behind = (
            "ln(1 + ln(1 + {g0}) × (1 + {g0})^[{t0}] / {r0}) / ln(1 + {g0})" if chapter["g0"] else "1 / {r0}"
        )
        chapter.add("t", behind, say("unit_years"))
    yield chapter


def axle_band(row: traffic_terms.AxleRow) -> str:
    return "–".join(dict.fromkeys(figures(axle, 4, trim=True) for axle in (row.lightest, row.heaviest)))


def _classes(working: Working, say: Translator) -> Block:
    header = [say(f"column_{key}") for key in ("axle", "wheel", "share", "dry_life", "wet_life", "damage")]
    rows = [
        [
            axle_band(row),
            *map(cell, (row.force, row.share, row.dry_life, row.wet_life)),
            wording.percent(row.damage_share),
        ]
        for row in traffic_terms.axle_rows(working)
    ]
    if not working.wet:
        for cells in (header, *rows):
            del cells[4]
    return number_table(say("table_classes", mode=say(f"mode_{working.governing_mode}")), header, rows)
