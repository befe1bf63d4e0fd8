"""The methods against the published tests."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from bridgedeck.report.blocks import Block, Toned
from bridgedeck.results import documents
from bridgedeck.studies.validation.evidence import Evidence, Reproduction, Series, Statistics
from bridgedeck.texts import Translator
from bridgedeck.texts.figures import figures


def _cells(found: Statistics) -> tuple[str, ...]:
    spread = ("-" if value is None else f"{value:.3f}" for value in (found.deviation, found.variation))
    return str(found.tests), f"{found.mean:.3f}", *spread, f"{100 * (found.unsafe_share or 0):.0f} %"


def _paper(series: Series) -> str:
    paper = series.paper
    return f"{paper.mean:.3f}, {paper.deviation:.3f} ({paper.tests})" if paper else "-"


def _specimens(evidence: Evidence, series: Series) -> Iterator[tuple[str, float, float, float]]:
    columns = (evidence.dataset.specimens, series.test, series.calculated, series.ratios)
    counted = ~np.isnan(series.ratios)
    return zip(*(column[counted].tolist() for column in columns), strict=True)


def _reproduced(found: Reproduction, say: Translator) -> str:
    worst, tolerance = (
        f"{figures(100 * value, 2, trim=True)} %" if found.relative else figures(value, 2, trim=True)
        for value in (found.worst, found.tolerance)
    )
    text = say(
        "reproduced" if found.passed else "drifted",
        what=say(f"reproduction_{found.code}"),
        worst=worst,
        tolerance=tolerance,
    )
    if found.exceptions:
        text += say("known_exceptions", names=", ".join(found.exceptions))
    return text if found.passed else Toned(text, "fail")


def evidence_blocks(evidence: Evidence, say: Translator, *, details: bool) -> Iterator[Block]:
    name = evidence.dataset.name
    columns = tuple(say(f"stat_{key}") for key in ("count", "mean", "deviation", "variation", "unsafe"))
    yield Block(
        say(f"dataset_{name}"),
        (say("method"), *columns, say("stat_paper")),
        [(series.method, *_cells(series.statistics), _paper(series)) for series in evidence.series],
        "krrrrrr",
        [say(f"about_{name}")],
        [_reproduced(found, say) for found in evidence.reproductions],
    )
    by_laboratory = [
        (series.method, laboratory, *_cells(found))
        for series in evidence.series
        for laboratory, found in evidence.by_laboratory(series).items()
        if details
        or (series.method.startswith(("takeda", "printed_panel")) and "design" not in series.method)
    ]
    yield Block(
        say("title_by_laboratory"), (say("method"), say("laboratory"), *columns), by_laboratory, "klrrrrr"
    )
    for series in evidence.series if details else ():
        rows = [(specimen, *map(figures, loads)) for specimen, *loads in _specimens(evidence, series)]
        header = (say("specimen"), say("test_kn"), say("calculated_kn"), say("test_over_calculated"))
        yield Block(f"{name}: {series.method}", header, rows, "lrrr")


def counts(found: Sequence[Evidence]) -> dict[str, int]:
    cases = [entry.passed for evidence in found for entry in evidence.reproductions]
    return {"passed": sum(cases), "failed": len(cases) - sum(cases), "errors": 0}


def closing_block(found: Sequence[Evidence], say: Translator) -> Block:
    summary = counts(found)
    return Block(lines=[Toned(say("validation_count", **summary), "fail" if summary["failed"] else "pass")])


def validation_blocks(found: Sequence[Evidence], say: Translator, *, details: bool) -> Iterator[Block]:
    yield Block(lines=[say("validation_opening")])
    for evidence in found:
        yield from evidence_blocks(evidence, say, details=details)
    yield closing_block(found, say)


def _statistics(found: Statistics) -> dict[str, Any]:
    return {
        "count": found.tests,
        "mean": found.mean,
        "deviation": found.deviation,
        "variation": found.variation,
        "unsafe_share": found.unsafe_share,
    }


def evidence_document(evidence: Evidence, say: Translator, *, details: bool) -> dict[str, Any]:
    methods = {}
    for series in evidence.series:
        methods[series.method] = entry = _statistics(series.statistics)
        entry["paper"] = series.paper and _statistics(series.paper)
        if laboratories := evidence.by_laboratory(series):
            entry["by_laboratory"] = {name: _statistics(found) for name, found in laboratories.items()}
        if details:
            keys = ("name", "test_kn", "calculated_kn", "ratio")
            entry["specimens"] = [dict(zip(keys, row, strict=True)) for row in _specimens(evidence, series)]
    return {
        "name": evidence.dataset.name,
        "source": say(f"dataset_{evidence.dataset.name}"),
        "status": "fail" if counts([evidence])["failed"] else "pass",
        "rows": len(evidence.dataset.rows),
        "methods": methods,
        "reproductions": [
            found._asdict() | {"worst": documents.finite(found.worst), "passed": found.passed}
            for found in evidence.reproductions
        ],
    }
