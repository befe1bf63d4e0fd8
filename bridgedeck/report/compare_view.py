"""Every method on one slab, side by side."""

from typing import Any

from bridgedeck.report import wording
from bridgedeck.report.blocks import Block, Toned
from bridgedeck.solver import documents
from bridgedeck.solver.compare import Entry, compare
from bridgedeck.solver.outcome import Outcome
from bridgedeck.solver.published import KINDS
from bridgedeck.texts import Translator
from bridgedeck.texts.figures import figures


def compare_blocks(outcome: Outcome, say: Translator) -> list[Block]:
    comparison = compare(outcome)
    footnotes: dict[str, int] = {}

    def marks(entry: Entry) -> str:
        numbers = [footnotes.setdefault(say.render(remark), len(footnotes) + 1) for remark in entry.remarks]
        text = ",".join(map(str, numbers))
        return Toned(f"! {text}", "warning") if entry.outside_range else f"  {text}"

    def shown(entry: Entry, *, life: bool) -> str:
        if entry.value is None:
            return say("not_applicable")
        return wording.life(entry.value, outcome, say) if life else figures(entry.value)

    capacities = [
        (name, shown(entry, life=False), say(f"kind_{KINDS[name]}"), say(f"source_{name}"), marks(entry))
        for name, entry in comparison.capacities.items()
    ]
    lives = [
        (name, shown(entry, life=True), say(f"curve_{name}"), marks(entry))
        for name, entry in comparison.lives.items()
    ]
    heaviest = figures(outcome.figure("heaviest_wheel_kn"))
    opening = say("compare_opening", force=heaviest, required=wording.required_life(outcome, say))
    method, source, see = say("method"), say("source"), say("see")
    return [
        Block(wording.title(outcome, say), lines=[opening]),
        Block(say("title_compare"), (method, "kN", say("kind"), source, see), capacities, "krklk"),
        Block(say(f"title_compare_{outcome.life_unit}"), (method, say("mean"), source, see), lives, "krlk"),
        Block(
            say("title_marks"), rows=[(str(number), text) for text, number in footnotes.items()], align="rl"
        ),
        Block(
            say("title_notes"),
            items=[say.render(n) for n in outcome.notes if n.code == "traffic_extrapolation"],
        ),
    ]


def compare_document(outcome: Outcome, say: Translator) -> dict[str, Any]:
    head, tail = documents.identity(outcome), documents.remarks(outcome, say)
    if outcome.problems:
        return head | tail
    capacities, lives = compare(outcome)

    def about(entry: Entry, kind: str, source: str) -> dict[str, Any]:
        return {
            "kind": kind,
            "source": say(source),
            "applies": entry.value is not None,
            "outside_range": entry.outside_range,
            "remarks": documents.notices(entry.remarks, say),
        }

    found = {
        "capacities_kn": {name: entry.value for name, entry in capacities.items()},
        "life_unit": outcome.life_unit,
        "required_life": outcome.figure("required_life"),
        "lives": {name: documents.finite(entry.value) for name, entry in lives.items()},
        "capacity_methods": {
            name: about(entry, KINDS[name], f"source_{name}") for name, entry in capacities.items()
        },
        "life_methods": {name: about(entry, "fatigue", f"curve_{name}") for name, entry in lives.items()},
    }
    return head | found | tail
