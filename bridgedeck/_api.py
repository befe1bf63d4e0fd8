"""The Python interface: `check`, `check_many` and their results."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, overload

from bridgedeck.case.models import Case
from bridgedeck.case.problems import InputError, Place, Problem, Refusal
from bridgedeck.readers.encoding import known_encoding
from bridgedeck.readers.files import ReadOptions
from bridgedeck.readers.sources import Reader, Source
from bridgedeck.results import documents
from bridgedeck.results.records import Records
from bridgedeck.results.run import Run
from bridgedeck.results.run_case import RunCase
from bridgedeck.texts import Language, Translator, message

__all__ = ["Case", "InputError", "Result", "Results", "check", "check_many"]


class Result:
    """One case's result. Attributes follow the JSON format, and are None or empty for a case with errors."""

    def __init__(self, case: RunCase, say: Translator) -> None:
        self._case, self._say = case, say

    @cached_property
    def _document(self) -> dict[str, Any]:
        return self.to_dict()

    def to_dict(self) -> dict[str, Any]:
        """As in the `results` list of the JSON format."""
        return documents.document(self._case, self._say)

    @property
    def name(self) -> str:
        return self._case.name

    @property
    def source(self) -> str | None:
        return self._document.get("source")

    @property
    def status(self) -> str:
        """`pass`, `fail` or `error`."""
        return self._case.status

    @property
    def passed(self) -> bool:
        return self.status == "pass"

    @property
    def governing_mode(self) -> str | None:
        return self._document.get("governing_mode")

    @property
    def governing_check(self) -> str | None:
        return self._document.get("governing_check")

    @property
    def utilisation(self) -> float | None:
        """Of the worst check; infinite where that has no capacity at all."""
        return None if self._case.problems else self._case.utilisation

    @property
    def failure_probability(self) -> float | None:
        return self._document.get("failure_probability")

    @property
    def life_unit(self) -> str | None:
        return self._document.get("life_unit")

    @property
    def required_life(self) -> float | None:
        return self._document.get("required_life")

    @property
    def mean_life(self) -> float | None:
        """The shortest over the modes; None if no mode ever fails."""
        return self._document.get("mean_life")

    @property
    def design_life(self) -> float | None:
        return self._document.get("design_life")

    @property
    def capacities(self) -> dict[str, float]:
        return dict(self._document.get("capacities", {}))

    @property
    def modes(self) -> dict[str, dict[str, Any]]:
        return dict(self.to_dict().get("modes", {}))

    @property
    def checks(self) -> dict[str, dict[str, Any]]:
        return dict(self.to_dict().get("checks", {}))

    @property
    def labels(self) -> dict[str, Any]:
        return self._case.labels

    @property
    def warnings(self) -> list[dict[str, Any]]:
        return list(self.to_dict()["warnings"])

    @property
    def errors(self) -> list[dict[str, Any]]:
        return list(self.to_dict()["errors"])

    def __bool__(self) -> bool:
        # Otherwise `if bridgedeck.check(...)` would pass every slab.
        return self.passed

    def __repr__(self) -> str:
        return f"<Result {self.name!r}: {self.status}, utilisation {self.utilisation}>"


class Results(Sequence[Result]):
    """The results of many cases, in the order given."""

    def __init__(self, run: Run, say: Translator) -> None:
        self._run, self._say = run, say

    def __len__(self) -> int:
        return len(self._run)

    def __iter__(self) -> Iterator[Result]:
        return (Result(case, self._say) for case in self._run)

    @overload
    def __getitem__(self, index: int) -> Result: ...

    @overload
    def __getitem__(self, index: slice) -> list[Result]: ...

    def __getitem__(self, index: int | slice) -> Result | list[Result]:
        chosen = [Result(case, self._say) for case in self._run.cases(self._run.order[index].ravel())]
        return chosen if isinstance(index, slice) else chosen[0]

    @property
    def passed(self) -> bool:
        """Whether there was a case, and every case passed."""
        return 0 < len(self) == self.summary["passed"]

    @property
    def summary(self) -> dict[str, int]:
        """The counts `passed`, `failed` and `errors`."""
        return self._run.summary

    def to_dict(self) -> dict[str, Any]:
        """What `check --format json` prints."""
        results = [documents.document(case, self._say) for case in self._run]
        return documents.envelope(self._run) | {"results": results}

    def to_records(self) -> list[dict[str, Any]]:
        """One flat dict a case, with the columns of the CSV format: ready for `pandas.DataFrame`."""
        records = Records(self._run, self._say)
        return [dict(zip(records.header, row, strict=True)) for row in records.rows()]

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return "<Results: {passed} passed, {failed} failed, {errors} with errors>".format_map(self.summary)


def check_many(
    sources: Iterable[Source] | Source,
    *,
    strict: bool = False,
    lang: Language = "en",
    encoding: str | None = None,
    sheet: str | None = None,
) -> Results:
    """Check files, folders, wildcards, inventories, dicts and Cases. A bad case has the status `error`."""
    say = Translator(lang)
    try:
        reader = Reader(ReadOptions(encoding and known_encoding(encoding), sheet))
    except Refusal as refusal:
        raise InputError([Problem(Place(), "encoding", refusal.message)], lang) from None
    listed = [sources] if isinstance(sources, str | os.PathLike | Mapping | Case) else sources
    run = Run(reader.chunks(listed), strict=strict)
    run.other_files, run.other_tables = reader.other_files, reader.other_tables
    return Results(run, say)


def check(
    source: Source, *, strict: bool = False, lang: Language = "en", encoding: str | None = None
) -> Result:
    """Check one case: a path, a dict or a Case. Bad input raises InputError."""
    results = check_many([source], strict=strict, lang=lang, encoding=encoding)
    if len(results) != 1:
        place = Place(None if isinstance(source, Mapping | Case) else os.fspath(source))
        raise InputError([Problem(place, None, message("several_cases", count=len(results)))], lang)
    result = results[0]
    if result._case.problems:
        raise InputError(result._case.problems, lang)
    return result
