"""The power curve: Takeda's capacity under Matsui's exponent, at a level fitted to the published tests."""

import numpy as np

from bridgedeck.formulas import scatter
from bridgedeck.formulas._arrays import Floats, Values, floats, formula

__all__ = ["DEVIATION", "EXPONENT", "LEVEL", "capacity_factor", "failure_probability", "log_life"]

LEVEL = 1.72  # S at one pass
EXPONENT = 12.76
DEVIATION = 0.14  # of ln(test/calculation), with each laboratory left out of the fit in turn


@formula(zero=("ratio",))
def log_life(*, ratio: Values) -> Floats:
    """log N at S = P/(2·V_bc), from N = max((1.72/S)^12.76, 1)."""
    with np.errstate(divide="ignore"):
        return floats(np.maximum(EXPONENT * np.log10(LEVEL / ratio), 0))


def capacity_factor(*, survival: Values) -> Floats:
    """φ = exp(−0.14·z)."""
    return floats(np.exp(-DEVIATION * scatter.quantile(survival=survival)))


@formula(zero=("utilisation",))
def failure_probability(*, utilisation: Values) -> Floats:
    """Φ(ln(u)/0.14), for the shear-compression utilisation u at φ = 1."""
    with np.errstate(divide="ignore"):
        return scatter.normal_share(score=np.log(utilisation) / DEVIATION)
