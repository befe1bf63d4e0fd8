"""A case as it was understood, for reports to show."""

from typing import Any, NamedTuple

from bridgedeck.case.fields import LEAVES, SPECTRUM
from bridgedeck.case.rules import tendon_strength
from bridgedeck.results.run_case import RunCase


class Input(NamedTuple):
    value: Any
    unit: str
    default: bool  # the user did not give it


def inputs_of(case: RunCase) -> dict[str, Input]:
    """Every single value in force, by dotted path and in the format's order."""
    given = case.input("given")
    implied: dict[str, Any] = {}
    if case.load_kind == "traffic":
        implied = {f"load.traffic.{k}": case.figure(f"traffic.{k}") for k in ("impact", "axles_per_vehicle")}
    if case.input("slab.prestress.tendons"):
        implied["slab.prestress.yield_strength"] = tendon_strength(case.alone()).item()
    inputs = {}
    for path, leaf in LEAVES.items():
        value = implied.get(path, case.input(path))
        if value is not None and path not in ("format", "name") and not path.startswith(SPECTRUM):
            typed = path in given or path.startswith("slab.steel")
            inputs[path] = Input(value, leaf.kind.dimension.bare if leaf.kind.dimension else "", not typed)
    return inputs


def fingerprint(case: RunCase) -> str:
    """SHA-256 of the values that the calculation used, however they were spelled or split into files."""
    import hashlib

    values: list[Any] = [(path, entry.value) for path, entry in inputs_of(case).items()]
    for path in ("load.steps", "connectors"):
        values += [sorted(vars(item).items()) for item in case.input(path) or ()]
    if spectrum := case.input(SPECTRUM):
        values += [
            f"{axle:.12g} {share:.12g}" for axle, share in zip(spectrum.axles, spectrum.shares, strict=True)
        ]
    return hashlib.sha256(ascii(values).encode()).hexdigest()
