import pickle
from importlib.resources import files

import numpy as np
import pandas
import pytest
from pytest import approx

import bridgedeck
from tests.support import SAMPLES, case, findings, old_deck, result, write


def test_the_public_names():
    assert all(getattr(bridgedeck, name) for name in dir(bridgedeck))
    assert not hasattr(bridgedeck, "solve")
    assert files("bridgedeck").joinpath("py.typed").is_file()
    assert all(getattr(bridgedeck.formulas, name).__all__ for name in bridgedeck.formulas.__all__)


def test_a_path_a_dict_and_a_case_give_the_json_of_the_command(cli):
    path = write("deck.yaml", old_deck())
    [printed] = cli("check", path, "--format", "json").json["results"]
    assert result(path) == result(str(path)) == printed
    model = bridgedeck.Case.model_validate(old_deck())
    assert findings(result(old_deck())) == findings(result(model)) == findings(printed)
    assert findings(result(model.model_dump())) == findings(printed)


def test_a_result_has_the_fields_of_the_json_and_is_false_when_it_fails():
    found = bridgedeck.check(case({"load.force": np.int64(157), "load.wet": np.False_}))
    assert (found.passed, bool(found), found.status, found.governing_mode) == (
        False,
        False,
        "fail",
        "shear_compression",
    )
    assert (found.utilisation, found.capacities["rebar_yield_kn"]) == approx((1.375, 205.0), rel=5e-4)
    document = found.to_dict()
    shared = [name for name in document if hasattr(found, name)]
    assert len(shared) > 15
    assert all(getattr(found, name) == document[name] for name in shared)


def test_bad_input_raises_with_every_fault():
    with pytest.raises(bridgedeck.InputError, match=r"slab\.span") as raised:
        bridgedeck.check(case({"slab.span": 2.5, "load.force": "heavy"}))
    assert [error["field"] for error in raised.value.errors] == ["slab.span", "load.force"]
    assert pickle.loads(pickle.dumps(raised.value)).errors == raised.value.errors
    with pytest.raises(bridgedeck.InputError, match="check_many"):
        bridgedeck.check(SAMPLES / "inventory.yaml")


def test_check_many_keeps_going_and_gives_records():
    found = bridgedeck.check_many([case(), case({"slab.span": 2.5}), SAMPLES / "inventory.yaml"])
    assert (len(found), found.passed, found.summary) == (7, False, {"passed": 3, "failed": 3, "errors": 1})
    assert (found[-1].labels, [entry.status for entry in found[:2]]) == ({"route": "R274"}, ["fail", "error"])
    frame = pandas.DataFrame(found.to_records())
    assert frame["utilisation"].dtype == float
    assert frame["capacities.shear_compression_kn"][0] == approx(215.9, abs=0.05)


def test_no_cases_is_no_pass():
    empty = bridgedeck.check_many([])
    assert (empty.passed, empty.to_records(), list(empty)) == (False, [], [])
    assert not bridgedeck.check_many([case()])
