import math

import pytest
from pytest import approx

from tests.support import case, codes, old_deck, result

SHEAR = "shear_compression"


@pytest.mark.parametrize(
    ("wet", "loss", "mean", "design", "utilisation", "status"),
    [
        (0, 0, 1075, 621.2, 0.774, "pass"),
        (0.15, 0, 495.1, 16.26, 1.081, "fail"),
        (0, 30, 503.4, 68.07, 1.056, "fail"),
    ],
)
def test_the_worked_table(wet, loss, mean, design, utilisation, status):
    found = result(old_deck({"load.wet": wet, "slab.sanding_depth": loss}))
    assert (found["mean_life"], found["design_life"]) == approx((mean, design), rel=4e-4)
    assert found["checks"]["fatigue"]["utilisation"] == approx(utilisation, abs=5e-4)
    assert (found["status"], found["life_unit"], found["required_life"]) == (status, "years", 100)
    assert {"traffic_extrapolation", "flm4_no_overloads"} <= set(codes(found["notes"]))


def one_class(axle, wet=False, **traffic):
    usual = {"vehicles_per_day": 50, "axles_per_vehicle": 2, "service_life": 10, "impact": 0}
    return case(load={"wet": wet, "traffic": usual | {"spectrum": [{"axle": axle, "share": 1}]} | traffic})


@pytest.mark.parametrize(("wet", "force"), [(False, 120), (True, 70), (False, 206)])
def test_one_axle_class_agrees_with_the_same_constant_load(wet, force):
    years = result(one_class(2 * force / 1.25, wet, impact=0.25))
    passes = result(case(load={"wet": wet, "force": force, "cycles": 365_000}))
    for name, mode in passes["modes"].items():
        for life in ("mean_life", "design_life"):
            assert years["modes"][name][life] == approx(mode[life] and mode[life] / 36_500)
    assert (years["utilisation"], years["failure_probability"]) == approx(
        (passes["utilisation"], passes["failure_probability"])
    )


def test_impact_is_the_given_one_then_the_spectrums_then_by_the_span():
    assert result(old_deck())["heaviest_wheel_kn"] == 75
    assert result(old_deck({"load.traffic.impact": 0.2}))["heaviest_wheel_kn"] == approx(90)
    assert result(one_class(100, impact=None))["heaviest_wheel_kn"] == approx(50 * (1 + 20 / 52.5))


@pytest.mark.parametrize(
    ("name", "axles"), [("flm4-long", 4.15), ("flm4-medium", 3.45), ("flm4-local", 2.45)]
)
def test_axles_per_vehicle_of_the_built_in_spectra(name, axles):
    assert result(old_deck({"load.traffic.spectrum": name}))["traffic"]["axles_per_vehicle"] == approx(axles)


def test_damage_shares_and_residual_capacity_by_hand():
    classes = [{"axle": 160, "share": 0.98}, {"axle": 200, "share": 0.02}]
    found = result(
        one_class(0, 0.1, spectrum=classes, age=4, past_growth=0.05) | {"criteria": {"level": "mean"}}
    )
    dry = [0.9 * share / 10 ** ((1 - force / 215.879) / 0.057) for force, share in ((80, 0.98), (100, 0.02))]
    wet = [0.1 * share / 10 ** ((1 - force / 148.956) / 0.061) for force, share in ((80, 0.98), (100, 0.02))]
    yearly = 36_500 * (sum(dry) + sum(wet))
    done = yearly * (1 - 1.05**-4) / math.log(1.05)
    traffic = found["traffic"]
    assert traffic["mean_damage_so_far"] == approx(done, rel=1e-3)
    assert traffic["mean_remaining_life"] == approx((1 - done) / yearly, rel=1e-3)
    assert traffic["mean_life_kept_dry"] == approx(4 + (1 - done) / (36_500 * sum(dry) / 0.9), rel=1e-3)
    assert traffic["wet_share_of_damage"] == approx(36_500 * sum(wet) / yearly, rel=1e-6)
    heavy = {"from_kn": 200, "share_of_axles": 0.02, "share_of_damage": 36_500 * (dry[1] + wet[1]) / yearly}
    assert traffic["heavy_axles"] == approx(heavy, rel=1e-4)
    assert found["residual_capacity"]["mean_share"] == approx(1 - 2 / 19 * done, rel=1e-6)


def test_a_life_already_used_up_is_not_restored_by_waterproofing_or_a_shrinking_forecast():
    found = result(old_deck({"load.wet": 0.15, "load.traffic.growth": -0.2}))
    assert found["traffic"]["design_remaining_life"] == 0
    assert (found["design_life"], found["traffic"]["design_life_kept_dry"]) == approx(
        (16.26, 16.26), abs=0.005
    )
    assert found["residual_capacity"]["design_share"] is None


def test_a_life_used_up_under_past_growth_by_hand():
    found = result(one_class(314, age=5, past_growth=0.1))  # 60,940 passes at 157 kN
    rate = math.log(1.1)
    assert found["mean_life"] == approx(math.log(1 + rate * 60_943 / (36_500 * 1.1**-5)) / rate, rel=1e-4)


def test_shrinking_traffic_may_never_fail_the_deck():
    found = result(old_deck({"load.traffic.growth": -0.05}))
    assert (found["design_life"], found["status"], found["governing_mode"]) == (None, "pass", SHEAR)


def test_a_spectrum_that_looks_like_tonnes_is_warned_of():
    assert codes(result(one_class(12))["warnings"]) == ["light_spectrum"]


def test_given_axles_per_vehicle_win_with_a_warning():
    found = result(old_deck({"load.traffic.axles_per_vehicle": 2}))
    assert (found["traffic"]["axles_per_vehicle"], codes(found["warnings"])) == (
        2,
        ["axles_per_vehicle_differs"],
    )


def test_an_overload_too_rare_to_be_expected_is_warned_of():
    rare = [{"axle": 100, "share": 1}, {"axle": 400, "share": 1e-6}]  # 0.365 passes in ten years
    found = result(one_class(0, spectrum=rare))
    assert (found["status"], codes(found["warnings"])) == ("fail", ["rare_overload"])
    assert (found["checks"]["fatigue"]["passed"], found["checks"]["bending"]["passed"]) == (True, False)
