"""What was read, as the dicts of the JSON format."""

from bridgedeck.case.readings import LeftOut, TableReading
from bridgedeck.case.spectra import Survey
from bridgedeck.results.reading_types import LeftOutDict, SurveyDict, TableDict, UnitDict


def _units(reading: TableReading) -> list[UnitDict]:
    return [{"column": column, "unit": unit, "origin": origin} for column, unit, origin in reading.units]


def _counted(kinds: dict[str, LeftOut]) -> dict[str, LeftOutDict]:
    return {kind: {"rows": rows, "first_line": line} for kind, (rows, line) in kinds.items()}


def table_document(reading: TableReading) -> TableDict:
    return {
        "file": reading.file,
        "units": _units(reading),
        "rows_left_out": reading.aside_count,
        "left_out": [{"kind": kind, "line": line, "text": text} for kind, line, text in reading.asides],
        "empty_rows": reading.empty_count,
        "empty_cells": _counted(reading.empty_cells),
    }


def survey_document(survey: Survey) -> SurveyDict:
    return {
        "file": survey.file,
        "vehicles": survey.vehicles,
        "axles": survey.axles,
        "heaviest_line": survey.heaviest_line,
        "left_out": _counted(survey.left_out),
        "cars": survey.cars,
        "shares": survey.shares,
        "units": _units(survey.reading),
    }
