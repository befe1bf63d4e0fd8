"""Gotoh et al. on prestressed slabs (Takeda 2021, eq. 4.3 and 4.4). Not checked against a printed figure."""

from bridgedeck.formulas._arrays import Floats, Values, floats, formula, power_law_log_life

__all__ = ["capacity", "log_life"]


@formula()
def capacity(
    *,
    shear_strength: Values,
    tensile_strength: Values,
    tendon_spacing: Values,
    tendon_diameter: Values,
    neutral_axis: Values,
    tendon_count: Values,
    cover: Values,
) -> Floats:
    """P_sx = 2·f_v·(s_p + φ_p)·x + f_t·n_pd·(s_p + φ_p)·C_pd."""
    width = tendon_spacing + tendon_diameter
    return floats(2 * shear_strength * width * neutral_axis + tensile_strength * tendon_count * width * cover)


@formula()
def log_life(*, ratio: Values) -> Floats:
    """log N at P/P_sx."""
    return power_law_log_life(ratio, 5.65, 0.13455)
