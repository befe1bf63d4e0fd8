"""What a load history needs of a failure mode: curves from wheel force and wetness to log N."""

from typing import NamedTuple, Protocol, TypeAlias

from bridgedeck.solver.columns import Array

LEVELS = ("mean", "design")

Wet: TypeAlias = bool | Array


class Curve(Protocol):
    def log_life(self, force: Array, wet: Wet) -> Array: ...

    def limit(self, wet: Wet) -> Array:
        """The lightest wheel that fails at once."""


class ModeCurves(NamedTuple):
    today: Curve
    sound: Curve | None  # what past traffic acted on, where that differs
    wears: bool = False  # steps wear it by the residual-capacity rule, not by Miner's
    feels_water: bool = True


CurvesByMode: TypeAlias = dict[str, ModeCurves]
