"""A calculation sheet read back as a person would read it."""

import html
import re
from typing import NamedTuple

from tests.support import run_cli, write


class Table(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[str]]

    def column(self, heading):
        return [row[self.header.index(heading)] for row in self.rows]


def sheet_of(folder, sources, *options):
    paths = [write(folder / f"{number}.yaml", source) for number, source in enumerate(sources)]
    run_cli("report", *paths, "-o", folder / "en.html", "--plots", folder / "plots", *options)
    return (folder / "en.html").read_text(encoding="utf-8")


def articles(page):
    return page.split("<article ")[1:]


def words(markup):
    """With ^ before an exponent."""
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup.replace("<sup>", "^"))).split())


def number(text):
    return float(text.replace(",", "").replace("−", "-").replace("×10^", "e").replace("∞", "inf"))


def tables(markup, title=""):
    found = []
    for heading, body in re.findall(r"<h4>([^\n]*?)</h4>\s*<table>(.*?)</table>", markup, re.DOTALL):
        rows = [re.findall("<td[^>]*>(.*?)</td>", row) for row in body.splitlines() if "<td" in row]
        header = re.findall("<th [^>]*>(.*?)</th>", body)
        found.append(Table(words(heading), [*map(words, header)], [[*map(words, row)] for row in rows]))
    return [table for table in found if title in table.title]


def chapter(markup, title):
    [found] = [part for part in re.split("(?=<h[23] )", markup) if title in part.partition("\n")[0]]
    return found


def results(markup, title):
    """Of the formulas whose title starts so."""
    pattern = rf'<span>{re.escape(title)}[^<]*</span><cite>.*?<span class="result">(.*?)</span>'
    return [number(words(result)) for result in re.findall(pattern, markup, re.DOTALL)]
