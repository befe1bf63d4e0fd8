"""Cases and runners that many tests share."""

import copy
import json
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import yaml
from typer.testing import CliRunner

import bridgedeck
from bridgedeck.cli.app import app

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "sample_inputs"

# RC39-9 of Takeda (2021), under its test load.
REFERENCE_YAML = """\
name: RC39-9
slab:
  thickness: 190
  span: 2500
  concrete: {strength: 26.9}
  steel: {yield_strength: 350, tensile_strength: 490}
  main:
    bottom: {bars: D16@150, depth: 160}
    top: {bars: D16@300, depth: 30}
  distribution:
    bottom: {bars: D13@300, depth: 146}
    top: {bars: D10@300, depth: 43}
load:
  wet: false
  force: 157
  cycles: 200000
"""
PRESTRESS = {"tendons": "1S19.3@250", "depth": 101, "force": 242}
JOINT = {"width": 430, "concrete": {"strength": 56}, "main": {"bars": "D19@140", "depth": 140}}
STRIP = {"name": "pier 2", "hole_diameter": 60, "plate_thickness": 16, "holes": 10, "shear": 900}
MEAN = {"level": "mean"}


def changed(base, changes):
    """A copy with dotted paths set; None removes a key."""
    result = copy.deepcopy(base)
    for path, value in changes.items():
        *parents, key = path.split(".")
        holder = result
        for parent in parents:
            holder = holder.setdefault(parent, {})
        if value is None:
            holder.pop(key, None)
        else:
            holder[key] = copy.deepcopy(value)
    return result


def case(changes=(), **sections):
    return changed(yaml.safe_load(REFERENCE_YAML), sections | dict(changes))


def old_deck(changes=()):
    """The worked example of a deck under traffic."""
    traffic = {
        "spectrum": "flm4-medium",
        "vehicles_per_day": 400,
        "growth": 0.01,
        "age": 55,
        "service_life": 100,
    }
    slab = {"slab.continuity": "continuous", "slab.concrete.strength": 24, "slab.steel": "SD295"}
    return changed(case(slab, load={"wet": 0, "traffic": traffic}), dict(changes))


def steps(*pairs, wet=False):
    return {"wet": wet, "steps": [{"force": force, "cycles": cycles} for force, cycles in pairs]}


def result(source, **options):
    return bridgedeck.check(source, **options).to_dict()


def findings(document):
    """A result without where it came from."""
    return {key: value for key, value in document.items() if key not in ("source", "line", "row", "labels")}


def codes(notices):
    return [notice["code"] for notice in notices]


def errors_of(source, **options):
    return [error for entry in bridgedeck.check_many([source], **options) for error in entry.errors]


def write(path, content, encoding="utf-8"):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    text = (
        yaml.safe_dump(content, sort_keys=False, allow_unicode=True) if isinstance(content, dict) else content
    )
    path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return path


def write_workbook(path, sheets):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """Standard output without its line breaks and padding."""
        return " ".join(self.out.split())


def run_cli(*arguments):
    ran = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    return Ran(ran.exit_code, ran.stdout, ran.stderr)


def command(*arguments):
    return [sys.executable, "-m", "bridgedeck", *map(str, arguments)]


def run_process(*arguments, env=(), **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 120} | options
    return subprocess.run(command(*arguments), env=os.environ | dict(env), check=False, **options)


def modern(changes=(), **sections):
    """A 250 mm continuous deck that passes with no warning."""
    slab = yaml.safe_load((ROOT / "specs/slabs/modern_250.yaml").read_text(encoding="utf-8"))
    traffic = {"vehicles_per_day": 2000, "service_life": 100, "spectrum": "flm4-long"}
    return changed({"slab": slab, "load": {"wet": 0.05, "traffic": traffic}}, sections | dict(changes))


def wheel(force, cycles=2e6, wet=False):
    return {"wet": wet, "force": force, "cycles": cycles}
