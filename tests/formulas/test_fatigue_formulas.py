"""Against the figures that Takeda (2021) prints, and hand calculations."""

import numpy as np
import pytest
from pytest import approx

from bridgedeck.formulas import gotoh, jsce, matsui, miner, scatter, section, takeda, traffic

RC39_9 = {
    "strength": 26.9,
    "width": 492,
    "depth": 160,
    "main_ratio": 1324 / 160_000,
    "distribution_ratio": 422.33 / 146_000,
}


def test_capacity_of_rc39_9_is_the_printed_216_dry_and_149_wet():
    assert takeda.beam_width(wheel_length=200, distribution_depth=146) == 492
    assert takeda.shear_compression(**RC39_9).value == approx(215_900, abs=50)
    assert takeda.shear_compression(**RC39_9, wet=True).value == approx(149_000, abs=50)


def test_design_form_takes_no_credit_beyond_the_tests():
    heavy = RC39_9 | {"main_ratio": 0.02, "distribution_ratio": 0.03, "edge_factor": 1.5}
    held = takeda.shear_compression(**heavy, within_tests=True)
    assert (held.alpha_b, held.beta_p1, held.beta_p2) == (1, 1.33, 1.14)


@pytest.mark.parametrize(("strength", "printed"), [(42.9, 1.705), (50, 1.650)])
def test_prestress_factor_of_pc81_and_pc82(strength, printed):
    assert takeda.prestress_factor(prestress=242_000 / 250 / 180, strength=strength).value == approx(
        printed, abs=5e-4
    )


def test_prestress_factor_is_capped_at_two():
    assert takeda.prestress_factor(prestress=20, strength=30).value == 2


def test_residual_capacity_of_the_worked_example():
    life = 10 ** takeda.log_life(ratio=0.7)
    assert life == approx(183_000, abs=500)
    assert takeda.residual_share(used=100_000 / life, ratio=0.7) == approx(0.943, abs=5e-4)  # printed 94.2


def test_residual_capacity_falls_to_the_load_and_never_below():
    assert takeda.residual_share(used=np.array([0.95, 0.975, 1]), ratio=0.7) == approx([0.9, 0.8, 0.7])
    assert takeda.residual_share(used=0.9, ratio=0.96) == 0.96
    assert takeda.residual_share(used=3, ratio=1.4) == 1


def test_residual_capacity_from_stiffness():
    assert takeda.residual_from_stiffness(ratio=0.654, stiffness=0.662, final_stiffness=0.203) == approx(
        0.853, abs=5e-4
    )


def test_bilinear_curve_takes_the_longer_of_its_two_lines():
    assert takeda.log_life(ratio=np.array([0.36, 0.7, 1.2]), bilinear=True) == approx([20, 0.3 / 0.057, 0])
    assert (np.diff(takeda.log_life(ratio=np.linspace(0.5, 0.7, 200), bilinear=True)) < 0).all()


def test_yield_load_and_bar_stress_of_rc39_9():
    arm = takeda.moment_arm(span=2500, wheel_width=500)
    force = takeda.yield_capacity(
        strength=26.9, yield_strength=350, area=1324, depth=160, width=492, arm=arm
    ).value
    assert force == approx(205_000, abs=50)
    stress = takeda.bar_stress(force=np.array([200e3, 180e3]), yield_force=force, yield_strength=350)
    assert stress == approx([341, 307], abs=0.5)  # printed 340 and 307


def test_stress_block_is_capped_at_the_balanced_depth():
    found = takeda.yield_capacity(strength=15, yield_strength=400, area=9000, depth=110, width=400, arm=500)
    assert found.block == approx(0.8 * 110 * 0.0035 / 0.0055)


def test_bar_without_a_stress_range_never_breaks():
    assert jsce.bar_fatigue(stress=140, diameter=16, tensile_strength=490, minimum_stress=150).value == np.inf


def test_bar_curve_flattens_beyond_two_million_passes():
    steep = (190 * 10 ** (0.81 - 0.048) / 100) ** (1 / 0.12)
    flattened = jsce.bar_fatigue(stress=100, diameter=16, tensile_strength=490, flatten=True)
    assert 10**flattened.value == approx(steep**2 / 2e6)


def test_bar_curve_gives_a_life_for_each_switch_even_if_none_is_set():
    steep = (190 * 10 ** (0.81 - 0.048) / 100) ** (1 / 0.12)
    found = jsce.bar_fatigue(stress=100, diameter=16, tensile_strength=490, flatten=np.zeros(3, dtype=bool))
    assert (10**found.value).tolist() == approx([steep] * 3)


def test_modulus_is_interpolated_and_held():
    assert section.concrete_modulus(strength=np.array([10, 27, 45, 100])) == approx(
        [22e3, 26.5e3, 32e3, 38e3]
    )


def test_scatter_factor_and_probability():
    assert scatter.capacity_factor(survival=0.95) == approx(0.758, abs=5e-4)
    assert scatter.failure_probability(utilisation=np.array([1, 1.147])) == approx([0.5, 0.841345])


@pytest.mark.parametrize(
    ("curve", "ratio"),
    [
        (matsui.log_life, 1.52 * 1e6**-0.07835),
        (lambda ratio: matsui.log_life(ratio=ratio, wet=True), 1.23 * 1e6**-0.07835),
        (matsui.pwri_log_life, 0.957 * 1e6**-0.0545),
        (gotoh.log_life, 5.65 * 1e6**-0.13455),
        (jsce.beam_log_life, 5 / 11),
        (jsce.punching_log_life, 8 / 14),
    ],
)
def test_each_curve_inverts_its_printed_form_at_a_million_passes(curve, ratio):
    assert curve(ratio=ratio) == approx(6)


def test_miner_sum_by_hand():
    assert miner.damage_sum(log_life=np.array([3, 4, np.inf]), cycles=np.array([100, 500, 9])) == approx(0.15)


def test_growing_traffic_by_hand():
    # (1.02^30 − 1)/ln 1.02
    assert traffic.traffic_years(years=30, growth=0.02) == approx(40.9724, abs=1e-4)
    assert traffic.years_to_reach(amount=40.9724, growth=0.02) == approx(30, abs=1e-4)
    assert traffic.years_to_reach(amount=100, growth=-0.05) == np.inf


@pytest.mark.parametrize("name", RC39_9)
def test_a_negative_input_is_refused_by_name(name):
    with pytest.raises(ValueError, match=name):
        takeda.shear_compression(**RC39_9 | {name: np.array([1.0, -1.0])})


def test_floats_give_floats_and_arrays_give_arrays():
    assert isinstance(takeda.shear_compression(**RC39_9).value, float)
    both = takeda.shear_compression(**RC39_9 | {"strength": np.array([26.9, 8 * 26.9])}).value
    assert both == approx([215_900, 431_800], abs=100)
