"""How to read a file of measured axles."""

from typing import Annotated

from bridgedeck.case.kinds import Choice, Either, Text
from bridgedeck.case.model_base import Model, default, required
from bridgedeck.case.units import FORCE


class AxleFile(Model):
    file: Annotated[str, Text()] = required("A CSV or XLSX file of measured axles")
    columns: Annotated[str | list[str], Either(Text(), items=list[Annotated[str, Text()]])] = required(
        "Header of the axle loads; a pattern with * or a list for one row a vehicle"
    )
    unit: Annotated[str | None, Choice(*FORCE.units)] = default(
        None, "Unit of the axle loads; by default the one in their headers, else kN"
    )
    counts: Annotated[str | None, Text()] = default(
        None, "Header of the column that says how often a row occurs"
    )
    sheet: Annotated[str | None, Text()] = default(None, "The sheet of a workbook")
