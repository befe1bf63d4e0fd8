"""JRA and AASHTO rules against the design calculations that they were taken from, and by hand."""

import pytest
from pytest import approx

from bridgedeck.formulas import aashto, cantilever, jra

INCH, FOOT, KIP = 25.4, 304.8, 4448.2216152605
KSI = KIP / INCH**2
KIP_FOOT_PER_FOOT = KIP * 1000  # N·mm per metre
SQUARE_INCH_PER_FOOT = INCH**2 * 1000 / FOOT
MATERIALS = {"strength": 4.5 * KSI, "yield_strength": 60 * KSI}


def test_jra_moments_match_the_design_calculation_of_2023():
    assert jra.moments(span=4512, thickness=250, pavement=80).distribution / 1e6 == approx(49.12, abs=0.005)
    assert jra.cantilever_moments(lever=1004).main / 1e6 == approx(64.56, abs=0.005)


def test_jra_wheel_that_does_not_reach_the_cantilever_bends_nothing():
    assert jra.cantilever_moments(lever=jra.cantilever_lever(clear_length=200)) == (0, 0)


@pytest.mark.parametrize(("girders", "dead"), [(3, 7.925 * 9 / 8), (4, 7.925 * 9 / 10)])
def test_jra_moment_over_the_girders_by_hand(girders, dead):
    found = jra.girder_moments(span=3000, thickness=250, pavement=80, girders=girders)
    assert found.value / 1e6 == approx(0.8 * 43 * (1 + 0.5 / 12) + dead)


@pytest.mark.parametrize(("lever", "basic"), [(0, 160), (100, 188), (250, 230), (1000, 290)])
def test_jra_cantilever_thickness_by_hand(lever, basic):
    found = jra.cantilever_thickness(lever=lever, heavy_vehicles_per_day=600, k2=1.1)
    assert found.value == approx(1.15 * 1.1 * basic)


def test_jra_k2_and_composite_action_by_hand():
    assert jra.minimum_thickness(span=3000, heavy_vehicles_per_day=0, k2=1.2).value == approx(1.1 * 1.2 * 230)
    assert jra.concrete_limit(strength=28, composite=True) == 8
    assert jra.concrete_limit(strength=40, composite=True) == 10


def test_dead_moment_of_a_tapered_cantilever_by_hand():
    found = cantilever.dead_moment(
        reach=1100,
        thickness=310,
        edge_thickness=250,
        barrier_width=450,
        barrier_weight=9,
        barrier_centroid=200,
        pavement=80,
        concrete_weight=24.5e-6,
        pavement_weight=22.5e-6,
    )
    rectangle, triangle = 24.5 * 0.25 * 1.1 * 1.1 / 2, 24.5 * 0.06 * 1.1 / 2 * 1.1 / 3
    parts = [rectangle + triangle, 9 * 0.9, 1.8 * 0.65 * 0.65 / 2]
    assert [part / 1e6 for part in found] == approx([*parts, sum(parts)])


@pytest.mark.parametrize(("spacing", "depth", "printed"), [(6, 6.6875, 17.53), (5, 5.6875, 17.41)])
def test_aashto_resistance_matches_the_state_example(spacing, depth, printed):
    area = 0.31 * 12 / spacing * SQUARE_INCH_PER_FOOT
    found = aashto.resistance(area=area, depth=depth * INCH, **MATERIALS)
    assert found.value / KIP_FOOT_PER_FOOT == approx(printed, rel=0.001)
    assert found.factor == 0.9


def test_aashto_steel_beyond_the_balanced_amount_adds_nothing():
    # c = 6·0.003/(0.003 + 60/29000) = 3.551 in, a = 0.825·c = 2.930 in, and φ = 0.7534 at that strain.
    by_hand = 0.75345 * 0.85 * 4.5 * 12 * 2.9296 * (6 - 2.9296 / 2) / 12
    for square_inches in (2.5, 5):
        found = aashto.resistance(area=square_inches * SQUARE_INCH_PER_FOOT, depth=6 * INCH, **MATERIALS)
        assert found.value / KIP_FOOT_PER_FOOT == approx(by_hand, rel=1e-4)


@pytest.mark.parametrize(("live", "demand"), [(1, 1.33 * 1.75), (3, 5.82), (4, 7)])
def test_aashto_minimum_steel_raises_a_small_moment_toward_the_state_examples_cracking_moment(live, demand):
    loads = {"structure": 0, "surfacing": 0, "live": live * KIP_FOOT_PER_FOOT}
    found = aashto.demand(**loads, strength=4.5 * KSI, thickness=8 * INCH)
    assert found.cracking / KIP_FOOT_PER_FOOT == approx(5.82, abs=0.005)
    assert found.value / KIP_FOOT_PER_FOOT == approx(demand, abs=0.005)


@pytest.mark.parametrize(("exposure", "spacing", "limit"), [(2, 9, 23.62), (1, 9, 31.49), (1, 5, 36)])
def test_aashto_crack_limit_by_hand(exposure, spacing, limit):
    # d_c = 2.5 in and β_s = 1 + 2.5/(0.7·6.08) = 1.5874
    bars = {"area": 1000, "spacing": spacing * INCH, "depth": 6.08 * INCH, "thickness": 8.58 * INCH}
    found = aashto.crack_control(moment=1e7, **bars, **MATERIALS, exposure=exposure)
    assert found.limit / KSI == approx(limit, abs=0.01)


def test_aashto_distribution_steel():
    main = 0.62 * SQUARE_INCH_PER_FOOT
    example = aashto.distribution_steel(spacing=11 * FOOT, offset=24 * INCH, main_area=main)
    assert example.value / SQUARE_INCH_PER_FOOT == approx(0.415, abs=0.0005)
    assert aashto.distribution_steel(spacing=15 * FOOT, offset=3.6 * INCH, main_area=main).share == approx(
        2.2 / 14.4**0.5
    )


@pytest.mark.parametrize(("inches", "ksi", "area"), [(8, 60, 0.11), (12, 60, 0.13), (39, 40, 0.60)])
def test_aashto_shrinkage_steel_by_hand(inches, ksi, area):
    found = aashto.shrinkage_steel(thickness=inches * INCH, yield_strength=ksi * KSI)
    assert found / SQUARE_INCH_PER_FOOT == approx(area)


def test_aashto_tension_that_yields_the_bars_leaves_no_resistance():
    section = {"area": 1000, "depth": 250, "thickness": 300, **MATERIALS}
    bars_yield = 1000 * 60 * KSI
    assert aashto.collision_resistance(**section, tension=0.99 * bars_yield).value > 0
    assert aashto.collision_resistance(**section, tension=1.01 * bars_yield).value == 0


def test_aashto_collision_spreads_at_30_degrees():
    assert aashto.collision_spread(length=3000, distance=866.0254) == approx(0.75)
