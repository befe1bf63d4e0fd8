"""Road traffic over the years, by Miner's rule."""

from typing import NamedTuple

import numpy as np

from bridgedeck.formulas import miner, takeda, traffic
from bridgedeck.solver.columns import Array, at, log_damage, total
from bridgedeck.solver.curves import Curve, ModeCurves

_FULL_LANE = 20_000  # lorries a day
_HEAVIEST = 0.01  # "the heaviest axles" are the top classes that make up at least this share


class Heaviest(NamedTuple):
    from_axle: Array  # kN
    of_axles: Array
    of_damage: Array


class TrafficHistory(NamedTuple):
    axles: Array  # kN; this and the next two have one row a class, lightest first
    force: Array
    shares: Array
    wet: Array
    impact: Array
    axles_per_vehicle: Array
    lorries: Array  # a day in the lane, today
    yearly: Array  # axles a year, today
    age: Array
    required: Array
    growth: Array
    past_growth: Array
    past: Array  # the traffic until today, and from today on, in years of today's traffic
    future: Array
    earlier: "TrafficHistory | None" = None  # the traffic until today, where a measure has changed it since

    @property
    def heaviest(self) -> Array:
        force: Array = self.force[-1]
        return force

    @property
    def growth_horizon(self) -> Array:
        """The year in which growing traffic would fill the lane, but not before the service life ends."""
        with np.errstate(divide="ignore", invalid="ignore"):
            ahead = np.where(
                self.growth > 0, np.log(_FULL_LANE / self.lorries) / np.log1p(self.growth), np.inf
            )
        year: Array = np.maximum(self.age + ahead, self.required)
        return year

    def _class_damage(self, mode: ModeCurves, curve: Curve, scale: Array | float = 1.0) -> Array:
        """The damage of each class in a year of today's traffic, over `yearly`."""
        force = self.force * scale
        if not mode.feels_water or not self.wet.any():
            return miner.damage(log_life=curve.log_life(force, False), cycles=self.shares)
        dry, wet = (miner.damage(log_life=curve.log_life(force, state)) for state in (False, True))
        damage: Array = self.shares * (dry * (1 - self.wet) + wet * self.wet)
        return damage

    def rates(self, mode: ModeCurves, scale: Array | float = 1.0) -> tuple[Array, Array]:
        """The damage of a year of today's traffic, on the sound section and on today's."""
        today = self.yearly * total(self._class_damage(mode, mode.today, scale))
        if (mode.sound is None and self.earlier is None) or not self.past.any():
            return today, today
        earlier = self.earlier or self
        return earlier.yearly * total(earlier._class_damage(mode, mode.past, scale)), today

    def damage_so_far(self, mode: ModeCurves) -> Array:
        damage: Array = self.rates(mode)[0] * self.past
        return damage

    def excess(self, mode: ModeCurves, scale: Array | float = 1.0) -> Array:
        """Negative exactly where the life exceeds the required one."""
        before, today = self.rates(mode, scale)
        return log_damage(before * self.past + today * self.future)

    def life(self, mode: ModeCurves) -> Array:
        """In years from opening."""
        before, today = self.rates(mode)
        done = before * self.past
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            at_opening = before * (1 + self.past_growth) ** -self.age
            spent = traffic.years_to_reach(amount=1 / at_opening, growth=self.past_growth)
            ahead = traffic.years_to_reach(amount=(1 - done) / today, growth=self.growth)
        life: Array = np.where(done < 1, self.age + ahead, np.minimum(spent, self.age))
        return life

    def kept_dry(self) -> "TrafficHistory":
        """After the measure `wet: 0`."""
        return self._replace(wet=np.zeros_like(self.wet), earlier=self.earlier or self)

    def damage_through(self, mode: ModeCurves, years: Array) -> Array:
        """Miner's sum of one case at some times since opening."""
        ahead = years - self.age
        before, today = self.rates(mode)
        since_today = np.where(
            ahead < 0,
            before * traffic.traffic_years(years=ahead, growth=self.past_growth),
            today * traffic.traffic_years(years=ahead, growth=self.growth),
        )
        damage: Array = np.maximum(before * self.past + since_today, 0)
        return damage

    def highest_ratio(self, mode: ModeCurves) -> Array:
        """S of the heaviest wheel."""
        ratio: Array = self.heaviest / mode.capacity(self.wet > 0)
        return ratio

    def wet_at(self, life: Array) -> Array:
        return self.wet > 0

    def residual(self, mode: ModeCurves) -> Array:
        """The share of the capacity left today; NaN where the life is used up."""
        damage = self.damage_so_far(mode)
        share = takeda.residual_share(used=damage, ratio=self.highest_ratio(mode))
        return np.where(damage < 1, share, np.nan)

    def class_rates(self, mode: ModeCurves, *, dry_only: bool = False) -> tuple[Array, Array]:
        """As `rates`, for each class; with `dry_only`, of the dry passes alone."""

        def rate(flow: TrafficHistory, curve: Curve) -> Array:
            if dry_only:
                flow = flow._replace(wet=np.zeros_like(flow.wet), yearly=flow.yearly * (1 - flow.wet))
            damage: Array = flow.yearly * flow._class_damage(mode, curve)
            return damage

        today = rate(self, mode.today)
        return today if mode.sound is None and self.earlier is None else rate(
            self.earlier or self, mode.past
        ), today

    def damage_by_class(self, mode: ModeCurves, *, dry_only: bool = False) -> Array:
        """Over the whole service life."""
        before, today = self.class_rates(mode, dry_only=dry_only)
        damage: Array = before * self.past + today * self.future
        return damage

    def damage_sources(self, mode: ModeCurves) -> tuple[Array, Heaviest]:
        """The shares of the damage that wet passes and the heaviest axles do."""
        damage = self.damage_by_class(mode)[::-1].cumsum(axis=0)
        dry = total(self.damage_by_class(mode, dry_only=True)[::-1])
        shares = self.shares[::-1].cumsum(axis=0)
        count = np.broadcast_to((shares >= _HEAVIEST - 1e-12).argmax(axis=0), self.wet.shape)
        if self.earlier:  # a limit may have cut several classes to one load
            count = (self.axles >= at(self.axles[::-1], count)).sum(axis=0) - 1
        with np.errstate(invalid="ignore"):
            heaviest = Heaviest(
                at(self.axles[::-1], count), at(shares, count), at(damage, count) / damage[-1]
            )
            return np.clip(1 - dry / damage[-1], 0, 1), heaviest
