"""From axles and years to wheels and passes."""

import numpy as np

from bridgedeck.formulas._arrays import Floats, Values, floats, formula

__all__ = ["DAYS_A_YEAR", "impact", "traffic_years", "wheel_force", "years_to_reach"]

DAYS_A_YEAR = 365


@formula()
def impact(*, span: Values) -> Floats:
    """20/(50 + L in m)."""
    return floats(20 / (50 + span / 1000))


@formula(zero=("impact",))
def wheel_force(*, axle: Values, impact: Values) -> Floats:
    return floats(axle / 2 * (1 + impact))


@formula(free=("years", "growth"))
def traffic_years(*, years: Values, growth: Values) -> Floats:
    """∫(1 + g)^t dt from today to `years` ahead, in years of today's traffic; negative for the past."""
    rate = np.log1p(growth)
    with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
        return floats(np.where(rate == 0, years, np.expm1(rate * years) / rate))


@formula(free=("amount", "growth"))
def years_to_reach(*, amount: Values, growth: Values) -> Floats:
    """The inverse of `traffic_years`; infinite where shrinking traffic never adds up to `amount`."""
    rate = np.log1p(growth)
    with np.errstate(invalid="ignore", divide="ignore"):
        return floats(np.where(rate == 0, amount, np.log1p(np.maximum(rate * amount, -1)) / rate))
