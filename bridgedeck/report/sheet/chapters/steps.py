"""The working of a stepped load."""

from collections.abc import Iterator, Sequence

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.notation import cell, number_table
from bridgedeck.solver.histories import step_terms
from bridgedeck.solver.modes import WEARING
from bridgedeck.texts.figures import exact


def chapters(page: Page) -> Iterator[Chapter]:
    case, working, say, _ = page
    chapter = Chapter(say("chapter_steps"), say, {}, "takeda")
    on_power = case.input("criteria.sn_curve") == "power"
    chapter.text("sheet_steps_miner" if on_power else "sheet_steps")
    header: Sequence[str] = (say("column_step"), "P, kN", "n", say("column_capacity"), "S", "N", "n/N", "g")
    levels = ("mean", "design") if case.input("criteria.level") == "design" else ("mean",)
    for name in (name for name in WEARING if name in case.modes):
        for level in levels:
            steps = step_terms.step_rows(working, name, level)
            rows = [
                (
                    f"{number} ({say('wet' if step.wet else 'dry')})",
                    exact(step.force),
                    exact(step.cycles),
                    *map(cell, (step.capacity, step.ratio, step.life, step.used, step.kept)),
                )
                for number, step in enumerate(steps, start=1)
            ]
            chapter.table(number_table(f"{say(f'mode_{name}')}: {say(level)}", header, rows))
            chapter.use(step_terms.step_life(working, name, level))
            if on_power:
                chapter.add("N", "{n_0} + max((1 − {D0}) × {N_f}, 1)", ref="ours", title=f"life_{level}")
            else:
                chapter.add("N", "{n_0} + {N_f}", ref="takeda_steps", title=f"life_{level}")
    columns = step_terms.miner_rows(working)
    header = (say("column_step"), "P, kN", "n", *(say(f"mode_{name}") for name in list(columns)[2:]))
    rows = [
        (str(number), exact(force), exact(cycles), *map(cell, damage))
        for number, (force, cycles, *damage) in enumerate(zip(*columns.values(), strict=True), start=1)
    ]
    chapter.table(number_table(say("table_miner"), header, rows))
    yield chapter
