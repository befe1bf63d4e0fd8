"""The power curve, against a separate scalar calculation."""

import math
from statistics import NormalDist

import pytest
from pytest import approx

from tests.support import JOINT, MEAN, case, changed, codes, old_deck, result, steps, write

POWER = {"criteria.sn_curve": "power"}
PHI = math.exp(-0.14 * NormalDist().inv_cdf(0.95))
CAPACITY = 215.88  # kN, of the reference slab


def life(force, factor=1):
    return (1.72 * factor * CAPACITY / force) ** 12.76


@pytest.mark.parametrize(
    ("source", "mean", "design", "utilisation", "probability"),
    [
        (case(), 58_910, 3119, 1.386, 0.753),
        (old_deck(), 480.4, 196.2, 0.912, 0.0105),  # 0.010549 by hand, from the unrounded utilisation
        (old_deck({"load.wet": 0.15}), 200.9, 20.32, 1.143, 0.245),
        (old_deck({"slab.sanding_depth": 30}), 120.2, 59.08, 1.213, 0.395),
    ],
)
def test_worked_cases(source, mean, design, utilisation, probability):
    found = result(changed(source, POWER))
    assert (found["mean_life"], found["design_life"]) == approx((mean, design), rel=5e-4)
    assert found["checks"]["fatigue"]["utilisation"] == approx(utilisation, abs=5e-4)
    assert float(f"{found['failure_probability']:.3g}") == probability
    assert result(source)["power_curve"] == approx(found["power_curve"], rel=1e-9)
    assert found["power_curve"]["design_life"] == found["design_life"]


def test_steps_add_by_miners_rule_in_any_order():
    history = [(120, 200_000), (140, 50_000), (100, 1000)]
    used = sum(cycles / life(force) for force, cycles in history)
    for order in (history, [history[1], history[0], history[2]]):
        found = result(case(POWER, load=steps(*order)))
        assert found["modes"]["shear_compression"]["mean_life"] == approx(
            251_000 + (1 - used) * life(100), rel=5e-4
        )
        assert found["residual_capacity"]["mean_share"] == approx(1 - used * 2 / 19, rel=1e-4)


def test_the_design_life_is_one_pass_from_the_capacity_before_phi():
    below, above = (result(case(POWER | {"load.force": force}))["power_curve"] for force in (215.5, 216))
    assert (below["design_life"], above["design_life"]) == (approx(life(215.5, PHI), rel=5e-4), 1)
    assert above["mean_life"] == approx(life(216), rel=5e-4)
    assert result(case(POWER | {"load.cycles": 2}))["power_curve"]["utilisation"] == approx(
        157 / CAPACITY, rel=1e-4
    )


def test_at_the_mean_level_such_a_wheel_warns():
    warned = [
        "beyond_power_tests" in codes(result(case(POWER | {"load.force": force}, criteria=MEAN))["warnings"])
        for force in (215.5, 216)
    ]
    assert warned == [False, True]


def test_the_design_caps_stay():
    supported = result(case(POWER | {"slab.edges": "supported"}))["power_curve"]
    assert (supported["mean_life"], supported["design_life"]) == approx((life(157, 1.5), 3119), rel=5e-4)


def test_a_case_is_told_when_the_curve_decides():
    light, heavy = (
        result(old_deck({"slab.sanding_depth": 20})),
        result(case({"load.force": 160, "load.cycles": 100})),
    )
    assert (light["status"], codes(light["warnings"])) == ("pass", ["curve_decides"])
    assert (heavy["status"], heavy["warnings"], codes(heavy["notes"])) == ("fail", [], ["power_curve_passes"])


def test_the_power_curve_is_of_the_weaker_of_panel_and_joint():
    jointed = case({"slab.joint": JOINT | {"width": 200}})
    modes = result(changed(jointed, POWER))["modes"]
    assert modes["joint"]["mean_life"] == result(jointed)["power_curve"]["mean_life"] < life(157)


@pytest.mark.parametrize("curve", ["linear", "power"])
def test_compare_shows_both_curves_whichever_is_chosen(cli, curve):
    [found] = cli("compare", write("a.yaml", case({"criteria.sn_curve": curve})), "--format", "json").json[
        "results"
    ]
    assert (found["lives"]["takeda"], found["lives"]["power"]) == approx((60_940, 58_910), rel=5e-4)
