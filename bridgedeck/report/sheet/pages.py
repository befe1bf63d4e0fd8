"""Self-contained HTML pages, from Jinja2 templates with autoescaping."""

import re
from collections.abc import Sequence
from itertools import count
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from bridgedeck._version import __version__
from bridgedeck.report import case_view, validation_view, wording
from bridgedeck.report.input_view import input_block
from bridgedeck.report.safe_text import printable
from bridgedeck.report.sheet import study_plots
from bridgedeck.report.sheet.canvas import Picture
from bridgedeck.report.sheet.case_plots import case_pictures
from bridgedeck.report.sheet.chapter import Page
from bridgedeck.report.sheet.chapters import chapters_of
from bridgedeck.report.sheet.drawing import section_pictures
from bridgedeck.report.summary_view import error_block, summary_blocks
from bridgedeck.report.verdict import verdict_lines
from bridgedeck.results.inputs import fingerprint
from bridgedeck.results.run import Run
from bridgedeck.results.run_case import RunCase
from bridgedeck.solver import section_terms
from bridgedeck.solver.solve import work_through
from bridgedeck.studies.validation.evidence import Evidence
from bridgedeck.texts import Translator

_SWEEP_ROWS = 500


def _shown(value: Any) -> Any:
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _render(template: str, say: Translator, **values: Any) -> str:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_shown,
    )
    numbers = count(1)
    # matplotlib has escaped the text inside a picture.
    environment.filters["inline"] = lambda picture: Markup(picture.inline(f"f{next(numbers)}"))
    environment.filters["tone"] = lambda text: getattr(text, "tone", "")
    environment.globals |= {"say": say, "version": __version__}
    return environment.get_template(template).render(**values) + "\n"


def _case(case: RunCase, say: Translator) -> dict[str, Any]:
    working = work_through(case.alone_in_force())
    page = Page(case, working, say, section_terms.terms(working))
    return {
        "name": case.name,
        "place": wording.place(case, say),
        "labels": {name: value for name, value in case.labels.items() if value},
        "status": wording.status(case.status, say),
        "verdict": list(verdict_lines(case, say)),
        "inputs": input_block(case, say, every_step=True)._replace(title=""),
        "drawings": section_pictures(page),
        "chapters": chapters_of(page),
        "findings": case_view.finding_blocks(case, say),
        "plots": case_pictures(page),
        "checks": case_view.check_block(case, say)._replace(title=""),
        "notices": case_view.notice_blocks(case, say),
        "fingerprint": fingerprint(case),
    }


def calculation_sheet(run: Run, say: Translator) -> tuple[str, dict[str, str]]:
    """The page, and each picture by a file name for it."""
    cases = [_case(case, say) for case in run if not case.problems]
    summary = [*summary_blocks(run, say, most=0), error_block(run, say, most=0)] if len(run) > 1 else []
    files: dict[str, str] = {}
    for number, page in enumerate(cases, start=1):
        stem = re.sub(r"[\W_]+", "-", page["name"]).strip("-")[:40]
        inner = [part for chapter in page["chapters"] for part in chapter.parts if isinstance(part, Picture)]
        pictures: list[Picture] = [*page["drawings"], *inner, *page["plots"]]
        files |= {
            f"{number:02}-{stem}-{picture.name}.svg".replace("--", "-"): picture.svg for picture in pictures
        }
    title = cases[0]["name"] if len(run) == 1 else say("sheet_summary")
    return _render("sheet.html", say, title=title, cases=cases, summary=summary), files


def sweep_page(run: Run, say: Translator) -> str:
    blocks = [*summary_blocks(run, say, most=_SWEEP_ROWS, grid=True), error_block(run, say, most=_SWEEP_ROWS)]
    title = say("sheet_sweep", file=next(iter(run)).input("source"))
    parts = [{"title": "", "pictures": study_plots.sweep_pictures(run, say), "blocks": blocks}]
    return _render("study.html", say, title=title, opening=[], parts=parts)


def validation_page(found: Sequence[Evidence], say: Translator, *, details: bool) -> str:
    parts = []
    for evidence in found:
        first, *blocks = validation_view.evidence_blocks(evidence, say, details=details)
        pictures = study_plots.evidence_pictures(evidence, say)
        parts.append(
            {"title": first.title, "pictures": pictures, "blocks": [first._replace(title=""), *blocks]}
        )
    opening = [say("validation_opening"), *validation_view.closing_block(found, say).lines]
    return _render("study.html", say, title=say("title_validation"), opening=opening, parts=parts)
