"""The part of the JSON result that says what was read."""

from typing import Annotated

from typing_extensions import TypedDict  # pydantic cannot read that of `typing` before Python 3.12

from bridgedeck.results.about import About


class LeftOutDict(TypedDict):
    rows: Annotated[int, About("How many rows")]
    first_line: Annotated[int, About("The line of the first")]


class SurveyDict(TypedDict):
    file: Annotated[str, About("Its path")]
    vehicles: Annotated[float | None, About("Vehicles read; null unless a row is a vehicle")]
    axles: Annotated[float, About("Axles read")]
    heaviest_line: Annotated[int, About("The line of the heaviest axle")]
    left_out: Annotated[
        dict[str, LeftOutDict], About("Rows left out: unreadable, negative, no_axles or zero_count")
    ]
