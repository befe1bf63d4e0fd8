"""The working of a case. Each mode and check of the solver has a module of its name here."""

from importlib import import_module

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.check_table import some_checks
from bridgedeck.report.sheet.notation import Equation
from bridgedeck.solver.checks import CHECKS
from bridgedeck.solver.modes import modes_in
from bridgedeck.texts import position_of


def chapters_of(page: Page) -> list[Chapter]:
    deck, load = page.working.deck, page.case.load_kind
    covered = (mode.name for mode in modes_in(deck) if mode.covers(deck).all())
    modes = sorted(covered, key=lambda name: position_of(f"chapter_{name}"))
    history = [] if load == "constant" else [load]
    fatigue = ("section", *modes, *history, "fatigue", "power_curve")
    checks = (check.name for check in CHECKS)
    # The drawings of a whole deck come first, although it has a place among the checks.
    names = dict.fromkeys(("whole_deck", "derived_input", "measure", *fatigue, *checks, "critical_depth"))
    return [_concluded(chapter, name, page) for name in names for chapter in chapters_named(name, page)]


def chapters_named(name: str, page: Page) -> list[Chapter]:
    return list(import_module(f"{__name__}.{name}").chapters(page))


def _concluded(chapter: Chapter, home: str, page: Page) -> Chapter:
    """The JRA working ends in stresses, not in utilisations, so a table sets them against their limits."""
    if home.startswith("jra") and not any(isinstance(p, Equation) and p.outcome for p in chapter.parts):
        compared = (name for name, check in page.case.checks.items() if not check.causes)
        chapter.table(some_checks((n for n in compared if _home_of(n) == home), page.case, page.say))
    return chapter


def _home_of(check: str) -> str:
    return max((home.name for home in CHECKS if check.startswith(home.name)), key=len, default="")
