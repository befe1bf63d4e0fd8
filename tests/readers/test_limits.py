"""Each limit refuses its input under a cap on memory and on processor time."""

import os
import sys
import zipfile

import pytest

from bridgedeck.case import limits
from tests.support import REFERENCE_YAML, case, codes, errors_of, old_deck, result, run_process, steps, write

posix_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits")


def _capped():
    import resource

    resource.setrlimit(resource.RLIMIT_DATA, (600 * 2**20,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


def _aliases():
    levels = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    return write("deck.yaml", "a0: &a0 [x]\n" + levels + REFERENCE_YAML)


def _rows():
    write("slabs.csv", "load.force\n" + "50\n" * 2_000_001)
    return write("deck.yaml", case(table="slabs.csv"))


def _workbook():
    with zipfile.ZipFile("slabs.xlsx", "w") as archive:
        archive.writestr("xl/worksheets/sheet1.xml", "<a/>")
        archive.filelist[0].file_size = 2_000_000_001  # as its directory states it
    return "slabs.xlsx"


def _pipe():
    os.mkfifo("slab.yaml")
    return write("deck.yaml", case(slab="slab.yaml"))


def _circle():
    write("other.yaml", {"slab": "deck.yaml"})
    return write("deck.yaml", case(slab="other.yaml"))


TOO_MUCH = {
    "5 MB": lambda: write("deck.yaml", REFERENCE_YAML + "#" * 5_000_000),
    "50 levels": lambda: write("deck.yaml", "slab: " + "[" * 100_000 + "]" * 100_000),
    "200,000 nodes": _aliases,
    "tag": lambda: write("deck.yaml", REFERENCE_YAML.replace("RC39-9", "!!python/name:math.pi")),
    "includes itself": _circle,
    "10,000 steps": lambda: write(
        "deck.yaml",
        REFERENCE_YAML.partition("  force")[0] + "  steps:\n" + "  - {force: 9, cycles: 1}\n" * 10_001,
    ),
    "2,000,000 rows": _rows,
    "2 GB": _workbook,
    "not a regular file": _pipe,
    "1,000,000 characters": lambda: write("slabs.csv", "name," * 1_000_000),
}


@posix_only
@pytest.mark.parametrize("words", TOO_MUCH)
def test_a_limit_is_refused_by_name(folder, words):
    ran = run_process("check", TOO_MUCH[words](), preexec_fn=_capped, text=True)
    assert (ran.returncode, len(ran.stderr.splitlines())) == (2, 1)
    assert words in ran.stderr


@posix_only
@pytest.mark.parametrize(
    "axes", [["load.force=1:1000:1e-9"], ["load.force=1:1001:1", "slab.span=2000:2999:1"]]
)
def test_a_sweep_of_over_a_million_points(folder, axes):
    options = [part for axis in axes for part in ("--vary", axis)]
    ran = run_process("sweep", write("deck.yaml", case()), *options, preexec_fn=_capped, text=True)
    assert (ran.returncode, "1,000,000 points" in ran.stderr) == (2, True)


def test_too_many_axles(folder, monkeypatch):
    assert limits.AXLES == 100_000_000
    monkeypatch.setattr(limits, "AXLES", 5)  # a real one would take 400 MB of disk
    spectrum = {"file": str(write("wim.csv", "a1,a2\n" + "60,110\n" * 3)), "columns": "a*"}
    assert codes(errors_of(old_deck({"load.traffic.spectrum": spectrum}))) == ["too_many_axles"]


def test_the_longest_history_allowed_is_solved():
    found = result(case(load=steps(*((100 + n % 40, 100) for n in range(10_000)))))
    assert (found["required_life"], found["status"]) == (1_000_000, "fail")


def test_a_dict_that_holds_itself():
    endless = case()
    endless["slab"]["joint"] = endless
    assert codes(errors_of(endless)) == ["too_deep"]
