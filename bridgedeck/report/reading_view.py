"""What was read from a case's tables and axle files, and what was left out."""

from collections.abc import Iterator
from typing import Any

from bridgedeck.texts import Translator
from bridgedeck.texts.figures import exact


def survey_rows(survey: Any, heaviest: float, say: Translator) -> Iterator[tuple[str, str]]:
    read = say(
        "input_survey_vehicles" if survey.vehicles else "input_survey",
        file=survey.file,
        vehicles=exact(survey.vehicles or 0),
        axles=exact(survey.axles),
        heaviest=heaviest,
        line=str(survey.heaviest_line),
    )
    yield say("label_axles"), read
    left_out = [
        say(f"left_out_{kind}", count=entry.rows, line=str(entry.first_line))
        for kind, entry in survey.left_out.items()
    ]
    yield say("label_left_out"), say("list_separator").join(left_out) or say("none")
