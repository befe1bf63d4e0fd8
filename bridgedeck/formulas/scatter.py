"""The scatter of the wheel-running tests about Takeda's curve, as a design factor and a probability."""

import math
from statistics import NormalDist

import numpy as np

from bridgedeck.formulas._arrays import Floats, Values, floats, formula

__all__ = ["VARIATION", "capacity_factor", "failure_probability", "normal_share", "quantile"]

VARIATION = 0.147  # 0.151/1.026, over the thesis's 71 dry tests


@formula()
def quantile(*, survival: Values) -> Floats:
    """z, the standard normal quantile."""
    distinct, position = np.unique(np.ravel(survival), return_inverse=True)
    quantiles = np.array([NormalDist().inv_cdf(share) for share in distinct.tolist()])
    return floats(quantiles[position].reshape(np.shape(survival)))


def capacity_factor(*, survival: Values) -> Floats:
    """φ: the share of the mean capacity that the share `survival` of slabs exceed."""
    return floats(1 - VARIATION * quantile(survival=survival))


@formula(zero=("utilisation",))
def failure_probability(*, utilisation: Values) -> Floats:
    """Φ((u − 1)/0.147), for the shear-compression utilisation u at φ = 1."""
    return normal_share(score=(utilisation - 1) / VARIATION)


def normal_share(*, score: Values) -> Floats:
    """Φ, the standard normal distribution."""
    tails = map(math.erfc, np.ravel(-score / math.sqrt(2)).tolist())
    return floats(np.fromiter(tails, dtype=float, count=np.size(score)).reshape(np.shape(score)) / 2)
