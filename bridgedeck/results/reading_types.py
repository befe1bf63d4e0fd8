"""The part of the JSON result that says what was read."""

from typing import Annotated, NotRequired

from typing_extensions import TypedDict  # pydantic cannot read that of `typing` before Python 3.12

from bridgedeck.results.about import About


class LeftOutDict(TypedDict):
    rows: Annotated[int, About("How many rows")]
    first_line: Annotated[int, About("The line of the first")]


class UnitDict(TypedDict):
    column: Annotated[str, About("Its header")]
    unit: Annotated[str, About("What a bare number in it is in, with any multiplier")]
    origin: Annotated[str, About("header, units_row, title, format, case or default")]


class AsideDict(TypedDict):
    kind: Annotated[str, About("total, note or units")]
    line: Annotated[int, About("Its line")]
    text: Annotated[str, About("Its first text")]


class TableDict(TypedDict):
    file: Annotated[str, About("Its path")]
    units: Annotated[list[UnitDict], About("Where the units of its columns came from")]
    rows_left_out: Annotated[int, About("Rows that are no slabs")]
    left_out: Annotated[list[AsideDict], About("The first 20 of them")]
    empty_rows: Annotated[int, About("Rows that set no field, and were checked with the case's values")]
    empty_cells: Annotated[
        dict[str, LeftOutDict], About("By header, the other rows whose empty cell kept the case's value")
    ]


class SurveyDict(TypedDict):
    file: Annotated[str, About("Its path")]
    vehicles: Annotated[float | None, About("Vehicles read; null unless a row is a vehicle")]
    axles: Annotated[float, About("Axles read")]
    heaviest_line: Annotated[int, About("The line of the heaviest axle")]
    left_out: Annotated[
        dict[str, LeftOutDict],
        About(
            "Rows left out: cars, filtered, no_axles, note, total or zero_count. "
            "Of rows that are unreadable or negative, only that value is left out"
        ),
    ]
    cars: NotRequired[Annotated[float, About("Vehicles left out as lighter than lightest_vehicle")]]
    shares: NotRequired[Annotated[bool, About("The counts are shares, so axles is their sum and no count")]]
    units: NotRequired[Annotated[list[UnitDict], About("Where the unit of the loads came from")]]
