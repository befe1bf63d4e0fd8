"""Why the slab cannot take the cantilever's moment."""

from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.chapters.scope import limit_chapters


def chapters(page: Page) -> Iterator[Chapter]:
    for name in ("inside_outer_girder", "outer_bay"):
        yield from limit_chapters(page, name, "ours")
