"""Many cases at a glance."""

import os
from collections import Counter
from collections.abc import Sequence

import numpy as np

from bridgedeck.report import wording
from bridgedeck.report.blocks import Block, Toned
from bridgedeck.solver.flags import Flag
from bridgedeck.solver.outcome import Outcome
from bridgedeck.solver.run import Run
from bridgedeck.solver.solved import STATUSES
from bridgedeck.texts import Translator


def summary_blocks(
    run: Run, say: Translator, *, most: int, written: Sequence[str] = (), grid: bool = False
) -> list[Block]:
    """The worst `most` cases, or with `grid` the first points of a sweep. `written` files hold them all."""
    shown = list(run.outcomes((run.order if grid else run.worst_first())[: most or None]))
    names = list(shown[0].labels) if grid and shown else []
    repeats = Counter(outcome.name for outcome in shown)
    rows = [
        (
            wording.status(outcome.status, say),
            *(map(wording.varied, outcome.labels.values()) if grid else [_case(outcome, repeats)]),
            *_findings(outcome, say),
        )
        for outcome in shown
    ]
    own = [name.removeprefix("slab.").removeprefix("load.") for name in names] or [say("case")]
    header = ("", *own, say("utilisation_short"), say("decided_by"), say("design_life"))
    lines = []
    if hidden := len(run) - len(shown):
        where = say("rest_in", files=", ".join(written)) if written else say("rest_how")
        lines.append(say("rest_first" if grid else "rest_worst", shown=len(shown), count=hidden) + where)
    table = Block("", header, rows, "k" + ("r" * len(names) or "l") + "rlr", lines)
    return [table, *_notices(run, say), Block(lines=[closing_count(run, say)])]


def closing_count(run: Run, say: Translator) -> Toned:
    counts = run.summary
    text = say("closing_count", total=len(run), **counts)
    if run.other_files:
        text += say("other_files", count=run.other_files)
    return Toned(text, "error" if counts["errors"] else "fail" if counts["failed"] else "pass")


def _case(outcome: Outcome, names: Counter[str]) -> str:
    """With its place where that is needed to find it: if it does not pass, or shares its name."""
    source, row = outcome.input("source") or "", outcome.input("row")
    file = source if names[outcome.name] > 1 else os.path.basename(source)
    if os.path.splitext(os.path.basename(source))[0] == outcome.name:
        return file
    if outcome.status == "pass" and names[outcome.name] == 1:
        return outcome.name
    return f"{outcome.name} ({file}:{row})" if row else f"{outcome.name} ({file})"


def _findings(outcome: Outcome, say: Translator) -> tuple[str, str, str]:
    if outcome.problems:
        return "-", say("bad_input"), "-"
    check = outcome.governing_check
    cause = say(f"mode_{outcome.governing_mode}") if check == "fatigue" else wording.check_name(check, say)
    if outcome.warnings:
        cause += say("with_warnings")
    life = outcome.figure("design_life")
    shown = wording.life(life, outcome, say, unit=True, short=True)
    return wording.utilisation(outcome.utilisation, say), cause, shown


def _notices(run: Run, say: Translator) -> list[Block]:
    """Each kind once, with how many cases have it and the first of them."""
    counts: dict[str, int] = {}
    first: dict[str, tuple[Flag, int, str]] = {}
    for part in run.parts:
        flags = part.solution.flags if part.solution else []
        for code in dict.fromkeys(flag.code for flag in flags):
            alike = [flag for flag in flags if flag.code == code]
            counts[code] = counts.get(code, 0) + int(np.any([flag.rows for flag in alike], axis=0).sum())
            index = int(alike[0].rows.argmax())
            first.setdefault(code, (alike[0], index, Outcome(part, int(part.valid_rows[index])).name))
    warnings, notes = [], []
    for code, (flag, index, name) in first.items():
        text = say.render(flag.at(index))
        if flag.warns:
            others = counts[code] - 1
            warnings.append(
                Toned(
                    say("warned_many" if others else "warned_one", name=name, count=others, text=text),
                    "warning",
                )
            )
        else:
            notes.append(text)
    return [Block(say("title_warnings"), items=warnings), Block(say("title_notes"), items=notes)]


def error_block(run: Run, say: Translator, *, most: int) -> Block:
    bad = run.outcomes(np.flatnonzero(run.status == STATUSES.index("error"))[: most or None])
    lines = dict.fromkeys(problem.describe(say) for outcome in bad for problem in outcome.problems)
    return Block(say("title_errors"), items=list(lines))
