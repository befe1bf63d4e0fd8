"""Results for build servers: JUnit XML and GitHub annotations."""

from collections.abc import Iterator
from html import escape

from bridgedeck.report.safe_text import for_annotation, printable
from bridgedeck.report.summary_view import closing_count
from bridgedeck.report.verdict import headline, verdict_lines
from bridgedeck.results.run import Run
from bridgedeck.results.run_case import RunCase
from bridgedeck.texts import Translator


def _xml(text: str) -> str:
    return escape(printable(text)).encode("ascii", "xmlcharrefreplace").decode()


def _xml_lines(lines: list[str]) -> str:
    return "\n".join(map(_xml, lines))


def junit(run: Run, say: Translator) -> Iterator[str]:
    """One test a case."""
    counts = 'tests="{}" failures="{failed}" errors="{errors}"'.format(len(run), **run.summary)
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="bridgedeck" {counts}>\n'
    yield f'  <testsuite name="bridgedeck" {counts} skipped="0" time="0">\n'
    yield from (_test_case(case, say) for case in run)
    yield "  </testsuite>\n</testsuites>\n"


def _test_case(case: RunCase, say: Translator) -> str:
    source, line = _xml(case.input("source") or ""), case.input("line") or 1
    opening = (
        f'<testcase name="{_xml(case.name)}" classname="{source}" file="{source}" line="{line}" time="0">'
    )
    if case.problems:
        errors = [problem.describe(say) for problem in case.problems]
        body = f'<error type="input" message="{_xml(errors[0])}">{_xml_lines(errors)}</error>'
    else:
        lines = [*verdict_lines(case, say), *map(say.render, case.warnings + case.notes)]
        body = f"<system-out>{_xml_lines(lines)}</system-out>"
        if case.status == "fail":
            kind, cause = _xml(case.governing_check), _xml(headline(case, say))
            body = f'<failure type="{kind}" message="{cause}">{_xml_lines(lines)}</failure>'
    return f"    {opening}\n      {body}\n    </testcase>\n"


def annotations(run: Run, say: Translator) -> Iterator[str]:
    """Worst first, as GitHub shows only the first few."""
    for case in run.cases(run.worst_first()):
        for problem in case.problems:
            place = problem.place
            text = problem._replace(place=place._replace(file=None)).describe(say)
            yield _annotation("error", place.file, place.line, case.name, text)
        source, line = case.input("source"), case.input("line")
        if case.status == "fail":
            yield _annotation("error", source, line, case.name, " ".join(verdict_lines(case, say)))
        for warning in case.warnings:
            yield _annotation("warning", source, line, case.name, say.render(warning))
    yield closing_count(run, say) + "\n"


def _annotation(level: str, file: str | None, line: int | None, title: str, text: str) -> str:
    properties = {"file": file, "line": line or 1, "title": title}
    listed = ",".join(
        f"{key}={for_annotation(str(value), as_property=True)}" for key, value in properties.items() if value
    )
    return f"::{level} {listed}::{for_annotation(text)}\n"
