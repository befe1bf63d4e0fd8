"""A weigh-in-motion file of ten million axles."""

import csv
import random
import tempfile
from collections import deque
from pathlib import Path

from harness import BRIDGEDECK, SAMPLES, Process, fastest, state

_HEADER = (
    "time,gross_kg,axle1_kg,spacing1_m,axle2_kg,spacing2_m,axle3_kg,spacing3_m,axle4_kg,spacing4_m,axle5_kg\n"
)
_CASE = """slab: {slab}
load:
  wet: 10 %
  traffic:
    vehicles_per_day: 400
    service_life: 100
    spectrum: {{file: {table}, columns: "axle*_kg"}}
"""


def _write_vehicles(path: Path, axles: int) -> None:
    draw = random.Random(1)
    with path.open("w", encoding="ascii") as file:
        file.write(_HEADER)
        while axles > 0:
            loads = [int(draw.triangular(2000, 14000, 5000)) for _ in range(draw.randint(2, 5))]
            axles -= len(loads)
            cells = ",".join(f"{draw.randint(12, 60) / 10},{load}" for load in loads[1:])
            file.write(f"{axles},{sum(loads)},{loads[0]},{cells}{',,' * (5 - len(loads))}\n")


def _write_axles(path: Path, axles: int) -> None:
    draw = random.Random(1)
    with path.open("w", encoding="ascii") as file:
        file.write("vehicle,axle1_kg\n")
        file.writelines(f"{n // 3},{int(draw.triangular(2000, 14000, 5000))}\n" for n in range(axles))


def _check(table: Path, extra: str = "") -> Process:
    text = _CASE.format(slab=(SAMPLES / "old_deck.yaml").resolve().as_posix(), table=table.name)
    table.with_suffix(".yaml").write_text(text + extra, encoding="utf-8")
    return Process(*BRIDGEDECK, "check", table.with_suffix(".yaml"))


def _one_pass(path: Path) -> None:
    with path.open(newline="", encoding="ascii") as file:
        deque(csv.reader(file), maxlen=0)


def main() -> None:
    for layout, write, extra in (
        ("a vehicle", _write_vehicles, ""),
        ("an axle", _write_axles, "    axles_per_vehicle: 3\n"),
    ):
        with tempfile.TemporaryDirectory() as folder:
            large, small = Path(folder, "large.csv"), Path(folder, "small.csv")
            write(large, 10_000_000)
            write(small, 1_000_000)
            check = _check(large, extra)
            reader, whole, tenth = fastest(
                lambda path=large: _one_pass(path), check, _check(small, extra), rounds=5
            )
        state(
            f"10 million axles, a row {layout} / csv.reader",
            whole / reader,
            f"{whole:.2f} s / {reader:.2f} s",
            most=2,
        )
        state("  peak memory, MB", check.peak_mb, "", most=500)
        state("  10 million axles / 1 million", whole / tenth, f"{tenth:.2f} s for 1 million", most=11)


if __name__ == "__main__":
    main()
