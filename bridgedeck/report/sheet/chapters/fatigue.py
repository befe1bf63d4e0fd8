"""The working of the fatigue check."""

import math
from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.solver import fatigue


def chapters(page: Page) -> Iterator[Chapter]:
    say = page.say
    chapter = Chapter(say("chapter_fatigue"), say, fatigue.terms(page.working), "ours")
    if 0 < chapter["u"] < math.inf:
        chapter.add("scale")
        chapter.add("u", "1 / {scale}")
    else:
        chapter.add("u")
    if 0 < chapter["u1"] < math.inf:
        chapter.add("u1")
        on_power = page.case.input("criteria.sn_curve") == "power"
        chapter.add("P_f", "Φ(ln({u1}) / 0.14)" if on_power else "Φ(({u1} − 1) / 0.147)")
    yield chapter
