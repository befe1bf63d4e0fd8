"""The working of a load history: its steps, or its years of traffic."""

import math
from collections.abc import Iterator, Sequence

from bridgedeck.report import wording
from bridgedeck.report.blocks import Block
from bridgedeck.report.sheet.chapter import Chapter
from bridgedeck.report.sheet.notation import compact
from bridgedeck.solver import series
from bridgedeck.solver.modes import SCATTERED
from bridgedeck.solver.working import Working
from bridgedeck.texts import Translator
from bridgedeck.texts.figures import exact, figures


def _figure(value: float) -> str:
    return "-" if math.isnan(value) else "∞" if math.isinf(value) else compact(value)


def _table(title: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> Block:
    return Block(title, header, rows, "k" + "r" * (len(header) - 1))


def history_chapters(working: Working, say: Translator) -> Iterator[Chapter]:
    if working.case.load_kind == "traffic":
        yield _traffic(working, say)
    elif working.case.load_kind == "steps":
        yield _steps(working, say)


def _steps(working: Working, say: Translator) -> Chapter:
    case = working.case
    chapter = Chapter(say("chapter_steps"), say, {}, "takeda")
    chapter.text("sheet_steps")
    header: Sequence[str] = (say("column_step"), "P, kN", "n", say("column_capacity"), "S", "N", "n/N", "g")
    levels = ("mean", "design") if case.input("criteria.level") == "design" else ("mean",)
    for name in (name for name in SCATTERED if name in case.modes):
        for level in levels:
            steps = series.step_rows(working, name, level)
            rows = [
                (
                    f"{number} ({say('wet' if step.wet else 'dry')})",
                    exact(step.force),
                    exact(step.cycles),
                    *map(_figure, (step.capacity, step.ratio, step.life, step.used, step.kept)),
                )
                for number, step in enumerate(steps, start=1)
            ]
            chapter.table(_table(f"{say(f'mode_{name}')}: {say(level)}", header, rows))
            chapter.use(series.step_life(working, name, level))
            chapter.add("N", "{n_0} + {N_f}", ref="takeda_steps", title=f"life_{level}")
    columns = series.miner_rows(working)
    header = (say("column_step"), "P, kN", "n", *(say(f"mode_{name}") for name in list(columns)[2:]))
    rows = [
        (str(number), exact(force), exact(cycles), *map(_figure, damage))
        for number, (force, cycles, *damage) in enumerate(zip(*columns.values(), strict=True), start=1)
    ]
    chapter.table(_table(say("table_miner"), header, rows))
    return chapter


def _traffic(working: Working, say: Translator) -> Chapter:
    case = working.case
    chapter = Chapter(say("chapter_traffic"), say, working.section() | working.traffic(), "ours")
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
        (say(f"mode_{name}"), *map(_figure, row))
        for name, row in series.yearly_damage(working).items()
        if case.modes[name].basis != "not_covered"
    ]
    header = ("", *(f"{say(level)}, {rate}" for level in ("mean", "design") for rate in ("r₀", "r")))
    chapter.table(_table(say("table_rates"), header, rates))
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
    return chapter


def axle_band(row: series.AxleRow) -> str:
    return "–".join(dict.fromkeys(figures(axle, 4, trim=True) for axle in (row.lightest, row.heaviest)))


def _classes(working: Working, say: Translator) -> Block:
    header = [say(f"column_{key}") for key in ("axle", "wheel", "share", "dry_life", "wet_life", "damage")]
    rows = [
        [
            axle_band(row),
            *map(_figure, (row.force, row.share, row.dry_life, row.wet_life)),
            wording.percent(row.damage_share),
        ]
        for row in series.axle_rows(working)
    ]
    if not working.wet:
        for cells in (header, *rows):
            del cells[4]
    return _table(say("table_classes", mode=say(f"mode_{working.case.governing_mode}")), header, rows)
