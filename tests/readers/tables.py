"""What the tests of tables share. A table is right if it gives what the same values give typed in a case."""

import csv
import io

import bridgedeck
from tests.support import case, old_deck, result, write


def as_csv(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def checked(table, base=None, **keys):
    """`table` is a path, or the text of a CSV file."""
    path = write("slabs.csv", table) if "\n" in str(table) else table
    source = write("inventory.yaml", (base or case()) | {"table": str(path), **keys})
    return bridgedeck.check_many(source).to_dict()


def outcome(entry):
    if entry["errors"]:
        return [error["code"] for error in entry["errors"]]
    return {name: check["utilisation"] for name, check in entry["checks"].items()}, entry["mean_life"]


def outcomes(document):
    return list(map(outcome, document["results"]))


def typed(changes, base=case):
    return outcome(result(base(changes)))


def under(spectrum, axles_per_vehicle=None):
    traffic = {"load.traffic.spectrum": spectrum, "load.traffic.axles_per_vehicle": axles_per_vehicle}
    return old_deck(traffic | {"load.wet": 0.1})


def measured(text, axles_per_vehicle=None, **keys):
    return under({"file": str(write("wim.csv", text)), **keys}, axles_per_vehicle)


def listed(counts, axles_per_vehicle):
    """The case under axles that are typed in, from how often each occurs."""
    total = sum(counts.values())
    return under(
        [{"axle": axle, "share": count / total} for axle, count in counts.items()], axles_per_vehicle
    )


def lives(source):
    found = result(source)
    return found["mean_life"], found["design_life"], found["heaviest_wheel_kn"]


def flat(tree, prefix=""):
    for key, value in tree.items():
        yield from flat(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]
