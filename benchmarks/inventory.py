"""Inventories of different slabs under flm4-long traffic, CSV in and CSV out."""

import csv
import random
import tempfile
from collections import deque
from pathlib import Path

from harness import BRIDGEDECK, Process, fastest, state

_HEADER = (
    "name,slab.thickness,slab.span,slab.concrete.strength,slab.main.bottom.bars,slab.main.bottom.depth,"
    "slab.distribution.bottom.bars,slab.distribution.bottom.depth,slab.sanding_depth,load.wet,"
    "load.traffic.vehicles_per_day,load.traffic.age\n"
)
_CASE = """table: {table}
slab: {{continuity: continuous, steel: SD345, main: {{top: {{bars: D16@300, depth: 35}}}}}}
load: {{traffic: {{spectrum: flm4-long, service_life: 100, growth: 1 %}}}}
"""


def _check(table: Path, rows: int) -> Process:
    draw = random.Random(1)
    with table.open("w", encoding="ascii") as file:
        file.write(_HEADER)
        for number in range(rows):
            thickness = draw.randrange(170, 260)
            main = f"{draw.choice(('D16', 'D19'))}@{draw.choice((100, 125, 150))},{thickness - 35}"
            distribution = f"{draw.choice(('D13', 'D16'))}@{draw.choice((125, 200, 300))},{thickness - 52}"
            state_today = f"{draw.choice((0, 0, 10, 25))},{draw.choice((0, 0.05, 0.15))}"
            file.write(
                f"Bridge {number},{thickness},{draw.randrange(2000, 3500)},{draw.uniform(21, 40):.1f},"
                f"{main},{distribution},{state_today},{draw.randrange(50, 5000)},{draw.randrange(70)}\n"
            )
    table.with_suffix(".yaml").write_text(_CASE.format(table=table.name), encoding="ascii")
    return Process(*BRIDGEDECK, "check", table.with_suffix(".yaml"), "-o", table.with_suffix(".out.csv"))


def _one_pass(path: Path) -> None:
    with path.open(newline="", encoding="ascii") as file:
        deque(csv.DictReader(file), maxlen=0)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "slabs.csv")
        nation = _check(Path(folder, "nation.csv"), 730_000)
        reader, whole, seconds = fastest(lambda: _one_pass(table), _check(table, 100_000), nation, rounds=3)
    state("100,000 slabs / csv.DictReader", whole / reader, f"{whole:.2f} s / {reader:.3f} s", most=50)
    state("730,000 slabs / 100,000", seconds / whole, f"{seconds:.1f} s", most=7.3)
    state("  peak memory, MB", nation.peak_mb, "", most=1000)


if __name__ == "__main__":
    main()
