"""The working of a case. Each mode and check of the solver has a module of its name here."""

from importlib import import_module

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.solver.checks import CHECKS
from bridgedeck.solver.modes import modes_in
from bridgedeck.texts import position_of


def chapters_of(page: Page) -> list[Chapter]:
    deck, load = page.working.deck, page.case.load_kind
    covered = (mode.name for mode in modes_in(deck) if mode.covers(deck).all())
    modes = sorted(covered, key=lambda name: position_of(f"chapter_{name}"))
    history = [] if load == "constant" else [load]
    names = ("section", *modes, *history, "fatigue", *(check.name for check in CHECKS))
    return [chapter for name in names for chapter in import_module(f"{__name__}.{name}").chapters(page)]
