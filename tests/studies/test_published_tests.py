"""Each reproduction, row by row. A known exception is named, and must still be one."""

import numpy as np
import pytest
from pytest import approx

from bridgedeck.formulas import takeda
from bridgedeck.studies import validation
from bridgedeck.studies.validation import punching, wheels
from bridgedeck.studies.validation.evidence import Dataset
from tests.studies.by_hand import capacity, line_slope

TONNE = 9.80665
OTHER_STEEL = {"5", *map(str, range(30, 42))}


@pytest.fixture(scope="module")
def evidence():
    return {found.dataset.name: found for found in validation.validate()}


def series(evidence, dataset, method):
    return next(found for found in evidence[dataset].series if found.method == method)


def beyond(ours, printed, tolerance, names):
    """The rows with a printed figure that ours is not within the tolerance of."""
    return set(names[~np.isnan(printed) & ~(np.abs(ours / printed - 1) <= tolerance)].tolist())


def test_all_rows_are_shipped(evidence):
    assert [len(found.dataset.rows) for found in evidence.values()] == [83, 25, 11, 114, 9, 14, 76, 9, 3]


@pytest.mark.parametrize(
    ("method", "tolerance", "exceptions"),
    [
        ("kakuta", 0.003, {"32", "106"}),
        ("yield_line", 0.004, set()),
        ("elstner_hognestad", 0.004, set()),
        ("whitney", 0.022, OTHER_STEEL),
        ("moe", 0.004, set()),
        ("yitzhaki", 0.004, OTHER_STEEL),
    ],
)
def test_kakutas_tables(evidence, method, tolerance, exceptions):
    data = Dataset("static_kakuta")
    ours = series(evidence, "static_kakuta", method).calculated
    assert beyond(ours, data[f"printed_{method}_tf"] * TONNE, tolerance, data.words("no")) == exceptions


def test_kakutas_statistics(evidence):
    assert series(evidence, "static_kakuta", "kakuta").statistics[:3] == approx((113, 1.001, 0.112), abs=5e-4)


def test_mikamis_nine_and_the_thick_slabs_that_fell_short(evidence):
    data, found = Dataset("static_mikami"), series(evidence, "static_mikami", "jsce")
    assert found.calculated == approx(data["printed_jsce_kn"], rel=0.007)
    assert set(data.words("name")[found.ratios < 1]) == {"S4-H210", "S2-H210", "S1-H210"}


@pytest.mark.parametrize(
    ("stage", "length", "tolerance", "exceptions"),
    [
        ("yield", 40, 0.002, {"III-R-3", "III-R-4", "III-CR-1", "III-CR-2"}),
        ("yield", 40, 0.017, set()),
        ("hardening", 40, 0.002, set()),
        ("failure", 50, 0.02, set()),
    ],
)
def test_abes_fourteen(stage, length, tolerance, exceptions):
    data = Dataset("running_abe")
    ours = punching.abe_capacity(data, stage, length)
    assert beyond(ours, data[f"printed_{stage}_kn"], tolerance, data.words("name")) == exceptions


@pytest.mark.parametrize(
    ("method", "mean", "deviation"),
    [("takeda_dry", 1.020, 0.160), ("matsui_dry", 0.855, 0.219), ("pwri_dry", 1.051, 0.279)],
)
def test_takedas_dry_statistics(evidence, method, mean, deviation):
    assert series(evidence, "wheel_constant", method).statistics[:3] == approx(
        (70, mean, deviation), abs=5e-4
    )


def test_takedas_83_row_by_row_against_a_hand_calculation(evidence):
    ratios = np.fmax(
        *(series(evidence, "wheel_constant", name).ratios for name in ("takeda_dry", "takeda_wet"))
    )
    for row, ratio in zip(Dataset("wheel_constant").rows, ratios, strict=True):
        allowed = 1 - line_slope(row) * np.log10(float(row["cycles_to_failure"]))
        assert ratio == approx(float(row["force_kn"]) / capacity(row) / allowed), row["no"]


def test_81_of_83_outlast_the_design_life(evidence):
    assert (series(evidence, "wheel_constant", "takeda_design").ratios >= 1).sum() == 81


def test_takedas_25_stepped_lives():
    data = Dataset("wheel_stepped")
    off = np.abs(wheels.stepped_log_lives(data) - data["printed_log_life"])
    assert set(data.words("name")[~(off <= 0.15)]) == {"NOR-2", "NOR-3"}


def test_takedas_23_prestressed_lives():
    data, off = Dataset("wheel_prestressed"), {}
    for part in ("panel", "joint", "confined_joint"):
        ours, printed = wheels.from_printed_capacity(data, part)[0], data[f"printed_{part}_log_life"]
        known = ~np.isnan(printed)
        off |= {
            (name, part): gap
            for name, gap in zip(data.words("name")[known], (ours - printed)[known], strict=True)
        }
    assert len(off) == 23
    assert [key for key, gap in off.items() if not abs(gap) <= 0.02] == [("C", "confined_joint")]


def test_capacities_without_prestress_are_1_to_6_per_cent_above_the_printed():
    data = Dataset("wheel_prestressed")
    above = np.round(100 * (wheels.unstressed_capacities(data) / data["printed_unstressed_kn"] - 1))
    assert set(data.words("name")[~((above >= 1) & (above <= 6))]) == {"N2", "N3", "E"}


def test_hosakas_regression(evidence):
    data = Dataset("perfobond")
    hole, bar, strength, test = (data[key] for key in ("hole_mm", "bar_mm", "fc_mpa", "test_kn_per_hole"))
    plain, barred = np.isnan(bar), ~np.isnan(bar * strength)
    without = (hole**2 * np.sqrt(data["plate_mm"] / hole) * strength / 1000)[plain]
    through = (((hole**2 - bar**2) * strength + bar**2 * data["bar_fu_mpa"]) / 1000)[barred]
    assert np.polyfit(without, test[plain], 1) == approx([3.38, -39.0], abs=0.005)
    correlations = [np.corrcoef(x, test[rows])[0, 1] for x, rows in ((without, plain), (through, barred))]
    assert correlations == approx([0.971, 0.977], abs=5e-4)  # the paper prints 0.979 with bars
    assert series(evidence, "perfobond", "hosaka_plain").calculated[plain] == approx(3.38 * without - 39.0)
    assert series(evidence, "perfobond", "hosaka_bar").calculated[barred] == approx(1.45 * through - 26.1)


def test_validate_prints_statistics_laboratories_and_specimens(cli):
    ran = cli("validate", "--details")
    assert ran.code == 0
    assert "takeda_dry 70 1.020 0.160 0.157 50 % 1.026, 0.151 (71)" in ran.words
    assert "Tokyo Metropolitan 14" in ran.words
    assert "48 RC-39-9 157.0" in ran.words
    assert max(map(len, ran.out.splitlines())) <= 80
    first = cli("validate", "--details", "--format", "json").json["results"][0]
    assert len(first["methods"]["takeda_dry"]["specimens"]) == 70


def test_validate_exits_1_when_a_formula_drifts(cli, monkeypatch):
    exact = takeda.beam_width
    monkeypatch.setattr(takeda, "beam_width", lambda **sizes: 1.005 * exact(**sizes))
    ran = cli("validate")
    assert (ran.code, "NOT REPRODUCED" in ran.out) == (1, True)
