"""What a load history needs of a failure mode: curves from wheel force and wetness to log N."""

from typing import NamedTuple, Protocol, TypeAlias, cast

from bridgedeck.solver.columns import Array

LEVELS = ("mean", "design")

Wet: TypeAlias = bool | Array


class Curve(Protocol):
    def log_life(self, force: Array, wet: Wet) -> Array: ...

    def limit(self, wet: Wet) -> Array:
        """The lightest wheel that fails at once."""


class WearingCurve(Curve, Protocol):
    def capacity(self, wet: Wet) -> Array:
        """2·V_bc, which S is measured against."""


class ModeCurves(NamedTuple):
    today: Curve
    sound: Curve | None  # what past traffic acted on, where that differs
    wears: bool = False  # its capacity falls as its life is spent
    feels_water: bool = True
    by_miner: bool = False  # even if it wears, steps add by Miner's rule and not by the residual capacity

    @property
    def past(self) -> Curve:
        return self.sound or self.today

    @property
    def stepwise(self) -> bool:
        return self.wears and not self.by_miner

    def capacity(self, wet: Wet, *, as_built: bool = False) -> Array:
        """Of a mode that wears."""
        return cast(WearingCurve, self.past if as_built else self.today).capacity(wet)


CurvesByMode: TypeAlias = dict[str, ModeCurves]
