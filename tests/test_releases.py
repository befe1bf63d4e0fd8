"""Programs written against a release keep working, and what users stored with it keeps opening."""

import csv
import io
import json
from pathlib import Path

import jsonschema
import pytest

import bridgedeck
from bridgedeck.results.inputs import fingerprint
from tests.support import run_cli
from tests.surface import surface

RELEASES = sorted((Path(__file__).parent / "released").iterdir())
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def stored(release, name):
    return json.loads((release / name).read_text(encoding="utf-8"))


def leaves(node, path=""):
    if isinstance(node, dict):
        return {
            at: leaf for key, inner in node.items() for at, leaf in leaves(inner, f"{path}.{key}").items()
        }
    return {path: node}


def test_every_name_argument_flag_and_field_still_exists(release):
    today = surface()
    for kind, lines in stored(release, "surface.json").items():
        assert len(lines) > 50
        assert sorted(set(lines) - set(today[kind])) == []


def test_the_samples_open_with_the_same_fields_verdicts_capacities_and_lives(release, monkeypatch):
    monkeypatch.chdir(release)
    ran = run_cli("check", "sample_inputs", "--format", "json")
    assert ran.code == 1
    for before, now in zip(stored(release, "results.json")["results"], ran.json["results"], strict=True):
        before, now = leaves(before), leaves(now)
        assert sorted(before.keys() - now.keys()) == []
        for path, value in before.items():
            if path.startswith((".name", ".status", ".capacities", ".modes")):
                # A finely resolved spectrum is summed to within a bound.
                measured = ".traffic.survey.file" in before and path.startswith(".modes")
                assert now[path] == (
                    pytest.approx(value, rel=0.01 if measured else 1e-9)
                    if isinstance(value, float)
                    else value
                )


def test_the_csv_keeps_its_columns(release, monkeypatch):
    monkeypatch.chdir(release)
    header = next(
        csv.reader(io.StringIO(run_cli("check", "sample_inputs", "--format", "csv").out.lstrip("\ufeff")))
    )
    before = next(csv.reader((release / "columns.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [column for column in header if column in before] == before


def test_a_sheet_keeps_its_hash(release, monkeypatch):
    monkeypatch.chdir(release)
    found = {result.name: fingerprint(result._case) for result in bridgedeck.check_many("sample_inputs")}
    assert found == stored(release, "hashes.json")


def test_stored_results_fit_the_schema(release):
    jsonschema.validate(stored(release, "results.json"), run_cli("schema", "result").json)
