"""Results as the nested dicts of the JSON format."""

import math
from typing import Any

from bridgedeck._version import __version__
from bridgedeck.solver.outcome import Outcome
from bridgedeck.solver.run import Run
from bridgedeck.spec.drafts import SPECTRUM
from bridgedeck.texts import Message, Translator

RESULT_FORMAT = 1


def finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


def envelope(run: Run | None = None) -> dict[str, Any]:
    head: dict[str, Any] = {"format": RESULT_FORMAT, "version": __version__}
    return head if run is None else head | {"summary": run.summary, "other_files": run.other_files}


def notices(messages: list[Message], say: Translator) -> list[dict[str, Any]]:
    return [{"code": m.code, "message": say.render(m), "values": dict(m.values)} for m in messages]


def identity(outcome: Outcome) -> dict[str, Any]:
    line, row = outcome.input("line"), outcome.input("row")
    return {
        "name": outcome.name,
        "source": outcome.input("source"),
        "line": line and int(line),
        "row": row and int(row),
        "labels": outcome.labels,
        "status": outcome.status,
    }


def remarks(outcome: Outcome, say: Translator) -> dict[str, Any]:
    return {
        "warnings": notices(outcome.warnings, say),
        "notes": notices(outcome.notes, say),
        "errors": [problem.to_dict(say) for problem in outcome.problems],
    }


def document(outcome: Outcome, say: Translator) -> dict[str, Any]:
    return identity(outcome) | ({} if outcome.problems else _findings(outcome)) | remarks(outcome, say)


def _findings(outcome: Outcome) -> dict[str, Any]:
    nested: dict[str, Any] = {}
    for path, value in outcome.figures.items():
        *parents, key = path.split(".")
        if parents[:1] == ["modes"] or (parents == ["capacities"] and math.isnan(value)):
            continue
        holder = nested
        for parent in parents:
            holder = holder.setdefault(parent, {})
        holder[key] = finite(value)
    steps, traffic = nested.pop("steps", None), nested.pop("traffic", None)
    findings = {
        "utilisation": finite(outcome.utilisation),
        "governing_check": outcome.governing_check,
        "governing_mode": outcome.governing_mode,
        "life_unit": outcome.life_unit,
        **dict(sorted(nested.items())),
        "modes": {
            name: {"basis": basis, "mean_life": finite(mean), "design_life": finite(design)}
            for name, (basis, mean, design) in outcome.modes.items()
        },
        "checks": {
            name: {key: value for key, value in check._asdict().items() if value is not None}
            | {"utilisation": finite(check.utilisation)}
            for name, check in outcome.checks.items()
        },
    }
    if outcome.load_kind == "traffic":
        findings["traffic"] = traffic | _survey(outcome)
    else:
        findings["steps"] = steps
    if by_loss := outcome.capacity_by_loss:
        findings["capacity_by_loss"] = by_loss
    return findings


def _survey(outcome: Outcome) -> dict[str, Any]:
    survey = outcome.input(SPECTRUM).survey
    if not survey:
        return {}
    left_out = {kind: entry._asdict() for kind, entry in survey.left_out.items()}
    return {"survey": survey._asdict() | {"left_out": left_out}}
