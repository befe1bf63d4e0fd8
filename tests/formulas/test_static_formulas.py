"""Against published examples, independent libraries and hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import mc2010 as peer

from bridgedeck.formulas import aci318, classical, en1992, gotoh, hosaka, jra, jsce, matsui, mc2010

INCH, PSI, KIP = 25.4, 0.00689475729, 4448.2216


def test_jsce_beam_shear_matches_a_published_example():
    found = jsce.beam_shear(
        strength=24, width=1000, depth=504.5, ratio=1435 / 504_500, gamma_c=1.3, gamma_b=1.3
    )
    assert found.value == approx(160_100, abs=50)  # printed 160.3


def test_jsce_punching_strength_is_capped():
    assert jsce.punching(strength=60, depth=150, ratio=0.01, perimeter=1400).shear_strength == 1.2


def test_eurocode_matches_a_published_example():
    ratios = {"main_ratio": 0.004955, "distribution_ratio": 0.004955}
    found = en1992.punching(strength=30, depth=218, perimeter=2400, gamma_c=1.5, **ratios)
    assert found.shear_strength == approx(0.5777, abs=5e-5)
    assert found.control_perimeter == approx(5139.5, abs=0.05)
    assert found.value == approx(0.5777 * 5139.5 * 218, rel=1e-4)


# Recorded from Blueprints 0.8.0, formulas 6.47 and 6.3N. The last two reach v_min and the cap on ρ.
BLUEPRINTS = [
    (26.9, 153, 0.008275, 0.002893, 1.0, 0.849974702),
    (30, 218, 0.0062, 0.004, 1.5, 0.578634645),
    (50, 320, 0.001, 0.0012, 1.5, 0.59297965),
    (40, 260, 0.03, 0.025, 1.5, 0.970559739),
]


@pytest.mark.parametrize(("strength", "depth", "main", "distribution", "gamma", "recorded"), BLUEPRINTS)
def test_eurocode_matches_blueprints(strength, depth, main, distribution, gamma, recorded):
    found = en1992.punching(
        strength=strength,
        depth=depth,
        main_ratio=main,
        distribution_ratio=distribution,
        perimeter=1400,
        gamma_c=gamma,
    )
    assert found.shear_strength == approx(recorded, rel=1e-8)


def test_aci_matches_a_published_example():
    found = aci318.punching(strength=3000 * PSI, depth=4.75 * INCH, width=12 * INCH, length=26 * INCH)
    assert 0.75 * found.value / KIP == approx(71.3, abs=0.05)


def test_aci_on_a_circular_plate_by_hand():
    found = aci318.punching(
        strength=3600 * PSI, depth=5 * INCH, width=8 * INCH, length=8 * INCH, circular=True
    )
    assert found.value / KIP == approx(4 * 60 * math.pi * 13 * 5 / 1000)


@pytest.mark.parametrize(
    ("strength", "depth", "moment", "radius", "aggregate"),
    [(26.9, 153, 21e3, 1250, 20), (40, 210, 180e3, 1500, 32), (30, 120, 900e3, 300, 8)],
)
def test_model_code_capacity_is_the_load_that_structuralcodes_resists(
    strength, depth, moment, radius, aggregate
):
    slab = {"strength": strength, "depth": depth, "moment": moment, "radius": radius, "aggregate": aggregate}
    force = float(mc2010.punching(**slab, yield_strength=350, perimeter=1400).value)
    acting = peer.m_ed(force, 0, 1000, True, False, False, False)
    rotation = peer.psi_punching_level_two(radius, 350, depth, 200_000, acting, moment)
    factor = peer.k_psi(peer.k_dg(aggregate), depth, rotation)
    assert force == approx(
        peer.v_rdc_punching(factor, 1400 + math.pi * depth, depth, strength, 1.0), rel=1e-9
    )


def test_matsui_shear_strength_is_held_at_its_peak():
    found = matsui.capacity(strength=np.array([50.2, 90]), thickness=200, width=500, area=1500, depth=160)
    assert found.shear_strength == approx(0.252**2 / (4 * 0.00251))


def test_formulas_without_a_positive_value_give_nan():
    assert np.isnan(classical.moe(strength=30, depth=50, perimeter=4000, plate=1000, yield_force=1e5))
    assert np.isnan(classical.yield_line(moment=1e4, side=800, span=800, plate=900))


def test_gotoh_by_hand():
    terms = {"tendon_spacing": 250, "tendon_diameter": 20, "neutral_axis": 80, "tendon_count": 2, "cover": 60}
    assert gotoh.capacity(shear_strength=6, tensile_strength=3, **terms) == 259_200 + 97_200


def test_perfobond_by_hand():
    plain = hosaka.perfobond(hole_diameter=64, plate_thickness=16, strength=30)  # X = 61.44
    assert (plain.mean, plain.design) == approx((168_667.2, 86_667.2))
    barred = hosaka.perfobond(
        hole_diameter=60, plate_thickness=16, strength=30, bar_diameter=10, bar_strength=490
    )
    assert (barred.parameter, barred.mean, barred.design) == approx((154_000, 197_200, 117_200))


def test_earlier_perfobond_formulas_by_hand():
    hole = {"hole_diameter": 40, "strength": 25}
    found = [formula(**hole) for formula in (hosaka.leonhardt, hosaka.andra, hosaka.ogata, hosaka.shintani)]
    assert found == approx([71_600, 63_200, 70_680, 82_412])
    assert hosaka.kraus(hole_diameter=70, plate_thickness=10, strength=25) == approx(119_000)


@pytest.mark.parametrize(
    ("vehicles", "thickness"), [(0, 220), (499, 220), (500, 230), (1000, 240), (2000, 250)]
)
def test_jra_thickness_of_a_3_m_continuous_slab(vehicles, thickness):
    assert (
        jra.minimum_thickness(span=3000, heavy_vehicles_per_day=vehicles, continuous=True).value == thickness
    )


def test_jra_moments_by_hand():
    found = jra.moments(span=3000, thickness=250, pavement=80, continuous=True)
    # 0.8·0.43·100·(1 + 0.5/12) + 7.925·9/10, and 0.8·0.34·100
    assert (found.main / 1e6, found.distribution / 1e6) == approx((42.9658, 27.2), abs=1e-4)
