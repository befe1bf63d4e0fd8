"""Why a case lies beyond the methods."""

from collections.abc import Iterator

from bridgedeck.report.blocks import Block
from bridgedeck.report.sheet.chapter import Chapter, Page


def chapters(page: Page) -> Iterator[Chapter]:
    return limit_chapters(page, "scope", "ours")


def limit_chapters(page: Page, name: str, source: str) -> Iterator[Chapter]:
    """Of a check made of several limits, if the case has it."""
    if check := page.case.checks.get(name):
        chapter = Chapter(page.say(f"chapter_{name}"), page.say, {"u": check.utilisation}, source)
        chapter.table(Block(items=[page.say.render(cause) for cause in check.causes]))
        chapter.add("u", title="worst_ratio")
        yield chapter
