"""The results of a run, held as columns beside the cases that they came from."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from bridgedeck.solver.columns import Array
from bridgedeck.solver.modes import MODES, SCATTERED
from bridgedeck.solver.solve import Solution, solve
from bridgedeck.spec.batch import LABEL, Batch, Chunk
from bridgedeck.spec.problems import Problem
from bridgedeck.texts import Message

STATUSES = ("pass", "fail", "error")


class Solved:
    """One chunk. `solution` covers its valid rows only, and is None if there are none."""

    def __init__(self, chunk: Chunk, *, strict: bool = False) -> None:
        self.batch, self.problems = chunk
        valid = np.ones(self.batch.size, dtype=bool)
        valid[list(self.problems)] = False
        self.valid_rows = np.flatnonzero(valid)
        self.position = np.cumsum(valid) - 1
        self.status = np.full(self.batch.size, STATUSES.index("error"), dtype=np.int8)
        self.solution: Solution | None = None
        if self.valid_rows.size:
            self.solution = solve(self.batch.take(self.valid_rows) if self.problems else self.batch)
            passed = self.solution.passed
            for flag in self.solution.flags:
                passed = passed & ~flag.rows if strict and flag.warns else passed
            self.status[valid] = ~passed

    def spread(self, column: Array, filler: Any = np.nan) -> Array:
        """A column of the solution, with `filler` in the rows that have errors."""
        if not self.problems:
            return column
        full = np.full(self.batch.size, filler, dtype=object if filler is None else None)
        full[self.valid_rows] = column
        return full

    @cached_property
    def label_names(self) -> list[str]:
        return [path.removeprefix(LABEL) for path in self.batch.columns if path.startswith(LABEL)]

    @cached_property
    def governing_check(self) -> Array:
        assert self.solution
        checks = self.solution.checks
        table = [self.solution.fatigue, *(np.where(c.applies, c.utilisation, 0) for c in checks.values())]
        names: Array = np.array(["fatigue", *checks], dtype=object)[np.argmax(table, axis=0)]
        return names


class CheckOutcome(NamedTuple):
    utilisation: float  # infinite where there is no capacity at all
    passed: bool
    demand: float | None = None
    limit: float | None = None
    unit: str | None = None


class ModeOutcome(NamedTuple):
    basis: str
    mean_life: float  # infinite where it never fails
    design_life: float


class Outcome:
    """One case of a run. Without problems it has a solution."""

    def __init__(self, solved: Solved, row: int) -> None:
        self.solved, self.row = solved, row
        self.index = int(solved.position[row])

    def input(self, path: str) -> Any:
        return self.solved.batch.value(path, self.row)

    def alone(self) -> Batch:
        return self.solved.batch.take(np.array([self.row]))

    @property
    def name(self) -> str:
        return str(self.input("name"))

    @property
    def status(self) -> str:
        return STATUSES[self.solved.status[self.row]]

    @property
    def problems(self) -> list[Problem]:
        return self.solved.problems.get(self.row, [])

    @property
    def labels(self) -> dict[str, Any]:
        return {name: self.input(LABEL + name) for name in self.solved.label_names}

    @property
    def solution(self) -> Solution:
        assert self.solved.solution and not self.problems
        return self.solved.solution

    @cached_property
    def figures(self) -> dict[str, float]:
        """By their path in the JSON result; NaN where one does not apply."""
        return {path: column.item(self.index) for path, column in self.solution.figures.items()}

    def figure(self, path: str) -> float:
        return self.figures.get(path, np.nan)

    @property
    def load_kind(self) -> str:
        if self.input("load.traffic.spectrum"):
            return "traffic"
        return "steps" if self.input("load.steps") else "constant"

    @property
    def life_unit(self) -> str:
        return "years" if self.load_kind == "traffic" else "cycles"

    @property
    def utilisation(self) -> float:
        return float(self.solution.utilisation[self.index])

    @property
    def governing_mode(self) -> str:
        return MODES[self.solution.governing_mode[self.index]]

    @property
    def governing_check(self) -> str:
        return str(self.solved.governing_check[self.index])

    @cached_property
    def modes(self) -> dict[str, ModeOutcome]:
        modes = {}
        for name in MODES:
            if name == "joint" and self.input("slab.joint.width") is None:
                continue
            mean, design = (self.figures[f"modes.{name}.{level}_life"] for level in ("mean", "design"))
            basis = "validated" if name in SCATTERED else "trial"
            if basis == "trial" and name != "rebar_yield" and self.solution.prestressed[self.index]:
                basis = "not_covered" if design == np.inf else basis
            modes[name] = ModeOutcome(basis, mean, design)
        return modes

    @cached_property
    def checks(self) -> dict[str, CheckOutcome]:
        fatigue = float(self.solution.fatigue[self.index])
        checks = {"fatigue": CheckOutcome(fatigue, fatigue < 1)}
        for name, check in self.solution.checks.items():
            if check.applies[self.index]:
                used, demand, limit = (
                    c.item(self.index) for c in (check.utilisation, check.demand, check.limit)
                )
                checks[name] = CheckOutcome(used, used <= 1, demand, limit, check.unit)
        return checks

    def _flags(self, *, warns: bool) -> list[Message]:
        flags = () if self.problems else self.solution.flags
        return [flag.at(self.index) for flag in flags if flag.warns == warns and flag.rows[self.index]]

    @property
    def warnings(self) -> list[Message]:
        return self._flags(warns=True)

    @property
    def notes(self) -> list[Message]:
        return self._flags(warns=False)

    @property
    def capacity_by_loss(self) -> list[dict[str, float]]:
        rows = ({key: c.item(self.index) for key, c in row.items()} for row in self.solution.by_loss)
        return [row for row in rows if not np.isnan(row["punching_kn"])]


class Run:
    """Every case of a run, in the order given."""

    def __init__(self, chunks: Iterable[Chunk], *, strict: bool = False) -> None:
        self.parts = [Solved(chunk, strict=strict) for chunk in chunks]
        self._starts = np.cumsum([0, *(part.batch.size for part in self.parts)])
        self.status = np.concatenate([np.zeros(0, dtype=np.int8), *(part.status for part in self.parts)])
        self.order: Array = np.arange(len(self.status))  # in which outputs list the cases
        self.other_files = 0  # YAML files in folders that were not cases

    def __len__(self) -> int:
        return len(self.status)

    def __iter__(self) -> Iterator[Outcome]:
        return self.outcomes(self.order)

    def locate(self, positions: Array) -> tuple[Array, Array]:
        """The part and the row of some cases."""
        parts = np.searchsorted(self._starts, positions, side="right") - 1
        return parts, positions - self._starts[parts]

    def outcomes(self, positions: Array) -> Iterator[Outcome]:
        for part, row in zip(*self.locate(positions), strict=True):
            yield Outcome(self.parts[part], int(row))

    def label_columns(self) -> dict[str, Array]:
        """Of a sweep, whose parts all have the same labels."""
        names = self.parts[0].label_names
        return {name: np.concatenate([part.batch[LABEL + name] for part in self.parts]) for name in names}

    @property
    def summary(self) -> dict[str, int]:
        return dict(
            zip(("passed", "failed", "errors"), np.bincount(self.status, minlength=3).tolist(), strict=True)
        )

    def worst_first(self) -> Array:
        """Errors, then failures, then passes, each by falling utilisation."""
        used = [p.spread(p.solution.utilisation, 0.0) if p.solution else p.status * 0.0 for p in self.parts]
        return np.lexsort((-np.concatenate([np.zeros(0), *used]), -self.status))
